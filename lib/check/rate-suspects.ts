import { fuelUnitsOf } from '../billing/adjustments/fuel-units';
import { subsidyOf } from '../billing/adjustments/monthly-rates';
import { Money, moneyText } from '../billing/money';
import { createPricing } from '../billing/pricing';
import { addMonths, type Month, monthsBetween } from '../calendar/civil-date';
import { areaOf } from '../tariff/areas';
import { monthText } from '../text/dates';
import type { Message, Translations } from '../text/message';
import { yenText } from '../text/numbers';
import { causes } from './messages';
import { totalOf, unlessRefused } from './paper-bill';
import type { Scene, Suspect } from './suspect';

/** Beyond these, in sen per kWh, a difference is more likely a slip in the kWh or the plan than another unit. */
const FURTHEST_SEN = { fuel: 500, other: 3000 } as const;

interface Units {
  unit: Money;
  block: Money;
}

const unitText = (unit: Money): Translations => yenText(moneyText(unit));

function listedUnits({ edition, plan, catalogue }: Scene, month: Month): Units | undefined {
  const pricing = createPricing({ catalogue, pricesAsOf: 'billed', language: 'ja' });
  const units = unlessRefused(() => fuelUnitsOf(edition, areaOf(plan.id), month, pricing));
  return units && { unit: units.unit.value, block: units.block.value };
}

function enteredUnits({ paper: { rates } }: Scene): Units | undefined {
  return rates.fuel === undefined ? undefined : { unit: new Money(rates.fuel), block: new Money(rates.fuelBlock ?? 0) };
}

/** The units with so much more on every kWh, those of a minimum charge's block included. */
function raised({ unit, block }: Units, by: Money, { edition }: Scene): Units {
  return { unit: unit.plus(by), block: block.plus(by.times(edition.minimumCharge?.coversKwh ?? 0)) };
}

function billedAt({ unit, block }: Units, cause: Message, { paper, edition }: Scene): Suspect {
  const fuelBlock = edition.minimumCharge && moneyText(block);
  return { cause, change: { rates: { ...paper.rates, fuel: moneyText(unit), fuelBlock } } };
}

function slipsInEntered(entered: Units, scene: Scene): Suspect[] {
  const flipped = { unit: entered.unit.negated(), block: entered.block.negated() };
  const listed = listedUnits(scene, scene.month);
  const rates = { ...scene.paper.rates, fuel: undefined, fuelBlock: undefined };
  const isOnlySign = listed?.unit.equals(flipped.unit) && listed.block.equals(flipped.block);
  return [
    billedAt(flipped, causes('fuelSign', { unit: unitText(flipped.unit) }), scene),
    ...(listed && !isOnlySign
      ? [{ cause: causes('fuelTyped', { unit: unitText(listed.unit) }), change: { rates } }]
      : []),
  ];
}

/** With only a month to go by, `otherMonths` covers this, and the levy with it. */
function neighbouringUnits(scene: Scene): Suspect[] {
  if (typeof scene.paper.when === 'string') return [];
  return [1, -1].flatMap((months) => {
    const month = addMonths(scene.month, months);
    const units = listedUnits(scene, month);
    return units
      ? billedAt(units, causes('fuelMonth', { month: monthText(month), unit: unitText(units.unit) }), scene)
      : [];
  });
}

export function otherFuelUnits(scene: Scene): Suspect[] {
  const entered = enteredUnits(scene);
  const units = entered ?? listedUnits(scene, scene.month);
  const subsidy = subsidyOf(scene.catalogue, areaOf(scene.plan.id), scene.month);
  const suspects = entered ? slipsInEntered(entered, scene) : neighbouringUnits(scene);
  if (!units || subsidy.isZero()) return suspects;
  // Some bills print the subsidy on a line of its own, and some inside the fuel unit.
  const cause = causes(entered ? 'subsidyMissing' : 'subsidySurplus', { subsidy: unitText(subsidy) });
  return [billedAt(raised(units, entered ? subsidy.negated() : subsidy, scene), cause, scene), ...suspects];
}

/** The levy of the year before, of this year and of the next. */
export function otherLevies({ paper, catalogue, month }: Scene): Suspect[] {
  return Object.entries(catalogue.adjustments.levy.years)
    .filter(([first]) => monthsBetween(first, month) >= -12 && monthsBetween(first, month) < 24)
    .map(([first, levy]) => ({
      cause: causes('levy', { month: monthText(first), unit: unitText(new Money(levy)) }),
      change: { rates: { ...paper.rates, levy } },
    }));
}

function unitToFit(scene: Scene): { furthest: number; at: (by: Money) => Suspect } | undefined {
  const { paper, edition } = scene;
  const name = edition.unknownCharge?.name;
  if (name && paper.rates.other === undefined) {
    const at = (unit: Money): Suspect => ({
      cause: causes('otherFitted', { name, unit: unitText(unit) }),
      change: { rates: { ...paper.rates, other: moneyText(unit) } },
    });
    return { furthest: FURTHEST_SEN.other, at };
  }
  const listed = edition.fuel && !enteredUnits(scene) && listedUnits(scene, scene.month);
  if (!listed) return undefined;
  const at = (by: Money): Suspect => {
    const units = raised(listed, by, scene);
    return billedAt(units, causes('fuelFitted', { listed: unitText(listed.unit), unit: unitText(units.unit) }), scene);
  };
  return { furthest: FURTHEST_SEN.fuel, at };
}

/** The unit nearest to ours, in whole sen, that gives the total, and how many sen away it is. */
export function fittedUnit(scene: Scene, total: number, direction: number): (Suspect & { sen: number }) | undefined {
  const fit = unitToFit(scene);
  if (!fit) return undefined;
  const at = (sen: number): Suspect => fit.at(new Money(sen * direction).dividedBy(100));
  const shortfall = (sen: number): number =>
    direction * (total - (totalOf({ ...scene.paper, ...at(sen).change }, scene.catalogue) ?? Number.NaN));
  let [low, high] = [0, fit.furthest];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (shortfall(middle) > 0) low = middle;
    else high = middle;
  }
  return shortfall(high) === 0 ? { ...at(high), sen: high } : undefined;
}
