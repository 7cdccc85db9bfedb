import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyUsage, DAY_AND_NIGHT, faultsOf, steady } from '../../test-support/timelines';
import { spansBetween } from '../calendar/periods';
import { buildTimeline } from './build-timeline';
import { choosePeriods } from './choose-periods';

const today = '2026-12-21';
const endsOf = (usage, readingDay = 1) => {
  const { readingDates } = choosePeriods(usage, { readingDay, today });
  return [readingDates[0], readingDates[12]];
};

describe('choosePeriods', () => {
  it.each([
    [1, ['2025-12-01', '2026-12-01']],
    [21, ['2025-12-21', '2026-12-21']],
    [22, ['2025-11-22', '2026-11-22']],
    [31, ['2025-11-30', '2026-11-30']],
  ])('ends undated usage at the latest reading on day %i', (readingDay, ends) => {
    expect(endsOf({ typical: { people: 2 } }, readingDay)).toEqual(ends);
  });

  it('takes the latest twelve whole periods of longer data', () => {
    // 2024-01-01 to 2025-06-14.
    const usage = { start: '2024-01-01', dailyKwh: steady(531, 10) };
    expect(endsOf(usage)).toEqual(['2024-06-01', '2025-06-01']);
    expect(endsOf(usage, 15)).toEqual(['2024-06-15', '2025-06-15']);
    expect(endsOf(usage, 16)).toEqual(['2024-05-16', '2025-05-16']);
  });

  it('prefers a full year to a later one that is mostly gaps', () => {
    const monthlyKwh = [...steady(12, 300), ...steady(11, null), 300];
    expect(endsOf({ firstMonth: '2023-01', monthlyKwh })).toEqual(['2023-03-01', '2024-03-01']);
  });

  it('extends short data into the past', () => {
    expect(endsOf({ firstMonth: '2026-03', monthlyKwh: [240, null] })).toEqual(['2025-04-01', '2026-04-01']);
    expect(endsOf({ start: '2026-04-14', halfHourlyKwh: steady(48 * 30, 0.2) })).toEqual(['2025-06-01', '2026-06-01']);
  });

  it('takes undated totals as the latest periods', () => {
    const chosen = (periodKwh) => choosePeriods({ periodKwh }, { readingDay: 1, today }).usage.periodKwh;
    expect(chosen([1, 2])).toEqual([...steady(10, null), 1, 2]);
    expect(chosen([1, ...steady(12, 2)])).toEqual(steady(12, 2));
  });

  it('always chooses twelve periods that can be built, on any reading day', () => {
    fc.assert(
      fc.property(anyUsage, fc.integer({ min: 1, max: 31 }), (given, readingDay) => {
        const { readingDates, usage } = choosePeriods(given, { readingDay, today });
        const timeline = buildTimeline(usage, spansBetween(readingDates), { bandCalendar: DAY_AND_NIGHT });
        expect(timeline.periods).toHaveLength(12);
        expect(faultsOf(timeline)).toEqual([]);
      }),
    );
  });
});
