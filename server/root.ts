import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository, or the package's `dist/`, which is laid out like it. Each holds the built app and `tariffs/`. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BUILT_IN_TARIFFS = join(ROOT, 'tariffs');
