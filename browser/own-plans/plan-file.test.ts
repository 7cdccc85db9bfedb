import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { bill } from '@/lib/billing';
import type { Area } from '@/lib/tariff/areas';
import { catalogueOfArea } from '@/lib/tariff/catalogue';
import type { Plan } from '@/lib/tariff/schema/plan';
import { readTariffFolders } from '@/server/tariff-files';
import { catalogue } from '@/test-support/catalogue';
import { planFileOf, readPlanFile } from './plan-file';

const fixture = readFileSync('fixtures/own-plan-v1.json', 'utf8');
const open = (contents: BlobPart, saved: Plan[] = []) =>
  readPlanFile(new Blob([contents]), {
    areas: ['chubu'],
    catalogueOf: async (area: Area) => catalogueOfArea(catalogue, area),
    saved,
  });

it('opens a file of version 1, and bills it', async () => {
  const plan = await open(fixture);
  const { bills } = bill(
    {
      plan: 'chubu/own/plan-example',
      ownPlans: [plan],
      pricesAsOf: 'billed',
      readingDates: ['2026-05-10', '2026-06-10'],
      usage: { periodKwh: [{ day: 150, night: 100 }] },
      contract: { amperes: 30 },
      riders: [{ id: 'chuden/direct-debit' }],
      rates: { fuel: '-1.50', levy: '4.18' },
    },
    catalogue,
  );
  // 3 × 300.25 + 100 × 30 + 50 × 40 + 100 × 20.50 − 250 × 1.50 − 55 + 250 × 4.18 = 8,565.75
  expect(bills[0]?.total).toBe(8565);
});

it('exports a file that the tariff check accepts', async () => {
  const plan = await open(fixture);
  const folder = mkdtempSync(join(tmpdir(), 'own-plan-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { name, text } = planFileOf(plan);
  writeFileSync(join(folder, name), text);
  const read = readTariffFolders(['tariffs', folder]);
  expect(read.problems).toEqual([]);
  expect(read.catalogue?.plans).toContainEqual(plan);
});

it.each(['utf8', 'utf16le'] as const)('reads %s with a mark', async (encoding) => {
  expect(await open(Buffer.from(`\ufeff${fixture}`, encoding))).toEqual(await open(fixture));
});

it("takes a listed plan's YAML as the user's own, with its riders", async () => {
  const plan = await open(readFileSync('tariffs/chubu/chuden/metered-b.yaml', 'utf8'));
  expect(plan).toMatchObject({
    id: expect.stringMatching(/^chubu\/own\//),
    standard: false,
    riders: ['chuden/direct-debit'],
  });
  expect(new Set(plan.editions.map(({ trust }) => trust))).toEqual(new Set(['own']));
});

it('neither doubles a plan nor overwrites a different one', async () => {
  const plan = await open(fixture);
  expect((await open(fixture, [plan])).id).toBe(plan.id);
  expect((await open(fixture.replace('20.50', '21.00'), [plan])).id).not.toBe(plan.id);
});

it.each([
  ['cannot be read as a plan', ''],
  ['cannot be read as a plan', '日付,使用量\n2026/4/1,10'],
  ['cannot be read as a plan', fixture.slice(0, 500)],
  ['too large', ' '.repeat(1_000_001)],
  ['version 2', fixture.replace('"version": 1', '"version": 2')],
  ['editions[0].energy[1].price', fixture.replace('20.50', '安い')],
  ['no fuel formula mine', fixture.replace('chubu-2023', 'mine')],
  ['Tokyo area', fixture.replace('chubu/own', 'tokyo/own')],
])('refuses with “%s”', async (words, contents) => {
  await expect(open(contents)).rejects.toThrow(words);
});
