import { SLOTS_PER_DAY } from '../../calendar/civil-date';
import type { Span } from '../../calendar/periods';
import { emptySeries, slotsOf } from '../slots';
import type { EstimateHints, PeriodUsage, Timeline } from '../timeline';
import { apportion, sumOf } from './apportion';
import { fitToBands, leanLikeBills } from './bands';
import { typicalDayShapes } from './day-shape';
import { estimatePeakWh } from './peak';

/** A period known by its days' totals, but not by its half hours. */
export interface DraftPeriod extends Pick<PeriodUsage, 'basis' | 'givenWh' | 'bandWh'> {
  span: Span;
  dayWh: Int32Array;
}

/** Draws each day's half hours from the typical day, and fits them to the bands wherever a bill gave those. */
export function drawHalfHours(drafts: readonly DraftPeriod[], hints: EstimateHints): Omit<Timeline, 'notices'> {
  const series = emptySeries(drafts.map(({ span }) => span));
  const meanDayWh = (sumOf(drafts.map(({ dayWh }) => sumOf(dayWh))) * SLOTS_PER_DAY) / series.wh.length;
  const shapes = typicalDayShapes(hints, meanDayWh);
  for (const { span, dayWh } of drafts) {
    const slots = slotsOf(series, span);
    for (const [index, wh] of dayWh.entries())
      slots.set(apportion(wh, shapes(span.first + index)), index * SLOTS_PER_DAY);
  }
  const bandCalendar = drafts.some(({ bandWh }) => bandWh) ? hints.bandCalendar : undefined;
  if (bandCalendar) leanLikeBills(series, drafts, bandCalendar);
  const periods = drafts.map(({ dayWh, ...period }): PeriodUsage => {
    const slots = slotsOf(series, period.span);
    if (bandCalendar && period.bandWh) fitToBands(slots, period.span, period.bandWh, bandCalendar);
    return { ...period, wh: sumOf(dayWh), hasHalfHours: false, peakWh: estimatePeakWh(slots, hints) };
  });
  return { ...series, periods, earlierPeaksWh: [], ...(bandCalendar && { bandCalendar }) };
}
