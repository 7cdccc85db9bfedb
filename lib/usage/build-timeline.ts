import type { Span } from '../calendar/periods';
import { fromDays } from './estimate/from-days';
import { fromHalfHours } from './estimate/from-half-hours';
import { fromMonths } from './estimate/from-months';
import { fromPeriods, fromTypicalHome } from './estimate/from-totals';
import type { Usage } from './schema';
import type { EstimateHints, Timeline } from './timeline';

/** Turns usage in any form into every half hour of consecutive spans. What was given is kept; the rest is marked. */
export function buildTimeline(usage: Usage, spans: Span[], hints: EstimateHints): Timeline {
  if ('halfHourlyKwh' in usage) return fromHalfHours(usage, spans, hints);
  if ('dailyKwh' in usage) return fromDays(usage, spans, hints);
  if ('monthlyKwh' in usage) return fromMonths(usage, spans, hints);
  if ('periodKwh' in usage) return fromPeriods(usage, spans, hints);
  return fromTypicalHome(usage.typical, spans, hints);
}
