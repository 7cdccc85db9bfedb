import { addDays, type CivilDate, dateInMonth, monthOf, monthsBetween } from '../../calendar/civil-date';
import { riderFits } from '../../tariff/catalogue';
import type { Rider } from '../../tariff/schema/rider';
import type { Account, HeldRider } from '../account';
import type { BillingPeriod } from '../periods';

/** The day on which the rider ends: by the user's word, with supply, or on a change to a plan that does not take it. */
export function endOf(held: HeldRider, account: Account, periods: readonly BillingPeriod[]): CivilDate | undefined {
  const last = periods.at(-1);
  const firstFit = riderFits(held.rider, account.plan)
    ? ''
    : account.changes.find(({ plan }) => plan && riderFits(held.rider, plan))?.date;
  const misfit = account.changes.find(
    ({ plan, date }) => plan && !riderFits(held.rider, plan) && date > (held.start ?? '') && date > (firstFit ?? ''),
  );
  const ends = [held.end, misfit?.date, last?.endsSupply ? addDays(last.to, 1) : undefined];
  return ends.filter((date) => date !== undefined).sort()[0];
}

/** How many bills the rider had been on before the first of these periods; negative if it starts later. */
export function billsBefore({ start }: HeldRider, periods: readonly BillingPeriod[]): number {
  const first = periods[0];
  if (!start || !first) return 0;
  if (start < first.opens) {
    // A start before its month's reading day falls in the period that opened the month before.
    const startsBeforeReading = start < dateInMonth(monthOf(start), Number(first.opens.slice(8)));
    return monthsBetween(monthOf(start), monthOf(first.opens)) + (startsBeforeReading ? 1 : 0);
  }
  return -periods.filter((period) => period.to < start).length;
}

/**
 * The fee for leaving a rider begun on `start`, where `leave` is the first day without it. The term counts from the
 * first of the starting month. Undefined where nothing is owed, or where the fee is not known.
 */
export function exitFeeOn({ term }: Rider, start: CivilDate, leave: CivilDate): string | undefined {
  if (!term || leave <= start) return undefined;
  const elapsed = monthsBetween(monthOf(start), monthOf(leave));
  const isAtTermEnd = elapsed > 0 && elapsed % term.months === 0 && leave.endsWith('-01');
  const isFree = term.renews ? isAtTermEnd : elapsed >= term.months;
  return isFree ? undefined : term.exitFee;
}
