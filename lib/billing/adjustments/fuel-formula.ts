import type { FuelFormula } from '../../tariff/schema/adjustments';
import { Money, roundToSen, sum, ZERO } from '../money';

export const FUELS = ['crude', 'lng', 'coal'] as const;
export type ImportPrices = Record<(typeof FUELS)[number], Money | string>;

export interface FormulaUnits {
  unit: Money;
  /** Per contract, for a minimum charge's block. It is rounded on its own, so it is not the unit × the block's kWh. */
  block: Money;
  capBinds: boolean;
}

type Slope = NonNullable<FuelFormula['island']>;

function unitsAt(price: Money, slope: Slope, capped: boolean): FormulaUnits {
  const average = price.toNearest(100, Money.ROUND_HALF_UP);
  const cap = capped ? slope.cap : undefined;
  const limited = cap === undefined ? average : Money.min(average, cap);
  const thousands = limited.minus(slope.base).dividedBy(1000);
  return {
    unit: roundToSen(thousands.times(slope.rate)),
    block: slope.blockRate ? roundToSen(thousands.times(slope.blockRate)) : ZERO,
    capBinds: limited.lessThan(average),
  };
}

/** The fuel units that a formula gives, island adjustment included and subsidy not. */
export function formulaUnits(formula: FuelFormula, capped: boolean, prices: ImportPrices): FormulaUnits {
  const average = sum(FUELS.map((fuel) => new Money(prices[fuel]).times(formula.weights[fuel])));
  const main = unitsAt(average, formula, capped);
  if (!formula.island) return main;
  // The island cap holds for every plan, capped or not.
  const island = unitsAt(new Money(prices.crude), formula.island, true);
  return { ...main, unit: main.unit.plus(island.unit), block: main.block.plus(island.block) };
}
