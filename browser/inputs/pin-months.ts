import type { CivilDate } from '@/lib/calendar/civil-date';
import { latestBillMonth } from './bill-months';
import type { Inputs } from './schema';

/** Unless chosen, a typed bill is of the latest month. Pinned, it stays of that month when the price day moves on. */
export function pinMonths(inputs: Inputs, day: CivilDate): Inputs {
  const { bill, months } = inputs;
  const latest = latestBillMonth(day);
  return {
    ...inputs,
    bill: { ...bill, month: bill.month ?? latest },
    months: { ...months, last: months.last ?? latest },
  };
}
