import { type Day, monthNumberOf, toDate } from '../../calendar/civil-date';
import type { EstimateHints } from '../timeline';
import { sumOf } from './apportion';
import type { Season } from './day-shape-figures';
import { ALL_ELECTRIC_MONTHLY_KWH, NATIONAL_MONTHLY_KWH } from './household-figures';
import { PREFECTURE_FIGURES } from './prefecture-figures';

export const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const DAYS_PER_YEAR = 365;

const monthIndexes = new Map<Day, number>();

/** 0 is January. */
export function monthIndexOf(day: Day): number {
  let index = monthIndexes.get(day);
  if (index === undefined) {
    index = monthNumberOf(toDate(day)) - 1;
    monthIndexes.set(day, index);
  }
  return index;
}

export function seasonOf(monthIndex: number): Season {
  if (monthIndex === 11 || monthIndex < 3) return 'winter';
  return monthIndex >= 6 && monthIndex <= 8 ? 'summer' : 'mild';
}

const meanOf = (values: number[]): number => sumOf(values) / values.length;

/** Turns twelve monthly totals into a day of each month against the year's mean day. */
export function dailyFactors(monthlyTotals: readonly number[]): number[] {
  const meanDay = sumOf(monthlyTotals) / DAYS_PER_YEAR;
  return monthlyTotals.map((total, month) => total / (MONTH_DAYS[month] as number) / meanDay);
}

function seasonLevel(season: Season, { prefecture }: EstimateHints): number {
  if (prefecture) return PREFECTURE_FIGURES[prefecture][season];
  return meanOf(Object.values(PREFECTURE_FIGURES).map((figures) => figures[season]));
}

/** The nation's months, with each season raised or lowered to the prefecture's. */
function regionalMonths(hints: EstimateHints): number[] {
  return NATIONAL_MONTHLY_KWH.map((kwh, month) => {
    const season = seasonOf(month);
    const nationalLevel = meanOf(NATIONAL_MONTHLY_KWH.filter((_, other) => seasonOf(other) === season));
    return (kwh / nationalLevel) * seasonLevel(season, hints);
  });
}

/** The all-electric figures are one home's, so they get half the say at most, and none where winter is the low season. */
function electricHeatWeight(hints: EstimateHints): number {
  if (seasonLevel('winter', hints) < 1) return 0;
  if (hints.allElectric) return 0.5;
  return hints.waterHeater ? 0.25 : 0;
}

/** For each month, a day's use against the year's mean day, in a home like this one. */
export function seasonalFactors(hints: EstimateHints): number[] {
  const weight = electricHeatWeight(hints);
  const electric = dailyFactors(ALL_ELECTRIC_MONTHLY_KWH);
  return dailyFactors(regionalMonths(hints)).map(
    (factor, month) => factor * (1 - weight) + (electric[month] as number) * weight,
  );
}
