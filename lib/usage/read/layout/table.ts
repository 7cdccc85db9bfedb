import { dayOf } from '../../../calendar/civil-date';
import { cleanCell } from '../cells/clean';
import { MINUTES_PER_DAY } from '../cells/clock';
import { isPossible, type Moment } from '../cells/moment';
import { unitIn } from '../cells/quantity';
import { START_WORDS, wordsOf } from '../cells/vocabulary';
import { record, type Trail } from '../guess';
import { checkTableSize, fileError } from '../problems';
import type { Across } from './across';
import type { Column } from './column';
import { type Frame, findFrame } from './frame';
import { pivot } from './pivot';
import { namesEnd } from './time-column';
import { timedRows } from './timed-rows';

/** Any layout, as one list of times and the columns of cells beside it. */
export interface Table {
  /** Minutes from 1970 on a clock in Japan. */
  times: number[];
  columns: Column[];
  title: string[];
  precision: 'month' | 'day' | 'time';
  /** What the file itself says of each time: which end of its interval it is, and how long that lasts. */
  marks?: 'start' | 'end';
  length?: number;
}

type Points = { moments: Moment[]; columns: Column[] };

const JAPAN_OFFSET = 540;

function checkRagged(rows: string[][], names: string[]): void {
  if (names.length < 2) return;
  const row = rows.findIndex((cells) => /^\d+$/.test(cells[names.length] ?? ''));
  if (row >= 0) throw fileError('ragged', { row: row + 1 });
}

function otherColumns(frame: Frame, rows: string[][], rowOf: (at: number) => number): Column[] {
  const taken = new Set([...frame.dateColumns.map(({ index }) => index), ...(frame.time?.indexes ?? [])]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkTableSize(rows.length, rows.length * width);
  return Array.from({ length: width }, (_, index) => index)
    .filter((index) => !taken.has(index))
    .map((index) => ({
      number: index + 1,
      name: frame.names[index] ?? '',
      cell: (at) => rows[rowOf(at)]?.[index] ?? '',
    }));
}

/** A header that runs through the day twice holds two series. */
function blocksOf(across: Across[]): Across[][] {
  const keyOf = ({ part }: Across): number | undefined => part.clock?.minute ?? part.day ?? part.month;
  const size = across.findIndex((each, at) => at > 0 && keyOf(each) === keyOf(across[0] as Across));
  if (size < 6 || across.length % size !== 0) return [across];
  return Array.from({ length: across.length / size }, (_, block) => across.slice(block * size, (block + 1) * size));
}

/** A wide table's numbers have no header but the title, which matters where it says that they were sold. */
function blockName(frame: Frame, first: Across): string {
  const header = frame.names[first.index] ?? '';
  const title = frame.title.join(' ');
  const isSold = /売電|発電量/.test(title) && !/買電|使用量|使用電力|消費/.test(title);
  return [/[買売]電/.exec(header)?.[0] ?? (isSold ? '売電' : ''), unitIn(header) ?? ''].join(' ').trim();
}

function widePoints(frame: Frame, across: Across[], rows: string[][], dates: Moment[]): Points {
  const blocks = blocksOf(across);
  const slots = blocks[0] as Across[];
  checkTableSize(0, rows.length * slots.length * 4);
  const firstMonth = slots[0]?.part.month ?? 0;
  // A fiscal year runs from April into the next year.
  const moments = dates.flatMap((date) =>
    slots.map(({ part }) => ({ ...date, ...part, year: (date.year ?? 0) + Number((part.month ?? 13) < firstMonth) })),
  );
  const rowOf = (at: number): number => Math.floor(at / slots.length);
  const values = blocks.map((block): Column => {
    const first = block[0] as Across;
    const cell = (at: number): string => rows[rowOf(at)]?.[block[at % slots.length]?.index ?? -1] ?? '';
    return { number: first.index + 1, name: blockName(frame, first), cell };
  });
  const labels = otherColumns(frame, rows, rowOf)
    .filter(({ number }) => number <= (slots[0]?.index ?? 0))
    .map((column) => ({ ...column, cell: (at: number): string => column.cell(at).replace(/^[-\d]/, '#$&') }));
  return { moments, columns: [...labels, ...values] };
}

function marksOf(frame: Frame, moments: Moment[]): Table['marks'] {
  const name = frame.names[frame.time?.indexes[0] ?? (frame.across ? -1 : (frame.dating?.main.index ?? -1))] ?? '';
  const labelled = moments[0]?.clock?.marks;
  if (labelled) return labelled;
  if (namesEnd(name) || moments.some(({ clock }) => clock?.minute === MINUTES_PER_DAY)) return 'end';
  return START_WORDS.test(wordsOf(name)) ? 'start' : undefined;
}

function timesOf(frame: Frame, moments: Moment[], trail: Trail): number[] {
  const saysUtc = /\b(UTC|GMT)\b(?! ?\+)/i.test([...frame.names, ...frame.title].join(' ').replaceAll('_', ' '));
  const zone = trail.options.zone ?? (saysUtc ? 'utc' : 'japan');
  const isUnzoned = moments.some(({ clock, offset }) => clock?.minute && offset === undefined);
  if (isUnzoned) record(trail, 'zone', zone, saysUtc, ['japan', 'utc']);
  const assumed = zone === 'utc' && isUnzoned ? 0 : JAPAN_OFFSET;
  return moments.map(({ year = 0, month = 1, day = 1, clock, offset = assumed }) =>
    isPossible({ year, month, day })
      ? dayOf(year, month, day) * MINUTES_PER_DAY + (clock?.minute ?? 0) + JAPAN_OFFSET - offset
      : Number.NaN,
  );
}

export function tableOf(raw: string[][], trail: Trail): Table {
  const grid = raw.filter((row) => {
    for (const [at, cell] of row.entries()) row[at] = cleanCell(cell);
    return row.some(Boolean);
  });
  const frame = findFrame(grid, trail.options);
  if (!frame) throw fileError('noTable');
  if (frame.dating?.main.shape === 'y' && !frame.across) throw fileError('yearly');
  const { rows, moments: dates } = timedRows(frame, trail);
  if (rows.length === 0) throw fileError('noTable');
  if (trail.guesses.separator?.value === 'comma') checkRagged(rows, frame.names);
  const { moments, columns } = frame.across
    ? widePoints(frame, frame.across, rows, dates)
    : { moments: dates, columns: otherColumns(frame, rows, (at) => at) };
  const length = moments[0]?.clock?.length;
  const hasTimes = moments.some(({ clock }) => clock?.minute);
  return pivot({
    times: timesOf(frame, moments, trail),
    columns,
    title: [...frame.title, frame.names[frame.dating?.main.index ?? 0] ?? ''],
    precision: hasTimes || length ? 'time' : moments[0]?.day ? 'day' : 'month',
    marks: marksOf(frame, moments),
    length: moments.every(({ clock }) => clock?.length === length) ? length : undefined,
  });
}
