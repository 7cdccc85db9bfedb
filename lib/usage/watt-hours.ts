import type { Readings } from './schema';

export const MISSING = -1;

/** Absorbs binary error, as in 1.005 × 1000 = 1004.999…, and is far below any meter's last digit. */
const FLOAT_SLACK = 1e-5;

/** Fractions of a watt-hour are cut, not rounded, so that 299.4996 kWh is still billed as 299. */
export function toWh(kwh: number): number {
  return Math.floor(kwh * 1000 + FLOAT_SLACK);
}

export interface Tally {
  wh: number;
  peakWh: number;
  missing: number;
}

/**
 * Fills `into` with watt-hours from `kwh[from]` on, with MISSING for gaps and beyond either end. Fractions are carried
 * forward, so that the sum is the exact sum cut to the watt-hour.
 */
export function copyAsWh(kwh: Readings, from: number, into: Int32Array): Tally {
  const start = Math.max(0, -from);
  const end = Math.max(start, Math.min(into.length, kwh.length - from));
  into.fill(MISSING, 0, start).fill(MISSING, end);
  let carry = FLOAT_SLACK;
  let wh = 0;
  let peakWh = 0;
  let missing = into.length - (end - start);
  for (let index = start; index < end; index++) {
    const value = kwh[from + index];
    if (typeof value !== 'number') {
      into[index] = MISSING;
      missing++;
      continue;
    }
    const exact = value * 1000 + carry;
    const whole = exact | 0;
    carry = exact - whole;
    into[index] = whole;
    wh += whole;
    if (whole > peakWh) peakWh = whole;
  }
  return { wh, peakWh, missing };
}
