import { notices as billNotices } from '../billing/messages';
import type { CivilDate } from '../calendar/civil-date';
import { catalogueAge } from '../tariff/staleness';
import { dateText } from '../text/dates';
import type { Message } from '../text/message';
import { undatedNotices } from './default-periods';
import { notices } from './messages';
import type { Ranking } from './ranking';
import type { Setting } from './setting';

/** At 100 V, each ampere carries 50 Wh in a half hour. */
const WH_PER_AMPERE = 50;

function contractNotices({ entries }: Ranking, { request, contract }: Setting): Message[] {
  const found: Message[] = [];
  if (contract.kva !== request.contract.kva) found.push(billNotices('contractAssumed', { size: `${contract.kva}kVA` }));
  const byAmperes = entries.find(({ quote }) => quote.priced[0]?.parts[0]?.part.size?.kind === 'amperes')?.quote;
  const amperes = byAmperes?.priced[0]?.parts[0]?.part.size?.value;
  if (!byAmperes || !amperes) return found;
  const measured = byAmperes.outcome.timeline.periods.filter((period) => period.hasHalfHours);
  const peakWh = Math.max(0, ...measured.map((period) => period.peakWh));
  if (peakWh > amperes * WH_PER_AMPERE)
    found.push(notices('peakOverContract', { kw: Math.ceil(peakWh / 50) / 10, amperes }));
  return found;
}

/** What the comparison as a whole rests on, the gravest first. */
export function sharedNotices(ranking: Ranking, setting: Setting, today: CivilDate): Message[] {
  const { currentPlan } = setting.applicant;
  const unpriced = ranking.excluded.find(({ plan }) => plan === currentPlan);
  const { lastChecked, isStale } = catalogueAge(setting.pricing.catalogue, today);
  return [
    ...(currentPlan?.closed ? [notices('noWayBack', { name: currentPlan.name })] : []),
    ...(unpriced ? [notices('currentUnpriced', { name: unpriced.plan.name, reason: unpriced.reason })] : []),
    ...(setting.isPartial ? [notices('partial')] : []),
    ...(isStale ? [notices('stale', { date: dateText(lastChecked) })] : []),
    ...contractNotices(ranking, setting),
    ...undatedNotices(setting.request, setting.readingDates),
    ...setting.timeline.notices,
  ];
}
