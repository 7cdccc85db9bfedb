import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { madeUpCatalogue, madeUpPlan } from '../../test-support/made-up-catalogue';
import { band } from '../../test-support/plan-file';
import { spansBetween } from '../calendar/periods';
import type { CompareRequest } from '../compare/schema';
import { buildTimeline } from '../usage/build-timeline';
import { sampleUsage } from '../usage/sample';
import { type Axis, breakEven } from './break-even';
import { atMonthlyKwh, atNightPercent, meanMonthlyKwh, nightPercent } from './vary-usage';

const catalogue = madeUpCatalogue([
  madeUpPlan('flat'),
  madeUpPlan('dear', { energy: [{ price: '31' }] }),
  madeUpPlan('heavy', { basic: { by: 'contract', price: '1002' }, energy: [{ price: '26' }] }),
  madeUpPlan('middle', {
    basic: { by: 'contract', price: '505' },
    energy: [{ tiers: [{ upTo: 300, price: '25' }, { price: '40' }] }],
  }),
  madeUpPlan(
    'night',
    {
      energy: [
        { band: 'night', price: '19' },
        { band: 'day', price: '39.2' },
      ],
    },
    { calendar: { bands: [band('night', { hours: '23:00-07:00' }), band('day', { hours: '07:00-23:00' })] } },
  ),
]);

function against(name: string, axis: Axis, request: Partial<CompareRequest> = {}) {
  const source = {
    request: { area: 'tokyo' as const, usage: { periodKwh: Array(12).fill(200) }, ...request },
    catalogue,
    today: '2026-12-21',
  };
  return breakEven(source, { from: 'tokyo/flat/plan', to: `tokyo/${name}/plan` }, axis);
}

describe('breakEven', () => {
  it('finds where a lower price has paid for a basic charge', () => {
    // 1,002 ÷ (30 − 26) = 250.5 kWh.
    const result = against('heavy', 'kwh');
    expect(result?.crossings).toEqual([{ at: 251, cheaperAbove: 'to' }]);
    expect(result?.present).toEqual({ at: 200, from: 72_000, to: 74_424, difference: 2424 });
    expect(result?.isEstimated).toBe(false);
  });

  it('finds both ends where a plan wins only in the middle', () => {
    // 505 ÷ 5 = 101, a tie; and 995 saved at 300 kWh is gone 99.5 kWh later.
    expect(against('middle', 'kwh')?.crossings).toEqual([
      { at: 102, cheaperAbove: 'to' },
      { at: 400, cheaperAbove: 'from' },
    ]);
  });

  it('finds the night share at which a banded plan wins', () => {
    // 39.2 − 20.2 × share = 30 at 45.5%. At 60% the price is 27.08, give or take half a kWh of each bill's bands.
    const result = against('night', 'night');
    expect(result?.crossings).toEqual([{ at: 46, cheaperAbove: 'to' }]);
    expect(Math.abs((result?.points.find(({ at }) => at === 60)?.to ?? 0) - 2400 * 27.08)).toBeLessThan(12 * 11);
    expect(result?.isEstimated).toBe(true);
  });

  it('applies the what-ifs on top of each point', () => {
    // Twice the use, so 250.5 kWh is billed from 125.25.
    expect(against('heavy', 'kwh', { scenario: { usagePercent: 100 } })?.crossings[0]?.at).toBe(126);
  });

  it('has no crossing where one plan always wins, and nothing to say without use', () => {
    expect(against('dear', 'kwh')?.crossings).toEqual([]);
    expect(against('dear', 'night', { usage: { periodKwh: Array(12).fill(0) } })).toBeUndefined();
  });
});

describe('varied usage', () => {
  const timeline = buildTimeline(sampleUsage(2025), spansBetween(['2025-01-10', '2025-02-10', '2025-03-10']), {});

  it("reaches any night share and keeps each period's energy", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 100 }), (percent) => {
        const varied = atNightPercent(timeline, percent);
        expect(nightPercent(varied)).toBeCloseTo(percent, 2);
        expect(varied.periods.map(({ wh }) => wh)).toEqual(timeline.periods.map(({ wh }) => wh));
        expect(varied.wh.every((wh) => wh >= 0)).toBe(true);
      }),
    );
  });

  it('reaches any monthly use and keeps the night share', () => {
    fc.assert(
      fc.property(fc.integer({ min: 50, max: 3000 }), (kwh) => {
        const varied = atMonthlyKwh(timeline, kwh);
        expect(meanMonthlyKwh(varied)).toBeCloseTo(kwh, 2);
        expect(nightPercent(varied)).toBeCloseTo(nightPercent(timeline), 1);
      }),
    );
  });
});
