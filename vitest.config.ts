import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    exclude: ['node_modules', 'dist', '.next*', 'e2e'],
    setupFiles: ['test-support/seed.ts'],
    // A zone with daylight saving, so that any local time reaching a bill shows up.
    env: { TZ: 'America/New_York' },
    // Test files share a worker's modules, so that the catalogue is read once a core and not once a file.
    isolate: false,
    maxWorkers: '100%',
    unstubGlobals: true,
    testTimeout: 60_000,
  },
});
