import { dayOf } from '../../../calendar/civil-date';
import { cleanCell } from '../cells/clean';
import { MINUTES_PER_DAY } from '../cells/clock';
import { isPossible, type Moment } from '../cells/moment';
import { flowIn, START_WORDS, wordsOf } from '../cells/vocabulary';
import { record, type Trail } from '../guess';
import { fileError } from '../problems';
import { type Column, otherColumns } from './column';
import { type Frame, findFrame } from './frame';
import { pivot } from './pivot';
import { asOneTable } from './sections';
import { namesEnd } from './time-column';
import { timedRows } from './timed-rows';
import { widePoints } from './wide';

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
  /** By time, where the ranges that the file gives differ in length. */
  lengths?: Map<number, number>;
  /** Whether the title, sheet or file name says that this is electricity sold or generated. */
  isSold: boolean;
}

const JAPAN_OFFSET = 540;

function checkRagged(rows: string[][], names: string[]): void {
  if (names.length < 2) return;
  const row = rows.findIndex((cells) => /^\d+$/.test(cells[names.length] ?? ''));
  if (row >= 0) throw fileError('ragged', { row: row + 1 });
}

function marksOf(frame: Frame, moments: Moment[]): Table['marks'] {
  const name = frame.names[frame.time?.indexes[0] ?? (frame.across ? -1 : (frame.dating?.main.index ?? -1))] ?? '';
  const labelled = moments[0]?.clock?.marks;
  if (labelled) return labelled;
  const isUntimed = !moments.some(({ clock }) => clock?.minute);
  if (isUntimed && /検針日/.test(name)) return 'end';
  if (isUntimed && /期間/.test(name) && !namesEnd(name)) return 'start';
  if (namesEnd(name) || moments.some(({ clock }) => clock?.minute === MINUTES_PER_DAY)) return 'end';
  return START_WORDS.test(wordsOf(name)) ? 'start' : undefined;
}

function timesOf(frame: Frame, moments: Moment[], trail: Trail): number[] {
  const headers = [frame.dating?.main.index, frame.time?.indexes[0]].map((index) => frame.names[index ?? -1] ?? '');
  const words = wordsOf([...headers, ...frame.title].join(' ').replaceAll('_', ' '));
  const saysUtc = /\b(utc|gmt)\b(?! ?\+)/.test(words) && !/\bjst\b|日本時間/.test(words);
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
  const frame = findFrame(asOneTable(grid, trail), trail.options);
  if (!frame) throw fileError(grid.some(([first = '']) => /^2\.0\d*E\+1\d$/i.test(first)) ? 'roundedDates' : 'noTable');
  if (frame.dating?.main.shape === 'y' && !frame.across) throw fileError('yearly');
  const { rows, moments: dates } = timedRows(frame, trail);
  if (rows.length === 0) throw fileError('noTable');
  if (trail.guesses.separator?.value === 'comma') checkRagged(rows, frame.names);
  const { moments, columns } = frame.across
    ? widePoints(frame, frame.across, rows, dates)
    : { moments: dates, columns: otherColumns(frame, rows, (at) => at) };
  const length = moments[0]?.clock?.length;
  const hasTimes = moments.some(({ clock }) => clock?.minute);
  const times = timesOf(frame, moments, trail);
  const isEven = moments.every(({ clock }) => clock?.length === length);
  const isUneven = !isEven && moments.every(({ clock }) => clock?.length);
  return pivot({
    times,
    columns,
    title: [
      ...frame.title,
      ...frame.names.filter((name, at) => at === (frame.dating?.main.index ?? 0) || /^\(?単位/.test(name)),
    ],
    precision: hasTimes || length ? 'time' : moments[0]?.day ? 'day' : 'month',
    marks: marksOf(frame, moments),
    length: isEven ? length : undefined,
    lengths: isUneven ? new Map(times.map((time, at) => [time, moments[at]?.clock?.length ?? 0])) : undefined,
    isSold: flowIn([...frame.title, ...frame.names, trail.name ?? '']) === 'sold',
  });
}
