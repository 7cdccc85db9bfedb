import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { usageOptionsSchema } from '@/lib/usage/read-usage';
import { call } from '@/test-support/api';
import { OPERATIONS } from './operations';
import { problemSchema } from './problem';

// Set FUZZ_RUNS for a longer search.
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

const ownPlan = (path, id) => ({ ...parse(readFileSync(`tariffs/${path}.yaml`, 'utf8')), id });
const readingDates = ['2026-04-08', '2026-05-11', '2026-06-09'];
const campaign = {
  id: 'energia/time-service',
  yenPerKwh: '10',
  windows: [{ from: '2026-05-03T10:00', to: '2026-05-03T14:00' }],
};

const SOUND = {
  bill: [
    {
      plan: 'chugoku/energia/smart',
      pricesAsOf: '2026-11-01',
      readingDates,
      usage: { periodKwh: [300, 250] },
      riders: [{ id: 'energia/green', start: '2026-04-20', end: '2026-06-01' }, campaign],
      rates: { fuel: '-7.73', fuelBlock: '-116.02', levy: '4.18' },
      supplyStart: '2026-04-10',
      supplyEnd: '2026-06-05',
      language: 'en',
    },
    {
      plan: 'chugoku/energia/denka-style',
      pricesAsOf: 'billed',
      readingDates,
      usage: { start: '2026-04-08', dailyKwh: Array(62).fill(11.4) },
      contract: { earlierDemandKw: [3, 12] },
      changes: [{ date: '2026-05-01', plan: 'chugoku/energia/smart-b', contract: { kva: 8 } }],
    },
    {
      plan: 'tokyo/mine/night',
      pricesAsOf: '2026-11-01',
      readingDates,
      usage: { firstMonth: '2026-04', monthlyKwh: [300, null, 250] },
      contract: { amperes: 40 },
      ownPlans: [ownPlan('tokyo/tepco/smart-life-s', 'tokyo/mine/night')],
    },
  ],
  compare: [
    {
      area: 'chugoku',
      pricesAsOf: '2026-11-01',
      readingDates,
      usage: { start: '2026-04-08', halfHourlyKwh: Array(48 * 62).fill(0.2) },
      currentPlan: 'chugoku/energia/smart',
      currentRiders: [{ id: 'energia/green', start: '2025-01-01' }],
      household: { prefecture: 'hiroshima', allElectric: true, gas: null },
      riders: [{ ...campaign, plans: ['chugoku/energia/smart'] }],
      withoutRiders: ['energia/all-electric'],
      retailers: ['energia'],
      scenario: {
        usagePercent: 10,
        ev: { kmPerYear: 5000 },
        solar: { kw: 4, exportYenPerKwh: '8' },
        battery: { capacityKwh: 5 },
      },
    },
    {
      area: 'chugoku',
      pricesAsOf: 'billed',
      readingDay: 15,
      usage: { firstMonth: '2026-01', monthlyKwh: [412, 398, null, 300] },
      contract: { kva: 4 },
      plans: ['chugoku/enetopia/service-3'],
      ownPlans: [ownPlan('chugoku/energia/smart', 'chugoku/mine/tiers')],
      include: ['questions', 'riderOptions', 'fuelCheck'],
    },
  ],
};

/** Every place in a value, but only the first items of a long list. */
function pathsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const keys = Array.isArray(value) ? [...value.keys()].slice(0, 3) : Object.keys(value);
  return keys.flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])]);
}

function withValueAt(whole, [key, ...rest], value) {
  if (key === undefined) return value;
  const copy = Array.isArray(whole) ? [...whole] : { ...whole };
  return Object.assign(copy, { [key]: withValueAt(whole?.[key], rest, value) });
}

