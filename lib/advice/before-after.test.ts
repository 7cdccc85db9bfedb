import { expect, it } from 'vitest';
import { madeUpCatalogue, madeUpPlan } from '../../test-support/made-up-catalogue';
import { compare } from '../compare';
import type { Scenario } from '../scenario/schema';
import { shiftsBetween } from './before-after';

const catalogue = madeUpCatalogue([
  madeUpPlan('flat'),
  madeUpPlan('heavy', { basic: { by: 'contract', price: '1000' }, energy: [{ price: '26' }] }),
  madeUpPlan('car', { energy: [{ price: '40' }] }, { needs: ['ev'] }),
  madeUpPlan('doubtful', { energy: [{ price: '1' }], trust: 'unverified' }),
]);
const under = (scenario: Scenario) =>
  compare({ area: 'tokyo', usage: { periodKwh: Array(12).fill(200) }, scenario }, catalogue, '2026-12-21').offers;

it('follows each offer to its new rank, and marks one that the what-ifs opened', () => {
  const shifts = shiftsBetween(under({}), under({ usagePercent: 50, ev: { kmPerYear: 0 } }));
  expect(shifts.map(({ offer, rank, before }) => [offer.name, before?.rank, rank, before?.change])).toEqual([
    ['heavy', 2, 1, 31_200],
    ['flat', 1, 2, 36_000],
    ['car', undefined, 3, undefined],
    ['doubtful', undefined, undefined, 1200],
  ]);
});
