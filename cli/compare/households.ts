import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '@/lib/text/input-error';
import { READ_LIMITS, type UsageFile } from '@/lib/usage/read';
import { LimitError } from '@/lib/usage/read/problems';
import { messages } from './messages';

export interface Household {
  name: string;
  paths: string[];
}

/** What an operating system or an open Excel leaves in a folder. */
const LITTER = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
const inNumberOrder = new Intl.Collator('ja', { numeric: true }).compare;

function opening<Result>(path: string, open: (path: string) => Result): Result {
  try {
    return open(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new InputError('file', messages(code === 'ENOENT' ? 'missing' : 'unreadable', { path, code }));
  }
}

export function isFolder(path: string): boolean {
  return opening(path, () => statSync(path).isDirectory());
}

function entriesOf(folder: string): string[] {
  return opening(folder, () => readdirSync(folder))
    .filter((name) => !LITTER.test(name))
    .sort(inNumberOrder)
    .map((name) => join(folder, name));
}

/** Each file or folder inside a folder is one household. */
export function householdsIn(folder: string): Household[] {
  const entries = entriesOf(folder);
  if (entries.length === 0) throw new InputError('file', messages('empty', { path: folder }));
  return entries.map((path) => ({ name: basename(path), paths: [path] }));
}

const filesAt = (path: string): string[] => (isFolder(path) ? entriesOf(path).flatMap(filesAt) : [path]);

export function readFiles(paths: string[]): UsageFile[] {
  const files = paths.flatMap(filesAt);
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  if (bytes > READ_LIMITS.bytes) throw new LimitError('bytes');
  return files.map((file) => ({
    name: basename(file),
    bytes: opening(file, () => new Uint8Array(readFileSync(file))),
  }));
}
