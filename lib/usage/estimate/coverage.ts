import { daysIn, type Span } from '../../calendar/periods';
import { InputError } from '../../text/input-error';
import type { Message, MessageValues } from '../../text/message';
import type { Readings } from '../schema';
import { extentOf } from '../slots';
import type { Basis, PeriodUsage } from '../timeline';
import { sumOf } from './apportion';
import { errors, notices, spanText } from './messages';

/** A period, with how many of its readings were missing. */
export interface Covered {
  period: PeriodUsage;
  missing: number;
}

export function basisOf(missing: number, readings: number): Basis {
  if (missing === 0) return 'given';
  return missing * 2 <= readings ? 'filled' : 'estimated';
}

/** The indexes from the first reading up to, but not including, the one after the last. */
export function rangeOfReadings(readings: readonly unknown[], field: string): Span {
  const first = readings.findIndex((reading) => reading !== null);
  if (first < 0) throw new InputError(field, errors('noReading'));
  return { first, end: readings.findLastIndex((reading) => reading !== null) + 1 };
}

/** The days on which readings at a fixed step begin and end. */
export function daysOfReadings(firstDay: number, readings: Readings, perDay: number, field: string): Span {
  const { first, end } = rangeOfReadings(readings, field);
  return { first: firstDay + Math.floor(first / perDay), end: firstDay + Math.ceil(end / perDay) };
}

export function noOverlapError(field: string, data: Span, spans: readonly Span[]): InputError {
  return new InputError(field, errors('noOverlap', { data: spanText(data), periods: spanText(extentOf(spans)) }));
}

const readingsIn = (covered: readonly Covered[], perDay: number): number =>
  sumOf(covered.map(({ period }) => daysIn(period.span))) * perDay;
const missingIn = (covered: readonly Covered[]): number => sumOf(covered.map(({ missing }) => missing));

export function hasAnyReading(covered: readonly Covered[], perDay: number): boolean {
  return missingIn(covered) < readingsIn(covered, perDay);
}

function figuresOf(covered: readonly Covered[], perDay: number): MessageValues {
  const readings = readingsIn(covered, perDay);
  const toKwh = (wh: number[]): number => Math.round(sumOf(wh) / 100) / 10;
  return {
    // Cut, so that a gap never reads as 100%.
    coverage: Math.floor(((readings - missingIn(covered)) * 1000) / readings) / 10,
    measuredKwh: toKwh(covered.map(({ period }) => period.givenWh)),
    kwh: toKwh(covered.map(({ period }) => period.wh)),
  };
}

export function coverageNotices(covered: readonly Covered[], perDay: number): Message[] {
  const filled = covered.filter(({ period }) => period.basis === 'filled');
  const estimated = covered.filter(({ period }) => period.basis === 'estimated');
  const result: Message[] = [];
  if (missingIn(filled) > 0) {
    const key = perDay === 1 ? 'filledDays' : 'filledHalfHours';
    result.push(notices(key, { count: missingIn(filled), ...figuresOf(filled, perDay) }));
  }
  if (estimated.length > 0) {
    result.push(notices('extended', { count: estimated.length, total: covered.length, ...figuresOf(covered, perDay) }));
  }
  return result;
}
