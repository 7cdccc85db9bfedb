import { InputError } from '@/lib/text/input-error';
import { ChoiceError, READ_LIMITS, readUsageFiles } from '@/lib/usage/read';
import { fileError } from '@/lib/usage/read/problems';
import type { ReadJob, WorkerReply } from './read-in-worker';

const reply = (message: WorkerReply): void => postMessage(message);

async function read({ files, options }: ReadJob): Promise<WorkerReply> {
  // Refused on their stated sizes, before any is loaded into memory.
  if (files.length > READ_LIMITS.files) throw fileError('files', { max: READ_LIMITS.files });
  if (files.reduce((bytes, file) => bytes + file.size, 0) > READ_LIMITS.bytes) {
    throw fileError('bytes', { max: READ_LIMITS.bytes / 1_000_000 });
  }
  const loaded = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const step = Math.ceil(files.length / 50);
  const reading = await readUsageFiles(loaded, options, (done, total) => {
    if (done % step === 0) reply({ progress: { done, total } });
  });
  return { reading };
}

addEventListener('message', ({ data }: MessageEvent<ReadJob>) => {
  read(data).then(reply, (error: unknown) => {
    if (!(error instanceof InputError)) return reply({ failure: {} });
    const question = error instanceof ChoiceError ? { option: error.field, choices: error.choices } : undefined;
    reply({ failure: { reason: error.reason, question } });
  });
});
