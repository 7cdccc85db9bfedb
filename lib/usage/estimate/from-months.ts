import { addMonths, type Day, type Month, monthOf, monthsBetween, toDate, toDay } from '../../calendar/civil-date';
import { daysIn, type Span } from '../../calendar/periods';
import type { MonthlyUsage } from '../schema';
import { daysOf } from '../slots';
import type { EstimateHints, Timeline } from '../timeline';
import { toWh } from '../watt-hours';
import { spreadEvenly, sumOf } from './apportion';
import { basisOf, noOverlapError, rangeOfReadings } from './coverage';
import { type DraftPeriod, drawHalfHours } from './draw-half-hours';
import { estimatedMonthsNotices, fromTotals } from './from-totals';
import { fitLevel, type Level, type Observation } from './level';
import { notices } from './messages';

/** Reading days move with weekends and holidays, so a month's period may be this many days long. */
const MONTHLY_PERIOD_DAYS = { min: 26, max: 36 };

const openingMonth = (span: Span): Month => monthOf(toDate(span.first));
const isFirstOfMonth = (day: Day): boolean => toDate(day).endsWith('-01');

function monthsSpan(firstMonth: Month, from: number, to: number): Span {
  return { first: toDay(`${addMonths(firstMonth, from)}-01`), end: toDay(`${addMonths(firstMonth, to)}-01`) };
}

function areMonthly(spans: readonly Span[]): boolean {
  const first = openingMonth(spans[0] as Span);
  return spans.every(
    (span, index) =>
      monthsBetween(first, openingMonth(span)) === index &&
      daysIn(span) >= MONTHLY_PERIOD_DAYS.min &&
      daysIn(span) <= MONTHLY_PERIOD_DAYS.max,
  );
}

function recut(span: Span, givenDays: Map<Day, number>, level: Level): DraftPeriod {
  const days = daysOf(span);
  const given = days.flatMap((day) => givenDays.get(day) ?? []);
  const basis = basisOf(days.length - given.length, days.length);
  const isCut = !isFirstOfMonth(span.first) || !isFirstOfMonth(span.end);
  return {
    span,
    dayWh: Int32Array.from(days, (day) => givenDays.get(day) ?? Math.round(level(day))),
    givenWh: sumOf(given),
    basis: basis === 'given' && isCut ? 'filled' : basis,
  };
}

function spreadOverDays(months: readonly Observation[]): Map<Day, number> {
  return new Map(
    months.flatMap(({ span, wh }) => [...spreadEvenly(wh, daysIn(span))].map((part, day) => [span.first + day, part])),
  );
}

export function fromMonths({ firstMonth, monthlyKwh }: MonthlyUsage, spans: Span[], hints: EstimateHints): Timeline {
  const range = rangeOfReadings(monthlyKwh, 'usage.monthlyKwh');
  const isMonthly = areMonthly(spans);
  const opening = new Map(isMonthly ? spans.map((span) => [monthsBetween(firstMonth, openingMonth(span)), span]) : []);
  const months = monthlyKwh.flatMap((kwh, index) =>
    kwh === null ? [] : { span: opening.get(index) ?? monthsSpan(firstMonth, index, index + 1), wh: toWh(kwh) },
  );
  const isInUse = ({ span }: Observation): boolean =>
    isMonthly ? spans.includes(span) : spans.some(({ first, end }) => first < span.end && span.first < end);
  if (!months.some(isInUse)) {
    throw noOverlapError('usage.firstMonth', monthsSpan(firstMonth, range.first, range.end), spans);
  }
  const level = fitLevel(months, hints);
  if (!isMonthly) {
    const givenDays = spreadOverDays(months);
    const drafts = spans.map((span) => recut(span, givenDays, level));
    return { ...drawHalfHours(drafts, hints), notices: [notices('monthsRecut'), ...estimatedMonthsNotices(drafts)] };
  }
  const totals = spans.map((span) => months.find((month) => month.span === span));
  const timeline = fromTotals(totals, spans, level, hints);
  if (spans.every((span) => isFirstOfMonth(span.first))) return timeline;
  return { ...timeline, notices: [notices('monthsAsPeriods'), ...timeline.notices] };
}
