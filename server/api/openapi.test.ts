import { readdirSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { AREAS } from '@/lib/tariff/areas';
import { call } from '@/test-support/api';
import { getSite, today } from '../site';
import { bodyOf, examplesFor } from './examples';
import { nameOf } from './json-schemas';
import { OPERATIONS } from './operations';
import { problemSchema } from './problem';
import { openApiRoute } from './routes';

const document = await (await openApiRoute.GET(new Request('http://localhost/api/v1/openapi.json'))).json();
const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, 'api');
const errorsAgainst = (name, value) => (ajv.validate(`api#/components/schemas/${name}`, value) ? [] : ajv.errors);
const send = (example) => call(example.operation, bodyOf(example), `?${example.query ?? ''}`);

test('is a valid OpenAPI 3.1 document', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  for (const schema of Object.values(document.components.schemas)) expect(ajv.validateSchema(schema)).toBe(true);
});

test('describes every route', () => {
  const routes = readdirSync('app/api/v1').filter((name) => name !== 'openapi.json');
  expect(Object.keys(document.paths).sort()).toEqual(routes.map((name) => `/api/v1/${name}`).sort());
});

test.each(examplesFor(getSite(), today()))('the example "$title.en" fits the document', async (example) => {
  const { body: requestSchema, result } = OPERATIONS[example.operation];
  const { status, body } = await send(example);
  expect(status).toBe(example.status);
  const schema = status === 200 ? result : problemSchema;
  expect(errorsAgainst(nameOf(schema), body)).toEqual([]);
  // Parsing drops whatever the schema does not describe.
  expect(schema.parse(body)).toEqual(body);
  if (typeof requestSchema === 'object')
    expect(errorsAgainst(nameOf(requestSchema), example.body).length === 0).toBe(status === 200);
});

test('describes the further results of a comparison', async () => {
  const { body } = await call('compare', {
    area: 'chugoku',
    usage: { typical: { people: 4 } },
    currentPlan: 'chugoku/energia/metered-a',
    scenario: { solar: {} },
    include: ['questions', 'riderOptions', 'fuelCheck'],
  });
  expect(errorsAgainst('Comparison', body)).toEqual([]);
  expect(OPERATIONS.compare.result.parse(body)).toEqual(body);
});

test('its schema of usage refuses what the routes refuse', () => {
  const halfHours = (...halfHourlyKwh) => errorsAgainst('Usage', { start: '2026-01-01', halfHourlyKwh });
  expect(halfHours(0.1, null)).toEqual([]);
  expect(halfHours(-1)).not.toEqual([]);
  expect(halfHours('0.1')).not.toEqual([]);
});

test.each(AREAS)('the examples work for a firm that covers only %s', async (area) => {
  const site = getSite();
  for (const example of examplesFor({ ...site, firm: { ...site.firm, areas: [area] } }, today()))
    expect((await send(example)).status, example.title.en).toBe(example.status);
});
