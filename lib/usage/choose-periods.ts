import {
  addMonths,
  type CivilDate,
  dateInMonth,
  type Month,
  monthOf,
  monthsBetween,
  SLOTS_PER_DAY,
  toDate,
  toDay,
} from '../calendar/civil-date';
import { monthlyReadingDates, type Span, spansBetween } from '../calendar/periods';
import { maxOf, sumOf } from './estimate/apportion';
import { daysOfReadings, rangeOfReadings } from './estimate/coverage';
import type { MonthlyUsage, Readings, Usage } from './schema';

const PERIODS = 12;
/** A later year is preferred to a fuller one unless it has less than this share of that one's readings. */
const NEARLY_AS_FULL = 0.8;

interface Candidate {
  readings: number;
  /** Whether it lies between the first reading and the last. */
  isWhole: boolean;
}

const NO_DATA: Candidate = { readings: 0, isWhole: false };

/** The index of the period that opens the best year. It is negative where that year opens before the data. */
function bestOpening(periods: readonly Candidate[]): number {
  const padded = [...Array<Candidate>(PERIODS - 1).fill(NO_DATA), ...periods];
  const years = periods.map((_, index) => padded.slice(index, index + PERIODS));
  const readings = years.map((year) => sumOf(year.map((period) => period.readings)));
  const most = maxOf(readings);
  const latestWhole = years.findLastIndex(
    (year, index) => year.every((period) => period.isWhole) && (readings[index] as number) >= most * NEARLY_AS_FULL,
  );
  // Among equals the earliest, so that short data is extended into the past and not into the future.
  return (latestWhole < 0 ? readings.indexOf(most) : latestWhole) - (PERIODS - 1);
}

function countReadings(kwh: Readings, from: number, to: number): number {
  let count = 0;
  for (let index = Math.max(0, from), end = Math.min(to, kwh.length); index < end; index++) {
    if (kwh[index] !== null) count++;
  }
  return count;
}

/** The month in which the period that holds this date opens. */
function openingMonthOn(date: CivilDate, readingDay: number): Month {
  const month = monthOf(date);
  return dateInMonth(month, readingDay) <= date ? month : addMonths(month, -1);
}

function openingOfSeries(start: CivilDate, kwh: Readings, perDay: number, readingDay: number): Month {
  const firstDay = toDay(start);
  const data = daysOfReadings(firstDay, kwh, perDay, perDay === 1 ? 'usage.dailyKwh' : 'usage.halfHourlyKwh');
  const firstMonth = openingMonthOn(toDate(data.first), readingDay);
  const count = monthsBetween(firstMonth, openingMonthOn(toDate(data.end - 1), readingDay)) + 1;
  const toCandidate = ({ first, end }: Span): Candidate => ({
    readings: countReadings(kwh, (first - firstDay) * perDay, (end - firstDay) * perDay),
    isWhole: first >= data.first && end <= data.end,
  });
  const periods = spansBetween(monthlyReadingDates(firstMonth, readingDay, count)).map(toCandidate);
  return addMonths(firstMonth, bestOpening(periods));
}

function openingOfMonths({ firstMonth, monthlyKwh }: MonthlyUsage): Month {
  const { first, end } = rangeOfReadings(monthlyKwh, 'usage.monthlyKwh');
  const periods = monthlyKwh.slice(first, end).map((kwh) => ({ readings: kwh === null ? 0 : 1, isWhole: true }));
  return addMonths(firstMonth, first + bestOpening(periods));
}

function openingOf(usage: Usage, readingDay: number, today: CivilDate): Month {
  if ('halfHourlyKwh' in usage) return openingOfSeries(usage.start, usage.halfHourlyKwh, SLOTS_PER_DAY, readingDay);
  if ('dailyKwh' in usage) return openingOfSeries(usage.start, usage.dailyKwh, 1, readingDay);
  if ('monthlyKwh' in usage) return openingOfMonths(usage);
  return addMonths(openingMonthOn(today, readingDay), -PERIODS);
}

/** The twelve periods to compare plans over, and the usage to go with them. */
export function choosePeriods(
  usage: Usage,
  { readingDay, today }: { readingDay: number; today: CivilDate },
): { readingDates: CivilDate[]; usage: Usage } {
  const readingDates = monthlyReadingDates(openingOf(usage, readingDay, today), readingDay, PERIODS);
  if (!('periodKwh' in usage)) return { readingDates, usage };
  const periodKwh = [...Array<null>(PERIODS).fill(null), ...usage.periodKwh].slice(-PERIODS);
  return { readingDates, usage: { periodKwh } };
}
