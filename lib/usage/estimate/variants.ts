import { SLOTS_PER_DAY } from '../../calendar/civil-date';
import { daysIn } from '../../calendar/periods';
import { slotsOf } from '../slots';
import type { EstimateHints, PeriodUsage, Timeline } from '../timeline';
import { apportion, maxOf, sumOf } from './apportion';
import { fitToBands } from './bands';
import { hoursBetween, SMALL_HOURS } from './day-shape';

export interface Variant {
  /** What would settle it: more months of use, or half-hour data. */
  cause: 'months' | 'hours';
  timeline: Timeline;
}

/**
 * The factor by which estimated energy may be too high or too low, by how many days of use are known. The ranges are
 * meant to hold the true cost about nine times in ten; docs/estimates.md has the measurements.
 */
const ENERGY_DOUBT = [
  { fromDays: 180, factor: 1.25 },
  { fromDays: 25, factor: 1.35 },
  { fromDays: 7, factor: 1.45 },
  { fromDays: 0, factor: 1.7 },
];
/** The factors by which the small hours, and the hours on either side of them, may be heavier or lighter. */
const NIGHT_DOUBT = { smallHours: 1.7, shoulders: 1.3 };
/** Night equipment takes a share that is itself a guess, so the factors are raised to this power. */
const EQUIPMENT_DOUBT = 1.2;
const PEAK_DOUBT = 1.35;

const DAYTIME = hoursBetween('08:00', '22:00');

type Change = (period: PeriodUsage, slots: Int32Array) => PeriodUsage;

/** A copy with each period changed. A change rewrites the slots that it is given. */
function changed(timeline: Timeline, change: Change): Timeline {
  const copy = { ...timeline, wh: timeline.wh.slice() };
  return { ...copy, periods: timeline.periods.map((period) => change(period, slotsOf(copy, period.span))) };
}

function energyDoubt({ periods }: Timeline): number {
  const knownShare = ({ basis, givenWh, wh }: PeriodUsage): number => (basis === 'given' ? 1 : givenWh / (wh || 1));
  const knownDays = sumOf(periods.map((period) => daysIn(period.span) * knownShare(period)));
  return ENERGY_DOUBT.find(({ fromDays }) => knownDays >= fromDays)?.factor ?? 1;
}

function scaleEstimate(factor: number): Change {
  return (period, slots) => {
    if (period.wh === period.givenWh) return period;
    const wh = period.givenWh + Math.round((period.wh - period.givenWh) * factor);
    slots.set(apportion(wh, slots));
    const likelyPeakWh = period.hasHalfHours ? 0 : Math.round((period.peakWh * wh) / period.wh);
    return { ...period, wh, peakWh: Math.max(maxOf(slots), likelyPeakWh) };
  };
}

/** Moves each day's use toward the night (a positive lean) or the day. A daytime home also has the sharper peak. */
function leanToNight(lean: number, { bandCalendar }: Timeline): Change {
  const gains = Float64Array.from(SMALL_HOURS, (isSmallHour, slot) =>
    DAYTIME[slot] ? 1 : NIGHT_DOUBT[isSmallHour ? 'smallHours' : 'shoulders'] ** lean,
  );
  const weights = new Float64Array(SLOTS_PER_DAY);
  return (period, slots) => {
    if (period.hasHalfHours) return period;
    for (let start = 0; start < slots.length; start += SLOTS_PER_DAY) {
      const day = slots.subarray(start, start + SLOTS_PER_DAY);
      for (let slot = 0; slot < SLOTS_PER_DAY; slot++) weights[slot] = (day[slot] as number) * (gains[slot] as number);
      day.set(apportion(sumOf(day), weights));
    }
    if (period.bandWh && bandCalendar) fitToBands(slots, period.span, period.bandWh, bandCalendar);
    return { ...period, peakWh: Math.max(maxOf(slots), Math.round(period.peakWh * PEAK_DOUBT ** -Math.sign(lean))) };
  };
}

/**
 * The timelines that bound an estimate: none where all was measured, two for estimated energy, two for estimated half
 * hours, and where there are both, two more in which both err the same way.
 */
export function plausibleVariants(timeline: Timeline, hints: EstimateHints): Variant[] {
  const doubt = energyDoubt(timeline);
  const lean = hints.allElectric || hints.waterHeater || hints.ev ? EQUIPMENT_DOUBT : 1;
  const hasEstimatedEnergy = timeline.periods.some((period) => period.wh > period.givenWh);
  const hasEstimatedHours = timeline.periods.some((period) => !period.hasHalfHours && period.wh > 0);
  return [-1, 1].flatMap((direction) => {
    const scale = scaleEstimate(doubt ** direction);
    const leaning = hasEstimatedHours ? changed(timeline, leanToNight(-direction * lean, timeline)) : undefined;
    const variants: Variant[] = leaning ? [{ cause: 'hours', timeline: leaning }] : [];
    if (hasEstimatedEnergy) variants.push({ cause: 'months', timeline: changed(timeline, scale) });
    if (hasEstimatedEnergy && leaning) variants.push({ cause: 'months', timeline: changed(leaning, scale) });
    return variants;
  });
}
