import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyHints,
  anyUsage,
  faultsOf,
  isNight,
  monthsFrom,
  steady,
  sum,
  THREE_PERIODS,
  whIn,
} from '../../../test-support/timelines';
import { buildTimeline } from '../build-timeline';
import { sampleUsage } from '../sample';
import { plausibleVariants } from './variants';

const variantsOf = (usage) => plausibleVariants(buildTimeline(usage, monthsFrom('2025-01'), {}), {});

describe('plausibleVariants', () => {
  it('has none for a measured year', () => {
    expect(variantsOf(sampleUsage(2025))).toEqual([]);
  });

  it('doubts only the hours of twelve totals, and spans the night shares of real homes', () => {
    const variants = variantsOf({ periodKwh: steady(12, 300) });
    expect(variants.map(({ cause }) => cause)).toEqual(['hours', 'hours']);
    const shares = variants.map(({ timeline }) => whIn(timeline.wh, isNight) / sum(timeline.wh));
    expect(Math.min(...shares)).toBeLessThan(0.23);
    expect(Math.max(...shares)).toBeGreaterThan(0.31);
  });

  it('narrows as more months are given', () => {
    const widths = [1, 3, 6, 9, 11].map((months) => {
      const totals = variantsOf({ periodKwh: steady(12, null).fill(300, 0, months) }).map((v) => sum(v.timeline.wh));
      return Math.max(...totals) / Math.min(...totals);
    });
    expect(widths).toEqual([...new Set(widths)].sort((a, b) => b - a));
  });

  it('gives sound timelines that keep what was given, and leaves its input alone', () => {
    fc.assert(
      fc.property(anyUsage, anyHints, (usage, hints) => {
        const timeline = buildTimeline(usage, THREE_PERIODS, hints);
        const before = structuredClone(timeline);
        const givenOf = ({ periods }) => periods.map(({ givenWh, bandWh, basis }) => ({ givenWh, bandWh, basis }));
        for (const variant of plausibleVariants(timeline, hints)) {
          expect(faultsOf(variant.timeline)).toEqual([]);
          expect(givenOf(variant.timeline)).toEqual(givenOf(timeline));
        }
        expect(timeline.periods).toEqual(before.periods);
        expect(timeline.wh.join()).toBe(before.wh.join());
      }),
      { numRuns: 150 },
    );
  });
});
