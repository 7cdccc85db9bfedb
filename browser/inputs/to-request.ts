import { type CivilDate, monthOf, toDay } from '@/lib/calendar/civil-date';
import { kwhFromYen } from '@/lib/check/kwh-from-yen';
import type { CompareRequest } from '@/lib/compare/schema';
import { retailerIdOf } from '@/lib/tariff/areas';
import type { Catalogue } from '@/lib/tariff/catalogue';
import type { Plan } from '@/lib/tariff/schema/plan';
import { monthText } from '@/lib/text/dates';
import type { Language, Message } from '@/lib/text/message';
import { bandsOf, currentPlanOf, plansOf } from './current-plan';
import { assumptions, prompts } from './messages';
import type { Inputs } from './schema';
import { currentRidersOf, switchedOffRiders, switchedOnRiders } from './to-riders';
import { type DatedUsage, toUsage, Unfinished } from './to-usage';
import { readFigure } from './typed-figures';

/** Limits the offers to some retailers or plans, as a widget's host may. */
export interface Only {
  retailers?: string[];
  plans?: string[];
}

export interface Surroundings {
  catalogue: Catalogue;
  today: CivilDate;
  language: Language;
  only?: Only;
}

export interface Prepared extends Pick<DatedUsage, 'monthsBy' | 'notices'> {
  request: CompareRequest;
}

function contractOf({ contract }: Inputs): CompareRequest['contract'] {
  if (!contract) return {};
  if (contract.unit === 'amperes') return { amperes: Number(contract.size) };
  const { decimal, problem } = readFigure('size', contract.size);
  if (problem) throw new Unfinished(prompts('fix'));
  return decimal ? { [contract.unit]: Number(decimal) } : {};
}

function otherRatesOf(inputs: Inputs, plans: Plan[]): Record<string, string> {
  const withCharge = plans.filter(({ editions }) => editions.some((edition) => edition.unknownCharge));
  const rates = withCharge.map(({ id }) => [id, readFigure('signedYenPerKwh', inputs.otherRates[id]).decimal]);
  return Object.fromEntries(rates.filter(([, rate]) => rate !== undefined));
}

/** A host names retailers and plans for the whole country; in this area there may be none of them. */
function limitsOf(only: Only | undefined, plans: Plan[], current: Plan | undefined): Pick<CompareRequest, 'plans'> {
  if (!only?.retailers?.length && !only?.plans?.length) return {};
  const wanted = plans.filter(
    (plan) => plan === current || only.plans?.includes(plan.id) || only.retailers?.includes(retailerIdOf(plan.id)),
  );
  const fallback = plans.filter((plan) => plan.standard);
  return { plans: (wanted.length > 0 ? wanted : fallback).map(({ id }) => id) };
}

function planNotices({ currentPlan }: Inputs, plan: Plan | undefined): Message[] {
  if (currentPlan && !plan) return [assumptions('planGone')];
  return plan && !currentPlan ? [assumptions('standardPlan', { retailer: plan.retailer, name: plan.name })] : [];
}

/** The form as a request, the what-ifs apart. Throws Unfinished, or an InputError for an amount that no use gives. */
export function toRequest(inputs: Inputs, { catalogue, today, language, only }: Surroundings): Prepared {
  const { area, prefecture, prices } = inputs;
  if (!area) throw new Unfinished(prompts('prefecture'));
  const plans = plansOf(inputs, catalogue);
  const plan = currentPlanOf(inputs, catalogue);
  const home = {
    area,
    language,
    currentPlan: plan?.id,
    currentRiders: currentRidersOf(inputs, plan, catalogue),
    withoutRiders: switchedOffRiders(inputs, catalogue),
    contract: contractOf(inputs),
    household: { ...inputs.household, prefecture },
    otherRates: otherRatesOf(inputs, plans),
    ownPlans: plans.slice(catalogue.plans.length),
  };

  const { usage, readingDates, monthsBy, notices } = toUsage(inputs, {
    today,
    bands: bandsOf(plan, today),
    invert: (yen, dates) => {
      if (!plan) throw new Unfinished(prompts('planForYen'));
      const { kwh, total, doubts } = kwhFromYen(
        yen,
        { ...home, currentPlan: plan.id, readingDates: dates },
        catalogue,
        today,
      );
      const found = assumptions('inverted', { yen, kwh, total, name: plan.name, month: monthText(monthOf(dates[1])) });
      return {
        kwh,
        notices: [found, ...doubts.map(({ message }) => assumptions('invertedDoubt', { doubt: message }))],
      };
    },
  });
  const span = { first: toDay(readingDates[0] ?? today), end: toDay(readingDates.at(-1) ?? today) };
  return {
    request: {
      ...home,
      ...limitsOf(only, plans, plan),
      usage,
      readingDates,
      pricesAsOf: { today, billed: 'billed', date: prices.date ?? today }[prices.view],
      riders: switchedOnRiders(inputs, catalogue, span),
    },
    monthsBy,
    notices: [...notices, ...planNotices(inputs, plan)],
  };
}
