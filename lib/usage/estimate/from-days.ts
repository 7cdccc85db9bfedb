import { toDay } from '../../calendar/civil-date';
import { daysIn, type Span } from '../../calendar/periods';
import type { DailyUsage } from '../schema';
import { extentOf } from '../slots';
import type { EstimateHints, Timeline } from '../timeline';
import { copyAsWh } from '../watt-hours';
import { basisOf, coverageNotices, daysOfReadings, hasAnyReading, noOverlapError } from './coverage';
import { drawHalfHours } from './draw-half-hours';
import { fillGaps } from './fill-gaps';

export function fromDays(usage: DailyUsage, spans: Span[], hints: EstimateHints): Timeline {
  const series = { firstDay: toDay(usage.start), kwh: usage.dailyKwh, perDay: 1 };
  const data = daysOfReadings(series.firstDay, series.kwh, 1, 'usage.dailyKwh');
  const extent = extentOf(spans);
  const wh = new Int32Array(daysIn(extent));
  const missingDays: number[] = [];
  const drafts = spans.map((span) => {
    const dayWh = wh.subarray(span.first - extent.first, span.end - extent.first);
    const tally = copyAsWh(series.kwh, span.first - series.firstDay, dayWh);
    missingDays.push(tally.missing);
    return { span, dayWh, givenWh: tally.wh, basis: basisOf(tally.missing, dayWh.length) };
  });
  fillGaps(wh, extent.first, series, hints);
  const timeline = drawHalfHours(drafts, hints);
  const covered = timeline.periods.map((period, index) => ({ period, missing: missingDays[index] as number }));
  if (!hasAnyReading(covered, 1)) throw noOverlapError('usage.start', data, spans);
  return { ...timeline, notices: coverageNotices(covered, 1) };
}
