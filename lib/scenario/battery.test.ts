import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { steady, sum } from '../../test-support/timelines';
import { hoursBetween } from '../usage/estimate/day-shape';
import { runBattery } from './battery';

const BATTERY = { capacityKwh: 4, powerKw: 2, efficiencyPercent: 80, gridChargePercent: 100 };
const SMALL_HOURS = hoursBetween('01:00', '06:00');

/** What the battery takes in (positive) or gives out in each half hour. */
function flows(net, battery, isCheap) {
  const after = Int32Array.from(net);
  runBattery(after, 0, battery, isCheap && (() => isCheap));
  return [...after].map((wh, index) => wh - net[index]);
}

describe('runBattery', () => {
  it('buys 5 kWh in the cheap hours to give back 4 after them', () => {
    expect(flows(steady(48, 500), BATTERY, SMALL_HOURS)).toEqual(steady(48, 0).fill(1000, 2, 7).fill(-500, 12, 20));
  });

  it('stores a surplus no faster than its power allows', () => {
    const net = steady(48, 400).fill(-3000, 24, 26);
    expect(flows(net, BATTERY)).toEqual(steady(48, 0).fill(1000, 24, 26).fill(-400, 26, 30));
  });

  it("leaves room at night for the day's surplus", () => {
    const flow = flows(steady(48, 0).fill(-1000, 24, 27), BATTERY, SMALL_HOURS);
    expect([sum(flow.slice(0, 12)), sum(flow.slice(24, 27))]).toEqual([2000, 3000]);
  });

  it('stays within its capacity and power, exports nothing, and buys only in cheap hours', () => {
    const anyBattery = fc.record({
      capacityKwh: fc.nat(400).map((tenths) => tenths / 10),
      powerKw: fc.integer({ min: 5, max: 100 }).map((tenths) => tenths / 10),
      efficiencyPercent: fc.integer({ min: 60, max: 100 }),
      gridChargePercent: fc.nat(100),
    });
    const exactly = (length, values) => fc.array(values, { minLength: length, maxLength: length });
    const anyNet = exactly(48 * 3, fc.integer({ min: -6000, max: 6000 }));
    fc.assert(
      fc.property(anyNet, anyBattery, exactly(48, fc.nat(1)), (net, battery, isCheap) => {
        let stored = 0;
        const broken = flows(net, battery, Uint8Array.from(isCheap)).findIndex((flow, index) => {
          stored += flow > 0 ? Math.round(flow * (battery.efficiencyPercent / 100)) : flow;
          const mayBuy = isCheap[index % 48] && battery.gridChargePercent > 0;
          return (
            stored < 0 ||
            stored > Math.round(battery.capacityKwh * 1000) ||
            Math.abs(flow) > Math.round(battery.powerKw * 500) ||
            -flow > Math.max(0, net[index]) ||
            (!mayBuy && flow > Math.max(0, -net[index]))
          );
        });
        expect(broken).toBe(-1);
      }),
      { numRuns: 300 },
    );
  });
});
