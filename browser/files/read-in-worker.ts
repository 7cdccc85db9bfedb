import type { Message } from '@/lib/text/message';
import type { Choice, ReadOptions, UsageReading } from '@/lib/usage/read';

export interface ReadJob {
  files: File[];
  options: ReadOptions;
}

export interface Progress {
  done: number;
  total: number;
}

export interface ReadFailure {
  /** Absent where the fault is not in the files' contents: one was moved, or the reader could not be loaded. */
  reason?: Message;
  /** Present where setting an option would let the files be read. */
  question?: { option: keyof ReadOptions; choices: Choice[] };
}

export type ReadOutcome = { reading: UsageReading } | { failure: ReadFailure };
export type WorkerReply = ReadOutcome | { progress: Progress };

/** Reads files off the main thread. Returns a function that stops the job. */
export function readInWorker(
  job: ReadJob,
  onProgress: (progress: Progress) => void,
  onDone: (outcome: ReadOutcome) => void,
): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const finish = (outcome: ReadOutcome): void => {
    worker.terminate();
    onDone(outcome);
  };
  worker.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
    'progress' in data ? onProgress(data.progress) : finish(data);
  worker.onerror = () => finish({ failure: {} });
  worker.postMessage(job);
  return () => worker.terminate();
}
