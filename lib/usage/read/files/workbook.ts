import { zipSync } from 'fflate';
import { checkTableSize, fileError } from '../problems';
import type { UsageFile } from './archive';

const MS_PER_DAY = 86_400_000;
const EXCEL_DAY_ZERO = Date.UTC(1899, 11, 30);

export const isWorkbook = (parts: UsageFile[]): boolean => parts.some(({ name }) => name === 'xl/workbook.xml');

/** The library allocates every cell up to the last one named, so one far-off cell could exhaust memory. */
function checkExtents(parts: UsageFile[]): void {
  let cells = 0;
  for (const { bytes } of parts) {
    let rows = 0;
    let columns = 1;
    const xml = new TextDecoder().decode(bytes);
    for (const [, letters = '', row] of xml.matchAll(/\sr\s?=\s?["']([A-Z]{0,9})(\d+)/g)) {
      const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
      rows = Math.max(rows, Number(row));
      columns = Math.max(columns, column);
    }
    cells += rows * columns;
    checkTableSize(rows, cells);
  }
}

/** A spreadsheet's dates have no zone: the library hands them over as if they were UTC. */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return cell === null ? '' : String(cell);
  const ms = Math.round(cell.getTime() / 1000) * 1000;
  if (Number.isNaN(ms)) return '';
  const text = new Date(ms).toISOString();
  if (ms >= EXCEL_DAY_ZERO + 3 * MS_PER_DAY) return `${text.slice(0, 10)} ${text.slice(11, 19)}`;
  return ms > EXCEL_DAY_ZERO && ms % MS_PER_DAY === 0 ? '24:00' : text.slice(11, 19);
}

/** Each sheet that holds anything, with its name as a title row. */
export async function workbookSheets(parts: UsageFile[]): Promise<string[][][]> {
  const xml = parts.filter(({ name }) => /\.(xml|rels)$/.test(name));
  checkExtents(xml);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  // Packed again without compression, so that the library sees only what has passed the limits.
  const stored = zipSync(Object.fromEntries(xml.map(({ name, bytes }) => [name, bytes])), { level: 0, mtime: 1e12 });
  try {
    const sheets = await readWorkbook(stored.slice().buffer);
    return sheets
      .filter(({ data }) => data.length > 0)
      .map(({ sheet, data }) => [[`[${sheet}]`], ...data.map((row) => row.map(cellText))]);
  } catch {
    throw fileError('workbook');
  }
}
