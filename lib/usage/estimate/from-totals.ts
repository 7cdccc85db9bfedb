import { daysIn, type Span } from '../../calendar/periods';
import { InputError } from '../../text/input-error';
import type { Message } from '../../text/message';
import type { PeriodTotals, TypicalHome } from '../schema';
import type { EstimateHints, Timeline } from '../timeline';
import { toWh } from '../watt-hours';
import { spreadEvenly, sumOf } from './apportion';
import { toBandWh } from './bands';
import { type DraftPeriod, drawHalfHours } from './draw-half-hours';
import { expectedWh, fitLevel, type Level, levelOfYear, type Observation, typicalYearlyKwh } from './level';
import { errors, notices } from './messages';
import { seasonalFactors } from './season';

export interface Total extends Observation {
  bandWh?: Record<string, number>;
}

// Days share a total evenly, which is how the terms split a period between seasons when there is no meter data.
function draftOf(span: Span, total: Total | undefined, level: Level): DraftPeriod {
  const dayWh = spreadEvenly(total?.wh ?? expectedWh(level, span), daysIn(span));
  if (!total) return { span, dayWh, basis: 'estimated', givenWh: 0 };
  return { span, dayWh, basis: 'given', givenWh: total.wh, ...(total.bandWh && { bandWh: total.bandWh }) };
}

export function estimatedMonthsNotices(drafts: readonly DraftPeriod[]): Message[] {
  const count = drafts.filter((draft) => draft.basis === 'estimated').length;
  return count > 0 ? [notices('months', { count, total: drafts.length })] : [];
}

/** Keeps each span's total where there is one, and takes the others from the level. */
export function fromTotals(totals: (Total | undefined)[], spans: Span[], level: Level, hints: EstimateHints): Timeline {
  const drafts = spans.map((span, index) => draftOf(span, totals[index], level));
  return { ...drawHalfHours(drafts, hints), notices: estimatedMonthsNotices(drafts) };
}

export function fromPeriods({ periodKwh }: PeriodTotals, spans: Span[], hints: EstimateHints): Timeline {
  if (periodKwh.length !== spans.length) {
    throw new InputError(
      'usage.periodKwh',
      errors('periodCount', { expected: spans.length, actual: periodKwh.length }),
    );
  }
  const totals = periodKwh.map((entry, index): Total | undefined => {
    const span = spans[index] as Span;
    if (entry === null) return undefined;
    if (typeof entry === 'number') return { span, wh: toWh(entry) };
    const bandWh = toBandWh(entry, span, hints.bandCalendar, `usage.periodKwh[${index}]`);
    return { span, wh: sumOf(Object.values(bandWh)), bandWh };
  });
  const known = totals.filter((total) => total !== undefined);
  if (known.length === 0) throw new InputError('usage.periodKwh', errors('noReading'));
  return fromTotals(totals, spans, fitLevel(known, hints), hints);
}

export function fromTypicalHome(home: TypicalHome, spans: Span[], hints: EstimateHints): Timeline {
  const yearlyKwh = typicalYearlyKwh(home, hints);
  const timeline = fromTotals([], spans, levelOfYear(yearlyKwh, seasonalFactors(hints)), hints);
  return {
    ...timeline,
    notices: [notices('typical', { people: home.people, kwh: Math.round(yearlyKwh / 100) * 100 })],
  };
}
