import { isQuantity, parseQuantity } from '../cells/quantity';
import type { Trail } from '../guess';
import { notices } from '../notices';
import type { Across } from './across';

/** With fewer, one reading could equal the sum of the others by chance. */
const MIN_ADDENDS = 4;

function withoutEarlyTotal(row: string[], across: Across[]): string[] {
  const last = row.length - 1;
  if (last >= (across.at(-1)?.index ?? 0) || !isQuantity(row[last] ?? '')) return row;
  const valueAt = (index: number): number => parseQuantity(row[index]?.replace(',', '.') ?? '', 'point') || 0;
  const addends = across.filter(({ index }) => index < last && valueAt(index) > 0).map(({ index }) => valueAt(index));
  const sum = addends.reduce((total, value) => total + value, 0);
  return addends.length >= MIN_ADDENDS && Math.abs(sum - valueAt(last)) <= sum * 0.01 ? row.slice(0, last) : row;
}

/** Where days end in their total, one that is not over may stop early, and its total then stands in a reading's column. */
export function withoutEarlyTotals(rows: string[][], across: Across[]): string[][] {
  const last = across.at(-1);
  const hasTotals = last?.part.clock && rows.some((row) => isQuantity(row[last.index + 1] ?? ''));
  return hasTotals ? rows.map((row) => withoutEarlyTotal(row, across)) : rows;
}

/** A row that runs from the morning round to the morning does not say which date its small hours belong to. */
export function noteLateStart(across: Across[], trail: Trail): void {
  const [first, last] = [across[0]?.part.clock?.minute, across.at(-1)?.part.clock?.minute];
  if (first !== undefined && last !== undefined && last < first) trail.notices.push(notices('lateStart'));
}
