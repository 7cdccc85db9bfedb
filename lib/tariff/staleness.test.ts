import { describe, expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { planFile } from '@/test-support/plan-file';
import { planSchema } from './schema/plan';
import { catalogueAge, staleItems } from './staleness';

const { adjustments } = catalogue;
const planWith = (edition) => planSchema.parse(planFile(edition));
const holding = (...plans) => ({
  ...catalogue,
  plans,
  riders: [],
  adjustments: {
    ...adjustments,
    'fuel-prices': { ...adjustments['fuel-prices'], months: { '2026-03': {}, '2026-02': {} } },
    levy: { ...adjustments.levy, years: { '2025-05': '3.98' } },
    subsidy: { ...adjustments.subsidy, checked: '2026-03-01' },
  },
});
const staleOn = (today, ...plans) =>
  staleItems(holding(...plans), today).map(({ subject, reason }) => `${subject.id} ${reason.code}`);

describe('what is stale', () => {
  test.each([
    ['2026-03-31', []],
    ['2026-04-30', ['fuel-prices stale.fuel']],
    ['2026-05-01', ['fuel-prices stale.fuel', 'levy stale.levy']],
    ['2026-06-02', ['fuel-prices stale.fuel', 'levy stale.levy', 'subsidy stale.unchecked']],
  ])('among the adjustments on %s', (today, items) => {
    expect(staleOn(today)).toEqual(items);
  });

  test.each([
    [{ checked: '2025-12-15' }, []],
    [{ checked: '2025-12-14' }, ['tokyo/test/plan stale.unchecked']],
    [{ until: '2026-03-15' }, []],
    [{ until: '2026-03-14' }, ['tokyo/test/plan stale.ended']],
  ])('on 15 March, for a plan with %j', (edition, items) => {
    expect(staleOn('2026-03-15', planWith(edition))).toEqual(items);
  });

  test('never includes an edition that has a successor', () => {
    const plan = planWith({ from: '2024-04-01' });
    plan.editions.unshift(...planWith({ until: '2024-03-31', checked: '2020-01-01' }).editions);
    expect(staleOn('2026-03-15', plan)).toEqual([]);
  });
});

test("the catalogue is old three months after its last check, whatever the user's own plans say", () => {
  const mixed = holding(planWith({ checked: '2025-11-30' }), planWith({ checked: '2026-03-01', trust: 'own' }));
  expect(catalogueAge(mixed, '2026-02-28')).toEqual({ lastChecked: '2025-11-30', isStale: false });
  expect(catalogueAge(mixed, '2026-03-01').isStale).toBe(true);
});
