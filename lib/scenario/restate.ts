import { maxOf, sumOf } from '../usage/estimate/apportion';
import { meterBandWh } from '../usage/estimate/bands';
import { slotsOf } from '../usage/slots';
import type { PeriodUsage, Timeline } from '../usage/timeline';

const MONTHS_PER_YEAR = 12;

/** What the new half hours alone do not tell. */
export interface Change {
  /** The factor on the home's present use. */
  scale: number;
  /** The most that cooking adds to a half hour. It falls in the evening, when a home is busiest anyway. */
  cookingWh: number;
  /** False where the new split into bands depends on when, within a band, the home used its energy. */
  keepsBands: boolean;
}

/** An estimated peak is never lowered by timing or by the sun, since nobody knows when it falls. */
function peakOf(period: PeriodUsage, slots: Int32Array, wh: number, { scale, cookingWh }: Change): number {
  if (period.hasHalfHours) return maxOf(slots);
  const meanWh = (period.wh * scale) / slots.length;
  return Math.min(wh, Math.round(Math.max(period.peakWh * scale + cookingWh, maxOf(slots) + meanWh)));
}

function givenPart(period: PeriodUsage, wh: number): number {
  if (period.wh === 0) return period.basis === 'given' ? wh : 0;
  return Math.round(wh * (period.givenWh / period.wh));
}

/** The change is supposed to have been in place already: each earlier month moves as its month does a year later. */
function earlierPeaks(before: Timeline, periods: readonly PeriodUsage[], { scale, cookingWh }: Change): number[] {
  return before.earlierPeaksWh.map((measured, index, { length }) => {
    if (measured === 0) return 0;
    const peak = measured * scale;
    const later = Math.min(periods.length - 1, MONTHS_PER_YEAR - length + index);
    const was = (before.periods[later]?.peakWh ?? 0) * scale;
    const is = periods[later]?.peakWh ?? 0;
    if (is < was) return Math.round((peak * is) / was);
    return Math.round(Math.max(peak + Math.min(is - was, cookingWh), Math.min(is, peak + is - was)));
  });
}

/** The timeline with other half hours, and its totals and peaks to match. Each period is as well known as it was. */
export function restate(before: Timeline, wh: Int32Array, change: Change): Timeline {
  const { bandCalendar: printed, ...rest } = before;
  const bandCalendar = change.keepsBands ? printed : undefined;
  const periods = before.periods.map(({ bandWh, ...period }): PeriodUsage => {
    const slots = slotsOf({ firstDay: before.firstDay, wh }, period.span);
    const total = sumOf(slots);
    return {
      ...period,
      wh: total,
      givenWh: givenPart(period, total),
      peakWh: peakOf(period, slots, total, change),
      ...(bandWh && bandCalendar && { bandWh: meterBandWh(slots, period.span, bandCalendar) }),
    };
  });
  const earlierPeaksWh = earlierPeaks(before, periods, change);
  return { ...rest, wh, periods, earlierPeaksWh, ...(bandCalendar && { bandCalendar }) };
}
