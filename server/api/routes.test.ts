import { afterEach, describe, expect, test, vi } from 'vitest';
import { call } from '@/test-support/api';
import { getSite, setSite } from '../site';
import { BODY_LIMITS } from './limits';
import { jsonRoute } from './route';

const site = getSite();
afterEach(() => {
  setSite(site);
  vi.restoreAllMocks();
});

const usage = { periodKwh: [300] };
const billing = {
  plan: 'chugoku/energia/smart',
  pricesAsOf: '2026-11-01',
  readingDates: ['2026-04-08', '2026-05-11'],
  usage,
};
const comparing = { area: 'chugoku', usage: { typical: { people: 2 } } };
const monthly = (count) =>
  Array.from({ length: count }, (_, at) => new Date(Date.UTC(2005, at)).toISOString().slice(0, 10));

describe('refuses, naming the field', () => {
  test.each([
    ['an unknown field', 'bill', { ...billing, riderz: [] }, '', 422, 'riderz'],
    ['a nested unknown field', 'compare', { ...comparing, household: { car: true } }, '', 422, 'household.car'],
    ['an unknown parameter', 'listPlans', undefined, '?aera=tokyo', 422, 'aera'],
    ['an unknown option', 'readUsage', 'a', '?units=kW', 422, 'units'],
    ['a repeated parameter', 'listPlans', undefined, '?area=tokyo&area=kansai', 422, 'area'],
    ['a parameter beside a JSON body', 'bill', billing, '?language=en', 422, 'language'],
    ['a missing field', 'bill', { ...billing, plan: undefined }, '', 422, 'plan'],
    ['an empty body', 'compare', '', '', 400, 'body'],
    ['broken JSON', 'compare', '{"area":', '', 400, 'body'],
    ['JSON that is no object', 'compare', 'null', '', 422, 'body'],
    ['241 periods', 'bill', { ...billing, readingDates: monthly(242) }, '', 422, 'readingDates'],
    ['61 periods', 'compare', { ...comparing, readingDates: monthly(62) }, '', 422, 'readingDates'],
    ['93 days', 'bill', { ...billing, readingDates: ['2026-01-01', '2026-04-04'] }, '', 422, 'readingDates[1]'],
    ['21 riders', 'bill', { ...billing, riders: Array(21).fill({ id: 'energia/green' }) }, '', 422, 'riders'],
    ['301 plans', 'compare', { ...comparing, plans: Array(301).fill(billing.plan) }, '', 422, 'plans'],
    ['51 own plans', 'compare', { ...comparing, ownPlans: Array(51).fill({}) }, '', 422, 'ownPlans'],
    ['a million own plans', 'compare', { ...comparing, ownPlans: Array(1e6).fill({}) }, '', 422, 'ownPlans'],
    [
      'too many days',
      'bill',
      { ...billing, usage: { start: '2005-01-01', dailyKwh: Array(7321).fill(1) } },
      '',
      422,
      'usage.dailyKwh',
    ],
    ['too much JSON', 'bill', ' '.repeat(BODY_LIMITS.json + 1), '', 413, 'body'],
    ['too large a file', 'readUsage', new Uint8Array(BODY_LIMITS.file + 1), '', 413, 'body'],
  ])('%s', async (_, id, input, query, status, field) => {
    const response = await call(id, input, query);
    expect(response.body).toMatchObject({ status, field, detail: expect.stringContaining(`${field}: `) });
    expect(response.status).toBe(status);
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect(response.headers.get('access-control-allow-origin')).toBe('*');
  });

  test('a compressed body', async () => {
    const { body } = await call('bill', billing, '', { headers: { 'content-encoding': 'gzip' } });
    expect(body).toMatchObject({ status: 415, field: 'body' });
  });

  test('the wrong method', async () => {
    const { body, headers } = await call('bill', undefined, '', { method: 'GET' });
    expect(body).toMatchObject({ status: 405, field: 'method' });
    expect(headers.get('allow')).toBe('POST, OPTIONS');
  });

  test("an area that the firm's settings leave out", async () => {
    setSite({ ...site, firm: { ...site.firm, areas: ['tokyo'] } });
    expect((await call('compare', comparing)).body).toMatchObject({ field: 'area', code: 'api.areaNotServed' });
  });
});

test('takes a body of exactly the limit', async () => {
  expect((await call('bill', JSON.stringify(billing).padEnd(BODY_LIMITS.json))).status).toBe(200);
});

test('stops reading a body that never ends', async () => {
  let sent = 0;
  const body = new ReadableStream({
    pull(controller) {
      sent += 100_000;
      controller.enqueue(new Uint8Array(100_000));
    },
  });
  expect((await call('bill', undefined, '', { body, duplex: 'half' })).status).toBe(413);
  expect(sent).toBeLessThan(BODY_LIMITS.json + 500_000);
});

test('errors are in the language of the request, then of the browser, then in English', async () => {
  const detail = async (language, headers) =>
    (await call('bill', { ...billing, x: 1, language }, '', { headers })).body.detail;
  expect(await detail('ja', {})).toContain('この名前の項目はありません');
  expect(await detail(undefined, { 'accept-language': 'ja-JP' })).toContain('この名前の項目はありません');
  expect(await detail('en', { 'accept-language': 'ja-JP' })).toContain('no field of this name');
  expect(await detail(undefined, {})).toContain('no field of this name');
});

test('a fault is logged by its place, without its message', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const route = jsonRoute(
    'GET',
    () => ({}),
    () => {
      throw new RangeError('Invalid argument:\n    at 432.198 kWh');
    },
  );
  const response = await route.GET(new Request('http://localhost/api/v1/broken?column=432.198'));
  expect(await response.json()).toMatchObject({ status: 500, code: 'api.fault' });
  expect(String(log.mock.calls)).toMatch(/^RangeError in \/api\/v1\/broken\n.*routes\.test\.ts/);
  expect(String(log.mock.calls)).not.toContain('432.198');
});
