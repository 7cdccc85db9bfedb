import { cutToSen, type Money } from './money';

/** The share of a month that is billed: `days` out of `of`. Kept as a fraction, so that nothing is rounded early. */
export interface Ratio {
  days: number;
  of: number;
}

export function isWhole(ratio: Ratio): boolean {
  return ratio.days === ratio.of;
}

export function prorate(amount: Money, ratio: Ratio): Money {
  return cutToSen(isWhole(ratio) ? amount : amount.times(ratio.days).dividedBy(ratio.of));
}

/** Integer division, rounded half-up. */
export function divideHalfUp(dividend: number, divisor: number): number {
  return Math.floor((2 * dividend + divisor) / (2 * divisor));
}

export function prorateKwh(kwh: number, ratio: Ratio): number {
  return divideHalfUp(kwh * ratio.days, ratio.of);
}

export function toKwh(wh: number): number {
  return divideHalfUp(wh, 1000);
}

/** The ratio as a step of a line's arithmetic; nothing for a whole month. */
export function ratioStep(ratio: Ratio): string {
  return isWhole(ratio) ? '' : ` × ${ratio.days}/${ratio.of}`;
}
