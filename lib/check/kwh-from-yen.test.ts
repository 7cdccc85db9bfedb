import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogue } from '../../test-support/catalogue';
import { planFile } from '../../test-support/plan-file';
import { bill } from '../billing';
import { kwhFromYen } from './kwh-from-yen';

const TODAY = '2026-12-21';
const tiers = [{ upTo: 120, price: '29.80' }, { upTo: 300, price: '36.40' }, { price: '40.49' }];
const tiered = planFile({ basic: { by: 'contract', price: '935.25', halfWhenUnused: false }, energy: [{ tiers }] });
const { levy, subsidy } = catalogue.adjustments;
const unadjusted = {
  ...catalogue,
  adjustments: {
    ...catalogue.adjustments,
    levy: { ...levy, years: { '2026-05': '0' } },
    subsidy: { ...subsidy, schemes: [] },
  },
};
const onTiers = (yen) =>
  kwhFromYen(
    yen,
    { area: 'tokyo', ownPlans: [tiered], currentPlan: tiered.id, readingDates: ['2026-10-15', '2026-11-15'] },
    unadjusted,
    TODAY,
  );

test('inverts the tiers, and does not divide by a typical price', () => {
  // 935.25 + 120 × 29.80 + 140 × 36.40 = 9,607.25
  expect(onTiers(9607)).toMatchObject({ kwh: 260, total: 9607 });
});

test('takes the nearest kWh where none gives the amount', () => {
  expect([onTiers(9620).kwh, onTiers(9630).kwh]).toEqual([260, 261]);
});

test('an amount below the fixed charge, or beyond any home, gets a message', () => {
  expect(() => onTiers(500)).toThrow(/no use costs 935 yen/);
  expect(() => onTiers(499_999)).toThrow(/over 10,000 kWh/);
});

test('a month before the plan is known gets a message', () => {
  const request = {
    area: 'chugoku',
    currentPlan: 'chugoku/energia/simple',
    readingDates: ['2022-01-15', '2022-02-15'],
  };
  expect(() => kwhFromYen(9000, request, catalogue, TODAY)).toThrow(/Enter the kWh instead/);
});

test("finds the kWh of any bill again, with that month's adjustments and subsidy", () => {
  const plans = fc.constantFrom('tokyo/tepco/metered-b', 'chugoku/energia/metered-a', 'okinawa/okiden/metered');
  const periods = fc.constantFrom(
    ['2026-01-15', '2026-02-15'],
    ['2026-08-15', '2026-09-15'],
    ['2026-10-15', '2026-11-15'],
  );
  fc.assert(
    fc.property(plans, periods, fc.integer({ min: 20, max: 1500 }), (plan, readingDates, kwh) => {
      const { total } = bill({ plan, readingDates, pricesAsOf: 'billed', usage: { periodKwh: [kwh] } }, catalogue)
        .bills[0];
      expect(
        kwhFromYen(total, { area: plan.split('/')[0], currentPlan: plan, readingDates }, catalogue, TODAY).kwh,
      ).toBe(kwh);
    }),
    { numRuns: 25 },
  );
});
