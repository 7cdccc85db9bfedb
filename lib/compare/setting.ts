import type { HeldRider } from '../billing/account';
import { errors as billErrors } from '../billing/messages';
import { findPlan, withOwnPlans } from '../billing/own-plans';
import { type BillingPeriod, billingPeriods } from '../billing/periods';
import { createPricing, type Pricing } from '../billing/pricing';
import { findRider, resolveRiders } from '../billing/riders/resolve';
import type { Contract } from '../billing/schema';
import { addMonths, type CivilDate, dateInMonth, monthOf, monthsBetween } from '../calendar/civil-date';
import { AREA_NAMES, areaOf, retailerIdOf } from '../tariff/areas';
import { type Catalogue, isOffered, riderFits } from '../tariff/catalogue';
import { calendarOf, editionOrFirst } from '../tariff/editions';
import type { Plan } from '../tariff/schema/plan';
import { InputError } from '../text/input-error';
import { buildTimeline } from '../usage/build-timeline';
import { choosePeriods } from '../usage/choose-periods';
import type { Usage } from '../usage/schema';
import type { EstimateHints, Timeline } from '../usage/timeline';
import { type Applicant, withEquipment } from './conditions';
import { inRequestTerms } from './default-periods';
import { errors } from './messages';
import type { ParsedCompareRequest, SwitchedRider } from './schema';

/** A request with its names looked up and its usage made ready: all that every offer is worked out from. */
export interface Setting {
  request: ParsedCompareRequest;
  /** The plans to try, the current one included. */
  plans: Plan[];
  /** Whether some of the area's plans were left out by the request or a firm's settings. */
  isPartial: boolean;
  applicant: Applicant;
  contract: Contract;
  currentRiders?: HeldRider[];
  switchedOn: (SwitchedRider & HeldRider)[];
  readingDates: CivilDate[];
  periods: BillingPeriod[];
  /** The day on which the household is taken to apply. */
  appliesOn: CivilDate;
  timeline: Timeline;
  hints: EstimateHints;
  pricing: Pricing;
}

function planOfArea(id: string, field: string, { area }: ParsedCompareRequest, catalogue: Catalogue): Plan {
  const plan = findPlan(catalogue, id, field);
  if (areaOf(id) !== area)
    throw new InputError(field, errors('otherArea', { name: plan.name, area: AREA_NAMES[area] }));
  return plan;
}

/** A misspelt name would otherwise change nothing, silently. */
function checkNames(request: ParsedCompareRequest, catalogue: Catalogue): void {
  for (const [index, id] of request.withoutRiders.entries()) findRider(catalogue, id, `withoutRiders[${index}]`);
  for (const [index, id] of (request.plans ?? []).entries()) planOfArea(id, `plans[${index}]`, request, catalogue);
  for (const [index, { plans = [] }] of request.riders.entries()) {
    for (const [at, id] of plans.entries()) planOfArea(id, `riders[${index}].plans[${at}]`, request, catalogue);
  }
  for (const id of Object.keys(request.otherRates)) {
    const { name, editions } = planOfArea(id, 'otherRates', request, catalogue);
    if (!editions.some((edition) => edition.unknownCharge))
      throw new InputError('otherRates', errors('noUnknownCharge', { name }));
  }
  for (const [index, id] of (request.retailers ?? []).entries()) {
    const known = [...new Set(catalogue.plans.map((plan) => retailerIdOf(plan.id)))];
    if (!known.includes(id))
      throw new InputError(`retailers[${index}]`, errors('unknownRetailer', { id, known: known.join(', ') }));
  }
}

