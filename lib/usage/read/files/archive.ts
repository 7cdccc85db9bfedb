import { Unzip, type UnzipFile, UnzipInflate, unzipSync } from 'fflate';
import { READ_LIMITS } from '../limits';
import { fileError, LimitError } from '../problems';
import { startsWith } from './decode';

export interface UsageFile {
  name: string;
  bytes: Uint8Array;
}

/** What has been unpacked so far, over all the files of one reading. */
export interface Spent {
  files: number;
  unpackedBytes: number;
}

// Deflate grows a chunk at most about 1,000 times, which bounds the work done past the limit.
const CHUNK_BYTES = 8192;

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0x50, 0x4b, 5, 6]);

export function checkSpent(spent: Spent): void {
  if (spent.files > READ_LIMITS.files) throw new LimitError('files');
  if (spent.unpackedBytes > READ_LIMITS.unpackedBytes) throw new LimitError('unpackedBytes');
}

/** The sizes that the archive declares. An honest one over the limit is refused here, before any unpacking. */
function declaredSizes(bytes: Uint8Array, spent: Spent): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      spent.files++;
      spent.unpackedBytes += originalSize;
      checkSpent(spent);
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function unpack(bytes: Uint8Array, sizes: Map<string, number>): UsageFile[] {
  const files: UsageFile[] = [];
  const onFile = (entry: UnzipFile): void => {
    const size = sizes.get(entry.name);
    if (size === undefined) return;
    sizes.delete(entry.name);
    const file = { name: entry.name, bytes: new Uint8Array(size) };
    let filled = 0;
    entry.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      // `set` throws where an entry is larger than it declared.
      file.bytes.set(chunk, filled);
      filled += chunk.length;
      if (isLast && filled === size) files.push(file);
    };
    entry.start();
  };
  const stream = new Unzip(onFile);
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  return files;
}

/** Windows writes Japanese names in Shift_JIS and macOS in unmarked UTF-8; both arrive as Latin-1. */
function repairName(name: string): string {
  if (/[\u0100-\uffff]/.test(name) || !/[\u0080-\u00ff]/.test(name)) return name;
  const bytes = Uint8Array.from(name, (character) => character.charCodeAt(0));
  const utf8 = new TextDecoder().decode(bytes);
  return utf8.includes('\ufffd') ? new TextDecoder('shift_jis').decode(bytes) : utf8;
}

export function unzip(bytes: Uint8Array, spent: Spent): UsageFile[] {
  try {
    const sizes = declaredSizes(bytes, spent);
    const expected = sizes.size;
    const files = unpack(bytes, sizes);
    if (files.length !== expected) throw fileError('archive');
    return files.filter(({ name }) => !name.endsWith('/')).map((file) => ({ ...file, name: repairName(file.name) }));
  } catch (error) {
    throw error instanceof LimitError ? error : fileError('archive');
  }
}
