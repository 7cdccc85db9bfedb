import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function onPath(name) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));
}

/**
 * The system's Chromium, if there is one. Without it, Playwright uses its own. The headless shell is the quicker.
 * @returns {string | undefined}
 */
export function systemChromium() {
  return (
    process.env.CHROMIUM_PATH || ['chromium-headless-shell', 'chromium', 'chromium-browser'].map(onPath).find(Boolean)
  );
}
