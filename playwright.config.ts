import { defineConfig } from '@playwright/test';
import { systemChromium } from './scripts/browser.js';

const port = process.env.E2E_PORT ?? '3187';

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://localhost:${port}`,
    locale: 'ja-JP',
    // A zone with daylight saving, so that any local time reaching a bill shows up.
    timezoneId: 'America/New_York',
    serviceWorkers: 'block',
    launchOptions: { executablePath: systemChromium(), args: ['--disable-gpu'] },
  },
  webServer: {
    command: 'node scripts/start.js',
    env: { PORT: port },
    url: `http://localhost:${port}/api/v1/health`,
    reuseExistingServer: process.env.E2E_PORT !== undefined,
    timeout: 300_000,
  },
});
