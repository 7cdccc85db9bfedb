import { MINUTES_PER_DAY } from '../cells/clock';
import { COUNTER_WORDS, kindOf } from '../cells/vocabulary';
import type { Trail } from '../guess';
import type { Table } from '../layout/table';
import { notices } from '../notices';
import type { Interval, Points } from './points';

/** Longer than two bills, a rise says too little about when the energy was used. */
const LONGEST_INTERVAL = 70 * MINUTES_PER_DAY;

/** A running total almost never falls. Use itself falls about as often as it rises. */
export function isCounter(numbers: number[], name: string): boolean {
  const values = numbers.filter((value) => !Number.isNaN(value));
  const rises = values.filter((value, at) => value > (values[at - 1] ?? value)).length;
  const falls = values.filter((value, at) => value < (values[at - 1] ?? value)).length;
  if (COUNTER_WORDS.test(name)) return values.length > 1 && falls <= rises / 4;
  if (rises >= 16) return falls <= rises / 12;
  const [first = 0] = values;
  const meanRise = ((values.at(-1) ?? 0) - first) / (values.length - 1);
  return falls === 0 && rises >= 2 && first > meanRise * (kindOf(name) === 'unknown' ? 30 : 300);
}

/** The rise of a counter that passed its last digit, as from 99,999.9 to 0.1. */
function wrappedRise(before: number, after: number): number {
  const size = 10 ** Math.ceil(Math.log10(before + 1e-9));
  const rise = after + size - before;
  return size >= 1000 && rise < size / (size > 10_000 ? 50 : 10) ? rise : Number.NaN;
}

/** A logger's failed reading, such as one zero, lies outside two neighbours that are in order. */
function withoutGlitches({ times, values }: Points): { time: number; value: number }[] {
  const read = times.map((time, at) => ({ time, value: values[at] as number })).filter(({ value }) => value >= 0);
  return read.filter(({ value }, at) => {
    const before = read[at - 1]?.value ?? Number.NaN;
    const after = read[at + 1]?.value ?? Number.NaN;
    return !(before <= after && (value < before || value > after));
  });
}

/** Use belongs to the time between two readings. */
export function counterIntervals(points: Points, table: Table, trail: Trail): Interval[] {
  // Readings a day or more apart count from the nearest midnight.
  const isDaily =
    table.precision === 'time' &&
    points.times.every((time, at) => time - (points.times[at - 1] ?? -Infinity) > 20 * 60);
  const times =
    isDaily && points.times.length > 2
      ? points.times.map((time) => Math.round(time / MINUTES_PER_DAY) * MINUTES_PER_DAY)
      : points.times;
  const read = withoutGlitches({ ...points, times });
  const intervals: Interval[] = [];
  let hasFallen = false;
  for (const [at, { time, value }] of read.entries()) {
    const before = read[at - 1];
    if (!before || time === before.time || time - before.time > LONGEST_INTERVAL) continue;
    const rise = value >= before.value ? value - before.value : wrappedRise(before.value, value);
    if (Number.isNaN(rise)) hasFallen = true;
    else intervals.push({ start: before.time, end: time, value: Number(rise.toFixed(6)) });
  }
  if (hasFallen) trail.notices.push(notices('counterFell'));
  return intervals;
}
