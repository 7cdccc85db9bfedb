import { isQuantity } from '../cells/quantity';
import { kindOf } from '../cells/vocabulary';
import type { Column } from './column';
import type { Table } from './table';

const MAX_LABELS = 40;
const MAX_LABEL_COLUMNS = 12;

/** The rows of each label by time, if this column tells apart the rows that share a time. */
function rowsByLabel({ times }: Table, column: Column, distinct: number): Map<string, Map<number, number>> | undefined {
  const groups = new Map<string, Map<number, number>>();
  for (const [at, time] of times.entries()) {
    const label = column.cell(at);
    groups.set(label, (groups.get(label) ?? new Map<number, number>()).set(time, at));
    if (groups.size > MAX_LABELS) return undefined;
  }
  const isLabel = kindOf(column.name) === 'private' || ![...groups.keys()].some(isQuantity);
  const apart = [...groups.values()].reduce((sum, group) => sum + group.size, 0);
  return isLabel && apart > distinct && apart >= times.length * 0.95 ? groups : undefined;
}

/** Where each time has several rows, as for electricity bought and sold, gives each kind of row its own column. */
export function pivot(table: Table): Table {
  const times = [...new Set(table.times)];
  if (times.length > table.times.length * 0.75) return table;
  for (const label of table.columns.slice(0, MAX_LABEL_COLUMNS)) {
    const groups = rowsByLabel(table, label, times.length);
    if (!groups) continue;
    const others = table.columns.filter((column) => column !== label && kindOf(column.name) !== 'private');
    const columns = [...groups].flatMap(([name, rows]) =>
      others.slice(0, MAX_LABEL_COLUMNS).map((column) => ({
        name: `${name} ${column.name}`.trim(),
        cell: (at: number): string => {
          const row = rows.get(times[at] as number);
          return row === undefined ? '' : column.cell(row);
        },
      })),
    );
    return { ...table, times, columns: columns.map((column, at) => ({ ...column, number: at + 1 })) };
  }
  return table;
}
