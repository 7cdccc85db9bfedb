import type { EstimateHints } from '../timeline';
import { maxOf, sumOf } from './apportion';
import { TYPICAL_EV } from './household-figures';

/** A month's largest half hour against its mean one, over 38 months of two CAMSL homes. */
const PEAK_TO_MEAN = 5.1;
/** Those months stay under this mean. Use beyond it is mostly heating and cooling, which run steadily. */
const STEADY_FROM_WH = 500;
const STEADY_PEAK_TO_MEAN = 3;

/** The largest half hour that a meter would have shown, for a period whose half hours are a smooth estimate. */
export function estimatePeakWh(slots: Int32Array, hints: EstimateHints): number {
  const wh = sumOf(slots);
  const mean = wh / slots.length;
  const steady = Math.max(0, mean - STEADY_FROM_WH);
  const living = (mean - steady) * PEAK_TO_MEAN + steady * STEADY_PEAK_TO_MEAN;
  const charging = hints.ev ? TYPICAL_EV.chargerKw * 500 + mean : 0;
  return Math.min(wh, Math.round(Math.max(living, charging, maxOf(slots) + mean)));
}
