import type { Day } from '../calendar/civil-date';
import { hoursBetween } from '../usage/estimate/day-shape';

/** A day's 48 half hours, with 1 in the plan's cheapest band. Days that are alike share one array. */
export type CheapHours = (day: Day) => Uint8Array;

export const DAYTIME = hoursBetween('07:00', '23:00');
export const NIGHT = DAYTIME.map((flag) => 1 - flag);
