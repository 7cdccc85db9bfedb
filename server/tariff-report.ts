import type { CivilDate } from '@/lib/calendar/civil-date';
import { staleItems } from '@/lib/tariff/staleness';
import { render } from '@/lib/text/message';
import { describeProblem } from './data-file';
import { readTariffFolders } from './tariff-files';

/** The lines to print for a check of tariff folders. Stale items are listed, but only problems fail it. */
export function checkTariffFolders(folders: string[], today: CivilDate): { ok: boolean; lines: string[] } {
  const { catalogue, problems, fileOf } = readTariffFolders(folders);
  if (!catalogue) return { ok: false, lines: [...problems.map(describeProblem), `Problems: ${problems.length}.`] };
  const stale = staleItems(catalogue, today).map(
    ({ subject, reason }) => `stale: ${fileOf(subject)}: ${render(reason, 'en')}`,
  );
  const summary = `Plans: ${catalogue.plans.length}. Riders: ${catalogue.riders.length}. Stale: ${stale.length}. No problems.`;
  return { ok: true, lines: [...stale, summary] };
}
