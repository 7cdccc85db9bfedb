import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bill } from '../lib/billing';
import { findPlan } from '../lib/billing/own-plans';
import { billingPeriods } from '../lib/billing/periods';
import { pricePeriods } from '../lib/billing/plan-charges';
import { createPricing } from '../lib/billing/pricing';
import { statementOf } from '../lib/billing/statement';
import { SLOTS_PER_DAY, toDate, toDay } from '../lib/calendar/civil-date';
import { monthlyReadingDates, type Span, spansBetween } from '../lib/calendar/periods';
import type { Catalogue } from '../lib/tariff/catalogue';
import { buildTimeline } from '../lib/usage/build-timeline';
import { sumOf } from '../lib/usage/estimate/apportion';
import { plausibleVariants } from '../lib/usage/estimate/variants';
import { readUsageFiles } from '../lib/usage/read';
import type { HalfHourlyUsage, Usage } from '../lib/usage/schema';
import type { EstimateHints, Timeline } from '../lib/usage/timeline';

export const PLANS = ['chugoku/energia/night-holiday', 'chugoku/energia/denka-style', 'kansai/grims/time-of-use-value'];
const PRICES_AS_OF = '2026-10-01';
const READING_DATES = monthlyReadingDates('2018-01', 1, 12);
const MONTHS = spansBetween(READING_DATES);
const HINTS: EstimateHints = { prefecture: 'tokyo' };

/** A folder of one CAMSL home's files. */
export async function readHome(folder: string): Promise<HalfHourlyUsage> {
  const files = readdirSync(folder).map((name) => ({ name, bytes: new Uint8Array(readFileSync(join(folder, name))) }));
  const { usage } = await readUsageFiles(files);
  if (!('halfHourlyKwh' in usage)) throw new Error(`${folder} holds no half-hour readings.`);
  return usage;
}

function cut({ start, halfHourlyKwh }: HalfHourlyUsage, { first, end }: Span): HalfHourlyUsage {
  const index = (day: number): number => (day - toDay(start)) * SLOTS_PER_DAY;
  return { start: toDate(first), halfHourlyKwh: halfHourlyKwh.slice(index(first), index(end)) };
}

/** Whole kWh, as bills print them, for `count` months from `first`, going round from December to January. */
function typed(home: HalfHourlyUsage, first: number, count: number): Usage {
  const kwhOf = (span: Span): number => Math.round(sumOf(cut(home, span).halfHourlyKwh.map((kwh) => kwh ?? 0)));
  return { periodKwh: MONTHS.map((span, month) => ((month - first + 12) % 12 < count ? kwhOf(span) : null)) };
}

const fromEachMonth = (count: number) => (home: HalfHourlyUsage) => MONTHS.map((_, first) => typed(home, first, count));

/** What a household might give in place of its whole year, in every way that it could fall in the year. */
export const INPUTS = {
  '12 monthly totals': (home) => [typed(home, 0, 12)],
  '6 monthly totals': fromEachMonth(6),
  '3 monthly totals': fromEachMonth(3),
  '1 monthly total': fromEachMonth(1),
  '1 month of half hours': (home) => MONTHS.map((span) => cut(home, span)),
  '1 week of half hours': (home) => MONTHS.map(({ first }) => cut(home, { first: first + 10, end: first + 17 })),
  '1 day of half hours': (home) => MONTHS.map(({ first }) => cut(home, { first: first + 14, end: first + 15 })),
} satisfies Record<string, (home: HalfHourlyUsage) => Usage[]>;

export function billedYen(plan: string, usage: Usage, catalogue: Catalogue): number {
  const { bills } = bill({ plan, usage, pricesAsOf: PRICES_AS_OF, readingDates: READING_DATES }, catalogue);
  return sumOf(bills.map(({ total }) => total));
}

/** `bill` takes neither hints nor a ready timeline, so estimates and their variants go through its parts. */
function yenOf(plan: string, timeline: Timeline, catalogue: Catalogue): number {
  const account = { plan: findPlan(catalogue, plan, 'plan'), contract: {}, riders: [], changes: [] };
  const pricing = createPricing({ catalogue, pricesAsOf: PRICES_AS_OF, language: 'en' });
  const priced = pricePeriods(account, billingPeriods(READING_DATES), timeline, pricing);
  return statementOf(account, priced, timeline, pricing).total;
}

/** Yearly costs in yen. */
export interface Trial {
  plan: string;
  truth: number;
  estimate: number;
  low: number;
  high: number;
}

export function trialsOf(home: HalfHourlyUsage, inputs: readonly Usage[], catalogue: Catalogue): Trial[] {
  const truths = PLANS.map((plan) => billedYen(plan, home, catalogue));
  return inputs.flatMap((usage) => {
    const timeline = buildTimeline(usage, MONTHS, HINTS);
    const variants = plausibleVariants(timeline, HINTS);
    return PLANS.map((plan, index) => {
      const estimate = yenOf(plan, timeline, catalogue);
      const totals = [estimate, ...variants.map((variant) => yenOf(plan, variant.timeline, catalogue))];
      return { plan, truth: truths[index] as number, estimate, low: Math.min(...totals), high: Math.max(...totals) };
    });
  });
}

export const errorOf = ({ estimate, truth }: Trial): number => estimate / truth - 1;
export const isInRange = ({ truth, low, high }: Trial): boolean => low <= truth && truth <= high;
