import { defineMessages, type Message } from '../text/message';
import type { Problem } from '../text/parse-input';
import { areaOf } from './areas';
import type { Catalogue } from './catalogue';
import { implausibleFuelPrices, implausiblePrices } from './implausible';
import type { Adjustments } from './schema/adjustments';
import type { Edition, Plan } from './schema/plan';
import type { Rider } from './schema/rider';

const messages = defineMessages('audit', {
  formula: {
    ja: '燃料費調整の式 {formula} はありません。{known} から選んでください。',
    en: 'There is no fuel formula {formula}. Choose from {known}.',
  },
  block: {
    ja: '最低料金は {kwh} kWh 分ですが、式 {formula} には {kwh} kWh 分の基準単価（blockRate）がありません。coversKwh か式を見直してください。',
    en: 'The minimum charge covers {kwh} kWh, but {formula} has no blockRate for {kwh} kWh. Correct coversKwh or the formula.',
  },
  cap: {
    ja: '式 {formula} には上限（cap）がありません。capped を false にするか、式に上限を加えてください。',
    en: '{formula} has no cap. Set capped to false, or give the formula a cap.',
  },
  unpricedSize: {
    ja: '基本料金が {upTo} までしかありません。それを超える分の price を加えるか、contract で契約の大きさを {upTo} までに限ってください。',
    en: 'The basic charge stops at {upTo}. Add a price above it, or limit the sizes in contract to {upTo}.',
  },
  plan: {
    ja: 'プラン {id} はありません。つづりを確かめるか、otherBases に名前を書いてください。',
    en: 'There is no plan {id}. Check the spelling, or give its name under otherBases.',
  },
  rider: {
    ja: '割引・オプション {id} はありません。つづりを確かめるか、取り除いてください。',
    en: 'There is no rider {id}. Check the spelling, or remove it.',
  },
  standard: {
    ja: 'このエリアの標準プランは {id} です。standard は1エリアに1つだけにしてください。',
    en: '{id} is already the standard plan of this area. Keep standard on one plan.',
  },
  blockKwh: {
    ja: 'blockRate と blockKwh は、両方を指定するか両方を省いてください。離島調整がある式では、そちらの blockRate も同様です。',
    en: "Give blockRate and blockKwh together or not at all, and likewise any island adjustment's blockRate.",
  },
  capBelowBase: { ja: '上限（cap）は基準（base）以上にしてください。', en: 'cap must not be below base.' },
  unitBlock: {
    ja: 'block は、blockRate のある式では必須で、ない式では指定できません。',
    en: 'Give block if the formula has a blockRate, and leave it out if not.',
  },
  unitTwice: { ja: '{month} の単価が2回出てきます。1つにしてください。', en: '{month} has two units. Keep one.' },
  empty: { ja: '少なくとも1か月分の値を指定してください。', en: 'Give figures for at least one month.' },
});

/** What one tariff file holds: a plan, a rider, or one of the adjustments by its file name. */
export interface Subject {
  kind: 'plan' | 'rider' | 'adjustments';
  id: string;
}

export interface Finding extends Problem {
  subject: Subject;
}

type Formulas = Adjustments['fuel-formulas']['formulas'];

const problemIf = (isWrong: unknown, path: PropertyKey[], reason: Message): Problem[] =>
  isWrong ? [{ path, reason }] : [];

const unknownFormula = (formula: string, formulas: Formulas): Message =>
  messages('formula', { formula, known: Object.keys(formulas).join(', ') });

const formulaOf = (id: string, formulas: Formulas): Formulas[string] | undefined =>
  Object.hasOwn(formulas, id) ? formulas[id] : undefined;

function auditFuel({ fuel, minimumCharge }: Edition, formulas: Formulas): Problem[] {
  if (!fuel) return [];
  const formula = formulaOf(fuel.formula, formulas);
  if (!formula) return [{ path: ['fuel', 'formula'], reason: unknownFormula(fuel.formula, formulas) }];
  const values = { formula: fuel.formula, kwh: minimumCharge?.coversKwh ?? 0 };
  return [
    ...problemIf(fuel.capped && !formula.cap, ['fuel', 'capped'], messages('cap', values)),
    ...problemIf(minimumCharge && formula.blockKwh !== values.kwh, ['minimumCharge'], messages('block', values)),
  ];
}

