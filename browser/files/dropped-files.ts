import { READ_LIMITS } from '@/lib/usage/read/limits';

async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  // One over the limit is enough for the reader to refuse the lot.
  if (files.length > READ_LIMITS.files || entry.name.startsWith('.')) return;
  if (entry.isFile) {
    files.push(await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder comes in batches, the last of them empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const inner of batch) await collect(inner, files);
  }
}

/** The files that were dropped, those inside folders included. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const plain = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return plain;
  const files: File[] = [];
  try {
    for (const entry of entries) await collect(entry, files);
    return files;
  } catch {
    // The reader then fails on the folder itself, and says so.
    return plain;
  }
}
