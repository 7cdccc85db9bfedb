import { describe, expect, it } from 'vitest';
import { catalogue } from '../test-support/catalogue';
import { hasSharedUsage, sharedUsage } from '../test-support/shared-files';
import { billedYen, INPUTS, isInRange, PLANS, readHome, trialsOf } from './estimate-errors';

describe.skipIf(!hasSharedUsage).each(['140', '162'])('estimates for CAMSL home %s', (name) => {
  const reading = hasSharedUsage && readHome(sharedUsage(`real/camsl/${name}`));

  it.each(PLANS)('bills %s from monthly totals within two percent of the half-hour result', async (plan) => {
    const home = await reading;
    const [totals] = INPUTS['12 monthly totals'](home);
    const error = billedYen(plan, totals, catalogue) / billedYen(plan, home, catalogue) - 1;
    expect(Math.abs(error)).toBeLessThan(0.02);
  });

  it.each([
    ['12 monthly totals', 0.1],
    ['1 monthly total', 0.7],
  ])('gives a range from %s that holds the half-hour result and is no wider than %d of it', async (input, width) => {
    const home = await reading;
    const trials = trialsOf(home, INPUTS[input](home), catalogue);
    expect(trials.filter((trial) => !isInRange(trial))).toEqual([]);
    expect(Math.max(...trials.map(({ low, high, estimate }) => (high - low) / estimate))).toBeLessThan(width);
  });
});
