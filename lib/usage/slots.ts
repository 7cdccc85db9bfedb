import { type Day, SLOTS_PER_DAY } from '../calendar/civil-date';
import type { Span } from '../calendar/periods';

/** A view of the span's half hours: writing to it writes to the series. */
export function slotsOf(series: { firstDay: Day; wh: Int32Array }, span: Span): Int32Array {
  const { firstDay, wh } = series;
  return wh.subarray((span.first - firstDay) * SLOTS_PER_DAY, (span.end - firstDay) * SLOTS_PER_DAY);
}

/** From the first span's first day to the last one's end. */
export function extentOf(spans: readonly Span[]): Span {
  return { first: spans[0]?.first ?? 0, end: spans.at(-1)?.end ?? 0 };
}

export function daysOf(span: Span): Day[] {
  const days: Day[] = [];
  for (let day = span.first; day < span.end; day++) days.push(day);
  return days;
}

export function oneDay(day: Day): Span {
  return { first: day, end: day + 1 };
}

export function emptySeries(spans: readonly Span[]): { firstDay: Day; wh: Int32Array } {
  const { first, end } = extentOf(spans);
  return { firstDay: first, wh: new Int32Array((end - first) * SLOTS_PER_DAY) };
}
