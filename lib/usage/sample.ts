import { dayOf, SLOTS_PER_DAY, toDate } from '../calendar/civil-date';
import { typicalDayShapes } from './estimate/day-shape';
import { levelOfYear } from './estimate/level';
import { DAYS_PER_YEAR, seasonalFactors } from './estimate/season';
import type { HalfHourlyUsage } from './schema';
import { daysOf } from './slots';

const YEARLY_KWH = 4500;
const STANDBY_WH = 60;
/** A kettle, a dryer or an oven: how many run in a day, and the most that one takes in a half hour. */
const BURSTS_PER_DAY = 4;
const MAX_BURST_WH = 750;

/** Numbers from 0 up to 1, from the linear congruential generator of Numerical Recipes. */
export function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A made-up year of half hours for a family home: always the same for the same year and seed. */
export function sampleUsage(year: number, seed = 1): HalfHourlyUsage {
  const random = seededRandom(seed * 7919 + year);
  const span = { first: dayOf(year, 1, 1), end: dayOf(year + 1, 1, 1) };
  const level = levelOfYear(YEARLY_KWH, seasonalFactors({ prefecture: 'tokyo' }));
  const shapes = typicalDayShapes({}, (YEARLY_KWH * 1000) / DAYS_PER_YEAR);
  const halfHourlyKwh: number[] = [];
  let weather = 0;
  for (const day of daysOf(span)) {
    weather = weather * 0.7 + (random() - 0.5) * 0.4;
    const livingWh = level(day) * (1 + weather) - STANDBY_WH * SLOTS_PER_DAY - (BURSTS_PER_DAY * MAX_BURST_WH) / 2;
    // Cubed, so that the busy hours stand out as they do in one home and not in the mean of several.
    const activity = shapes(day).map((share) => share ** 3);
    const totalActivity = activity.reduce((sum, weight) => sum + weight);
    shapes(day).forEach((share, slot) => {
      const busy = (activity[slot] as number) / totalActivity;
      const living = (Math.max(0, livingWh) * (share + busy) * (0.4 + 1.2 * random())) / 2;
      const burst = random() < BURSTS_PER_DAY * busy ? MAX_BURST_WH * random() : 0;
      halfHourlyKwh.push(Math.round(STANDBY_WH + living + burst) / 1000);
    });
  }
  return { start: toDate(span.first), halfHourlyKwh };
}
