import { SLOTS_PER_DAY } from '../calendar/civil-date';
import { daysIn, type Span } from '../calendar/periods';
import { apportion } from '../usage/estimate/apportion';
import { DAYS_PER_YEAR, dailyFactors, MONTH_DAYS, monthIndexOf } from '../usage/estimate/season';
import type { Figures } from './defaults';

/** From sunrise to sunset in the middle of each month, at 35° north. */
const DAYLIGHT_HOURS = [10.1, 10.9, 11.9, 13.1, 14, 14.5, 14.3, 13.5, 12.4, 11.3, 10.3, 9.8];
const SEASONS = dailyFactors(DAYLIGHT_HOURS.map((hours, month) => hours * (MONTH_DAYS[month] as number)));
/** Fair and dull days in turn, with a mean of one. Were all days alike, a home would seem to use more of its own power. */
const WEATHER = [1.45, 1.2, 0.3, 0.7, 1.35];

/** An arch from sunrise to sunset, a little narrower than a sine, as a roof gets little of a low sun. */
const SHAPES = DAYLIGHT_HOURS.map((hours) =>
  Float64Array.from({ length: SLOTS_PER_DAY }, (_, slot) => {
    const fromNoon = Math.abs((slot + 0.5) / 2 - 12);
    return fromNoon < hours / 2 ? Math.cos((Math.PI * fromNoon) / hours) ** 1.5 : 0;
  }),
);

function yieldOver(span: Span, { kw, yearlyKwhPerKw }: Figures<'solar'>): Int32Array {
  const meanDayWh = (kw * yearlyKwhPerKw * 1000) / DAYS_PER_YEAR;
  const wh = new Int32Array(daysIn(span) * SLOTS_PER_DAY);
  for (let day = span.first; day < span.end; day++) {
    const month = monthIndexOf(day);
    const dayWh = Math.round(meanDayWh * (SEASONS[month] as number) * (WEATHER.at(day % WEATHER.length) as number));
    wh.set(apportion(dayWh, SHAPES[month] as Float64Array), (day - span.first) * SLOTS_PER_DAY);
  }
  return wh;
}

let last: { key: string; wh: Int32Array } | undefined;

/** What the panels yield in each half hour of the span. The last answer is kept, since most sliders leave it as it is. */
export function solarWh(figures: Figures<'solar'>, span: Span): Int32Array {
  const key = [figures.kw, figures.yearlyKwhPerKw, span.first, span.end].join();
  if (last?.key !== key) last = { key, wh: yieldOver(span, figures) };
  return last.wh.slice();
}

/** Turns each negative half hour into zero, and gives back the watt-hours that left the home. */
export function exportSurplus(net: Int32Array): number {
  let exported = 0;
  for (let index = 0; index < net.length; index++) {
    const wh = net[index] as number;
    if (wh >= 0) continue;
    exported -= wh;
    net[index] = 0;
  }
  return exported;
}
