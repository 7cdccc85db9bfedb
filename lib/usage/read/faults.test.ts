import { describe, expect, it } from 'vitest';
import { toDay } from '../../calendar/civil-date';
import { buildTimeline } from '../build-timeline';
import { clockAt, csv, noticesOf, range, read, sum } from './test-files';

const timelineOf = ({ usage }, from, days) =>
  buildTimeline(usage, [{ first: toDay(from), end: toDay(from) + days }], {});

describe('faults that other calculators shipped', () => {
  it('gives 30 days of 10 kWh with 3 missing as 270 measured, 90% covered and a marked 300', async () => {
    const rows = range(30).map((at) => [`2026/6/${at + 1}`, at >= 10 && at < 13 ? '' : 10]);
    const reading = await read(csv([['日付', '使用量(kWh)'], ...rows]));
    expect(reading).toMatchObject({ totalKwh: '270', coverage: 0.9 });
    expect(reading.notices).toMatchObject([{ code: 'read.gaps', values: { percent: 90 } }]);
    expect(timelineOf(reading, '2026-06-01', 30).periods).toMatchObject([
      { wh: 300_000, givenWh: 270_000, basis: 'filled' },
    ]);
  });

  it('does not count a day with one reading as a whole day', async () => {
    const rows = [...range(48).map((slot) => [`2026/6/1 ${clockAt(slot * 30)}`, 0.25]), ['2026/6/2 0:00', 0.25]];
    const reading = await read(csv([['日時', '使用量(kWh)'], ...rows]));
    expect((Number(reading.totalKwh) / (2 * reading.coverage)) * 365).toBeCloseTo(4380);
    expect(timelineOf(reading, '2026-06-01', 2).periods).toMatchObject([{ wh: 24_000, givenWh: 12_250 }]);
  });

  it('reads times up to 24:00 as ends: 225 yen at 25 from 01:00 to 06:00 and 35 otherwise, not 235', async () => {
    const kwh = { '1:00': 1, '6:00': 2, '24:00': 4 };
    const rows = range(48)
      .map((slot) => clockAt(slot * 30 + 30))
      .map((end) => [`2026/6/1 ${end}`, kwh[end] ?? 0]);
    const { usage } = await read(csv([['日時', '使用量(kWh)'], ...rows]));
    expect(sum(usage.halfHourlyKwh.map((value, slot) => value * (slot >= 2 && slot < 12 ? 25 : 35)))).toBe(225);
  });

  it('reads on past missing values: 1.2 kWh and two gaps', async () => {
    const reading = await read('日時,使用量\n2026/6/1 0:00,0.5\n2026/6/1 0:30,---\n2026/6/1 1:00,\n2026/6/1 1:30,0.7');
    expect(reading.totalKwh).toBe('1.2');
    expect(reading.usage.halfHourlyKwh.slice(0, 4)).toEqual([0.5, null, null, 0.7]);
    expect(noticesOf(reading)).toContain('gaps');
  });

  it('keeps 48 half hours on the days when clocks change elsewhere', async () => {
    for (const date of ['2026-03-08', '2026-11-01']) {
      const { usage } = await read(
        csv([['time', 'kWh'], ...range(48).map((slot) => [`${date} ${clockAt(slot * 30)}`, (slot % 7) / 10])]),
      );
      expect(usage).toEqual({ start: date, halfHourlyKwh: range(48).map((slot) => (slot % 7) / 10) });
    }
  });
});
