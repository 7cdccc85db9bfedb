import type { Day } from '../calendar/civil-date';
import type { Span } from '../calendar/periods';
import type { PrefectureId } from '../tariff/prefectures';
import type { BandCalendar } from '../tariff/schema/calendar';
import type { Message } from '../text/message';

/**
 * Where a period's total comes from. `given`: wholly measured or typed. `filled`: mostly measured, with gaps filled.
 * `estimated`: mostly or wholly worked out from other periods or from typical homes.
 */
export type Basis = 'given' | 'filled' | 'estimated';

export interface PeriodUsage {
  span: Span;
  /** The sum of the timeline's half hours in the span. */
  wh: number;
  /** The part of `wh` that was measured or typed. */
  givenWh: number;
  basis: Basis;
  /** False where the half hours were drawn from a typical day, not from this home's meter. */
  hasHalfHours: boolean;
  /** The largest half hour. Without half hours it is an estimate, well above the smooth typical day's own peak. */
  peakWh: number;
  /** Each band's energy as a bill printed it. It holds for `Timeline.bandCalendar` only. */
  bandWh?: Record<string, number>;
}

/** Usage made ready for billing: every half hour of consecutive periods, in whole watt-hours, with no gap. */
export interface Timeline {
  /** The day of `wh[0]`, which is the first period's first day. */
  firstDay: Day;
  wh: Int32Array;
  periods: PeriodUsage[];
  /** The largest measured half hour of up to eleven months before the first period, oldest first. */
  earlierPeaksWh: number[];
  bandCalendar?: BandCalendar;
  notices: Message[];
}

/** What is known of the home, for estimating whatever was not measured. */
export interface EstimateHints {
  prefecture?: PrefectureId;
  homeByDay?: boolean;
  allElectric?: boolean;
  waterHeater?: boolean;
  ev?: boolean;
  /** The calendar whose bands `periodKwh` names. */
  bandCalendar?: BandCalendar;
}
