// The least that pricing one plan for a year can take: one integer pass over the half hours, and twelve decimal bills.
import { Money } from '../lib/billing/money';

const PERIODS = 12;
const [BASIC, DAY, NIGHT, FUEL, LEVY] = ['2255.36', '45.00', '30.92', '-7.73', '4.18'].map(
  (price) => new Money(price),
) as [Money, Money, Money, Money, Money];

export function floorBills(wh: Int32Array): string[] {
  const length = wh.length / PERIODS;
  return Array.from({ length: PERIODS }, (_, period) => {
    let dayWh = 0;
    let nightWh = 0;
    for (let index = period * length, end = index + length; index < end; index++) {
      if (index & 16) dayWh += wh[index] as number;
      else nightWh += wh[index] as number;
    }
    const [day, night] = [Math.round(dayWh / 1000), Math.round(nightWh / 1000)];
    const levy = LEVY.times(day + night).floor();
    return BASIC.plus(DAY.times(day))
      .plus(NIGHT.times(night))
      .plus(FUEL.times(day + night))
      .plus(levy)
      .floor()
      .toFixed();
  });
}