function currentRidersOf(
  request: ParsedCompareRequest,
  plan: Plan | undefined,
  catalogue: Catalogue,
  { firstReading, today }: { firstReading: CivilDate; today: CivilDate },
): HeldRider[] | undefined {
  if (!request.currentRiders) return undefined;
  if (!plan) throw new InputError('currentRiders', errors('ridersWithoutPlan'));
  const held = resolveRiders(request.currentRiders, catalogue, 'currentRiders');
  held.forEach(({ rider }, index) => {
    if (riderFits(rider, plan)) return;
    throw new InputError(
      `currentRiders[${index}].id`,
      billErrors('riderMisfit', { rider: rider.name, plan: plan.name }),
    );
  });
  const { pricesAsOf = today } = request;
  if (pricesAsOf === 'billed') return held;
  // At one date's prices the periods only lend their usage: a rider is as old in the first of them as on that date.
  const startOf = (start: CivilDate): CivilDate => {
    const age = Math.max(0, monthsBetween(monthOf(start), monthOf(pricesAsOf)));
    return dateInMonth(addMonths(monthOf(firstReading), -age), Number(firstReading.slice(8)));
  };
  return held.map((choice) => ({ ...choice, start: choice.start && startOf(choice.start) }));
}

function timelineOf(
  usage: Usage,
  periods: BillingPeriod[],
  hints: EstimateHints,
  request: ParsedCompareRequest,
): Timeline {
  const spans = periods.map(({ span }) => span);
  try {
    return buildTimeline(usage, spans, hints);
  } catch (error) {
    throw inRequestTerms(error, request, periods.length);
  }
}

export function settingOf(request: ParsedCompareRequest, listed: Catalogue, today: CivilDate): Setting {
  const catalogue = withOwnPlans(listed, request.ownPlans);
  checkNames(request, catalogue);
  const { pricesAsOf = today, language, household, scenario, retailers } = request;
  const currentPlan = request.currentPlan
    ? planOfArea(request.currentPlan, 'currentPlan', request, catalogue)
    : undefined;

  const inArea = catalogue.plans.filter((plan) => areaOf(plan.id) === request.area);
  const isWanted = (plan: Plan): boolean =>
    (!retailers && !request.plans) ||
    Boolean(retailers?.includes(retailerIdOf(plan.id)) || request.plans?.includes(plan.id));
  const isOwn = (plan: Plan): boolean => request.ownPlans.some(({ id }) => id === plan.id);
  const plans = inArea.filter(
    (plan) => plan === currentPlan || isOwn(plan) || (isOffered(catalogue, plan) && isWanted(plan)),
  );

  const { readingDates, usage } = request.readingDates
    ? { readingDates: request.readingDates, usage: request.usage }
    : choosePeriods(request.usage, { readingDay: request.readingDay ?? 1, today });
  const periods = billingPeriods(readingDates);
  const appliesOn = pricesAsOf === 'billed' ? (readingDates[0] as CivilDate) : pricesAsOf;
  const currentEdition = currentPlan && editionOrFirst(currentPlan.editions, appliesOn);
  const hints: EstimateHints = {
    ...household,
    bandCalendar: currentEdition && calendarOf(currentPlan, currentEdition),
  };

  // Someone on a plan for large contracts has one, even if they do not say how large.
  const { amperes, kva, kw } = request.contract;
  const leastKva = amperes || kva || kw ? undefined : currentPlan?.contract.kva?.min;
  return {
    request,
    plans,
    isPartial: plans.length < inArea.length || catalogue.offeredRetailers !== undefined,
    applicant: { household: withEquipment(household, scenario), currentPlan },
    contract: leastKva ? { ...request.contract, kva: leastKva } : request.contract,
    currentRiders: currentRidersOf(request, currentPlan, catalogue, {
      firstReading: readingDates[0] as CivilDate,
      today,
    }),
    switchedOn: resolveRiders(request.riders, catalogue, 'riders'),
    readingDates,
    periods,
    appliesOn,
    timeline: timelineOf(usage, periods, hints, request),
    hints,
    pricing: createPricing({ catalogue, pricesAsOf, language, fuelOutlook: scenario?.fuel }),
  };
}
