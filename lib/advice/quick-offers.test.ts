import fc from 'fast-check';
import { expect, it } from 'vitest';
import { catalogue } from '../../test-support/catalogue';
import { compare } from '../compare';
import type { CompareRequest } from '../compare/schema';
import { quickOffers } from './quick-offers';

const today = '2026-12-21';
const scenarios = fc.record(
  {
    usagePercent: fc.integer({ min: -90, max: 200 }),
    shiftPercent: fc.integer({ min: 0, max: 100 }),
    waterHeater: fc.constant({}),
    solar: fc.constant({ exportYenPerKwh: '8' }),
    battery: fc.constant({}),
    fuel: fc.record({ changePercent: fc.constantFrom(-30, 20, 100) }),
  },
  { requiredKeys: [] },
);

it("gives the comparison's own offers less their ranges, whatever was asked before", () => {
  const request: CompareRequest = {
    area: 'chugoku',
    usage: { typical: { people: 3 } },
    currentPlan: 'chugoku/eneos/a',
    currentRiders: [{ id: 'eneos/two-year', start: '2025-04-01' }],
    scenario: { ev: {}, fuel: { changePercent: 20 } },
  };
  const offersUnder = quickOffers({ request, catalogue, today });
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const { offers } = compare({ ...request, scenario }, catalogue, today);
      expect(offersUnder(scenario)).toEqual(offers.map(({ range, savingRange, ...offer }) => offer));
    }),
    { numRuns: 10 },
  );
});
