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
 * The system's Chromium, if there is one. Without it, Playwright uses its own.
 * @returns {string | undefined}
 */
export function systemChromium() {
  return process.env.CHROMIUM_PATH || onPath('chromium') || onPath('chromium-browser');
}
