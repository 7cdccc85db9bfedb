import { addDays, type CivilDate } from '../calendar/civil-date';
import { dateText } from '../text/dates';
import { InputError } from '../text/input-error';
import type { Message } from '../text/message';
import { notices } from './messages';
import type { ParsedCompareRequest } from './schema';

/** Totals by period carry no dates. Without reading dates they are taken as the latest periods, which must be said. */
export function undatedNotices({ usage, readingDates }: ParsedCompareRequest, chosen: readonly CivilDate[]): Message[] {
  if (readingDates || !('periodKwh' in usage)) return [];
  const periods = chosen.length - 1;
  const count = Math.min(periods, usage.periodKwh.length);
  const [from = '', end = ''] = [chosen[periods - count], chosen[periods]];
  return [
    notices('undated', {
      count,
      from: dateText(from),
      to: dateText(addDays(end, -1)),
      dropped: usage.periodKwh.length - count,
    }),
  ];
}

/** Those totals are padded or cut to a year, so an error in one must be pointed back at the place where it was sent. */
export function inRequestTerms(error: unknown, { usage }: ParsedCompareRequest, periods: number): unknown {
  if (!(error instanceof InputError) || !('periodKwh' in usage)) return error;
  const field = error.field.replace(/(?<=^usage\.periodKwh\[)\d+/, (index) =>
    String(Number(index) + usage.periodKwh.length - periods),
  );
  return new InputError(field, error.reason);
}
