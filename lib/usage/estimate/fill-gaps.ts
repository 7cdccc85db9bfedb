import type { Day } from '../../calendar/civil-date';
import { isDayOff } from '../../calendar/holidays';
import type { Span } from '../../calendar/periods';
import type { Readings } from '../schema';
import { oneDay } from '../slots';
import type { EstimateHints } from '../timeline';
import { copyAsWh, MISSING } from '../watt-hours';
import { type DayShapes, normalised, typicalDayShapes } from './day-shape';
import { fitLevel, type Observation } from './level';

/** Readings at a fixed step: 48 a day, or one. */
export interface Series {
  firstDay: Day;
  kwh: Readings;
  perDay: number;
}

/** The days with at least one reading, in order. */
type MeasuredDays = Map<Day, Int32Array>;

const NEARBY_DAYS = 14;
const LIKE_DAYS = 6;
/** Fifty-two weeks, so that the weekday is the same. */
const YEAR_OF_WEEKS = 364;
/** The typical day weighs as much as this many of the home's own, so that one odd day does not shape a year. */
const TYPICAL_SHAPE_DAYS = 3;

function measuredDays({ firstDay, kwh, perDay }: Series): { days: MeasuredDays; meanDayWh: number } {
  const wh = new Int32Array(Math.ceil(kwh.length / perDay) * perDay);
  const tally = copyAsWh(kwh, 0, wh);
  const days: MeasuredDays = new Map();
  for (let index = 0; index < wh.length; index += perDay) {
    const readings = wh.subarray(index, index + perDay);
    if (readings.some((reading) => reading !== MISSING)) days.set(firstDay + index / perDay, readings);
  }
  return { days, meanDayWh: (tally.wh * perDay) / (wh.length - tally.missing) };
}

/** The typical shapes, drawn toward the home's own as far as it has readings. */
function ownShapes(days: MeasuredDays, typical: DayShapes, meanDayWh: number, perDay: number): DayShapes {
  const emptyTotals = (): { wh: Float64Array; count: Float64Array } => ({
    wh: new Float64Array(perDay),
    count: new Float64Array(perDay),
  });
  const [working, off] = [emptyTotals(), emptyTotals()];
  for (const [day, readings] of days) {
    const { wh, count } = isDayOff(day) ? off : working;
    for (let slot = 0; slot < perDay; slot++) {
      if (readings[slot] === MISSING) continue;
      wh[slot] = (wh[slot] as number) + (readings[slot] as number);
      count[slot] = (count[slot] as number) + 1;
    }
  }
  const known = new Map<Float64Array, Float64Array>();
  return (day) => {
    const prior = typical(day);
    const { wh, count } = isDayOff(day) ? off : working;
    const blend = (share: number, slot: number): number =>
      ((wh[slot] as number) + share * (meanDayWh || 1) * TYPICAL_SHAPE_DAYS) /
      ((count[slot] as number) + TYPICAL_SHAPE_DAYS);
    const shape = known.get(prior) ?? normalised(prior.map(blend));
    known.set(prior, shape);
    return shape;
  };
}

/** A part day counts for the part of a day's use that its readings cover. */
function observe(day: Day, readings: Int32Array, shape: Float64Array): Observation {
  let wh = 0;
  let share = 0;
  for (let slot = 0; slot < readings.length; slot++) {
    if (readings[slot] === MISSING) continue;
    wh += readings[slot] as number;
    share += shape[slot] as number;
  }
  return { span: oneDay(day), wh, share };
}

/** Groups of days to fill a day from, best first. Within a group, the nearest come first. */
function likeDays(days: MeasuredDays, day: Day, data: Span): Int32Array[][] {
  const [yearApart, sameKind, otherKind]: [Int32Array[], Int32Array[], Int32Array[]] = [[], [], []];
  const add = (group: Int32Array[], other: Day): void => {
    const readings = days.get(other);
    if (readings) group.push(readings);
  };
  if (day < data.first) add(yearApart, day + YEAR_OF_WEEKS);
  if (day >= data.end) add(yearApart, day - YEAR_OF_WEEKS);
  if (day >= data.first - NEARBY_DAYS && day < data.end + NEARBY_DAYS) {
    for (let distance = 1; distance <= NEARBY_DAYS; distance++) {
      for (const other of [day - distance, day + distance]) {
        add(isDayOff(other) === isDayOff(day) ? sameKind : otherKind, other);
      }
    }
  }
  return [yearApart, sameKind, otherKind].filter((group) => group.length > 0);
}

function meanOfLikeDays(groups: Int32Array[][], slot: number): number | undefined {
  for (const group of groups) {
    let sum = 0;
    let count = 0;
    for (const readings of group) {
      if (readings[slot] === MISSING) continue;
      sum += readings[slot] as number;
      if (++count === LIKE_DAYS) break;
    }
    if (count > 0) return sum / count;
  }
  return undefined;
}

/**
 * Replaces each MISSING in `wh`, which starts on `firstDay` at the series' step: from like days where there are any,
 * else from the home's level in that season.
 */
export function fillGaps(wh: Int32Array, firstDay: Day, series: Series, hints: EstimateHints): void {
  const { perDay } = series;
  const { days, meanDayWh } = measuredDays(series);
  const dates = [...days.keys()];
  const data = { first: dates[0] as Day, end: (dates.at(-1) as Day) + 1 };
  const wholeDay = Float64Array.of(1);
  const shapes = perDay === 1 ? () => wholeDay : ownShapes(days, typicalDayShapes(hints, meanDayWh), meanDayWh, perDay);
  const observations = [...days].map(([day, readings]) => observe(day, readings, shapes(day)));
  const level = fitLevel(observations, hints);
  let carry = 0.5;
  for (let gap = wh.indexOf(MISSING); gap >= 0; gap = wh.indexOf(MISSING, gap)) {
    const start = gap - (gap % perDay);
    const day = firstDay + start / perDay;
    const [groups, shape, dayWh] = [likeDays(days, day, data), shapes(day), level(day)];
    for (let slot = 0; slot < perDay; slot++) {
      if (wh[start + slot] !== MISSING) continue;
      const exact = carry + (meanOfLikeDays(groups, slot) ?? dayWh * (shape[slot] as number));
      wh[start + slot] = Math.floor(exact);
      carry = exact - Math.floor(exact);
    }
  }
}
