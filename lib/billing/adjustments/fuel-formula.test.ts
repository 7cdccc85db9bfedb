import { describe, expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { Money } from '../money';
import { formulaUnits } from './fuel-formula';

const { formulas } = catalogue.adjustments['fuel-formulas'];
const { months } = catalogue.adjustments['fuel-prices'];

describe('the fuel formulas', () => {
  test('reproduce every published unit from July 2023, bar two near misses', () => {
    const misses = new Map();
    let compared = 0;
    for (const [id, rows] of Object.entries(catalogue.adjustments['fuel-units'].formulas)) {
      for (const row of rows.filter(({ month }) => month >= '2023-07')) {
        compared++;
        for (const capped of row.appliesTo === 'both' ? [true, false] : [row.appliesTo === 'capped']) {
          const { unit, block } = formulaUnits(formulas[id], capped, months[row.month]);
          const blockKwh = formulas[id].blockKwh ?? 0;
          const blockSubsidy = new Money(row.subsidy).times(blockKwh);
          const blockGap = block.minus(blockSubsidy).minus(row.block ?? 0);
          const unitGap = unit.minus(row.subsidy).minus(row.unit);
          const perKwh = Money.max(unitGap.abs(), blockGap.abs().dividedBy(blockKwh || 1));
          if (!perKwh.isZero()) misses.set(`${id} ${row.month}`, perKwh.toNumber());
        }
      }
    }
    expect(compared).toBeGreaterThanOrEqual(105);
    expect([...misses.keys()].sort()).toEqual(['okinawa-2023 2023-08', 'shikoku-2023 2025-11']);
    expect(Math.max(...misses.values())).toBeLessThanOrEqual(0.02);
  });

  const crudeOnly = { ...formulas['kansai-2023'], weights: { crude: '1', lng: '0', coal: '0' } };

  test.each([
    ['round the average half-up to 100 yen', 48_050, false, '3.47', '51.98'],
    ['round it down below the half', 48_049, false, '3.45', '51.73'],
    ['stop at the cap', 48_050, true, '2.24', '33.66'],
    ['round the magnitude of a negative unit, with no floor', 6_100, true, '-3.47', '-51.98'],
  ])('%s', (_, crude, capped, unit, block) => {
    const units = formulaUnits(crudeOnly, capped, { crude: String(crude), lng: '0', coal: '0' });
    expect([units.unit.toFixed(2), units.block.toFixed(2)]).toEqual([unit, block]);
  });

  test('round the island adjustment on its own, and cap it on every plan', () => {
    const island = { base: '79300', cap: '119000', rate: '0.026' };
    const { unit } = formulaUnits({ ...crudeOnly, island }, false, { crude: '130100', lng: '0', coal: '0' });
    // 103 × 0.165 = 16.995 gives 17.00, and 39.7 × 0.026 = 1.0322 gives 1.03.
    expect(unit.toFixed(2)).toBe('18.03');
  });
});
