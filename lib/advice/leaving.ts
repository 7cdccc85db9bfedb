import type { HeldRider } from '../billing/account';
import { Money, roundToYen } from '../billing/money';
import { exitFeeOn } from '../billing/riders/term';
import { addMonths, type Month } from '../calendar/civil-date';
import type { FutureBills } from './future-bills';

export interface LeavingCost {
  kind: 'exit-fee' | 'lost-settlement';
  rider: string;
  name: string;
  /** Absent for a fee that is not known. */
  amount?: number;
}

export interface Held {
  bills: FutureBills;
  firstMonth: Month;
  startOf: (held: HeldRider) => Month;
}

function exitFee(held: HeldRider, month: number, { firstMonth, startOf }: Held): LeavingCost[] {
  const { rider } = held;
  if (!rider.term) return [];
  // With a fee of zero in its place, an unknown one shows as owed in the same months as a known one.
  const priced = { ...rider, term: { ...rider.term, exitFee: rider.term.exitFee ?? '0' } };
  const fee = exitFeeOn(priced, `${startOf(held)}-01`, `${addMonths(firstMonth, month)}-01`);
  if (fee === undefined) return [];
  const amount = rider.term.exitFee === undefined ? undefined : roundToYen(new Money(fee));
  return amount === 0 ? [] : [{ kind: 'exit-fee', rider: rider.id, name: rider.name, amount }];
}

/** Such a discount needs the contract to outlast the next reading, which the last two periods' do not. */
function lostSettlement(held: HeldRider, month: number, { bills }: Held): LeavingCost[] {
  const { id, name, settles, onLeaving } = held.rider;
  if (settles !== 'next-period' || onLeaving !== 'lost') return [];
  const lost = bills.earned(held, month - 1).plus(bills.earned(held, month - 2));
  const amount = roundToYen(lost.negated());
  return amount > 0 ? [{ kind: 'lost-settlement', rider: id, name, amount }] : [];
}

/** What giving up these riders costs, where `month` is the first without them. */
export function leavingCosts(riders: readonly HeldRider[], month: number, held: Held): LeavingCost[] {
  return riders.flatMap((rider) => [...exitFee(rider, month, held), ...lostSettlement(rider, month, held)]);
}

export function totalOfLeaving(costs: readonly LeavingCost[]): number {
  return costs.reduce((total, { amount = 0 }) => total + amount, 0);
}
