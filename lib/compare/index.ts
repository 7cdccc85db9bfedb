import { toKwh } from '../billing/proration';
import type { CivilDate } from '../calendar/civil-date';
import type { Catalogue } from '../tariff/catalogue';
import { toNotices } from '../text/notice';
import { parseInput } from '../text/parse-input';
import type { PeriodUsage } from '../usage/timeline';
import { toOffer } from './offer';
import { questionsOf } from './questions';
import { createQuoter } from './quote';
import { HELD_OFFER, rank, winnerOf } from './ranking';
import type { Comparison } from './result';
import { riderOptionsOf } from './rider-options';
import { type CompareRequest, compareRequestSchema } from './schema';
import { settingOf } from './setting';
import { sharedNotices } from './shared-notices';
import { alternativesOf, fuelRivalsOf, rivalsOf } from './uncertainty';

/** Every plan of an area that the household may take, priced on the same usage and ranked. */
export function compare(input: CompareRequest, catalogue: Catalogue, today: CivilDate): Comparison {
  const request = parseInput(compareRequestSchema, input);
  const setting = settingOf(request, catalogue, today);
  const quoter = createQuoter(setting);
  const ranking = rank(setting, quoter);
  const held = ranking.entries.find(({ id }) => id === HELD_OFFER);
  const alternatives = alternativesOf(ranking, setting);
  const { include, language } = request;

  return {
    area: request.area,
    pricesAsOf: setting.pricing.pricesAsOf,
    readingDates: setting.readingDates,
    periods: setting.periods.map(({ month, from, to }, index) => {
      const { wh, basis } = setting.timeline.periods[index] as PeriodUsage;
      return { month, from, to, kwh: toKwh(wh), basis };
    }),
    verdict: {
      best: winnerOf(ranking)?.id,
      held: held?.id,
      rivals: rivalsOf(ranking, alternatives),
      fuelRivals: include.includes('fuelCheck') ? fuelRivalsOf(ranking, setting) : undefined,
    },
    offers: ranking.entries.map((entry) => {
      const offer = toOffer(entry, held, alternatives, setting);
      if (include.includes('riderOptions')) offer.riderOptions = riderOptionsOf(entry.quote, setting, quoter);
      return offer;
    }),
    excluded: ranking.excluded.map(({ plan, reason }) => ({
      plan: plan.id,
      name: plan.name,
      retailer: plan.retailer,
      reason: setting.pricing.say(reason),
    })),
    questions: include.includes('questions') ? questionsOf(setting, quoter) : undefined,
    notices: toNotices(sharedNotices(ranking, setting, today), language),
  };
}
