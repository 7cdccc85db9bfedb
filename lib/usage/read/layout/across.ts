import { MINUTES_PER_DAY } from '../cells/clock';
import { type Moment, parseMoment } from '../cells/moment';
import { isMissing, isQuantity, parseQuantity } from '../cells/quantity';
import { clocksIn, MIN_COLUMNS } from './clock-labels';

/** A column of a wide table, and what it adds to its row's date: a time of day, a day or a month. */
export interface Across {
  index: number;
  part: Moment;
}

function partsIn(row: string[], shape: string): (Moment | undefined)[] {
  if (shape.endsWith('d')) return clocksIn(row).map((clock) => clock && { clock });
  const [key, suffix] = shape === 'y' ? (['month', '月'] as const) : (['day', '日'] as const);
  return row.map((cell) => {
    const moment = parseMoment(/^\d\d?$/.test(cell) ? cell + suffix : cell);
    return moment?.[key] && !moment.year ? { [key]: moment[key] } : undefined;
  });
}

/** A merged label covers the columns up to the next: its two half hours, or a column each for bought and sold. */
function withMergedCells(across: Across[], below: string[] = []): Across[] {
  const width = (across[1]?.index ?? 0) - (across[0]?.index ?? 0);
  const isEven = across.every(({ index }, at) => index === (across[0]?.index ?? 0) + at * width);
  if (!isEven || !below[(across[0]?.index ?? 0) + 1]) return across;
  return across.flatMap(({ index: first, part }) =>
    Array.from({ length: width }, (_, offset): Across => {
      const index = first + offset;
      const isHalf = width === 2 && /^:?(0?0|30)(?!\d)|[前後]半/.test(below[first] ?? '');
      if (!isHalf || !part.clock) return { index, part };
      const minute = part.clock.minute - (across[0]?.part.clock?.minute ?? 0) + offset * 30;
      return { index, part: { clock: { minute, length: 30, marks: 'start' } } };
    }),
  );
}

/** The columns that a header row labels with the next finer part after the rows' own `shape`. */
export function labelledAcross(above: string[][], shape: string): Across[] | undefined {
  const rows = above.slice(-40).reverse();
  for (const [at, row] of rows.entries()) {
    const across = partsIn(row, shape).flatMap((part, index) => (part ? [{ index, part }] : []));
    if (across.length < MIN_COLUMNS) continue;
    const last = across.at(-1)?.part.clock;
    if (last?.minute === 0 && (across.at(-2)?.part.clock?.minute ?? 0) > 12 * 60 && across[0]?.part.clock?.minute) {
      last.minute = MINUTES_PER_DAY;
    }
    return withMergedCells(across, rows[at - 1]);
  }
  return undefined;
}

/** With no header, 24, 48 or 96 numbers after a date are that day's readings. A day's total may stand before or after them. */
export function unlabelledAcross(rows: string[][], dateIndex: number): Across[] | undefined {
  const sample = rows.slice(0, 100);
  const width = Math.max(...sample.map((row) => row.findLastIndex((cell) => cell !== '') + 1));
  if (width > 110 || sample[0]?.slice(dateIndex + 1, dateIndex + 4).every((cell) => parseMoment(cell)))
    return undefined;
  const holdsNumbers = (index: number): boolean =>
    sample.every((row) => isQuantity(row[index] ?? '') || isMissing(row[index] ?? '')) ||
    sample.filter((row) => isQuantity(row[index] ?? '')).length > sample.length / 2;
  const indexes = Array.from({ length: width }, (_, index) => index).filter((at) => at > dateIndex && holdsNumbers(at));
  const isSumOf = (total: number | undefined, parts: number[]): boolean =>
    sample.every((row) => {
      const value = (at = -1): number => parseQuantity(row[at]?.replace(',', '.') ?? '', 'point') || 0;
      return Math.abs(parts.reduce((sum, at) => sum + value(at), 0) - value(total)) <= value(total) * 0.05;
    });
  const slots = [
    indexes,
    isSumOf(indexes[0], indexes.slice(1)) ? indexes.slice(1) : [],
    ...[96, 48, 24].map((count) =>
      count < indexes.length && isSumOf(indexes[count], indexes.slice(0, count)) ? indexes.slice(0, count) : [],
    ),
    // The last steps of every day may be empty.
    indexes.length < 12
      ? []
      : Array.from({ length: (sample[0]?.length ?? 0) - dateIndex - 1 }, (_, at) => dateIndex + 1 + at).filter(
          (at) => at >= width || holdsNumbers(at),
        ),
  ].find(({ length }) => [24, 48, 96].includes(length));
  const length = MINUTES_PER_DAY / (slots?.length ?? 1);
  return slots?.map((index, slot) => ({ index, part: { clock: { minute: slot * length, length, marks: 'start' } } }));
}
