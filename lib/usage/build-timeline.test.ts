import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyHints,
  anyUsage,
  DAY_AND_NIGHT,
  faultsOf,
  isNight,
  monthsFrom,
  steady,
  sum,
  THREE_PERIODS,
  whIn,
} from '../../test-support/timelines';
import { spansBetween } from '../calendar/periods';
import { LANGUAGES, render } from '../text/message';
import { buildTimeline } from './build-timeline';
import { slotsOf } from './slots';

const YEAR = monthsFrom('2026-01');
const JUNE = monthsFrom('2026-06', 1);
const kwhOf = ({ periods }) => periods.map(({ wh }) => wh / 1000);
const basesOf = ({ periods }) => periods.map(({ basis }) => basis);
const only = (month, kwh) => steady(12, null).with(month, kwh);
const refusal = (field, key) =>
  expect.objectContaining({ field, reason: expect.objectContaining({ code: `estimate.${key}` }) });

describe('any usage', () => {
  it('becomes a sound timeline, whose notices can be read in both languages', () => {
    fc.assert(
      fc.property(anyUsage, anyHints, (usage, hints) => {
        const timeline = buildTimeline(usage, THREE_PERIODS, hints);
        expect(faultsOf(timeline)).toEqual([]);
        expect(timeline.notices.length > 0 || basesOf(timeline).every((basis) => basis === 'given')).toBe(true);
        for (const notice of timeline.notices) {
          for (const language of LANGUAGES) expect(render(notice, language)).not.toMatch(/NaN|∞|[{}]/);
        }
      }),
      { numRuns: 200 },
    );
  });

  it('keeps every figure that was given', () => {
    fc.assert(
      fc.property(anyUsage, anyHints, (usage, hints) => {
        const { wh, periods } = buildTimeline(usage, THREE_PERIODS, hints);
        const isKept = (kwh, index, kept) =>
          kwh === null || index >= kept.length || kept[index] === Math.round(kwh * 1000);
        const days = Array.from({ length: wh.length / 48 }, (_, day) => sum(wh.subarray(day * 48, day * 48 + 48)));
        const totals = periods.map((period) => period.wh);
        const total = (entry) => (entry?.day === undefined ? entry : entry.day + entry.night);
        const [given, kept] = [
          [usage.halfHourlyKwh, wh],
          [usage.dailyKwh, days],
          [usage.monthlyKwh ?? usage.periodKwh?.map(total) ?? [], totals],
        ].find(([figures]) => figures);
        expect(given.filter((kwh, index) => !isKept(kwh, index, kept))).toEqual([]);
      }),
    );
  });
});

describe('typed months', () => {
  it.each([2, 3])('keeps 240 kWh typed for month index %i, and marks the others as estimates', (month) => {
    for (const usage of [{ periodKwh: only(month, 240) }, { firstMonth: '2026-01', monthlyKwh: only(month, 240) }]) {
      const timeline = buildTimeline(usage, YEAR, { prefecture: 'tottori' });
      expect(kwhOf(timeline)[month]).toBe(240);
      expect(basesOf(timeline)).toEqual(steady(12, 'estimated').with(month, 'given'));
      expect(timeline.notices).toMatchObject([{ code: 'estimate.months', values: { count: 11, total: 12 } }]);
    }
  });

  it("follows the prefecture's seasons", () => {
    const summerToWinter = (prefecture) => {
      const kwh = kwhOf(buildTimeline({ periodKwh: only(4, 300) }, YEAR, { prefecture }));
      return sum(kwh.slice(6, 9)) / 3 / (sum([kwh[11], ...kwh.slice(0, 3)]) / 4);
    };
    expect(summerToWinter('okinawa')).toBeCloseTo(1.31 / 0.85, 1);
    expect(summerToWinter('iwate')).toBeCloseTo(0.82 / 1.25, 1);
  });

  it('takes a missing month from the same month of another year', () => {
    const monthlyKwh = [...steady(12, 300).with(7, 620), ...steady(12, 300).with(7, null)];
    const timeline = buildTimeline({ firstMonth: '2025-01', monthlyKwh }, YEAR, {});
    expect(timeline.periods[7]).toMatchObject({ wh: 620_000, basis: 'estimated' });
  });

  it('divides months by days among periods that are not months, and does not call them given', () => {
    const spans = spansBetween(['2026-06-01', '2026-06-16', '2026-07-11']);
    const timeline = buildTimeline({ firstMonth: '2026-06', monthlyKwh: [300, 620] }, spans, {});
    expect(kwhOf(timeline)).toEqual([15 * 10, 15 * 10 + 10 * 20]);
    expect(basesOf(timeline)).toEqual(['filled', 'filled']);
  });

  it('gives the other months the leaning of a bill with bands', () => {
    const usage = { periodKwh: only(4, { day: 100, night: 300 }) };
    const timeline = buildTimeline(usage, YEAR, { bandCalendar: DAY_AND_NIGHT });
    expect(timeline.periods[4].bandWh).toEqual({ day: 100_000, night: 300_000 });
    const october = slotsOf(timeline, YEAR[9]);
    expect(whIn(october, isNight) / sum(october)).toBeCloseTo(0.75, 2);
  });

  it.each([
    [{}, 0.23, 0.31],
    [{ allElectric: true }, 0.45, 0.55],
  ])('puts the known share of a home like %o into 23:00–07:00', (hints, min, max) => {
    const { wh } = buildTimeline({ periodKwh: steady(12, 400) }, YEAR, hints);
    expect(whIn(wh, isNight) / sum(wh)).toSatisfy((share) => share > min && share < max);
  });

  it.each([
    [{ periodKwh: [1, 2] }, 'usage.periodKwh', 'periodCount'],
    [{ periodKwh: [null] }, 'usage.periodKwh', 'noReading'],
    [{ periodKwh: [{ day: 1 }] }, 'usage.periodKwh[0]', 'missingBand'],
    [{ periodKwh: [{ day: 1, nite: 1 }] }, 'usage.periodKwh[0]', 'unknownBand'],
    [{ firstMonth: '2020-01', monthlyKwh: [300] }, 'usage.firstMonth', 'noOverlap'],
    [{ start: '2020-01-01', dailyKwh: [10] }, 'usage.start', 'noOverlap'],
    [{ start: '2027-01-01', halfHourlyKwh: [1] }, 'usage.start', 'noOverlap'],
    [{ start: '2026-06-01', halfHourlyKwh: [null] }, 'usage.halfHourlyKwh', 'noReading'],
  ])('refuses %j, naming the field', (usage, field, key) => {
    expect(() => buildTimeline(usage, JUNE, { bandCalendar: DAY_AND_NIGHT })).toThrow(refusal(field, key));
  });

  it('refuses bands where there is no plan with bands', () => {
    expect(() => buildTimeline({ periodKwh: [{ day: 1 }] }, JUNE, {})).toThrow(
      refusal('usage.periodKwh[0]', 'noBands'),
    );
  });
});

