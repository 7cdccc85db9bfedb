import fc from 'fast-check';
import { monthlyReadingDates, spansBetween } from '../lib/calendar/periods';
import { calendarSchema } from '../lib/tariff/schema/calendar';
import { PREFECTURE_FIGURES } from '../lib/usage/estimate/prefecture-figures';
import { seededRandom } from '../lib/usage/sample';

export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
export const monthsFrom = (month, count = 12, day = 1) => spansBetween(monthlyReadingDates(month, day, count));
export const steady = (count, kwh) => Array(count).fill(kwh);

/** The watt-hours in the half hours of the day for which `isWanted(slot)` holds. */
export const whIn = (wh, isWanted) => sum(wh.filter((_, index) => isWanted(index % 48)));
export const isNight = (slot) => slot < 14 || slot >= 46;

export const DAY_AND_NIGHT = calendarSchema.parse({
  bands: [
    { id: 'day', name: 'Day', when: [{ hours: '07:00-23:00' }] },
    { id: 'night', name: 'Night', when: [{ hours: '23:00-07:00' }] },
  ],
});

const flag = fc.option(fc.boolean(), { nil: undefined });
export const anyHints = fc.record({
  prefecture: fc.constantFrom(undefined, ...Object.keys(PREFECTURE_FIGURES)),
  homeByDay: flag,
  allElectric: flag,
  waterHeater: flag,
  ev: flag,
  bandCalendar: fc.constant(DAY_AND_NIGHT),
});

const anyReadings = (perDay, maxWh) =>
  fc
    .tuple(fc.nat(), fc.integer({ min: 1, max: 100 * perDay }), fc.constantFrom(0, 0.05, 0.7), fc.nat(maxWh))
    .map(([seed, length, gapShare, topWh]) => {
      const random = seededRandom(seed);
      const reading = () => Math.floor(random() * topWh) / 1000;
      return Array.from({ length }, (_, index) => (index > 0 && random() < gapShare ? null : reading()));
    });
const anyKwh = fc.nat(2_000_000).map((wh) => wh / 1000);
const anyThree = (entry) => fc.tuple(entry, fc.option(entry), fc.option(entry));

/** The periods for `anyUsage`. They cross from winter into spring, and hold Golden Week. */
export const THREE_PERIODS = monthsFrom('2026-03', 3, 8);

export const anyUsage = fc.oneof(
  anyReadings(48, 3000).map((halfHourlyKwh) => ({ start: '2026-03-08', halfHourlyKwh })),
  anyReadings(1, 60_000).map((dailyKwh) => ({ start: '2026-03-08', dailyKwh })),
  anyThree(anyKwh).map((monthlyKwh) => ({ firstMonth: '2026-03', monthlyKwh })),
  anyThree(fc.oneof(anyKwh, fc.record({ day: anyKwh, night: anyKwh }))).map((periodKwh) => ({ periodKwh })),
  fc.integer({ min: 1, max: 12 }).map((people) => ({ typical: { people } })),
);

/** The laws of a timeline that this one breaks. */
export function faultsOf({ firstDay, wh, periods, earlierPeaksWh }) {
  const faults = [];
  const check = (law, holds) => holds || faults.push(law);
  check('no half hour is negative', !wh.some((value) => value < 0));
  check('the periods cover the half hours', wh.length === (periods.at(-1).span.end - firstDay) * 48);
  check(
    'earlier peaks are whole',
    earlierPeaksWh.every((peak) => Number.isInteger(peak) && peak >= 0),
  );
  for (const period of periods) {
    const slots = wh.subarray((period.span.first - firstDay) * 48, (period.span.end - firstDay) * 48);
    const largest = Math.max(...slots);
    check('a total is the sum of its half hours', period.wh === sum(slots));
    check('figures are whole', Number.isInteger(period.givenWh) && Number.isInteger(period.peakWh));
    check('no more is given than used', period.givenWh >= 0 && period.givenWh <= period.wh);
    check('a given period is wholly given', period.basis !== 'given' || period.givenWh === period.wh);
    check('a measured peak is the largest half hour', !period.hasHalfHours || period.peakWh === largest);
    check('a peak is at least the largest half hour', period.peakWh >= largest);
    if (!period.bandWh) continue;
    const night = whIn(slots, isNight);
    check('bands agree with the half hours', period.bandWh.night === night && period.bandWh.day === period.wh - night);
  }
  return faults;
}
