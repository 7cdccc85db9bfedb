import { addMonths, type Month, monthNumberOf } from '@/lib/calendar/civil-date';

export interface Pasted {
  values: Record<Month, string>;
  /** The last month of the twelve to show, where the pasted rows name their years. */
  last?: Month;
  /** How many values found no month. */
  leftOver: number;
}

const YEAR_AND_MONTH = /^(20[0-4]\d)\s*[-/年.]\s*(0?[1-9]|1[0-2])(月分?|[-/]\d{1,2}|月\d{1,2}日)?$/;
const MONTH_ALONE = /^(0?[1-9]|1[0-2])\s*月分?$/;
const MAX_LENGTH = 20;

function monthIn(cell: string, shown: readonly Month[]): Month | undefined {
  const [, year, month] = YEAR_AND_MONTH.exec(cell) ?? [];
  if (year && month) return `${year}-${month.padStart(2, '0')}`;
  const alone = MONTH_ALONE.exec(cell)?.[1];
  return shown.find((candidate) => monthNumberOf(candidate) === Number(alone));
}

function transposed(rows: string[][]): string[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? ''));
}

/** Rows that each name a month, with the figure beside it or in the column headed kWh. */
function labelled(rows: string[][], shown: readonly Month[]): Pasted | undefined {
  const headed = rows[0]?.findIndex((cell) => /kwh|使用量|電力量/i.test(cell)) ?? -1;
  const column = headed > 0 ? headed : rows.every((row) => row.length <= 2) ? 1 : undefined;
  const entries = rows.flatMap((row) => {
    const month = monthIn(row[0] ?? '', shown);
    const figure = column === undefined ? undefined : row[column];
    return month && figure !== undefined && !monthIn(figure, shown) ? [[month, figure] as const] : [];
  });
  if (entries.length === 0) return undefined;
  const months = entries.map(([month]) => month).sort();
  const last = months.every((month) => shown.includes(month)) ? undefined : months.at(-1);
  const kept = entries.filter(([month]) => !last || month > addMonths(last, -12));
  const values = Object.fromEntries(kept);
  return { values, last, leftOver: entries.length - Object.keys(values).length };
}

/**
 * Cells pasted from a spreadsheet into the field of `start`: a column, a row, or months beside their figures.
 * Undefined for a single value, which the field takes as usual, and for a table in which the figures cannot be told.
 */
export function readPastedMonths(text: string, start: Month, shown: readonly Month[]): Pasted | 'unclear' | undefined {
  const lines = text
    .normalize('NFKC')
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|\r|\n/);
  const rows = lines.map((line) => line.split('\t').map((cell) => cell.trim().slice(0, MAX_LENGTH)));
  if (rows.flat().length < 2) return undefined;
  const byLabel = labelled(rows, shown) ?? labelled(transposed(rows), shown);
  if (byLabel) return byLabel;
  if (rows.length > 1 && rows.some((row) => row.length > 1)) return 'unclear';

  const cells = rows.flat();
  const hasHeading = cells[0] !== '' && !/\d/.test(cells[0] ?? '');
  const figures = cells.slice(hasHeading ? 1 : 0);
  const months = shown.slice(shown.indexOf(start), shown.indexOf(start) + figures.length);
  return {
    values: Object.fromEntries(months.map((month, index) => [month, figures[index] ?? ''])),
    leftOver: figures.length - months.length,
  };
}
