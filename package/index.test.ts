import { afterEach, expect, test, vi } from 'vitest';
import { call } from '@/test-support/api';
import { steadyCsv } from '@/test-support/scratch';
import { bill, ChoiceError, compare, explain, InputError, listPlans, readUsage } from '.';
import { loadTariffs } from './node';

afterEach(() => vi.useRealTimers());

const bytes = new TextEncoder().encode(steadyCsv(0.25, 2));
const billing = {
  plan: 'chugoku/energia/smart',
  pricesAsOf: '2026-11-01',
  readingDates: ['2026-04-08', '2026-05-11'],
  usage: { periodKwh: [300] },
  rates: { fuel: '-7.73', fuelBlock: '-116.02', levy: '4.18' },
};
const comparing = { area: 'kansai', usage: { typical: { people: 2 } } };

test('gives exactly what the routes give', async () => {
  expect(bill(billing)).toStrictEqual((await call('bill', billing)).body);
  expect(compare(comparing)).toStrictEqual((await call('compare', comparing)).body);
  expect(listPlans({ area: 'okinawa' })).toStrictEqual((await call('listPlans', undefined, '?area=okinawa')).body);
  expect(await readUsage(bytes, { unit: 'kW' })).toStrictEqual((await call('readUsage', bytes, '?unit=kW')).body);
});

test('bills from the built-in catalogue', () => {
  // 893.61 + 105 × 32.58 + 180 × 40.00 − 116.02 − 285 × 7.73 = 9,195.44, and a levy of 1,254.
  expect(bill(billing).bills[0].total).toBe(10_449);
});

test("today is Japan's, unless another day is passed", () => {
  vi.useFakeTimers({ now: Date.parse('2026-11-30T15:00:00Z') });
  expect(compare(comparing).pricesAsOf).toBe('2026-12-01');
  expect(compare(comparing, { today: '2026-11-15' }).pricesAsOf).toBe('2026-11-15');
});

test('takes another catalogue', () => {
  const catalogue = loadTariffs('docs/example-firm/tariffs');
  const request = { ...billing, plan: 'tokyo/midori/flat', rates: { levy: '4' } };
  expect(bill(request, { catalogue }).bills[0].total).toBe(300 * 34);
  expect(() => bill(request)).toThrow(/^plan: /);
});

test('reads bytes in any of their forms, and several files as one', async () => {
  const inBuffer = Buffer.concat([Buffer.from('xx'), bytes]).subarray(2);
  for (const file of [bytes, bytes.buffer, inBuffer, new Blob([bytes])])
    expect(Number((await readUsage(file)).totalKwh)).toBe(24);
  const later = new Blob([steadyCsv(0.5, 1, 3)]);
  expect(await readUsage([later, bytes])).toMatchObject({ from: '2025-01-01', to: '2025-01-03' });
});

test('changing a result does not change the catalogue', () => {
  listPlans().plans[0].needs.push('changed');
  expect(listPlans().plans[0].needs).not.toContain('changed');
});

test('errors name the field, and can be put into Japanese', async () => {
  const error = await readUsage('usage.csv').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).not.toBeInstanceOf(ChoiceError);
  expect(explain(error)).toContain('バイト列');
  expect(() => compare(comparing, { today: 'now' })).toThrow(/^today: /);
  expect(() => compare(comparing, { catalogue: {} })).toThrow(/^catalogue: /);
  expect(() => listPlans({}, { catalog: {} })).toThrow(/^catalog: /);
});
