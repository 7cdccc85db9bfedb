import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../test-support/timelines';
import { apportion } from './apportion';

describe('apportion', () => {
  it('gives whole parts that add up exactly, each within one of its exact share', () => {
    const weights = fc.array(fc.nat(5000), { minLength: 1, maxLength: 200 }).filter((values) => sum(values) > 0);
    fc.assert(
      fc.property(fc.nat(1e9), weights, (total, values) => {
        const parts = apportion(total, values);
        expect(sum(parts)).toBe(total);
        const errors = values.map((weight, index) => Math.abs(parts[index] - (total * weight) / sum(values)));
        expect(Math.max(...errors)).toBeLessThanOrEqual(1);
      }),
    );
  });

  it('spreads evenly where nothing has weight', () => {
    expect([...apportion(9, [0, 0, 0])]).toEqual([3, 3, 3]);
  });
});
