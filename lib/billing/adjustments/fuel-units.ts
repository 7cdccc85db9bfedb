import { addMonths, type Month } from '../../calendar/civil-date';
import { changesFuel } from '../../scenario/defaults';
import type { Area } from '../../tariff/areas';
import type { Adjustments, FuelFormula, PublishedUnit } from '../../tariff/schema/adjustments';
import type { Edition } from '../../tariff/schema/plan';
import { monthText } from '../../text/dates';
import { InputError } from '../../text/input-error';
import type { Message } from '../../text/message';
import { errors, notices } from '../messages';
import { Money, sum, ZERO } from '../money';
import { type Price, type Pricing, toPrice } from '../pricing';
import { type FormulaUnits, formulaUnits, type ImportPrices } from './fuel-formula';
import { latestMonth, subsidyOf } from './monthly-rates';

/** The units as a bill prints them: island adjustment and subsidy are already in. */
export interface FuelUnits {
  unit: Price;
  block: Price;
  subsidy: Money;
  capBinds: boolean;
  notices: Message[];
}

type FuelTerms = NonNullable<Edition['fuel']>;
type GrossUnits = FormulaUnits & { notices: Message[] };

function supposedPrices(month: Month, pricing: Pricing): ImportPrices {
  const { months } = pricing.catalogue.adjustments['fuel-prices'];
  const { basis, changePercent = 0 } = pricing.fuelOutlook ?? {};
  const rows = Array.from(
    { length: basis === 'average-12' ? 12 : 1 },
    (_, back) => months[addMonths(month, -back)],
  ).filter((row) => row !== undefined);
  const supposed = (fuel: keyof ImportPrices): Money =>
    sum(rows.map((row) => new Money(row[fuel])))
      .times(new Money(changePercent).plus(100))
      .dividedBy(100 * rows.length);
  return { crude: supposed('crude'), lng: supposed('lng'), coal: supposed('coal') };
}

function withoutSubsidy(row: PublishedUnit, formula: FuelFormula): Pick<FormulaUnits, 'unit' | 'block'> {
  const subsidy = new Money(row.subsidy);
  return { unit: subsidy.plus(row.unit), block: subsidy.times(formula.blockKwh ?? 0).plus(row.block ?? 0) };
}

/** A published unit wins over the calculation. A month with neither takes the latest before it. */
function grossUnits(terms: FuelTerms, formula: FuelFormula, month: Month, pricing: Pricing): GrossUnits {
  const { adjustments } = pricing.catalogue;
  const { months } = adjustments['fuel-prices'];
  const published = (
    changesFuel(pricing.fuelOutlook) ? [] : (adjustments['fuel-units'].formulas[terms.formula] ?? [])
  ).filter((row) => row.appliesTo !== (terms.capped ? 'uncapped' : 'capped') && (row.block || !formula.blockRate));
  const used = latestMonth([...Object.keys(months), ...published.map((row) => row.month)], month);
  if (!used) throw new InputError('pricesAsOf', errors('noFuelData', { month: monthText(month) }));

  const outdated = used < month ? [notices('fuelOutdated', { used: monthText(used) })] : [];
  const prices = months[used];
  const row = published.find((candidate) => candidate.month === used);
  if (row) {
    const capBinds = prices !== undefined && formulaUnits(formula, terms.capped, prices).capBinds;
    return { ...withoutSubsidy(row, formula), capBinds, notices: outdated };
  }
  const caveats = [
    ...(changesFuel(pricing.fuelOutlook) ? [notices('fuelOutlook')] : []),
    ...(prices?.trust === 'official' ? [] : [notices('fuelDerived')]),
    ...formula.assumptions.map((text) => notices('assumption', { name: formula.name, text })),
  ];
  return { ...formulaUnits(formula, terms.capped, supposedPrices(used, pricing)), notices: [...outdated, ...caveats] };
}

/** Actual units depend on the catalogue alone, so they outlast a request. */
const actualUnits = new WeakMap<Adjustments, Map<string, GrossUnits>>();

function rememberedGrossUnits(terms: FuelTerms, formula: FuelFormula, month: Month, pricing: Pricing): GrossUnits {
  if (changesFuel(pricing.fuelOutlook)) return grossUnits(terms, formula, month, pricing);
  const { adjustments } = pricing.catalogue;
  const known = actualUnits.get(adjustments) ?? new Map<string, GrossUnits>();
  const key = `${terms.formula} ${terms.capped} ${month}`;
  const units = known.get(key) ?? grossUnits(terms, formula, month, pricing);
  actualUnits.set(adjustments, known.set(key, units));
  return units;
}

function enteredUnits(edition: Edition, pricing: Pricing): FuelUnits | undefined {
  const { fuel, fuelBlock } = pricing.rates ?? {};
  if (edition.minimumCharge && (fuel === undefined) !== (fuelBlock === undefined)) {
    throw new InputError(fuel ? 'rates.fuelBlock' : 'rates.fuel', errors('fuelPair'));
  }
  if (fuel === undefined) return undefined;
  return {
    unit: pricing.price(fuel),
    block: pricing.price(fuelBlock ?? '0'),
    subsidy: ZERO,
    capBinds: false,
    notices: [],
  };
}

/** Undefined where there is nothing to adjust by: no formula and no subsidy. */
export function fuelUnitsOf(edition: Edition, area: Area, month: Month, pricing: Pricing): FuelUnits | undefined {
  const entered = enteredUnits(edition, pricing);
  if (entered) return entered;
  const terms = edition.fuel;
  const formula = terms && pricing.catalogue.adjustments['fuel-formulas'].formulas[terms.formula];
  const blockKwh = edition.minimumCharge?.coversKwh ?? 0;
  const units = pricing.memo(formula ?? pricing, `fuel ${month} ${terms?.capped} ${area} ${blockKwh}`, () => {
    const gross =
      terms && formula
        ? rememberedGrossUnits(terms, formula, month, pricing)
        : { unit: ZERO, block: ZERO, capBinds: false, notices: [] };
    const subsidy = pricing.pricesAsOf === 'billed' ? subsidyOf(pricing.catalogue, area, month) : ZERO;
    return {
      ...gross,
      subsidy,
      unit: toPrice(gross.unit.minus(subsidy)),
      block: toPrice(gross.block.minus(subsidy.times(blockKwh))),
    };
  });
  return formula || !units.subsidy.isZero() ? units : undefined;
}
