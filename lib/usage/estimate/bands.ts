import { type Day, SLOTS_PER_DAY } from '../../calendar/civil-date';
import { daysIn, type Span } from '../../calendar/periods';
import { dayLayoutsOf } from '../../tariff/day-layout';
import type { BandCalendar } from '../../tariff/schema/calendar';
import { InputError } from '../../text/input-error';
import { daysOf, slotsOf } from '../slots';
import type { PeriodUsage } from '../timeline';
import { toWh } from '../watt-hours';
import { apportion, sumOf } from './apportion';
import { errors, spanText } from './messages';

/** For each half hour of the span, its band's index. */
function bandsOfSpan(span: Span, calendar: BandCalendar): Uint8Array {
  const layoutOf = dayLayoutsOf(calendar);
  const bands = new Uint8Array(daysIn(span) * SLOTS_PER_DAY);
  for (const day of daysOf(span)) bands.set(layoutOf(day).bands, (day - span.first) * SLOTS_PER_DAY);
  return bands;
}

export function meterBandWh(slots: Int32Array, span: Span, calendar: BandCalendar): Record<string, number> {
  const bands = bandsOfSpan(span, calendar);
  const wh = new Float64Array(calendar.bands.length);
  for (let slot = 0; slot < slots.length; slot++) {
    const band = bands[slot] as number;
    wh[band] = (wh[band] as number) + (slots[slot] as number);
  }
  return Object.fromEntries(calendar.bands.map(({ id }, band) => [id, wh[band] as number]));
}

/** Checks a bill's kWh by band. A band with no hours in the period, which the bill does not print, may be left out. */
export function toBandWh(
  bandKwh: Record<string, number>,
  span: Span,
  calendar: BandCalendar | undefined,
  field: string,
): Record<string, number> {
  if (!calendar?.bands.length) throw new InputError(field, errors('noBands'));
  const ids = calendar.bands.map((band) => band.id);
  const bands = ids.join(', ');
  const given = new Map(Object.entries(bandKwh));
  const unknown = [...given.keys()].find((band) => !ids.includes(band));
  if (unknown !== undefined) throw new InputError(field, errors('unknownBand', { band: unknown, bands }));
  const inSpan = bandsOfSpan(span, calendar);
  const entries = ids.map((band, index) => {
    const kwh = given.get(band);
    const hasHours = inSpan.includes(index);
    if (hasHours && kwh === undefined) throw new InputError(field, errors('missingBand', { band, bands }));
    if (!hasHours && kwh) throw new InputError(field, errors('idleBand', { band, period: spanText(span) }));
    return [band, toWh(kwh ?? 0)];
  });
  return Object.fromEntries(entries);
}

/** Rescales the half hours in place, so that each band adds up to the bill's figure exactly. */
export function fitToBands(
  slots: Int32Array,
  span: Span,
  bandWh: Record<string, number>,
  calendar: BandCalendar,
): void {
  const bands = bandsOfSpan(span, calendar);
  for (const [index, { id }] of calendar.bands.entries()) {
    const weights = slots.filter((_, slot) => bands[slot] === index);
    const parts = apportion(bandWh[id] ?? 0, weights);
    let next = 0;
    for (let slot = 0; slot < slots.length; slot++) if (bands[slot] === index) slots[slot] = parts[next++] as number;
  }
}

/** Gives the periods without bands the leaning of those with them: one night-heavy bill means a night-heavy year. */
export function leanLikeBills(
  series: { firstDay: Day; wh: Int32Array },
  periods: readonly Pick<PeriodUsage, 'span' | 'bandWh'>[],
  calendar: BandCalendar,
): void {
  const billed = periods.filter(({ bandWh }) => bandWh);
  const drawnWh = billed.map(({ span }) => meterBandWh(slotsOf(series, span), span, calendar));
  const gains = calendar.bands.map(({ id }) => {
    const drawn = sumOf(drawnWh.map((wh) => wh[id] ?? 0));
    return drawn ? sumOf(billed.map(({ bandWh }) => bandWh?.[id] ?? 0)) / drawn : 1;
  });
  for (const { span } of periods.filter(({ bandWh }) => !bandWh)) {
    const slots = slotsOf(series, span);
    const weights = new Float64Array(slots);
    bandsOfSpan(span, calendar).forEach((band, slot) => {
      weights[slot] = (slots[slot] as number) * (gains[band] as number);
    });
    slots.set(apportion(sumOf(slots), weights));
  }
}
