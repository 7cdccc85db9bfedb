import { addMonths, daysInMonth, monthOf, SLOTS_PER_DAY, toDate } from '../../../calendar/civil-date';
import type { DailyUsage, HalfHourlyUsage, MonthlyUsage, Readings } from '../../schema';
import type { Grid } from './grid';

export type Detail = 'halfHour' | 'day' | 'month';
export type FileUsage = HalfHourlyUsage | DailyUsage | MonthlyUsage;

/** Whole watt-hours. What each loses in rounding is carried to the next, so that the total is kept. */
function wholeWattHours(values: Iterable<number>): Readings {
  let carried = 0;
  return Array.from(values, (value) => {
    if (Number.isNaN(value)) return null;
    const whole = Math.max(0, Math.round(value + carried + 1e-6));
    carried += value - whole;
    return whole;
  });
}

function* sums({ wh, firstDay }: Grid, detail: Detail): Generator<number> {
  let month = monthOf(toDate(firstDay));
  for (let first = 0; first < wh.length; month = addMonths(month, 1)) {
    const end = first + SLOTS_PER_DAY * (detail === 'day' ? 1 : daysInMonth(month));
    yield wh.subarray(first, end).reduce((sum, value) => sum + value, 0);
    first = end;
  }
}

export function toUsage(grid: Grid, detail: Detail): { usage: FileUsage; totalWh: number } {
  const wh = wholeWattHours(detail === 'halfHour' ? grid.wh : sums(grid, detail));
  const totalWh = wh.reduce<number>((sum, value) => sum + (value ?? 0), 0);
  const kwh = wh.map((value) => (value === null ? null : value / 1000));
  const start = toDate(grid.firstDay);
  if (detail === 'month') return { usage: { firstMonth: monthOf(start), monthlyKwh: kwh }, totalWh };
  return { usage: detail === 'day' ? { start, dailyKwh: kwh } : { start, halfHourlyKwh: kwh }, totalWh };
}
