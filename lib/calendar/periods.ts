import { addMonths, type CivilDate, type Day, dateInMonth, type Month, toDay } from './civil-date';

/** Whole days from `first` up to, but not including, `end`. */
export interface Span {
  first: Day;
  end: Day;
}

export function daysIn(span: Span): number {
  return span.end - span.first;
}

/** The n periods that n + 1 reading dates bound. */
export function spansBetween(readingDates: readonly CivilDate[]): Span[] {
  const days = readingDates.map(toDay);
  return days.slice(1).map((end, index) => ({ first: days[index] as Day, end }));
}

/** Reading dates for `count` monthly periods, the first of which opens in `firstMonth`. */
export function monthlyReadingDates(firstMonth: Month, readingDay: number, count: number): CivilDate[] {
  return Array.from({ length: count + 1 }, (_, index) => dateInMonth(addMonths(firstMonth, index), readingDay));
}
