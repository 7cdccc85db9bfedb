import type { CivilDate } from '@/lib/calendar/civil-date';
import { dateSchema } from '@/lib/calendar/schema';
import { auditPlan } from '@/lib/tariff/audit';
import type { Catalogue } from '@/lib/tariff/catalogue';
import { calendarOf } from '@/lib/tariff/editions';
import { type Edition, type Plan, type PlanFile, planSchema } from '@/lib/tariff/schema/plan';
import type { Source } from '@/lib/tariff/schema/values';
import { dateText } from '@/lib/text/dates';
import type { Message } from '@/lib/text/message';
import { fieldName, type Problem, validate } from '@/lib/text/parse-input';
import { ALWAYS, type Draft } from './draft';
import { type FieldProblems, FieldReader } from './field-reader';
import { problems } from './problems';
import { readCalendar } from './read-calendar';
import { type Charges, readCharges } from './read-charges';

const AMPERES = [10, 15, 20, 30, 40, 50, 60];

const NO_START = {
  ja: '適用開始日が入力されていないため、どの期間もこの単価で計算しています。',
  en: 'No start date was entered, so these prices are used for every period.',
};

function sourceOf(base: Plan | undefined): Source {
  if (!base) return { title: { ja: 'ご自身の入力', en: 'Entered by the user' } };
  const origin = `${base.retailer} ${base.name}`;
  return { title: { ja: `ご自身の入力（${origin}をもとに作成）`, en: `Entered by the user, starting from ${origin}` } };
}

/** The base's sizes hold only for its kind of fixed charge. */
export function keptSizes({ base, fixed }: Draft): Plan['contract'] {
  const { basic, minimumCharge } = base?.editions.at(-1) ?? {};
  return base && fixed.kind === (basic?.by ?? (minimumCharge ? 'minimum' : 'none')) ? base.contract : {};
}

/** A size with no price is never on offer. */
function sizesOf(draft: Draft, { basic }: Charges): Plan['contract'] {
  const sizes = draft.kept.includes('contract') ? keptSizes(draft) : {};
  const largest = basic?.steps.at(-1)?.upTo;
  if (!basic || basic.price || basic.by === 'contract' || !largest) return sizes;
  if (basic.by !== 'amperes') {
    const { min, max = largest } = sizes[basic.by] ?? {};
    return { ...sizes, [basic.by]: { min: min && Math.min(min, largest), max: Math.min(max, largest) } };
  }
  const amperes = sizes.amperes?.some((size) => size <= largest) ? sizes.amperes : AMPERES;
  return { ...sizes, amperes: amperes.filter((size) => size <= largest) };
}

function readStart({ from }: Draft, previous: Edition | undefined, read: FieldReader): CivilDate {
  const start = from || ALWAYS;
  const taken = previous?.until ?? previous?.from;
  if (!dateSchema.safeParse(start).success) read.reject('from', problems('date'));
  if (taken && start <= taken) read.reject('from', problems('afterEarlier', { date: dateText(taken) }));
  return start;
}

export function problemText({ path, reason }: Problem): Message {
  return problems('invalid', { field: fieldName(path), reason });
}

/** The plan that was entered, or what is wrong with each field. A problem of no one field is under `plan`. */
export function readDraft(
  draft: Draft,
  catalogue: Catalogue,
  today: CivilDate,
): { plan?: Plan; problems: FieldProblems } {
  const read = new FieldReader();
  const { base, kept } = draft;
  // Editing keeps whatever an imported file holds that the form does not show, earlier prices included.
  const edited = base?.id === draft.id ? base : undefined;
  const earlier = edited?.editions.slice(0, -1).map((each) => ({ ...each, calendar: calendarOf(edited, each) })) ?? [];
  const latest = base?.editions.at(-1);
  const assumptions =
    (edited && latest?.assumptions.filter((text) => JSON.stringify(text) !== JSON.stringify(NO_START))) ?? [];
  const charges = readCharges(draft, catalogue, read);
  const file: PlanFile = {
    ...edited,
    version: 1,
    id: draft.id,
    name: read.name('name', draft.name),
    retailer: read.name('retailer', draft.retailer),
    contract: sizesOf(draft, charges),
    riders: catalogue.riders.map(({ id }) => id).filter((id) => kept.includes(id)),
    points: kept.includes('points') ? base?.points : undefined,
    calendar: undefined,
    editions: [
      ...earlier,
      {
        from: readStart(draft, earlier.at(-1), read),
        takesEffect: latest?.takesEffect,
        calendar: readCalendar(draft, read),
        ...charges,
        unknownCharge: kept.includes('unknownCharge') ? latest?.unknownCharge : undefined,
        trust: 'own',
        checked: today,
        sources: (edited && latest?.sources) ?? [sourceOf(base)],
        assumptions: draft.from ? assumptions : [...assumptions, NO_START],
      },
    ],
  };
  if (Object.keys(read.problems).length > 0) return { problems: read.problems };

  const result = validate(planSchema, file);
  const [problem] = 'problems' in result ? result.problems : auditPlan(result.value, catalogue);
  if (problem) return { problems: { plan: problemText(problem) } };
  return { plan: 'value' in result ? result.value : undefined, problems: {} };
}
