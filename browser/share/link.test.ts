import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sampleUsage } from '@/lib/usage/sample';
import type { HalfHourlyUsage } from '@/lib/usage/schema';
import { analysisOf, fixture, savedConsultation, totalsOf } from '@/test-support/consultations';
import { openInputsText } from '../inputs/open-inputs';
import type { Inputs } from '../inputs/schema';
import { pack, unpack } from './codec';
import { openFragment, type Shared, toFragment } from './link';
import { QR_MAX_LENGTH, qrCodeOf } from './qr-code';
import { linkTo, toShared } from './to-share';

const saved = savedConsultation();
const everything = openInputsText(fixture('inputs-v1.json')) as Inputs;
const sharedOf = (inputs: Inputs) => toShared(analysisOf({ ...saved, inputs }));

function withFile(usage: HalfHourlyUsage) {
  const heading = { ja: '山田邸', en: '山田邸' };
  const file = {
    from: usage.start,
    to: '2025-12-31',
    totalKwh: '1',
    coverage: 1,
    usage,
    notices: [heading],
    guesses: { column: heading },
  };
  return analysisOf({ ...saved, inputs: { ...saved.inputs, source: 'file', file } });
}

async function follow(...args: [ReturnType<typeof withFile>, number?]) {
  const link = await linkTo('', ...args);
  return { ...link, ...((await openFragment(link?.url ?? '')) as Shared) };
}

describe('what a link holds', () => {
  test('any text comes back as it was', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => (await unpack(await pack(text))) === text),
    ));

  test.each(['bill', 'months', 'file', 'household', 'sample'] as const)(
    '%s gives the same totals again',
    async (source) => {
      const { day, inputs, totals } = (await openFragment(
        await toFragment(sharedOf({ ...everything, source })),
      )) as Shared;
      expect(Object.keys(totals)).toHaveLength(2);
      expect(totalsOf({ ...saved, day, inputs })).toMatchObject(totals);
    },
  );

  test('only the chosen way of entering usage, and no own plan that is not shown', () => {
    const { inputs } = sharedOf(everything);
    expect(inputs.months).toEqual(everything.months);
    expect([inputs.bill.yen, inputs.file, inputs.typical, inputs.ownPlans]).toEqual(['', undefined, {}, []]);
    expect(sharedOf({ ...everything, chosen: ['tokyo/own/night'] }).inputs.ownPlans).toHaveLength(1);
  });

  test('every half hour of a file, and none of its words', async () => {
    const { inputs, isSummary } = await follow(withFile(sampleUsage(2025)));
    expect([inputs.file?.usage, isSummary]).toEqual([sampleUsage(2025), false]);
    expect(JSON.stringify(inputs)).not.toContain('山田');
  });
});

describe('a link for a QR code', () => {
  test('holds the kWh of each bill, and says that it is a summary even when shared again', async () => {
    const original = withFile(sampleUsage(2025));
    const { url = '', inputs, isSummary } = await follow(original, QR_MAX_LENGTH);
    const summary = analysisOf({ ...saved, inputs });
    const measured = ({ comparison }: typeof summary) =>
      comparison.periods.filter(({ basis }) => basis !== 'estimated').map(({ from, kwh }) => [from, kwh]);
    expect(url.length).toBeLessThanOrEqual(QR_MAX_LENGTH);
    expect(measured(summary)).toEqual(measured(original));
    expect([isSummary, (await follow(summary)).isSummary]).toEqual([true, true]);
  });

  test('holds the days of a short file, without the day that has a gap', async () => {
    const halfHourlyKwh = sampleUsage(2025)
      .halfHourlyKwh.slice(0, 12 * 48)
      .fill(0.25, 0, 48)
      .fill(null, 50, 51);
    const { inputs } = await follow(withFile({ start: '2025-01-01', halfHourlyKwh }), QR_MAX_LENGTH);
    expect(inputs.file?.usage).toMatchObject({ dailyKwh: { 0: 12, 1: null, length: 12 } });
  });

  test('is refused, not cut, where nothing fits', async () => {
    expect(await linkTo('', withFile(sampleUsage(2025)), 100)).toBeUndefined();
  });

  test.each([779, 780, QR_MAX_LENGTH])('of %i characters needs at most 105 modules and a border', (length) => {
    expect(qrCodeOf('x'.repeat(length)).size).toBeLessThanOrEqual(105 + 8);
  });
});

describe('a bad link', () => {
  const good = fixture('share-link-v1.txt').trim();
  const position = fc.integer({ min: '#share=1.'.length, max: good.length - 2 });

  test('that is cut off is damaged', () =>
    fc.assert(fc.asyncProperty(position, async (end) => (await openFragment(good.slice(0, end))) === 'damaged')));

  test('with a changed character never opens as other data', async () => {
    const original = await openFragment(good);
    const property = fc.asyncProperty(position, fc.constantFrom(...'Aa0_'), async (at, char) => {
      const opened = await openFragment(good.slice(0, at) + char + good.slice(at + 1));
      if (typeof opened === 'object') expect(opened).toEqual(original);
    });
    await fc.assert(property);
  });

  test('that expands without end is stopped', async () => {
    expect(await openFragment(`#share=1.${deflateSync(Buffer.alloc(50e6, ' ')).toString('base64url')}`)).toBe(
      'tooLarge',
    );
  });

  test('of a later release is told from a damaged one', async () => {
    const holding = async (inputs: object) =>
      openFragment(await toFragment({ day: '2026-06-01', inputs, totals: {} } as Shared));
    expect(await openFragment('#share=2.abc')).toBe('newer');
    expect(await holding({ version: 2 })).toBe('newer');
    expect(await holding({ version: 1 })).toBe('damaged');
    expect(await openFragment('#share=')).toBe('damaged');
  });

  test('opens if it only has punctuation after it', async () => {
    expect(await openFragment(`${good}).%E3%80%82`)).toMatchObject({ day: '2026-06-01' });
  });
});
