import type { CivilDate } from '@/lib/calendar/civil-date';
import type { Catalogue } from '@/lib/tariff/catalogue';
import { calendarOf, editionOrFirst } from '@/lib/tariff/editions';
import type { Band } from '@/lib/tariff/schema/calendar';
import type { Plan } from '@/lib/tariff/schema/plan';
import type { Inputs } from './schema';
import { readFigure } from './typed-figures';

/** The catalogue's plans and the user's own for the area. */
export function plansOf({ area, ownPlans }: Pick<Inputs, 'area' | 'ownPlans'>, catalogue: Catalogue): Plan[] {
  const isUsable = ({ id }: Plan): boolean =>
    id.startsWith(`${area}/`) && !catalogue.plans.some((plan) => plan.id === id);
  return [...catalogue.plans, ...ownPlans.filter(isUsable)];
}

/** The plan that the household named, or else the one that a home of its size is on if it never switched. */
export function currentPlanOf(inputs: Inputs, catalogue: Catalogue): Plan | undefined {
  if (inputs.currentPlan === null) return undefined;
  const plans = plansOf(inputs, catalogue);
  if (inputs.currentPlan) return plans.find(({ id }) => id === inputs.currentPlan);
  const standard = plans.find((plan) => plan.standard);
  const kva = inputs.contract?.unit === 'kva' ? Number(readFigure('size', inputs.contract.size).decimal) : 0;
  const forLarge = plans.find(
    ({ retailer, contract, needs }) =>
      retailer === standard?.retailer && needs.length === 0 && kva >= (contract.kva?.min ?? Number.NaN),
  );
  return forLarge ?? standard;
}

/** The bands whose kWh the plan's bill prints. */
export function bandsOf(plan: Plan | undefined, date: CivilDate): Band[] {
  return (plan && calendarOf(plan, editionOrFirst(plan.editions, date))?.bands) ?? [];
}

/** What the plan's basic charge goes by, if it goes by a size at all. */
export function sizeKindOf(plan: Plan | undefined, date: CivilDate): 'amperes' | 'kva' | 'kw' | undefined {
  const by = plan && editionOrFirst(plan.editions, date).basic?.by;
  return by === 'contract' ? undefined : by;
}