describe('a household alone', () => {
  it.each([
    [{}, 3958],
    [{ ev: true }, 3958 + 8000 / 6.5 / 0.9],
    [{ allElectric: true }, 3958 + 1368 + 440],
  ])("uses the nation's mean for two people, with the equipment in %o", (hints, kwh) => {
    const timeline = buildTimeline({ typical: { people: 2 } }, YEAR, hints);
    expect(Math.abs(sum(kwhOf(timeline)) - kwh)).toBeLessThanOrEqual(6);
    expect(basesOf(timeline)).toEqual(steady(12, 'estimated'));
  });
});

describe('readings with gaps', () => {
  const days = steady(30, 10).fill(null, 12, 15);
  const halfHours = days.flatMap((kwh) => steady(48, kwh && 0.25).fill(kwh && 0, 40));

  it.each([
    ['days', { dailyKwh: days }],
    ['half hours', { halfHourlyKwh: halfHours }],
  ])('makes 27 of 30 days at 10 kWh a marked 300, from %s', (_, readings) => {
    const timeline = buildTimeline({ start: '2026-06-01', ...readings }, JUNE, {});
    expect(timeline.periods).toMatchObject([{ wh: 300_000, givenWh: 270_000, basis: 'filled' }]);
    expect(timeline.notices).toMatchObject([{ values: { measuredKwh: 270, coverage: 90, kwh: 300 } }]);
  });

  it.each(['2026-01-13', '2026-04-14', '2026-08-04'])('does not count a part day after %s as a whole one', (start) => {
    const yearlyKwh = (count) => sum(kwhOf(buildTimeline({ start, halfHourlyKwh: steady(count, 0.25) }, YEAR, {})));
    expect(yearlyKwh(49) / yearlyKwh(48)).toBeCloseTo(1, 2);
  });

  it('makes a day of 12 kWh and one more reading 4,380 kWh a year, on average over the seasons', () => {
    const years = YEAR.map((_, month) => {
      const start = `2026-${String(month + 1).padStart(2, '0')}-14`;
      return sum(kwhOf(buildTimeline({ start, halfHourlyKwh: steady(49, 0.25) }, YEAR, {})));
    });
    expect(Math.abs(sum(years) / 12 / 4380 - 1)).toBeLessThan(0.03);
  });

  it('fills a Sunday from days off, and a Wednesday from working days', () => {
    const dailyKwh = steady(30, 0).map((_, day) => (day % 7 >= 5 ? 20 : 10));
    const { wh } = buildTimeline({ start: '2026-06-01', dailyKwh: dailyKwh.with(13, null).with(16, null) }, JUNE, {});
    expect([13, 16].map((day) => sum(wh.subarray(day * 48, day * 48 + 48)))).toEqual([20_000, 10_000]);
  });

  it("extends a month of half hours with the home's own hours", () => {
    const halfHourlyKwh = steady(30 * 48, 0).map((_, index) => (isNight(index % 48) ? 1 : 0));
    const timeline = buildTimeline({ start: '2026-06-01', halfHourlyKwh }, YEAR, {});
    const january = slotsOf(timeline, YEAR[0]);
    expect(whIn(january, isNight) / sum(january)).toBeGreaterThan(0.85);
    expect(timeline.periods[0]).toMatchObject({ basis: 'estimated', givenWh: 0, hasHalfHours: false });
  });

  it('sums fractions of a watt-hour before cutting them', () => {
    const timeline = buildTimeline({ start: '2026-06-01', halfHourlyKwh: steady(1440, 0.1005) }, JUNE, {});
    expect(timeline.periods[0].wh).toBe(144_720);
  });

  it('keeps the peaks of earlier months, oldest first', () => {
    const halfHourlyKwh = steady(91 * 48, 0.1)
      .with(5, 3)
      .with(30 * 48, 2);
    expect(buildTimeline({ start: '2026-04-01', halfHourlyKwh }, JUNE, {}).earlierPeaksWh).toEqual([3000, 2000]);
  });
});
