import { addDays, type CivilDate } from '../calendar/civil-date';
import { calendarOf, hasEnded } from '../tariff/editions';
import type { Edition } from '../tariff/schema/plan';
import type { RiderEdition } from '../tariff/schema/rider';
import { dateText } from '../text/dates';
import type { Message } from '../text/message';
import type { Timeline } from '../usage/timeline';
import type { Account } from './account';
import { sizeText } from './contract-size';
import { notices } from './messages';
import { hasPrintedBands } from './metering/billed-kwh';
import { DEMAND_PERIODS, earlierDemandKw } from './metering/demand';
import type { Part } from './parts';
import type { PricedPeriod } from './plan-charges';
import type { Pricing } from './pricing';
import { partsUnder, riderEditionFor } from './riders/earned';

/** What a result rests on. `doubts` are grave enough that it cannot be called cheapest. */
export interface Caveats {
  doubts: Message[];
  notices: Message[];
}

type Dated = Edition | RiderEdition;

function supersededNotice(
  name: string,
  editions: readonly Dated[],
  edition: Dated,
  lastUsed: CivilDate,
  pricing: Pricing,
): Message[] {
  const date = pricing.pricesAsOf === 'billed' ? lastUsed : pricing.pricesAsOf;
  if (!edition.until || !hasEnded(edition, date)) return [];
  // Prices kept to the end of a period, by the next edition's own rule, are not out of date.
  const isFollowedAtOnce = editions[editions.indexOf(edition) + 1]?.from === addDays(edition.until, 1);
  return isFollowedAtOnce ? [] : [notices('superseded', { name, until: dateText(edition.until) })];
}

/** An edition belongs to one plan or rider and never changes, so its sentences are made once. */
const provenances = new WeakMap<Dated, Message[]>();

function provenanceNotices(name: string, edition: Dated): Message[] {
  const known = provenances.get(edition);
  if (known) return known;
  const assumptions = edition.assumptions.map((text) => notices('assumption', { name, text }));
  const all = edition.trust === 'official' ? assumptions : [notices(edition.trust, { name }), ...assumptions];
  provenances.set(edition, all);
  return all;
}

function usageNotices(account: Account, pricedPeriods: readonly PricedPeriod[], timeline: Timeline): Message[] {
  const found = new Map<string, Message>();
  const note = (
    key: 'halfHoursEstimated' | 'demandEstimated' | 'demandHistory' | 'contractAssumed',
    size?: Part['size'],
  ): void => {
    if (!found.has(key)) found.set(key, notices(key, size && { size: sizeText(size) }));
  };
  for (const { usage, parts } of pricedPeriods) {
    for (const { part } of parts) {
      const calendar = calendarOf(part.plan, part.edition);
      if (calendar?.bands.length && !usage.hasHalfHours && !hasPrintedBands(timeline, usage, calendar))
        note('halfHoursEstimated');
      if (part.size?.source === 'assumed') note('contractAssumed', part.size);
      if (part.size?.source !== 'demand') continue;
      if (!usage.hasHalfHours) note('demandEstimated');
      else if (earlierDemandKw(account, timeline).length < DEMAND_PERIODS - 1) note('demandHistory');
    }
  }
  return [...found.values()];
}

export function planCaveats(
  account: Account,
  pricedPeriods: readonly PricedPeriod[],
  timeline: Timeline,
  pricing: Pricing,
): Caveats {
  const lastParts = new Map<Edition, Part>();
  const rateNotices = new Set<Message[]>();
  for (const { parts, levyRate } of pricedPeriods) {
    for (const { part, fuelUnits } of parts) {
      lastParts.set(part.edition, part);
      if (fuelUnits) rateNotices.add(fuelUnits.notices);
    }
    rateNotices.add(levyRate.notices);
  }

  const doubts: Message[] = [];
  const provenance: Message[] = [];
  for (const { plan, edition, to } of lastParts.values()) {
    doubts.push(...supersededNotice(plan.name, plan.editions, edition, to, pricing));
    if (edition.trust === 'unverified') doubts.push(notices('unverified', { name: plan.name }));
    if (edition.unknownCharge && account.otherRate === undefined) {
      doubts.push(notices('unknownCharge', { charge: edition.unknownCharge.name }));
    }
    provenance.push(...provenanceNotices(plan.name, edition));
  }
  return {
    doubts,
    notices: [...doubts, ...usageNotices(account, pricedPeriods, timeline), ...[...rateNotices].flat(), ...provenance],
  };
}

export function riderCaveats(account: Account, pricedPeriods: readonly PricedPeriod[], pricing: Pricing): Caveats {
  const doubts: Message[] = [];
  const provenance: Message[] = [];
  for (const held of account.riders) {
    const lastUsed = new Map<RiderEdition, CivilDate>();
    for (const priced of pricedPeriods) {
      for (const part of partsUnder(held, priced)) lastUsed.set(riderEditionFor(held, part, pricing), part.part.to);
    }
    for (const [edition, to] of lastUsed) {
      doubts.push(...supersededNotice(held.rider.name, held.rider.editions, edition, to, pricing));
      provenance.push(...provenanceNotices(held.rider.name, edition));
    }
  }
  return { doubts, notices: [...doubts, ...provenance] };
}
