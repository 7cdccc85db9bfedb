import { REQUEST_LIMITS } from '@/lib/billing/schema';
import { type CivilDate, toDay } from '@/lib/calendar/civil-date';
import { dateSchema } from '@/lib/calendar/schema';
import { type PaperBill, type Rebuilt, readingDatesOf, rebuild } from '@/lib/check/paper-bill';
import { riderFormsOf } from '@/lib/check/rider-forms';
import type { Catalogue } from '@/lib/tariff/catalogue';
import { calendarOf, editionOrFirst } from '@/lib/tariff/editions';
import type { Band } from '@/lib/tariff/schema/calendar';
import type { Edition, Plan } from '@/lib/tariff/schema/plan';
import { InputError } from '@/lib/text/input-error';
import { defineMessages, type Language, type Message } from '@/lib/text/message';
import { readFigure } from '../inputs/typed-figures';
import type { Entries } from './form';

const messages = defineMessages('checkEntry', {
  required: { ja: '検針票のとおりに入力してください。', en: 'Enter it as it is on the bill.' },
  month: { ja: '何月分かを選んでください。', en: 'Choose the month.' },
  date: { ja: '2000年から2050年までの日付を入力してください。', en: 'Enter a date from 2000 to 2050.' },
  period: {
    ja: '終わりの日は始まりの日以降で、期間が{max}日以内になるようにしてください。',
    en: 'The last day must not be before the first, and the period at most {max} days.',
  },
  pair: {
    ja: 'このプランの燃料費調整は、最低料金の分と、それを超える分の2つに分かれています。両方を入力するか、両方を空欄にしてください。',
    en: 'This plan has two fuel units: one for the minimum charge and one for each kWh above. Enter both, or neither.',
  },
  noPrices: {
    ja: 'この時期の単価は収録していません。時期とプラン、割引を確かめるか、その単価で自分のプランを入力してください。',
    en: 'We have no prices for that time. Check the dates, plan and discounts, or enter the prices as a plan of your own.',
  },
  noUnits: {
    ja: 'この時期の燃料費調整や再エネ賦課金は収録していません。「検針票の単価」に入力してください。',
    en: 'We have no fuel adjustment or levy for that time. Enter them under “Units on the bill”.',
  },
  idleBand: {
    ja: 'この期間にはない時間帯に、使用量が入っています。期間を確かめるか、0にしてください。',
    en: 'A band that has no hours in this period has kWh. Check the period, or enter 0 for it.',
  },
});

/** By the name of the entry, or `bands.<id>` and `applianceKw.<id>`. */
export type EntryProblems = Record<string, Message>;

/** The plan that is being checked, as it was at the time of the bill. */
export interface Terms {
  plan: Plan;
  edition: Edition;
  bands: Band[];
}

export interface Checked extends Rebuilt {
  paper: PaperBill;
  /** As the real bill has it. */
  total: number;
}

const isDate = (text: string): boolean => dateSchema.safeParse(text).success;

export function termsOf(entries: Entries, catalogue: Catalogue, today: CivilDate): Terms | undefined {
  const { plans } = catalogue;
  const plan = plans.find(({ id }) => id === entries.plan) ?? plans.find(({ standard }) => standard) ?? plans[0];
  if (!plan) return undefined;
  const opens = entries.hasDates ? entries.from : entries.month && readingDatesOf(entries.month)[0];
  const edition =
    plan.editions.find(({ from }) => from === entries.edition) ??
    editionOrFirst(plan.editions, isDate(opens) ? opens : today);
  return { plan, edition, bands: calendarOf(plan, edition)?.bands ?? [] };
}

function readDates(entries: Entries, problems: EntryProblems): Pick<PaperBill, 'when' | 'supplyStart' | 'supplyEnd'> {
  const { hasDates, month, from, to, supplyStart, supplyEnd } = entries;
  if (!hasDates) {
    if (!month) problems.month = messages('month');
    return { when: month };
  }
  const max = REQUEST_LIMITS.periodDays;
  if (isDate(from) && isDate(to) && (to < from || toDay(to) - toDay(from) >= max))
    problems.to = messages('period', { max });
  for (const field of ['from', 'to'] as const) if (!isDate(entries[field])) problems[field] = messages('date');
  return { when: { from, to }, supplyStart: supplyStart || undefined, supplyEnd: supplyEnd || undefined };
}

