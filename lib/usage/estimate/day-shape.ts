import { type Day, SLOTS_PER_DAY, toSlot } from '../../calendar/civil-date';
import { isDayOff } from '../../calendar/holidays';
import type { DayType } from '../../tariff/band-hours';
import type { EstimateHints } from '../timeline';
import { sumOf } from './apportion';
import { DAY_SHAPES, type Season } from './day-shape-figures';
import { evYearlyKwh, TYPICAL_EV } from './household-figures';
import { DAYS_PER_YEAR, monthIndexOf, seasonOf } from './season';

/** Each half hour's share of a day. The shares add up to one. */
export type DayShapes = (day: Day) => Float64Array;

const WORKING_DAY_FACTOR = { home: 1.2, out: 0.7 };
/** The all-electric share brings 23–07 to about half of the day. */
const NIGHT_HEATING_SHARE = { allElectric: 0.3, waterHeater: 0.25 };
const MAX_EV_SHARE = 0.35;

/** 1 in the half hours from one time to another of the same day, else 0. */
export function hoursBetween(from: string, to: string): Uint8Array {
  return new Uint8Array(SLOTS_PER_DAY).fill(1, toSlot(from), toSlot(to));
}

const WORKING_HOURS = hoursBetween('09:00', '17:00');
export const SMALL_HOURS = hoursBetween('01:00', '06:00');

export function normalised(weights: Float64Array): Float64Array {
  const sum = sumOf(weights);
  return weights.map((weight) => weight / sum);
}

function nightLoadShare(hints: EstimateHints, meanDayWh: number): number {
  const waterHeater = hints.waterHeater ? NIGHT_HEATING_SHARE.waterHeater : 0;
  const heating = hints.allElectric ? NIGHT_HEATING_SHARE.allElectric : waterHeater;
  const evDayWh = (evYearlyKwh(TYPICAL_EV) * 1000) / DAYS_PER_YEAR;
  const ev = hints.ev ? Math.min(MAX_EV_SHARE, evDayWh / meanDayWh) : 0;
  return ev + (1 - ev) * heating;
}

function shapeOf(season: Season, dayType: DayType, homeByDay: boolean | undefined, nightShare: number): Float64Array {
  const isAdjusted = dayType === 'working' && homeByDay !== undefined;
  const factor = isAdjusted ? WORKING_DAY_FACTOR[homeByDay ? 'home' : 'out'] : 1;
  const living = Float64Array.from(DAY_SHAPES[season][dayType], (share, slot) =>
    WORKING_HOURS[slot] ? share * factor : share,
  );
  const nightSlotShare = nightShare / sumOf(SMALL_HOURS);
  return normalised(living).map((share, slot) => share * (1 - nightShare) + (SMALL_HOURS[slot] ? nightSlotShare : 0));
}

/** The days of a home like this one. A car takes a smaller share of a home that uses more, hence `meanDayWh`. */
export function typicalDayShapes(hints: EstimateHints, meanDayWh: number): DayShapes {
  const nightShare = nightLoadShare(hints, meanDayWh);
  const shapesIn = (season: Season): Record<DayType, Float64Array> => ({
    working: shapeOf(season, 'working', hints.homeByDay, nightShare),
    holiday: shapeOf(season, 'holiday', hints.homeByDay, nightShare),
  });
  const shapes = { winter: shapesIn('winter'), mild: shapesIn('mild'), summer: shapesIn('summer') };
  return (day) => shapes[seasonOf(monthIndexOf(day))][isDayOff(day) ? 'holiday' : 'working'];
}
