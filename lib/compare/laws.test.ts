import { readdirSync, readFileSync } from 'node:fs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogue } from '../../test-support/catalogue';
import { hasSharedUsage, sharedUsage } from '../../test-support/shared-files';
import { bill } from '../billing';
import { AREAS } from '../tariff/areas';
import { readUsage } from '../usage/read-usage';
import { sampleUsage } from '../usage/sample';
import { compare } from '.';
import { standingOn } from './list-plans';

const TODAY = '2026-12-21';

const requests = fc.record({
  area: fc.constantFrom(...AREAS),
  usage: fc.oneof(
    fc.array(fc.integer({ min: 0, max: 1200 }), { minLength: 12, maxLength: 12 }).map((periodKwh) => ({ periodKwh })),
    fc.nat(50).map((seed) => sampleUsage(2025, seed)),
  ),
  readingDay: fc.integer({ min: 1, max: 31 }),
  pricesAsOf: fc.constantFrom(TODAY, '2026-06-01', '2019-04-01'),
  contract: fc.constantFrom({}, { amperes: 40 }, { kva: 8 }),
  household: fc.record({ allElectric: fc.boolean(), ev: fc.boolean(), directDebit: fc.boolean() }),
});

test('every plan of the area is offered or excluded, in order, on the same kWh, with totals that add up', () => {
  fc.assert(
    fc.property(requests, (request) => {
      const { offers, excluded, periods } = compare(request, catalogue, TODAY);
      const ids = catalogue.plans.map(({ id }) => id).filter((id) => id.startsWith(`${request.area}/`));
      expect([...offers, ...excluded].map(({ plan }) => plan).sort()).toEqual(ids.sort());
      expect(offers).toEqual(offers.toSorted((a, b) => a.standing.localeCompare(b.standing) || a.total - b.total));
      for (const { bills, carriedOver, total } of offers) {
        expect(bills.map(({ kwh }) => kwh)).toEqual(periods.map(({ kwh }) => kwh));
        expect(
          Decimal.sum(carriedOver, ...bills.map((each) => each.total))
            .round()
            .toNumber(),
        ).toBe(total);
      }
    }),
    { numRuns: 30 },
  );
});

test("an offer's bills are those that bill gives for its plan and riders", () => {
  fc.assert(
    fc.property(requests, fc.nat(), fc.nat(50), ({ usage: _, ...request }, pick, seed) => {
      const usage = sampleUsage(2025, seed);
      const { offers, readingDates } = compare({ ...request, usage, readingDay: 1 }, catalogue, TODAY);
      fc.pre(offers.length > 0);
      const { plan, riders, bills } = offers[pick % offers.length];
      const { pricesAsOf, contract } = request;
      expect(
        bill({ plan, riders: riders.map((id) => ({ id })), usage, readingDates, pricesAsOf, contract }, catalogue)
          .bills,
      ).toEqual(bills);
    }),
    { numRuns: 20 },
  );
});

test('an empty scenario changes nothing', () => {
  fc.assert(
    fc.property(requests, (request) => {
      expect(compare({ ...request, scenario: {} }, catalogue, TODAY)).toEqual(compare(request, catalogue, TODAY));
    }),
    { numRuns: 10 },
  );
});

test.skipIf(!hasSharedUsage)(
  'for a real home, the winner in every area is in force, and within a tenth of the standard plan',
  async () => {
    const folder = sharedUsage('real/camsl/162');
    const { usage } = await readUsage(readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`)));
    for (const area of AREAS) {
      const standard = catalogue.plans.find(({ id, standard }) => standard && id.startsWith(`${area}/`));
      const [winner] = compare({ area, usage, currentPlan: standard.id }, catalogue, TODAY).offers;
      expect(
        standingOn(
          catalogue.plans.find(({ id }) => id === winner.plan),
          TODAY,
        ),
      ).toBe('current');
      expect(winner.saving).toBeGreaterThanOrEqual(0);
      expect(winner.saving).toBeLessThan(winner.total / 10);
    }
  },
);
