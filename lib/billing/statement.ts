import type { Message } from '../text/message';
import type { Timeline } from '../usage/timeline';
import type { Account } from './account';
import { assembleBill } from './assemble-bill';
import { totalOf } from './charges/charge';
import { type Money, roundToYen } from './money';
import type { PricedPeriod } from './plan-charges';
import type { Pricing } from './pricing';
import type { Bill } from './result';
import { settleRiders } from './riders/settlement';

/** An account's bills over all its periods. */
export interface Statement {
  bills: Bill[];
  carriedOver: Money;
  /** The bills plus what is carried over, so that a rider settled a period late is counted for every period. */
  total: number;
  notices: Message[];
}

export function statementOf(
  account: Account,
  pricedPeriods: readonly PricedPeriod[],
  timeline: Timeline,
  pricing: Pricing,
): Statement {
  const { byBill, carried, notices } = settleRiders(account, pricedPeriods, timeline, pricing);
  const bills = pricedPeriods.map((priced, index) => assembleBill(priced, byBill[index] ?? [], pricing));
  const carriedOver = totalOf(carried);
  const billed = bills.reduce((total, bill) => total + bill.total, 0);
  return { bills, carriedOver, total: roundToYen(carriedOver.plus(billed)), notices };
}
