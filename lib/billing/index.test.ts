import { describe, expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { planFile } from '@/test-support/plan-file';
import { bill } from './index';

const request = {
  plan: 'tokyo/tepco/metered-b',
  pricesAsOf: '2026-11-01',
  readingDates: ['2026-04-10', '2026-05-10'],
  usage: { periodKwh: [260] },
};
const billWith = (changes) => bill({ ...request, ...changes }, catalogue);
const codesOf = (changes) => billWith(changes).notices.map(({ code }) => code);

describe('a bill', () => {
  test('reads top to bottom, each line with its arithmetic and clause', () => {
    const [{ lines, ...heading }] = billWith({
      plan: 'chugoku/enetopia/service-2',
      pricesAsOf: '2019-04-01',
      riders: [{ id: 'enetopia/discount-1' }],
      rates: { fuel: '1.23', fuelBlock: '18.43', levy: '2.95' },
    }).bills;
    expect(heading).toMatchObject({ month: '2026-05', from: '2026-04-10', to: '2026-05-09', kwh: 260 });
    expect(lines.map((line) => [line.kind, line.quantity, line.unitPrice, line.amount, line.clause])).toEqual([
      ['minimum-charge', '1', '223.23', '223.23', '10(2)ロ'],
      ['energy', '105', '20.40', '2142.00', '10(2)ロ'],
      ['energy', '140', '26.96', '3774.40', '10(2)ロ'],
      ['fuel', '1', '18.43', '18.43', '10(2)ロ'],
      ['fuel', '245', '1.23', '301.35', '10(2)ロ'],
      ['levy', '260', '2.95', '767.00', '10(2)ロ'],
      ['discount', '1', '-162.00', '-162.00', '別紙 割引プラン(1)'],
      ['rounding', '1', '-0.41', '-0.41', '電気サービス約款 4'],
    ]);
  });

  test.each([
    ['bill.contractAssumed', {}, { contract: { amperes: 30 } }],
    ['bill.superseded', { plan: 'tokyo/tepco/standard-s' }, { pricesAsOf: '2026-10-31' }],
    ['bill.superseded', { plan: 'chugoku/energia/smart', pricesAsOf: '2022-10-01' }, { pricesAsOf: '2024-04-01' }],
    ['bill.unverified', { plan: 'okinawa/okiden/good-value' }, { plan: 'okinawa/okiden/metered' }],
    ['bill.unknownCharge', { plan: 'kansai/grims/time-of-use-value' }, { rates: { other: '1.5' } }],
    ['bill.halfHoursEstimated', { plan: 'tokyo/tepco/yoru-toku-8' }, { usage: { periodKwh: [{ day: 1, night: 2 }] } }],
    ['bill.demandEstimated', { plan: 'tokyo/tepco/yoru-toku-8' }, { contract: { kw: 4 } }],
    ['bill.fuelOutdated', { pricesAsOf: '2040-01-01' }, { pricesAsOf: '2026-11-30' }],
    ['bill.levyOutdated', { pricesAsOf: '2040-01-01' }, { pricesAsOf: '2027-04-30' }],
  ])('says %s only while it rests on that (%#)', (code, cause, cure) => {
    expect(codesOf(cause)).toContain(code);
    expect(codesOf({ ...cause, ...cure })).not.toContain(code);
  });

  test("marks a user's plan as their own, whatever its file claims", () => {
    const plan = planFile({ trust: 'official' });
    expect(codesOf({ plan: plan.id, ownPlans: [plan] })).toContain('bill.own');
  });

  test("counts a rider's term from the change to the plan that takes it", () => {
    const { exitFees } = billWith({
      plan: 'chugoku/enetopia/metered-a',
      pricesAsOf: '2019-04-01',
      readingDates: ['2019-04-10', '2019-05-10', '2019-06-10'],
      usage: { periodKwh: [200, 200] },
      changes: [{ date: '2019-05-10', plan: 'chugoku/enetopia/service-2' }],
      riders: [{ id: 'enetopia/discount-2', end: '2022-04-15' }],
    });
    expect(exitFees).toEqual([{ rider: 'enetopia/discount-2', amount: '10800.00' }]);
  });

  test.each([
    ['plan', 'no plan', { plan: 'tokyo/tepco/nothing' }],
    ['pricesAsOf', 'only from', { pricesAsOf: '2023-05-31' }],
    ['pricesAsOf', 'or "billed"', { pricesAsOf: 'today' }],
    ['readingDates[1]', 'oldest first', { readingDates: ['2026-05-10', '2026-04-10'] }],
    ['readingDates[2]', '1 to 92 days', { readingDates: ['2026-03-10', '2026-04-10', '2026-04-10'] }],
    ['readingDates[1]', '1 to 92 days', { readingDates: ['2026-04-10', '2026-07-12'] }],
    ['readingDates[0]', 'real date', { readingDates: ['2026-02-30', '2026-04-10'] }],
    ['supplyEnd', 'first day not billed', { supplyEnd: '2026-04-10' }],
    ['contract.amperes', 'not offered at 35 A', { contract: { amperes: 35 } }],
    ['contract', 'only one', { contract: { amperes: 30, kva: 6 } }],
    ['contract.kva', '6 kVA or more', { plan: 'tokyo/tepco/metered-c', contract: { kva: 5 } }],
    ['riders[0].id', 'no rider', { riders: [{ id: 'tepco/nothing' }] }],
    ['rates.fuelBlock', 'needs both', { plan: 'kansai/kepco/metered-a', rates: { fuel: '2.24' } }],
    ['changes[0].date', 'on dates from', { changes: [{ date: '2026-05-10', contract: { amperes: 40 } }] }],
    ['changes[0].plan', 'same area', { changes: [{ date: '2026-05-01', plan: 'kansai/kepco/metered-a' }] }],
    ['changes[0].agreedKw', 'only when', { changes: [{ date: '2026-05-01', equipment: 'removed' }] }],
    ['ownPlans[0].id', 'already in use', { ownPlans: [planFile({}, { id: 'tokyo/tepco/metered-b' })] }],
    ['rider', 'no field of this name', { rider: [] }],
  ])('is refused at %s with "%s"', (field, cause, changes) => {
    expect(() => billWith(changes)).toThrow(
      expect.objectContaining({ field, message: expect.stringContaining(cause) }),
    );
  });
});
