import { expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { planFile } from '@/test-support/plan-file';
import { bill } from './index';
import { Money, roundToYen } from './money';

const billOwn = (plan, kwh, request) =>
  bill(
    {
      plan: plan.id,
      ownPlans: [plan],
      pricesAsOf: '2026-11-01',
      readingDates: ['2026-04-20', '2026-05-20'],
      usage: { periodKwh: [kwh] },
      ...request,
    },
    catalogue,
  ).bills[0];

test("a comparison's total is rounded half-up", () => {
  expect(['100.49', '100.50', '-0.49'].map((amount) => roundToYen(new Money(amount)))).toEqual([100, 101, 0]);
});

test('charges that equal the monthly minimum are not below it, so fuel adjustment still applies', () => {
  const plan = planFile({ monthlyMinimum: { amount: '1500', tested: 'before-fuel' } });
  const totalFor = (kwh) => billOwn(plan, kwh, { rates: { fuel: '2', levy: '0' } }).total;
  expect([totalFor(49), totalFor(50)]).toEqual([1500, 50 * 30 + 50 * 2]);
});

test('a single kWh is use, and is charged the whole basic charge', () => {
  const plan = planFile({ basic: { by: 'contract', price: '1000' } });
  const totalFor = (kwh) => billOwn(plan, kwh, { rates: { levy: '0' } }).total;
  expect([totalFor(0), totalFor(1)]).toEqual([500, 1030]);
});

test("a prefecture's own subsidy stays in its area", () => {
  // In August 2023 the nation gave 7 yen a kWh, Okinawa 3 more, and the levy was 1.40.
  const totalIn = (area) =>
    billOwn(planFile({}, { id: `${area}/test/plan` }), 100, {
      pricesAsOf: 'billed',
      readingDates: ['2023-07-20', '2023-08-20'],
    }).total;
  expect([totalIn('tokyo'), totalIn('okinawa')]).toEqual([3000 - 700 + 140, 3000 - 1000 + 140]);
});