function auditSizes({ basic }: Edition, { contract }: Plan): Problem[] {
  const upTo = basic?.steps.at(-1)?.upTo;
  if (!basic || basic.price || basic.by === 'contract' || upTo === undefined) return [];
  const largest = basic.by === 'amperes' ? Math.max(...(contract.amperes ?? [60])) : contract[basic.by]?.max;
  return problemIf(largest === undefined || largest > upTo, ['basic'], messages('unpricedSize', { upTo }));
}

/** Checks what a plan refers to. The plan need not be in the catalogue, so this serves a user's own plan too. */
export function auditPlan(plan: Plan, catalogue: Catalogue): Problem[] {
  const { formulas } = catalogue.adjustments['fuel-formulas'];
  const standard = catalogue.plans.find((other) => other.standard && areaOf(other.id) === areaOf(plan.id)) ?? plan;
  return [
    ...problemIf(plan.standard && standard.id !== plan.id, ['standard'], messages('standard', { id: standard.id })),
    ...plan.riders.flatMap((id, index) =>
      problemIf(!catalogue.riders.some((rider) => rider.id === id), ['riders', index], messages('rider', { id })),
    ),
    ...plan.editions.flatMap((edition, index) =>
      [...auditFuel(edition, formulas), ...auditSizes(edition, plan), ...implausiblePrices(edition)].map(
        ({ path, reason }) => ({
          path: ['editions', index, ...path],
          reason,
        }),
      ),
    ),
  ];
}

function auditRider(rider: Rider, { plans }: Catalogue): Problem[] {
  return rider.plans.flatMap((id, index) =>
    problemIf(!plans.some((plan) => plan.id === id), ['plans', index], messages('plan', { id })),
  );
}

function auditFormulas(formulas: Formulas): Problem[] {
  return Object.entries(formulas).flatMap(([id, formula]) => {
    const slopes = formula.island ? [formula, formula.island] : [formula];
    const lacksBlock = slopes.some((slope) => !slope.blockRate !== !formula.blockKwh);
    const capsTooLow = slopes.some(({ cap, base }) => cap && Number(cap) < Number(base));
    return [
      ...problemIf(lacksBlock, ['formulas', id], messages('blockKwh')),
      ...problemIf(capsTooLow, ['formulas', id], messages('capBelowBase')),
    ];
  });
}

function auditUnits(unitsByFormula: Adjustments['fuel-units']['formulas'], formulas: Formulas): Problem[] {
  return Object.entries(unitsByFormula).flatMap(([id, units]) => {
    const formula = formulaOf(id, formulas);
    if (!formula) return [{ path: ['formulas', id], reason: unknownFormula(id, formulas) }];
    return units.flatMap(({ month, appliesTo, block }, index) => {
      const isRepeat = units
        .slice(0, index)
        .some(
          (other) => other.month === month && (appliesTo === 'both' || ['both', appliesTo].includes(other.appliesTo)),
        );
      return [
        ...problemIf(!block !== !formula.blockRate, ['formulas', id, index], messages('unitBlock')),
        ...problemIf(isRepeat, ['formulas', id, index], messages('unitTwice', { month })),
      ];
    });
  });
}

/** Everything that one file's schema cannot see. */
export function auditCatalogue(catalogue: Catalogue): Finding[] {
  const { plans, riders, adjustments } = catalogue;
  const { formulas } = adjustments['fuel-formulas'];
  const about = (kind: Subject['kind'], id: string, problems: Problem[]): Finding[] =>
    problems.map((problem) => ({ subject: { kind, id }, ...problem }));
  const requireSome = (key: string, table: object): Problem[] =>
    problemIf(Object.keys(table).length === 0, [key], messages('empty'));
  return [
    ...plans.flatMap((plan) => about('plan', plan.id, auditPlan(plan, catalogue))),
    ...riders.flatMap((rider) => about('rider', rider.id, auditRider(rider, catalogue))),
    ...about('adjustments', 'fuel-formulas', auditFormulas(formulas)),
    ...about('adjustments', 'fuel-units', auditUnits(adjustments['fuel-units'].formulas, formulas)),
    ...about('adjustments', 'fuel-prices', requireSome('months', adjustments['fuel-prices'].months)),
    ...about('adjustments', 'fuel-prices', implausibleFuelPrices(adjustments['fuel-prices'])),
    ...about('adjustments', 'levy', requireSome('years', adjustments.levy.years)),
  ];
}
