import type { Day } from '../../calendar/civil-date';
import type { Span } from '../../calendar/periods';
import type { TypicalHome } from '../schema';
import { daysOf } from '../slots';
import type { EstimateHints } from '../timeline';
import { sumOf } from './apportion';
import {
  cookerYearlyKwh,
  evYearlyKwh,
  MONTHLY_KWH_BY_DWELLING,
  NATIONAL_MONTHLY_KWH,
  TYPICAL_EV,
  WATER_HEATER_YEARLY_KWH,
  YEARLY_KWH_BY_PEOPLE,
} from './household-figures';
import { PREFECTURE_FIGURES } from './prefecture-figures';
import { DAYS_PER_YEAR, monthIndexOf, seasonalFactors } from './season';

/** The watt-hours to expect of a day. */
export type Level = (day: Day) => number;

export interface Observation {
  span: Span;
  wh: number;
  /** The part of each day's use that was measured, where not all of it. */
  share?: number;
}

/** With this many days measured in a month of the year, that month speaks for itself. */
const DAYS_TO_TRUST_A_MONTH = 20;

/** Scales the seasons of homes like this one to what this one is known to have used. */
export function fitLevel(observations: readonly Observation[], hints: EstimateHints): Level {
  const months = seasonalFactors(hints).map((factor) => ({ factor, wh: 0, days: 0 }));
  for (const { span, wh, share = 1 } of observations) {
    const touched = daysOf(span).map((day) => months[monthIndexOf(day)] as (typeof months)[number]);
    const whPerFactor = wh / sumOf(touched.map((month) => month.factor));
    for (const month of touched) {
      month.wh += whPerFactor * month.factor;
      month.days += share;
    }
  }
  const meanDayWh = sumOf(months.map(({ wh }) => wh)) / sumOf(months.map(({ days, factor }) => days * factor));
  const dayWh = months.map(({ factor, wh, days }) => {
    const daysLacking = Math.max(0, DAYS_TO_TRUST_A_MONTH - days);
    return (wh + daysLacking * meanDayWh * factor) / (days + daysLacking);
  });
  return (day) => dayWh[monthIndexOf(day)] as number;
}

const forPeople = (figures: readonly number[], people: number): number =>
  figures[Math.min(people, figures.length) - 1] as number;

function dwellingFactor({ people, dwelling }: TypicalHome): number {
  if (!dwelling) return 1;
  const { detached, flat } = MONTHLY_KWH_BY_DWELLING;
  const mean = (forPeople(detached, people) + forPeople(flat, people)) / 2;
  return forPeople(MONTHLY_KWH_BY_DWELLING[dwelling], people) / mean;
}

function regionFactor({ prefecture }: EstimateHints): number {
  const yearlyKwh = prefecture && PREFECTURE_FIGURES[prefecture].yearlyKwh;
  return yearlyKwh ? yearlyKwh / sumOf(NATIONAL_MONTHLY_KWH) : 1;
}

export function typicalYearlyKwh(home: TypicalHome, hints: EstimateHints): number {
  return (
    forPeople(YEARLY_KWH_BY_PEOPLE, home.people) * dwellingFactor(home) * regionFactor(hints) +
    (hints.allElectric || hints.waterHeater ? WATER_HEATER_YEARLY_KWH : 0) +
    (hints.allElectric ? cookerYearlyKwh(home.people) : 0) +
    (hints.ev ? evYearlyKwh(TYPICAL_EV) : 0)
  );
}

export function levelOfYear(yearlyKwh: number, factors: readonly number[]): Level {
  return (day) => ((yearlyKwh * 1000) / DAYS_PER_YEAR) * (factors[monthIndexOf(day)] as number);
}

/** An estimate claims no fraction of a kWh, as a bill prints none. */
export function expectedWh(level: Level, span: Span): number {
  return Math.round(sumOf(daysOf(span).map(level)) / 1000) * 1000;
}
