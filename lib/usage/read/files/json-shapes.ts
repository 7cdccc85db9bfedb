import { checkTableSize } from '../problems';

export const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isList = (value: unknown): value is unknown[] => Array.isArray(value) && !value.some(isNested);
export const holdsRecords = (value: unknown): boolean => Array.isArray(value) && value.some(isNested);

const listsOf = (node: object): [string, unknown[]][] =>
  Object.entries(node).filter((entry): entry is [string, unknown[]] => isList(entry[1]) && entry[1].length > 0);

const isDayOfReadings = (list: unknown[]): boolean => [24, 48, 96].includes(list.length);
export const holdsTimes = ([first]: unknown[]): boolean => /^\d+[-/:年月時]|^\d{6}/.test(String(first));

/** A day with a list each for bought and sold is a record for each. */
export function perList(record: object): object[] {
  const lists = Array.isArray(record) ? [] : listsOf(record).filter(([, list]) => isDayOfReadings(list));
  if (lists.length < 2) return [record];
  checkTableSize(0, lists.length * Object.keys(record).length * 100);
  const plain = Object.fromEntries(Object.entries(record).filter(([, value]) => !isNested(value)));
  return lists.map(([series, values]) => ({ ...plain, series, values }));
}

/** `{ columns: […], data: [[…], …] }` */
function namedRows(node: object): object[] | undefined {
  const [, names] = listsOf(node).find(([key]) => /^(columns|headers?|fields)$/.test(key)) ?? [];
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.length === names?.length;
  const rows =
    names && Object.values(node).find((value): value is unknown[][] => holdsRecords(value) && value.every(isRow));
  return rows?.map((row) => Object.fromEntries(row.map((cell, at) => [String(names?.[at]), cell])));
}

/** A chart's `datasets: [{ label, data: […] }]`, which run beside its `labels`. */
function chartLists(node: object): [string, unknown[]][] {
  const sets = 'datasets' in node ? node.datasets : 'series' in node ? node.series : [];
  return (Array.isArray(sets) ? sets : []).flatMap((set, at): [string, unknown[]][] => {
    const name = set?.label ?? set?.name;
    return isList(set?.data) ? [[typeof name === 'string' ? name : `value ${at + 1}`, set.data]] : [];
  });
}

/** An object keyed by date, or one of parallel lists, as the records that it stands for. */
export function impliedRecords(node: object): object[] {
  const entries = Object.entries(node);
  const dated = entries.filter(([key]) => /^\d{4}[-/]?\d/.test(key));
  if (dated.length > 0) return dated.map(([date, value]) => ({ date, value }));
  const table = namedRows(node);
  if (table) return table;
  const lists = [...listsOf(node), ...chartLists(node)];
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  const parallel = lists.filter(([, list]) => list.length === length);
  checkTableSize(length, 0);
  if (parallel.length < 2 || !parallel.some(([, list]) => holdsTimes(list))) return [];
  return Array.from({ length }, (_, at) => Object.fromEntries(parallel.map(([key, list]) => [key, list[at]])));
}
