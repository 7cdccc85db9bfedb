import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  addDays,
  addMonths,
  dateInJapan,
  daysInMonth,
  monthsBetween,
  toClock,
  toDate,
  toDay,
  toSlot,
  weekdayOf,
} from './civil-date';
import { isDayOff } from './holidays';
import { daysIn, monthlyReadingDates, spansBetween } from './periods';
import { dateSchema, monthSchema, timeSchema } from './schema';

describe('civil dates', () => {
  test('turn into days and back, and sort as text', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 30_000 }), (day) => {
        expect(toDay(toDate(day))).toBe(day);
        expect(toDate(day) < toDate(day + 1)).toBe(true);
      }),
    );
  });

  test('know leap days, weekdays and the turn of the year', () => {
    expect(['2024-02', '2026-02', '2026-12'].map(daysInMonth)).toEqual([29, 28, 31]);
    expect([addDays('2024-02-28', 2), addDays('2027-01-01', -1)]).toEqual(['2024-03-01', '2026-12-31']);
    expect([addMonths('2026-11', 2), addMonths('2026-01', -13)]).toEqual(['2027-01', '2024-12']);
    expect(monthsBetween('2019-04', '2022-03')).toBe(35);
    expect(weekdayOf(toDay('2026-05-01'))).toBe(5);
  });

  test('change at midnight in Japan', () => {
    expect(dateInJapan(Date.parse('2026-10-31T14:59:59Z'))).toBe('2026-10-31');
    expect(dateInJapan(Date.parse('2026-10-31T15:00:00Z'))).toBe('2026-11-01');
  });

  test('have 48 half hours', () => {
    expect(['00:00', '09:30', '24:00'].map(toSlot)).toEqual([0, 19, 48]);
    expect([0, 19, 47].map(toClock)).toEqual(['00:00', '09:30', '23:30']);
  });

  test.each([
    ['2024-02-29', true, dateSchema],
    ['2026-02-29', false, dateSchema],
    ['2026-4-8', false, dateSchema],
    ['1999-12-31', false, dateSchema],
    ['2051-01-01', false, dateSchema],
    ['2026-12', true, monthSchema],
    ['2026-13', false, monthSchema],
    ['2026-05-03T24:00', true, timeSchema],
    ['2026-05-03T24:30', false, timeSchema],
    ['2026-05-03T10:15', false, timeSchema],
  ])('%s is accepted: %s', (text, isValid, schema) => {
    expect(schema.safeParse(text).success).toBe(isValid);
  });
});

test.each([
  ['a Saturday', '2026-05-09', true],
  ['a Sunday', '2026-05-10', true],
  ['a substitute holiday', '2026-05-06', true],
  ['a day between two holidays', '2026-09-22', true],
  ['the accession of 2019', '2019-05-01', true],
  ['Marine Day, moved for the Olympics', '2021-07-22', true],
  ['the Monday that it was moved from', '2021-07-19', false],
  ["the former Emperor's birthday", '2019-12-23', false],
  ['2 January, which only plans add', '2026-01-02', false],
])('%s (%s) is a day off: %s', (_, date, isOff) => {
  expect(isDayOff(toDay(date))).toBe(isOff);
});

test('reading dates keep to the end of a short month, and bound whole days', () => {
  const dates = monthlyReadingDates('2023-12', 31, 3);
  expect(dates).toEqual(['2023-12-31', '2024-01-31', '2024-02-29', '2024-03-31']);
  expect(spansBetween(dates).map(daysIn)).toEqual([31, 29, 31]);
});
