import { describe, expect, it } from 'vitest';
import { sum } from '../../test-support/timelines';
import { sampleUsage } from './sample';
import { usageSchema } from './schema';

describe('sampleUsage', () => {
  it.each([
    [2025, 365],
    [2024, 366],
  ])("makes all of %i, as valid usage of a family's size", (year, days) => {
    const usage = usageSchema.parse(sampleUsage(year));
    expect(usage.start).toBe(`${year}-01-01`);
    expect(usage.halfHourlyKwh).toHaveLength(days * 48);
    expect(Math.abs(sum(usage.halfHourlyKwh) / 4500 - 1)).toBeLessThan(0.1);
  });

  it('is the same for the same seed only', () => {
    expect(sampleUsage(2025, 7)).toEqual(sampleUsage(2025, 7));
    expect(sampleUsage(2025, 7)).not.toEqual(sampleUsage(2025, 8));
  });
});
