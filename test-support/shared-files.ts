import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Real usage files are other people's data: they sit beside the repository and are read in place. */
export const sharedUsage = (path = '') => resolve('../shared/usage', path);

export const hasSharedUsage = existsSync(sharedUsage());

if (!hasSharedUsage) console.warn('../shared/usage is absent: tests on real usage files are skipped.');
