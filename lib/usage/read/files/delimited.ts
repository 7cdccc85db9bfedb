import Papa from 'papaparse';
import { record, type Trail } from '../guess';
import { SEPARATORS } from '../options';
import { checkTableSize } from '../problems';

type Separator = (typeof SEPARATORS)[number];

const MARKS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;

function count(text: string, mark: string): number {
  let found = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found++;
  return found;
}

/** Commas come late, as they also stand inside the numbers of files that are separated by something else. */
function likeliestSeparator(text: string): Separator {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"\n]*"/g, '0')
    .split('\n', 200)
    .map((line) => line.trim())
    .filter((line) => /[\d０-９]/.test(line));
  const share = (separator: Separator): number =>
    lines.filter((line) => line.includes(MARKS[separator])).length / lines.length;
  const marked = ['tab', 'semicolon', 'bar', 'comma'] as const;
  const most = Math.max(...marked.map(share));
  return marked.find((separator) => most >= 0.2 && share(separator) >= most * 0.6) ?? 'space';
}

function split(text: string, delimiter: string): string[][] {
  const parsed = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const hasSwallowedRows = parsed.data.some((row) => row.some((cell) => count(cell, '\n') > 3));
  if (parsed.errors.length === 0 && !hasSwallowedRows) return parsed.data;
  // A stray quote would take the rest of the file for one cell, so quotes are trusted within a line only.
  return text.split('\n').map((line) => {
    const balanced = count(line, '"') % 2 ? line.replaceAll('"', '') : line;
    return Papa.parse<string[]>(balanced, { delimiter, newline: '\n' }).data[0] ?? [];
  });
}

function isQuotedWhole(text: string): boolean {
  const lines = text.slice(0, 20_000).split('\n', 50).filter(Boolean);
  const isOneCell = (line: string): boolean => /^"[^"]*"$/.test(line.replaceAll('""', '_')) && /[,\t;]/.test(line);
  return lines.filter(isOneCell).length > lines.length * 0.8;
}

export function delimitedRows(original: string, trail: Trail): string[][] {
  let text = original.replace(/\r\n?|[\u0085\u2028]/g, '\n').replace(/^sep=.\n/, '');
  // Excel saves lines that it did not split as one quoted cell each.
  if (isQuotedWhole(text)) text = text.replace(/^"|"$/gm, '').replaceAll('""', '"');
  if (!/[,\t;]/.test(text)) text = text.replace(/[，、]/g, ',');
  const separator = trail.options.separator ?? likeliestSeparator(text);
  record(trail, 'separator', separator, false, SEPARATORS);
  if (separator === 'space') text = text.replace(/[ \u3000]+/g, ' ').replace(/^ | $/gm, '');
  else text = text.replaceAll(`${MARKS[separator]} "`, `${MARKS[separator]}"`);
  const rows = count(text, '\n');
  checkTableSize(rows, rows + count(text, MARKS[separator]));
  return split(text, MARKS[separator]);
}
