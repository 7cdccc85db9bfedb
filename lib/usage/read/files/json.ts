import { checkTableSize, fileError } from '../problems';

type Fields = Map<string, string>;

const MAX_DEPTH = 12;

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
const textOf = (value: unknown): string => (value === null ? '' : String(value));
const isList = (value: unknown): value is unknown[] => Array.isArray(value) && !value.some(isNested);
const holdsRecords = (value: unknown): boolean => Array.isArray(value) && value.some(isNested);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return JSON.parse(`[${text.trim().replace(/[\r\n]+/g, ',')}]`);
    } catch {
      throw fileError('json');
    }
  }
}

/** A record's plain values. A list in it, such as a day's 48 readings, becomes columns numbered from 1. */
function fieldsOf(record: object, fields: Fields, prefix = '', depth = 0): Fields {
  for (const [key, value] of Object.entries(record)) {
    if (!isNested(value)) fields.set(Array.isArray(record) ? `#${key}` : prefix + key, textOf(value));
    else if (isList(value)) for (const [at, item] of value.entries()) fields.set(`${at + 1}`, textOf(item));
    else if (!Array.isArray(value) && depth < 2) fieldsOf(value, fields, `${prefix}${key} `, depth + 1);
  }
  return fields;
}

/** An object keyed by date, or one of parallel lists, as the records that it stands for. */
function impliedRecords(node: object): object[] {
  const entries = Object.entries(node);
  const dated = entries.filter(([key]) => /^\d{4}[-/]?\d/.test(key));
  if (dated.length > 0) return dated.map(([date, value]) => ({ date, value }));
  const lists = entries.filter((entry): entry is [string, unknown[]] => isList(entry[1]));
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  const parallel = lists.filter(([, list]) => list.length === length);
  if (parallel.length < 2) return [];
  return Array.from({ length }, (_, at) => Object.fromEntries(parallel.map(([key, list]) => [key, list[at]])));
}

/** Gathers records by their path, so that pages of one list join up. Each inherits its parent's date and unit. */
function collect(node: unknown, path: string, inherited: Fields, groups: Map<string, Fields[]>, depth: number): void {
  if (!isNested(node) || depth > MAX_DEPTH) return;
  const records = Array.isArray(node) ? node.filter(isNested) : impliedRecords(node);
  const group = groups.get(path) ?? [];
  if (records.length > 0) groups.set(path, group);
  for (const record of records) {
    group.push(new Map([...inherited, ...fieldsOf(record, new Map())]));
    if (!Array.isArray(record)) collect(Array.isArray(node) ? record : null, `${path}[]`, inherited, groups, depth + 1);
  }
  if (Array.isArray(node) || records.length > 0) return;
  const context = new Map(inherited);
  for (const [key, value] of Object.entries(node)) {
    if (/^(date|日付|年月日|units?|単位)$/.test(key) && !isNested(value)) context.set(key, textOf(value));
  }
  for (const [key, value] of Object.entries(node)) {
    if (holdsRecords(value) || !Array.isArray(value)) collect(value, `${path}.${key}`, context, groups, depth + 1);
  }
}

export function isJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text.slice(0, 2000));
}

/** The longest list of records, as a table. */
export function jsonRows(text: string): string[][] {
  const groups = new Map<string, Fields[]>();
  collect(parse(text), '', new Map(), groups, 0);
  const records = [...groups.values()].reduce(
    (longest, group) => (group.length >= longest.length ? group : longest),
    [],
  );
  const keys = new Set<string>();
  for (const record of records) for (const key of record.keys()) keys.add(key);
  checkTableSize(records.length, records.length * keys.size);
  const header = [...keys];
  const rows = records.map((record) => header.map((key) => record.get(key) ?? ''));
  return header.every((key) => key.startsWith('#')) ? rows : [header, ...rows];
}
