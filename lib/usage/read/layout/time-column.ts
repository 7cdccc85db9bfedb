import { type Clock, numberedClock, parseClock } from '../cells/clock';
import { END_WORDS, kindOf, wordsOf } from '../cells/vocabulary';
import { slotNumber } from './clock-labels';

/** The time of day, where it stands apart from the date. */
export interface TimeColumn {
  indexes: number[];
  clockOf: (row: string[]) => Clock | undefined;
}

/** Hour, minute and a value, after year, month and day. */
const BARE_TIME = /^[0-2]?\d,[0-5]?[05],/;

const columnsOf = (sample: string[][]): number[] =>
  Array.from({ length: Math.min(40, Math.max(0, ...sample.map((row) => row.length))) }, (_, index) => index);

export function writtenTimes(sample: string[][]): TimeColumn | undefined {
  const indexes = columnsOf(sample).filter((index) => {
    const cells = sample.map((row) => row[index] ?? '');
    const clocks = cells.filter(parseClock);
    return new Set(clocks).size > 1 && clocks.length * 2 > cells.filter((cell) => /\d/.test(cell)).length;
  });
  const [index] = indexes;
  return index === undefined ? undefined : { indexes: [index], clockOf: (row) => parseClock(row[index] ?? '') };
}

/** Columns `時` and `分`, or one of slot numbers. Use is never taken for one: it does not count up row by row. */
export function numberedTimes(sample: string[][], names: string[], taken: number[]): TimeColumn | undefined {
  const isBare =
    names.length === 0 && taken.length === 3 && sample.every((row) => BARE_TIME.test(row.slice(3, 6).join()));
  const hour = isBare ? 3 : names.findIndex((name) => /^(時|hour|hh)$/i.test(name));
  const minute = isBare ? 4 : names.findIndex((name) => /^(分|min|minute)$/i.test(name));
  if (hour >= 0 && minute >= 0) {
    return { indexes: [hour, minute], clockOf: (row) => parseClock(`${row[hour]}:${row[minute]}`) };
  }
  for (const index of columnsOf(sample)) {
    if (taken.includes(index) || !['unknown', 'private', 'band'].includes(kindOf(names[index] ?? ''))) continue;
    const numberIn = (row: string[]): number => slotNumber(row[index]?.replace(',', '.') ?? '');
    const numbers = sample.map(numberIn).filter((value) => !Number.isNaN(value));
    const rises = numbers.filter((value, at) => value > (numbers[at - 1] ?? value)).length;
    const falls = numbers.filter((value, at) => value < (numbers[at - 1] ?? value)).length;
    const isCounting =
      Math.max(rises, falls) > numbers.length * 0.8 || /時|コマ|slot|hour|time/i.test(names[index] ?? '');
    const toClock = isCounting ? numberedClock(numbers) : undefined;
    if (!toClock) continue;
    return { indexes: [index], clockOf: (row) => (Number.isNaN(numberIn(row)) ? undefined : toClock(numberIn(row))) };
  }
  return undefined;
}

export const namesEnd = (name: string): boolean => END_WORDS.test(wordsOf(name));
