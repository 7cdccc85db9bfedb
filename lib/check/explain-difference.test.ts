import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue } from '../../test-support/catalogue';
import { render } from '../text/message';
import { explainDifference } from './explain-difference';
import { dependsOnDates, type PaperBill, rebuild } from './paper-bill';

const paper = (plan: string, when: PaperBill['when'], more: Partial<PaperBill> = {}): PaperBill => ({
  plan,
  when,
  kwh: 260,
  contract: {},
  riders: [],
  rates: {},
  ...more,
});
const tokyo = (when: PaperBill['when'], more = {}) =>
  paper('tokyo/tepco/metered-b', when, { contract: { amperes: 30 }, ...more });
const printed = { fuel: '-7.93', fuelBlock: '-119.13', levy: '4.18' };
const chugoku = (rates = {}, more = {}) =>
  paper('chugoku/energia/metered-a', '2026-10', { rates: { ...printed, ...rates }, ...more });
const debit = (retailer: string) => ({ riders: [{ id: `${retailer}/direct-debit`, age: 0 }] });

const totalOf = (bill: PaperBill) => rebuild(bill, catalogue, 'en').bill.total;
const explain = (bill: PaperBill, total: number) =>
  explainDifference(bill, total, catalogue).map(
    ({ basis, causes }) => `${basis}: ${causes.map((cause) => render(cause, 'en')).join(' + ')}`,
  );

// Totals are those that the utilities published for their model households, unless the sum is shown.
describe('rebuilding a bill', () => {
  it.each([
    [8777, tokyo('2026-05')],
    [7497, tokyo({ from: '2026-02-10', to: '2026-03-09' })],
    [8454, paper('shikoku/yonden/metered-a', '2026-06', debit('yonden'))],
    [7939, paper('okinawa/okiden/metered', '2026-03')],
    [8742, chugoku()],
    [
      18598,
      paper('chugoku/energia/denka-style', '2026-11', {
        kwh: { day: 138, night: 208, holiday: 184 },
        contract: { kw: 10 },
        rates: { fuel: '-7.93' },
        edition: '2026-11-01',
      }),
    ],
  ])('gives the published %i yen, and nothing to explain', (total, bill) => {
    expect(totalOf(bill)).toBe(total);
    expect(explain(bill, total)).toEqual([]);
  });

  it("charges a rider that settles late on the previous bill's use", () => {
    const green = { plan: 'chugoku/energia/smart', riders: [{ id: 'energia/green', age: 0 }], previousKwh: 250 };
    expect(totalOf(chugoku({}, green))).toBe(8575 + 250 * 3);
  });

  it('prorates a month of moving in', () => {
    // 15 of 30 days: 935.25 / 2 + 50 × 29.80 = 1,957.62
    const bill = tokyo(
      { from: '2026-04-10', to: '2026-05-09' },
      { kwh: 50, supplyStart: '2026-04-25', rates: { fuel: '0', levy: '0' } },
    );
    expect(totalOf(bill)).toBe(1957);
  });

  it('knows when the month alone is not enough', () => {
    expect(dependsOnDates(tokyo('2026-05'), catalogue)).toBe(false);
    expect(dependsOnDates(chugoku({}, { when: '2026-11' }), catalogue)).toBe(true);
    expect(dependsOnDates(paper('tokyo/octopus/green', '2026-11'), catalogue)).toBe(true);
  });
});

describe('explaining a difference', () => {
  it.each([
    ['The contract is 30A', tokyo('2026-05', { contract: { amperes: 40 } }), 8777],
    ['This is the bill for Sep 2026', tokyo('2026-08'), 7843],
    ['The fuel adjustment is that of Jul 2026', tokyo({ from: '2026-07-01', to: '2026-07-31' }), 8823],
    ['The bill has 口座振替割引', paper('shikoku/yonden/metered-a', '2026-06'), 8454],
    ['The bill does not have 口座振替割引', paper('shikoku/yonden/metered-a', '2026-06', debit('yonden')), 8454 + 55],
    ['The plan is ぐっとずっと。プラン スマートコース', chugoku(), 8575],
    ['The fuel unit has the other sign: −¥7.93', chugoku({ fuel: '7.93', fuelBlock: '119.13' }), 8742],
    ['The subsidy of ¥3.50 per kWh comes off', chugoku({ fuel: '-4.43', fuelBlock: '-66.63' }), 8742],
    ['The total is before the subsidy of ¥4.50', tokyo('2026-03'), 7497 + 260 * 4.5],
    ['The fuel unit is −¥7.37, not the one entered', tokyo('2026-05', { rates: { fuel: '-7.73' } }), 8777],
    ['The levy is ¥4.18 per kWh', chugoku({ levy: '3.98' }), 8742],
  ])('finds: %s', (cause, bill, total) => {
    expect(explain(bill, total)).toEqual([expect.stringContaining(`single: ${cause}`)]);
  });

  it('gives every cause that fits, where the total cannot decide', () => {
    expect(explain(chugoku(), 9105)).toEqual([
      'single: This is the bill for Dec 2026',
      'single: The prices from 1 Nov 2026 were used for the whole period',
    ]);
  });

  it('finds two causes where one is not enough', () => {
    const bill = paper('chubu/chuden/metered-b', '2026-02', { contract: { amperes: 50 } });
    expect(explain(bill, 7110)).toContain('pair: The contract is 30A + The bill has 口座振替割引');
  });

  it('works a fuel unit back from the total, and says that it did', () => {
    expect(explain(tokyo('2026-05'), 8777 + 260 * 0.05)[0]).toBe('fitted: The fuel unit is −¥7.32 per kWh, not −¥7.37');
  });

  it('works back a charge whose price is not known', () => {
    const bill = paper('chubu/rakuten/s', '2026-12', { kwh: 200 });
    // 200 × (39.65 + 2.50 + 4.18)
    expect(explain(bill, 9266)[0]).toMatch(/^fitted: .* comes to ¥2\.50 per kWh$/);
  });

  it('offers nothing for a total that nothing explains', () => {
    expect(explain(tokyo('2026-05'), 87_770)).toEqual([]);
  });

  it('only ever offers changes that give the total', () => {
    const plans = fc.constantFrom('chubu/chuden/metered-b', 'kansai/kepco/metered-a', 'kyushu/kyuden/metered-b');
    fc.assert(
      fc.property(plans, fc.integer({ min: 0, max: 600 }), fc.integer({ min: -400, max: 400 }), (plan, kwh, off) => {
        const bill = paper(plan, '2026-09', { kwh });
        const total = totalOf(bill) + off;
        for (const { change } of explainDifference(bill, total, catalogue))
          expect(totalOf({ ...bill, ...change })).toBe(total);
      }),
      { numRuns: 8 },
    );
  });
});
