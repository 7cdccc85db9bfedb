import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { loadCatalogue } from './tariff-files';
import { tariffJsonSchemas } from './tariff-json-schemas';
import { checkTariffFolders } from './tariff-report';

const root = mkdtempSync(join(tmpdir(), 'tariffs-'));
afterAll(() => rmSync(root, { recursive: true }));

const PATH = 'tokyo/test/plan.yaml';
const PLAN = `version: 1
id: tokyo/test/plan
name: Test plan
retailer: Test retailer
editions:
  - from: 2026-04-01
    energy:
      - price: 30.10
    fuel: { formula: tokyo-2023, capped: false }
    trust: reported
    checked: 2026-04-01
    sources:
      - title: Made up for a test
`;

function folderOf(files, { withAdjustments = true } = {}) {
  const folder = mkdtempSync(join(root, 'folder-'));
  if (withAdjustments) cpSync('tariffs/adjustments', join(folder, 'adjustments'), { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

describe('checking tariff files', () => {
  test.each([
    ['a misspelt key', 'energy:', 'enrgy:', ':7: editions[0].enrgy: There is no field of this name'],
    ['a bad price', '30.10', '30円10銭', ':8: editions[0].energy[0].price: Give a decimal'],
    ['a missing key', '    checked: 2026-04-01\n', '', ':6: editions[0].checked: This field is required'],
    ['a day that does not exist', 'from: 2026-04-01', 'from: 2026-04-31', ':6: editions[0].from: Give a real date'],
    ['an unknown formula', 'tokyo-2023', 'tokio', ':9: editions[0].fuel.formula: There is no fuel formula tokio'],
    ['an id that is not its path', 'test/plan', 'test/other', ':2: id: The id is tokyo/test/other, but the path'],
    ['a key given twice', 'retailer:', 'name:', ':4: Map keys must be unique'],
    ['a tab', '    trust', '\ttrust', ':10: Tabs are not allowed'],
    ['an empty file', PLAN, '', ':1: '],
  ])('names the file, line and cause of %s', (_, right, wrong, problem) => {
    const folder = folderOf({ [PATH]: PLAN.replace(right, wrong) });
    const { ok, lines } = checkTariffFolders([folder], '2026-04-01');
    expect(ok).toBe(false);
    expect(lines[0]).toContain(join(folder, PATH) + problem);
  });

  test('lists what is stale, and passes', () => {
    const folder = folderOf({ [PATH]: PLAN });
    expect(checkTariffFolders([folder], '2026-08-01')).toEqual({
      ok: true,
      lines: [
        expect.stringContaining(`stale: ${join(folder, PATH)}: Last checked on 1 Apr 2026`),
        'Plans: 1. Riders: 0. Stale: 1. No problems.',
      ],
    });
  });
});

describe('loading', () => {
  test('reads a file saved on Windows', () => {
    const { plans } = loadCatalogue([folderOf({ [PATH]: `\uFEFF${PLAN.replaceAll('\n', '\r\n')}` })]);
    expect(plans[0].editions[0].energy[0].price).toBe('30.1');
  });

  test('lets a later folder, laid out in any way, replace a plan', () => {
    const own = folderOf({ 'mine.yml': PLAN.replace('Test plan', 'Replaced') }, { withAdjustments: false });
    expect(loadCatalogue([folderOf({ [PATH]: PLAN }), own]).plans.map(({ name }) => name)).toEqual(['Replaced']);
  });

  const PROVENANCE = 'version: 1\nchecked: 2026-12-01\nsources: [{ title: Made up for a test }]\n';
  const withOwn = (name, text) => [
    folderOf({}),
    folderOf({ [`adjustments/${name}.yaml`]: PROVENANCE + text }, { withAdjustments: false }),
  ];

  test("adds a later folder's months to the earlier ones, and counts a restated subsidy once", () => {
    const builtIn = loadCatalogue([folderOf({})]).adjustments;
    const prices = 'months: { 2040-01: { crude: 1, lng: 2, coal: 3, trust: official } }';
    expect(loadCatalogue(withOwn('fuel-prices', prices)).adjustments['fuel-prices'].months).toEqual({
      ...builtIn['fuel-prices'].months,
      '2040-01': { crude: '1', lng: '2', coal: '3', trust: 'official' },
    });
    const { schemes } = loadCatalogue(withOwn('subsidy', 'schemes: [{ name: New, months: { 2023-08: 9 } }]'))
      .adjustments.subsidy;
    const paid = (month) => schemes.flatMap(({ months }) => months[month] ?? []).map(Number);
    expect([paid('2023-08'), paid('2023-07')]).toEqual([
      [9, 3],
      [7, 3],
    ]);
  });

  test('refuses a slipped digit or point', () => {
    const slipped =
      'months:\n  2040-01: { crude: 90000, lng: 90000, coal: 20000, trust: official }\n  2040-02: { crude: 90000, lng: 900000, coal: 20000, trust: official }';
    expect(() => loadCatalogue(withOwn('fuel-prices', slipped))).toThrow(/fuel-prices\.yaml:6: .*from 90000 to 900000/);
    expect(() => loadCatalogue([folderOf({ [PATH]: PLAN.replace('30.10', '3010') })])).toThrow(
      /plan\.yaml:8: .*decimal point/,
    );
  });

  test('refuses one id in two files of a folder', () => {
    const own = folderOf({ 'a.yaml': PLAN, 'b.yaml': PLAN }, { withAdjustments: false });
    expect(() => loadCatalogue([folderOf({}), own])).toThrow(/b\.yaml:2: id: tokyo\/test\/plan is also in .*a\.yaml/);
  });

  test('names a missing folder or adjustment', () => {
    expect(() => loadCatalogue([join(root, 'absent')])).toThrow('absent:1: There is no such folder');
    expect(() => loadCatalogue([folderOf({}, { withAdjustments: false })])).toThrow(
      'levy.yaml:1: This file is missing',
    );
  });
});

test.each(tariffJsonSchemas())('tariffs/schema/%s is what `npm run tariffs:schema` writes', (file, schema) => {
  expect(JSON.parse(readFileSync(join('tariffs/schema', file), 'utf8'))).toEqual(schema);
});
