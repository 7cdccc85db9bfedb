import { SIZE_UNITS } from '../billing/contract-size';
import { figuresOf } from '../billing/riders/resolve';
import { addMonths } from '../calendar/civil-date';
import { areaOf } from '../tariff/areas';
import { ridersOf } from '../tariff/catalogue';
import { calendarOf, editionAt } from '../tariff/editions';
import type { Plan } from '../tariff/schema/plan';
import { dateText, monthText } from '../text/dates';
import { causes } from './messages';
import { readingDatesOf } from './paper-bill';
import { riderFormsOf } from './rider-forms';
import type { Scene, Suspect } from './suspect';

const AMPERES = [10, 15, 20, 30, 40, 50, 60];
/** Every kVA or kW that a home is likely to have. */
const HOME_SIZES = Array.from({ length: 20 }, (_, index) => index + 1);

/** People often give the month of use, or of payment, for the bill month. */
export function otherMonths({ paper: { when } }: Scene): Suspect[] {
  if (typeof when !== 'string') return [];
  return [1, -1, 2, -2]
    .map((months) => addMonths(when, months))
    .map((month) => ({ cause: causes('month', { month: monthText(month) }), change: { when: month } }));
}

/** The same retailer's plans whose bills print the same bands. */
export function siblingPlans({ paper, plan, catalogue }: Scene): Suspect[] {
  const [opens] = readingDatesOf(paper.when);
  const bandsOf = (each: Plan): string | undefined => {
    const edition = editionAt(each.editions, opens);
    return edition && String(calendarOf(each, edition)?.bands.map(({ id }) => id) ?? []);
  };
  return catalogue.plans
    .filter((other) => other !== plan && other.retailer === plan.retailer && areaOf(other.id) === areaOf(plan.id))
    .filter((other) => bandsOf(other) === bandsOf(plan))
    .map((other) => {
      const riders = paper.riders.filter(({ id }) => ridersOf(catalogue, other).some((rider) => rider.id === id));
      return { cause: causes('plan', { name: other.name }), change: { plan: other.id, riders, edition: undefined } };
    });
}

/** Retailers differ in when a price change reaches a bill. */
export function otherEditions({ plan: { editions }, edition }: Scene): Suspect[] {
  const index = editions.indexOf(edition);
  return editions
    .slice(Math.max(0, index - 1), index + 2)
    .map(({ from }) => ({ cause: causes('edition', { from: dateText(from) }), change: { edition: from } }));
}

export function otherSizes({ plan, edition: { basic } }: Scene): Suspect[] {
  if (!basic || basic.by === 'contract') return [];
  const { by, steps } = basic;
  // Sizes within one step cost the same, so the step's own bound stands for them all.
  const isDistinct = (size: number): boolean =>
    steps.some(({ upTo }) => upTo === size) || size > (steps.at(-1)?.upTo ?? 0);
  return (by === 'amperes' ? (plan.contract.amperes ?? AMPERES) : HOME_SIZES.filter(isDistinct)).map((size) => ({
    cause: causes('size', { size: `${size}${SIZE_UNITS[by]}` }),
    change: { contract: { [by]: size } },
  }));
}

export function otherRiders({ paper, plan, catalogue }: Scene): Suspect[] {
  return riderFormsOf(plan, catalogue).flatMap(({ rider, age, name }): Suspect[] => {
    const others = paper.riders.filter(({ id }) => id !== rider.id);
    if (paper.riders.some((held) => held.id === rider.id && held.age === age)) {
      return [{ cause: causes('riderSurplus', { name }), change: { riders: others } }];
    }
    const needsMore = figuresOf(rider).length > 0 || rider.settles === 'next-period';
    return needsMore
      ? []
      : [{ cause: causes('riderMissing', { name }), change: { riders: [...others, { id: rider.id, age }] } }];
  });
}