/** Only what the form shows for this plan is read, so that nothing left from another plan counts unseen. */
function readPaper(
  entries: Entries,
  { plan, edition, bands }: Terms,
  catalogue: Catalogue,
  problems: EntryProblems,
): Pick<Checked, 'paper' | 'total'> {
  type Kind = Parameters<typeof readFigure>[0];
  const optional = (field: string, kind: Kind, typed: string | undefined): string | undefined => {
    const { decimal, problem } = readFigure(kind, typed);
    if (problem) problems[field] = problem;
    return decimal;
  };
  const required = (field: string, kind: Kind, typed: string | undefined): number => {
    const decimal = optional(field, kind, typed);
    if (decimal === undefined) problems[field] ??= messages('required');
    return Number(decimal);
  };

  const fuel = optional('fuel', 'signedYenPerKwh', entries.fuel);
  const fuelBlock = edition.minimumCharge && optional('fuelBlock', 'signedYen', entries.fuelBlock);
  if (edition.minimumCharge && !fuel !== !fuelBlock) problems[fuel ? 'fuelBlock' : 'fuel'] ??= messages('pair');
  const contract = edition.basic && edition.basic.by !== 'contract' ? entries.contract : undefined;
  const size = contract && optional('size', 'size', contract.size);
  const held = riderFormsOf(plan, catalogue).filter(({ rider, age }) => entries.riders[rider.id] === age);
  const bandKwh = bands.map(({ id }) => [id, required(`bands.${id}`, 'kwh', entries.bands[id])]);
  const paper: PaperBill = {
    plan: plan.id,
    ...readDates(entries, problems),
    kwh: bands.length > 0 ? Object.fromEntries(bandKwh) : required('kwh', 'kwh', entries.kwh),
    previousKwh: held.some(({ rider }) => rider.settles === 'next-period')
      ? required('previousKwh', 'kwh', entries.previousKwh)
      : undefined,
    contract: contract && size ? { [contract.unit]: Number(size) } : {},
    riders: held.map(({ rider: { id, editions }, age }) => {
      const isPerKw = editions.some(({ rule }) => rule.kind === 'per-appliance-kw');
      return {
        id,
        age,
        applianceKw: isPerKw ? required(`applianceKw.${id}`, 'applianceKw', entries.applianceKw[id]) : undefined,
      };
    }),
    rates: {
      fuel,
      fuelBlock,
      levy: optional('levy', 'yenPerKwh', entries.levy),
      other: edition.unknownCharge && optional('other', 'signedYenPerKwh', entries.other),
    },
    edition: edition.from === entries.edition ? edition.from : undefined,
  };
  return { paper, total: required('total', 'yen', entries.total) };
}

/** The engine's refusal, at the entry that caused it and in words that suit this form. */
function refusalOf({ field, reason }: InputError, { hasDates }: Entries): EntryProblems {
  const when = hasDates ? 'from' : 'month';
  if (reason.code === 'bill.beforeFirstEdition') return { [when]: messages('noPrices') };
  if (field === 'pricesAsOf') return { [when]: messages('noUnits') };
  if (reason.code.endsWith('.idleBand')) return { bands: messages('idleBand') };
  const [entry = ''] = field.split(/[.[]/);
  return { [['contract', 'riders', 'supplyStart', 'supplyEnd'].includes(entry) ? entry : when]: reason };
}

/** The bill rebuilt, or what is wrong with each entry. */
export function checkEntries(
  entries: Entries,
  terms: Terms,
  catalogue: Catalogue,
  language: Language,
): { checked?: Checked; problems: EntryProblems } {
  const problems: EntryProblems = {};
  const { paper, total } = readPaper(entries, terms, catalogue, problems);
  if (Object.keys(problems).length > 0) return { problems };
  try {
    return { checked: { paper, total, ...rebuild(paper, catalogue, language) }, problems };
  } catch (error) {
    if (error instanceof InputError) return { problems: refusalOf(error, entries) };
    throw error;
  }
}
