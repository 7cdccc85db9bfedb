import { describe, expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { planFile } from '@/test-support/plan-file';
import { fieldName } from '../text/parse-input';
import { auditCatalogue, auditPlan } from './audit';
import { planSchema } from './schema/plan';

const describeFinding = ({ path, reason }) => `${fieldName(path)} ${reason.code}`;
const upTo10 = { basic: { by: 'kw', steps: [{ upTo: 10, amount: 1000 }] } };

describe('the audit', () => {
  test.each([
    [[], {}, {}],
    [['editions[0].fuel.formula audit.formula'], { fuel: { formula: 'constructor', capped: false } }, {}],
    [
      ['editions[0].minimumCharge audit.block'],
      { fuel: { formula: 'shikoku-2023', capped: true }, minimumCharge: { amount: 500, coversKwh: 15 } },
      {},
    ],
    [['editions[0].basic audit.unpricedSize'], upTo10, {}],
    [[], upTo10, { contract: { kw: { max: 10 } } }],
    [['standard audit.standard'], {}, { standard: true }],
    [['riders[0] audit.rider'], {}, { riders: ['test/nothing'] }],
  ])('of a plan finds %j', (findings, edition, plan) => {
    expect(auditPlan(planSchema.parse(planFile(edition, plan)), catalogue).map(describeFinding)).toEqual(findings);
  });

  const formula = ({ adjustments }) => adjustments['fuel-formulas'].formulas['kansai-2023'];
  const units = ({ adjustments }) => adjustments['fuel-units'].formulas['kansai-2023'];

  test.each([
    ['plan', 'rider', (broken) => broken.riders[0].plans.push('tokyo/test/nothing')],
    ['cap', 'plan', (broken) => Object.assign(formula(broken), { cap: undefined })],
    ['capBelowBase', 'adjustments', (broken) => Object.assign(formula(broken), { cap: '4070' })],
    ['blockKwh', 'adjustments', (broken) => Object.assign(formula(broken), { blockRate: undefined })],
    ['unitBlock', 'adjustments', (broken) => Object.assign(units(broken)[0], { block: undefined })],
    ['unitTwice', 'adjustments', (broken) => units(broken).push({ ...units(broken)[0], appliesTo: 'capped' })],
    ['empty', 'adjustments', (broken) => Object.assign(broken.adjustments.levy, { years: {} })],
  ])('of the catalogue finds "%s" and blames the %s', (code, kind, damage) => {
    const broken = structuredClone(catalogue);
    damage(broken);
    expect(auditCatalogue(broken)[0]).toMatchObject({ subject: { kind }, reason: { code: `audit.${code}` } });
  });
});
