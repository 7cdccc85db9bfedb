import type { Moment } from '../cells/moment';
import { unitIn } from '../cells/quantity';
import { checkTableSize } from '../problems';
import type { Across } from './across';
import { type Column, otherColumns } from './column';
import type { Frame } from './frame';

/** A header that gives each time twice holds two series. */
function blocksOf(across: Across[]): Across[][] {
  const seen = new Map<string, number>();
  const blocks: Across[][] = [];
  for (const each of across) {
    const { clock, day, month } = each.part;
    const key = String(clock?.minute ?? day ?? month);
    const turn = seen.get(key) ?? 0;
    seen.set(key, turn + 1);
    blocks[turn] ??= [];
    blocks[turn].push(each);
  }
  return blocks.every(({ length }) => length === blocks[0]?.length) ? blocks : [across];
}

/** What a time's header says beyond the time. */
const blockName = (header = ''): string =>
  [/[買売発]電|料金|金額|円|気温/.exec(header)?.[0] ?? '', unitIn(header) ?? ''].join(' ').trim();

/** A table with times across, as one moment for each of its cells. */
export function widePoints(
  frame: Frame,
  across: Across[],
  rows: string[][],
  dates: Moment[],
): { moments: Moment[]; columns: Column[] } {
  const blocks = blocksOf(across);
  const slots = blocks[0] as Across[];
  checkTableSize(0, rows.length * slots.length * 4);
  // A fiscal year runs from April into the next year.
  const [first = 0, second = 0] = slots.map(({ part }) => part.month ?? 0);
  const firstMonth = second === (first % 12) + 1 ? first : 0;
  const moments = dates.flatMap((date) =>
    slots.map(({ part }) => ({ ...date, ...part, year: (date.year ?? 0) + Number((part.month ?? 13) < firstMonth) })),
  );
  const rowOf = (at: number): number => Math.floor(at / slots.length);
  const values = blocks.map((block): Column => {
    const { index } = block[0] as Across;
    const cell = (at: number): string => rows[rowOf(at)]?.[block[at % slots.length]?.index ?? -1] ?? '';
    return { number: index + 1, name: blockName(frame.names[index]), cell };
  });
  const labels = otherColumns(frame, rows, rowOf)
    .filter(({ number }) => number <= (slots[0]?.index ?? 0))
    .map((column) => ({ ...column, cell: (at: number): string => column.cell(at).replace(/^[-\d]/, '#$&') }));
  return { moments, columns: [...labels, ...values] };
}