const awkward = fc.constantFrom(
  ...[undefined, null, true, [], {}, [null], [[]], JSON.parse('{"__proto__":1}'), { toString: 1 }, { constructor: 1 }],
  ...[0, -1, 0.5, 1, 31, 60, 1000, 99_999, 1e-300, 1e21, 1e308],
  ...[
    '',
    '0',
    '-0',
    '1e9',
    'NaN',
    '999999999999999999999',
    'constructor',
    '{x}',
    '\ud800',
    'billed',
    'a/b',
    'tokyo/a/b',
  ],
  ...['2000-01-01', '2050-12-31', '2026-02-30', '2026-04-08', '2026-06-09', '2000-01', '2050-12', '2050-12-31T24:00'],
  ...['tokyo/tepco/metered-b', 'chugoku/energia/family-time-1', 'enetopia/discount-1', 'okinawa'],
);

function expectSoundAnswer(id, { status, body }) {
  if (status === 200) return expect(OPERATIONS[id].result.safeParse(body).error).toBeUndefined();
  expect([400, 422]).toContain(status);
  const { field, detail } = problemSchema.parse(body);
  expect(field).not.toBe('');
  expect(detail.slice(field.length)).toMatch(/^: \S/);
  expect(detail).not.toMatch(/^[^ ]*: (undefined|null)$|\[object Object\]/);
}

test.each(['bill', 'compare'])('%s answers a spoilt request with a result or a named field', async (id) => {
  for (const sound of SOUND[id]) expect((await call(id, sound)).body.detail).toBeUndefined();
  const value = fc.oneof({ weight: 5, arbitrary: awkward }, fc.jsonValue({ maxDepth: 2 }));
  const spoilt = fc
    .constantFrom(...SOUND[id].keys())
    .chain((index) => fc.tuple(fc.constant(index), fc.constantFrom(...pathsIn(SOUND[id][index])), value));
  await fc.assert(
    fc.asyncProperty(spoilt, async ([index, path, replacement]) => {
      expectSoundAnswer(id, await call(id, withValueAt(SOUND[id][index], path, replacement)));
    }),
    { numRuns },
  );
});

test('readUsage answers a spoilt file with a result or a named field', async () => {
  const rows = Array.from({ length: 48 }, (_, at) => `2026/04/0${1 + Math.floor(at / 24)} ${at % 24}:00,0.${at}`);
  const csv = new TextEncoder().encode(['日時,使用量(kWh)', ...rows].join('\n'));
  const json = new TextEncoder().encode(
    '[{"startAt":"2026-04-01T00:00:00Z","value":"0.1"},{"startAt":"2026-04-01T00:30:00Z","value":"0.2"}]',
  );
  const files = [csv, json, zipSync({ 'a.csv': csv }, { mtime: '2026-04-01' }), new Uint8Array()];
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 44, max: 58 }))), { maxLength: 6 });
  const option = fc
    .constantFrom(...Object.entries(usageOptionsSchema.shape))
    .chain(([name, schema]) =>
      fc.tuple(
        fc.constant(name),
        fc.constantFrom(...(schema.unwrap().options ?? ['2', '9,9', '2050', '2050-12-31']), ''),
      ),
    );
  await fc.assert(
    fc.asyncProperty(
      fc.nat(files.length - 1),
      edits,
      fc.array(option, { maxLength: 2 }),
      async (index, changes, options) => {
        const bytes = files[index].slice();
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        expectSoundAnswer('readUsage', await call('readUsage', bytes, `?${new URLSearchParams(options)}`));
      },
    ),
    { numRuns },
  );
});

test('listPlans answers any query with a result or a named field', async () => {
  const word = fc.oneof(fc.constantFrom('area', 'language', 'tokyo', '__proto__', ''), fc.string());
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(word, word), { maxLength: 2 }), async (pairs) => {
      expectSoundAnswer('listPlans', await call('listPlans', undefined, `?${new URLSearchParams(pairs)}`));
    }),
  );
});

test('JSON nested a hundred thousand deep is refused', async () => {
  const deep = `${'['.repeat(1e5)}${']'.repeat(1e5)}`;
  for (const field of ['area', 'usage', 'ownPlans', 'language']) {
    const body = JSON.stringify({ ...SOUND.compare[1], [field]: 'DEEP' }).replace('"DEEP"', deep);
    expect((await call('compare', body)).body).toMatchObject({ status: 422, field: expect.stringContaining(field) });
  }
});
