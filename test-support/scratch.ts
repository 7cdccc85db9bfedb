import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A new temporary folder that holds these files. The caller removes it. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'denki-kurabe-'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** A usage file with the same kWh in each half hour of some days of 2025. */
export function steadyCsv(kwh: number, days = 365, firstDay = 1) {
  const rows = Array.from({ length: days * 48 }, (_, slot) => {
    const time = new Date(Date.UTC(2025, 0, firstDay, 0, slot * 30)).toISOString();
    return `${time.slice(0, 10)} ${time.slice(11, 16)},${kwh}`;
  });
  return ['日時,使用量(kWh)', ...rows].join('\n');
}
