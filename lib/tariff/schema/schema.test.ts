import { describe, expect, test } from 'vitest';
import { band, planFile } from '@/test-support/plan-file';
import { render } from '../../text/message';
import { fieldName, validate } from '../../text/parse-input';
import { planSchema } from './plan';
import { riderSchema } from './rider';

const problemsOf = (schema, file) =>
  (validate(schema, file).problems ?? []).map(({ path, reason }) => `${fieldName(path)}: ${render(reason, 'en')}`);

const tiers = (...list) => ({ energy: [{ tiers: list }] });
const night = band('night', { hours: '23:00-07:00' });
const banded = (day, calendar = {}) => ({
  calendar: { bands: [band('day', day), night], ...calendar },
  energy: [
    { band: 'day', price: 35 },
    { band: 'night', price: 25 },
  ],
});
const day = { hours: '07:00-23:00' };
const summer = { seasons: [{ id: 'summer', name: 'Summer', months: [7, 8, 9] }] };
const block = { minimumCharge: { amount: 500, coversKwh: 15 } };

describe('a plan file', () => {
  test('keeps prices as exact text, and fills in the usual rules', () => {
    const { editions } = planSchema.parse(planFile({ basic: { by: 'amperes', price: 311.75 }, ...banded(day) }));
    expect(editions[0]).toMatchObject({
      takesEffect: 'on-the-day',
      basic: { price: '311.75', per: 'month', halfWhenUnused: true },
    });
  });

  test.each([
    ['enrgy: There is no field', { enrgy: [] }],
    ['fuel: This field is required', { fuel: undefined }],
    ['energy[0].price: Give a decimal', { energy: [{ price: '1,620' }] }],
    ['energy[0].price: ', { energy: [{ price: -1 }] }],
    ['energy[0]: ', { energy: [{ price: 30, seasons: { other: 30 } }] }],
    [
      'energy[0].tiers[1].upTo: upTo must be greater',
      tiers({ upTo: 9, price: 1 }, { upTo: 9, price: 2 }, { price: 3 }),
    ],
    ['energy[0].tiers[1]: Every tier but the last', tiers({ upTo: 120, price: 1 }, { upTo: 300, price: 2 })],
    ['energy[0].tiers[0].upTo: upTo must be greater', { ...block, ...tiers({ upTo: 15, price: 1 }, { price: 2 }) }],
    ['minimumCharge: Give either', { ...block, basic: { by: 'contract', price: 1 } }],
    ['minimumCharge: A minimum charge cannot go with bands', { ...block, ...banded(day) }],
    ['calendar.bands: 22:30 (working days, other) is in no band', banded({ hours: '07:00-22:30' })],
    ['calendar.bands: 07:00 (holiday days, other) is in no band', banded({ ...day, days: 'working' })],
    ['calendar.bands: 06:30 (working days, other) is in day, night at once', banded({ hours: '06:30-23:00' })],
    ['calendar.bands[0].when[0].hours: Give hours', banded({ hours: '7-23' })],
    ['calendar.remainder: nite is not defined', banded(day, { remainder: 'nite' })],
    ['calendar.extraHolidays[0]: ', banded(day, { extraHolidays: ['02-30'] })],
    ['energy: Give one energy entry for each', { ...banded(day), energy: [{ band: 'day', price: 35 }] }],
    ['energy[0].seasons: Give a price for each', { calendar: summer, energy: [{ seasons: { summer: 35 } }] }],
    ['until: ', { until: '2019-12-31' }],
    ['sources: ', { sources: [] }],
    ['sources[0].url: ', { sources: [{ title: 'A link', url: 'javascript:void(0)' }] }],
  ])('is refused with "%s"', (problem, edition) => {
    expect(problemsOf(planSchema, planFile(edition))[0]).toContain(`editions[0].${problem}`);
  });

  test('cannot have two editions in force on one day', () => {
    const [edition] = planFile({ until: '2024-03-31' }).editions;
    const from = (date) => planFile({}, { editions: [edition, { ...edition, from: date, until: undefined }] });
    expect(problemsOf(planSchema, from('2024-04-01'))).toEqual([]);
    expect(problemsOf(planSchema, from('2024-03-31'))).toEqual([expect.stringContaining('editions[1].from')]);
  });

  test('belongs to one of the ten areas', () => {
    expect(problemsOf(planSchema, planFile({}, { id: 'osaka/gas/a' }))[0]).toContain('id: A plan id is');
  });
});

test.each([
  ['surcharge', { kind: 'per-kwh', price: 3 }],
  ['discount', { kind: 'campaign' }],
])('a %s by %j is applied only when the user switches it on', (effect, rule) => {
  const { from, trust, checked, sources } = planFile().editions[0];
  const editions = [{ from, trust, checked, sources, rule }];
  const rider = { version: 1, id: 'test/rider', name: 'Rider', summary: 'A test', plans: [], effect, editions };
  expect(problemsOf(riderSchema, rider)).toEqual([expect.stringContaining('must have optIn: true')]);
  expect(problemsOf(riderSchema, { ...rider, optIn: true })).toEqual([]);
});
