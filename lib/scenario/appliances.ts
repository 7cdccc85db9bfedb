import { SLOTS_PER_DAY, toSlot } from '../calendar/civil-date';
import type { Span } from '../calendar/periods';
import { apportion, sumOf } from '../usage/estimate/apportion';
import { evYearlyKwh, WATER_HEATER_MONTHLY_KWH } from '../usage/estimate/household-figures';
import { DAYS_PER_YEAR, dailyFactors, monthIndexOf } from '../usage/estimate/season';
import { daysOf } from '../usage/slots';
import { type CheapHours, NIGHT } from './cheap-hours';
import type { Figures } from './defaults';

/** Something that needs so much a day, and can be timed. */
export interface TimedLoad {
  dayWh: Int32Array;
  /** The most that it draws in a half hour. */
  slotWh: number;
  /** All the half hours of a day, in the order in which it would take them if they cost the same. */
  preference: readonly number[];
}

export const halfHourWh = (kw: number): number => Math.round(kw * 500);

function roundTheClock(from: string, step: 1 | -1): number[] {
  return Array.from({ length: SLOTS_PER_DAY }, (_, n) => (toSlot(from) + step * n + SLOTS_PER_DAY) % SLOTS_PER_DAY);
}

/** A car's timer starts it in the small hours, and the evening comes before the day, when it may be out. */
const EV_PREFERENCE = [...new Set([...roundTheClock('01:00', 1).slice(0, 12), ...roundTheClock('00:30', -1)])];
/** A water heater counts back from the morning, so that the water is hot for the day. */
const WATER_HEATER_PREFERENCE = roundTheClock('07:30', -1);
const WATER_HEATER_SEASONS = dailyFactors(WATER_HEATER_MONTHLY_KWH);
/** Percent of a day's cooking, by the hour in which it falls. */
const MEALS: Record<number, number> = { 6: 20, 11: 14, 19: 66 };

function overDays(yearlyKwh: number, factors: readonly number[]): Int32Array {
  return apportion(Math.round((yearlyKwh * 1000 * sumOf(factors)) / DAYS_PER_YEAR), factors);
}

const evenly = (span: Span): number[] => daysOf(span).map(() => 1);

export function evLoad(ev: Figures<'ev'>, span: Span): TimedLoad {
  return {
    dayWh: overDays(evYearlyKwh(ev), evenly(span)),
    slotWh: halfHourWh(ev.chargerKw),
    preference: EV_PREFERENCE,
  };
}

export function waterHeaterLoad({ kwhPerYear, powerKw }: Figures<'waterHeater'>, span: Span): TimedLoad {
  const factors = daysOf(span).map((day) => WATER_HEATER_SEASONS[monthIndexOf(day)] as number);
  return { dayWh: overDays(kwhPerYear, factors), slotWh: halfHourWh(powerKw), preference: WATER_HEATER_PREFERENCE };
}

/** Runs the load at full power in the cheap hours, and in the others only for what does not fit there. */
export function addTimedLoad(wh: Int32Array, span: Span, load: TimedLoad, cheapHours?: CheapHours): void {
  const orders = new Map<Uint8Array, number[]>();
  for (let day = 0; day < load.dayWh.length; day++) {
    const isCheap = cheapHours?.(span.first + day) ?? NIGHT;
    let order = orders.get(isCheap);
    if (!order) {
      const rank = (slot: number): number => 2 * (isCheap[slot] as number) + (NIGHT[slot] as number);
      order = load.preference.toSorted((a, b) => rank(b) - rank(a));
      orders.set(isCheap, order);
    }
    let left = load.dayWh[day] as number;
    for (let next = 0; left > 0 && next < SLOTS_PER_DAY; next++) {
      const index = day * SLOTS_PER_DAY + (order[next] as number);
      const part = Math.min(left, load.slotWh);
      wh[index] = (wh[index] as number) + part;
      left -= part;
    }
  }
}

/** What a cooker draws in each half hour of the span. */
export function cookerWh({ kwhPerYear }: Figures<'cooker'>, span: Span): Int32Array {
  const shape = Float64Array.from({ length: SLOTS_PER_DAY }, (_, slot) => MEALS[slot >> 1] ?? 0);
  const dayWh = overDays(kwhPerYear, evenly(span));
  const wh = new Int32Array(dayWh.length * SLOTS_PER_DAY);
  for (const [day, total] of dayWh.entries()) wh.set(apportion(total, shape), day * SLOTS_PER_DAY);
  return wh;
}
