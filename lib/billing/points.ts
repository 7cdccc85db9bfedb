import type { Plan } from '../tariff/schema/plan';
import { type Money, sum } from './money';
import type { PricedPeriod } from './plan-charges';
import type { Pricing } from './pricing';

const WITH_TAX = '1.1';

/** The points that a bill earns. They are never taken off it. */
export function pointsOf(
  { of, rates }: NonNullable<Plan['points']>,
  priced: PricedPeriod,
  total: Money,
  pricing: Pricing,
): number {
  const base =
    of === 'total'
      ? total
      : sum(priced.parts.flatMap(({ bases }) => [bases.fixed, bases.energy])).dividedToIntegerBy(
          pricing.price(WITH_TAX).value,
        );
  const rate = rates.findLast(({ fromYen }) => base.greaterThanOrEqualTo(fromYen));
  if (!rate) return 0;
  const share = pricing.memo(rate, 'share', () => pricing.price(rate.percent).value.dividedBy(100));
  return base.times(share).floor().toNumber();
}
