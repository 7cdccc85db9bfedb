'use client';

import { useEffect, useRef, useState } from 'react';
import { type Progress, type ReadFailure, type ReadJob, readInWorker } from '@/browser/files/read-in-worker';
import type { ChangeInputs, FileInput } from '@/browser/inputs/schema';
import { joinTexts } from '@/lib/text/message';
import type { ReadOptions, UsageReading } from '@/lib/usage/read';

export interface UsageFiles {
  /** The last files that could be read, while the page still holds them. */
  read?: { count: number; reading: UsageReading };
  progress?: Progress;
  failure?: ReadFailure;
  add: (files: File[]) => void;
  /** Reads the files again with one guess overruled, or one question answered. */
  setOption: (option: keyof ReadOptions, value: string) => void;
  cancel: () => void;
  clear: () => void;
}

function toFileInput({ from, to, totalKwh, coverage, usage, notices, guesses }: UsageReading): FileInput {
  const words = Object.entries(guesses).map(([option, { label }]) => [option, joinTexts([label])]);
  return {
    from,
    to,
    totalKwh,
    coverage,
    usage,
    notices: notices.map((notice) => joinTexts([notice])),
    guesses: Object.fromEntries(words),
  };
}

const keyOf = ({ webkitRelativePath, name, size, lastModified }: File): string =>
  `${webkitRelativePath} ${name} ${size} ${lastModified}`;

/** Files stay in memory only. What was read from them goes into the inputs, and a failure leaves that as it was. */
export function useUsageFiles(change: ChangeInputs): UsageFiles {
  const [read, setRead] = useState<{ job: ReadJob; reading: UsageReading }>();
  const [failed, setFailed] = useState<{ job: ReadJob; failure: ReadFailure }>();
  const [progress, setProgress] = useState<Progress>();
  const stop = useRef<() => void>(undefined);
  useEffect(() => () => stop.current?.(), []);

  const cancel = (): void => {
    stop.current?.();
    setProgress(undefined);
    setFailed(undefined);
  };
  const start = (job: ReadJob): void => {
    cancel();
    setProgress({ done: 0, total: job.files.length });
    stop.current = readInWorker(job, setProgress, (outcome) => {
      setProgress(undefined);
      if ('failure' in outcome) return setFailed({ job, failure: outcome.failure });
      setRead({ job, reading: outcome.reading });
      change({ file: toFileInput(outcome.reading) });
    });
  };

  return {
    read: read && { count: read.job.files.length, reading: read.reading },
    progress,
    failure: failed?.failure,
    add: (added) => {
      const files = new Map([...(read?.job.files ?? []), ...added].map((file) => [keyOf(file), file]));
      if (added.length > 0) start({ files: [...files.values()], options: read?.job.options ?? {} });
    },
    setOption: (option, value) => {
      const job = (failed?.failure.question ? failed : read)?.job;
      if (job) start({ ...job, options: { ...job.options, [option]: value } });
    },
    cancel,
    clear: () => {
      cancel();
      setRead(undefined);
      change({ file: undefined });
    },
  };
}
