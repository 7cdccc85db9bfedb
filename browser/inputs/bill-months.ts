import { addDays, addMonths, type CivilDate, type Month, monthOf } from '@/lib/calendar/civil-date';

/** Readings fall all through the month, so the middle is the fairest guess for a bill that gives none. */
export const TYPED_READING_DAY = 15;

/** The month of the newest bill that a household is likely to hold. */
export function latestBillMonth(today: CivilDate): Month {
  return monthOf(addDays(today, 1 - TYPED_READING_DAY));
}

/** Oldest first. */
export function monthsUpTo(last: Month, count: number): Month[] {
  return Array.from({ length: count }, (_, index) => addMonths(last, index + 1 - count));
}
