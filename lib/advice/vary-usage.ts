import { SLOTS_PER_DAY } from '../calendar/civil-date';
import { scaleUse } from '../scenario/change-use';
import { NIGHT } from '../scenario/cheap-hours';
import { restate } from '../scenario/restate';
import { apportion, sumOf } from '../usage/estimate/apportion';
import { slotsOf } from '../usage/slots';
import type { Timeline } from '../usage/timeline';

const isNight = (index: number): boolean => NIGHT[index % SLOTS_PER_DAY] === 1;

export function meanMonthlyKwh({ wh, periods }: Timeline): number {
  return sumOf(wh) / 1000 / periods.length;
}

/** The percentage of all use that falls in 23:00–07:00. */
export function nightPercent({ wh }: Timeline): number {
  return (100 * sumOf(wh.filter((_, index) => isNight(index)))) / sumOf(wh);
}

function withEachPeriod(timeline: Timeline, change: (slots: Int32Array) => void): Int32Array {
  const series = { firstDay: timeline.firstDay, wh: timeline.wh.slice() };
  for (const { span } of timeline.periods) change(slotsOf(series, span));
  return series.wh;
}

/** The same seasons and hours at another mean monthly use. */
export function atMonthlyKwh(timeline: Timeline, kwh: number): Timeline {
  const scale = kwh / meanMonthlyKwh(timeline);
  const wh = withEachPeriod(timeline, (slots) => scaleUse(slots, scale));
  return restate(timeline, wh, { scale, cookingWh: 0, keepsBands: true });
}

/** Every period gives up the same share of its daytime, or of its night, and keeps its total. */
export function atNightPercent(timeline: Timeline, percent: number): Timeline {
  const present = nightPercent(timeline);
  const toNight = percent > present;
  const share = toNight ? (percent - present) / (100 - present) : (present - percent) / (present || 1);
  const wh = withEachPeriod(timeline, (slots) => {
    const night = slots.filter((_, index) => isNight(index));
    const day = slots.filter((_, index) => !isNight(index));
    const moved = toNight ? Math.round(sumOf(day) * share) : -Math.round(sumOf(night) * share);
    const newNight = apportion(sumOf(night) + moved, night);
    const newDay = apportion(sumOf(day) - moved, day);
    for (let index = 0, nights = 0; index < slots.length; index++) {
      slots[index] = (isNight(index) ? newNight[nights++] : newDay[index - nights]) as number;
    }
  });
  return restate(timeline, wh, { scale: 1, cookingWh: 0, keepsBands: false });
}
