import { monthOf, toDate } from '../../../calendar/civil-date';
import { MINUTES_PER_DAY } from '../cells/clock';
import type { Points } from './points';

/**
 * The use in each step, if a running total starts again from nothing each day (or, in a file of days, each month).
 * `marks` follows from whether 0:00 holds the new day's first step or the old day's total.
 */
export function restartedUse(
  { times, values }: Points,
  step: number,
): { values: number[]; marks: 'start' | 'end' } | undefined {
  if (step > MINUTES_PER_DAY) return undefined;
  const isDaily = step === MINUTES_PER_DAY;
  const falls = [...values.keys()].filter((at) => (values[at] as number) < (values[at - 1] ?? 0));
  const [first = 0] = values;
  const startsLow = first > 0 && first <= (((values.at(-1) ?? 0) - first) / values.length) * 3;
  const restarts = falls.length === 0 && startsLow ? [0] : falls;
  if (!restarts.some((at) => values[at])) return undefined;
  for (const marks of isDaily ? (['start'] as const) : (['start', 'end'] as const)) {
    const periodOf = (time: number): number | string => {
      const day = Math.floor((time - (marks === 'end' ? step : 0)) / MINUTES_PER_DAY);
      return isDaily ? monthOf(toDate(day)) : day;
    };
    const opens = times.map((time) => periodOf(time) !== periodOf(time - step));
    const turns = opens.filter((isOpening, at) => isOpening && at > 0).length;
    if (!restarts.every((at) => opens[at]) || falls.length < turns * 0.8) continue;
    const use = values.map((value, at) => {
      const follows = (times[at] as number) - (times[at - 1] ?? -Infinity) < step * 1.5;
      return opens[at] ? value : follows ? Number((value - (values[at - 1] as number)).toFixed(6)) : Number.NaN;
    });
    return { values: use, marks };
  }
  return undefined;
}
