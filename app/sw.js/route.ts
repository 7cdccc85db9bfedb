import { resolve } from 'node:path';
import { cacheable } from '@/server/cacheable';
import { releaseOf } from '@/server/offline-release';
import { getSite } from '@/server/site';

/** The service worker: what to store, and then the code that stores it. */
export function GET(request: Request): Response {
  return cacheable(request, 'sw.js', 'text/javascript', () => {
    // The first is set by server/serve.ts, and the second is fixed by next.config.js at build time.
    const { DENKI_KURABE_ROOT: root = '.' } = process.env;
    const buildFolder = resolve(/* turbopackIgnore: true */ root, process.env.BUILT_INTO ?? '.next');
    return `self.release = ${JSON.stringify(releaseOf(getSite(), buildFolder))};\nimportScripts('/offline-worker.js');\n`;
  });
}
