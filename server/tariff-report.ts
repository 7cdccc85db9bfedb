import { resolve, sep } from 'node:path';
import type { CivilDate } from '@/lib/calendar/civil-date';
import { staleItems } from '@/lib/tariff/staleness';
import { render } from '@/lib/text/message';
import { describeProblem } from './data-file';
import { readTariffFolders } from './tariff-files';

/** The lines to print for a check of tariff folders. Stale items are listed, but only problems fail it. */
export function checkTariffFolders(folders: string[], today: CivilDate): { ok: boolean; lines: string[] } {
  const { catalogue, problems, fileOf } = readTariffFolders(folders);
  if (!catalogue) return { ok: false, lines: [...problems.map(describeProblem), `Problems: ${problems.length}.`] };
  const stale = staleItems(catalogue, today);
  // Someone checking a folder of their own can add a month's adjustments to it, but need not hear of every other plan.
  const ownFolders = folders.slice(1).map((folder) => resolve(folder) + sep);
  const listed = stale
    .map(({ subject, reason }) => ({ kind: subject.kind, file: fileOf(subject) ?? '', reason }))
    .filter(
      ({ kind, file }) =>
        ownFolders.length === 0 ||
        kind === 'adjustments' ||
        ownFolders.some((folder) => resolve(file).startsWith(folder)),
    )
    .map(({ file, reason }) => `stale: ${file}: ${render(reason, 'en')}`);
  const summary = `Plans: ${catalogue.plans.length}. Riders: ${catalogue.riders.length}. Stale: ${stale.length}. No problems.`;
  return { ok: true, lines: [...listed, summary] };
}
