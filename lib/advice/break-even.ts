import type { Account } from '../billing/account';
import { demandObjection } from '../compare/eligibility';
import { createQuoter } from '../compare/quote';
import { InputError } from '../text/input-error';
import type { Timeline } from '../usage/timeline';
import { reopen, type Source } from './repricing';
import { atMonthlyKwh, atNightPercent, meanMonthlyKwh, nightPercent } from './vary-usage';

/** Mean kWh a month, or the percentage used in 23:00–07:00. */
export type Axis = 'kwh' | 'night';
export type Side = 'from' | 'to';

/** Both offers' totals at one value of the axis. `difference` is `to` less `from`. */
export interface Point extends Record<Side, number> {
  at: number;
  difference: number;
}

export interface Crossing {
  /** The first whole value at which `cheaperAbove` wins. */
  at: number;
  cheaperAbove: Side;
}

export interface BreakEven {
  /** The household's own usage, before any what-if. Its `at` is rounded. */
  present: Point;
  /** Whether `present.at` rests on estimated months or hours. */
  isEstimated: boolean;
  /** In order, the present one among them. Usage for which either plan is not offered is left out. */
  points: Point[];
  crossings: Crossing[];
}

const KWH_POINTS = 16;
const KWH_STEP = 50;
const NIGHT_PERCENTS = Array.from({ length: 17 }, (_, index) => 5 * (index + 1));

/** Round figures up to 800 kWh, or twice the present use. */
function kwhGrid(present: number): number[] {
  const step = KWH_STEP * Math.ceil((2 * present) / (KWH_POINTS * KWH_STEP));
  return Array.from({ length: KWH_POINTS }, (_, index) => step * (index + 1));
}

const AXES = {
  kwh: { measure: meanMonthlyKwh, vary: atMonthlyKwh, grid: kwhGrid },
  night: { measure: nightPercent, vary: atNightPercent, grid: (): number[] => NIGHT_PERCENTS },
};

function crossingBetween(low: Point, high: Point, pointAt: (at: number) => Point | undefined): Crossing {
  let [below, above] = [low.at, high.at];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if ((pointAt(middle)?.difference ?? 0) * high.difference > 0) above = middle;
    else below = middle;
  }
  return { at: above, cheaperAbove: high.difference < 0 ? 'to' : 'from' };
}

/** Two offers, with their riders and any what-ifs, billed again along an axis. Nothing for a home that uses nothing. */
export function breakEven(source: Source, offerIds: Record<Side, string>, axis: Axis): BreakEven | undefined {
  const { setting, entries } = reopen(source);
  const [from, to] = [offerIds.from, offerIds.to].map((id) => entries.find((entry) => entry.id === id)?.quote);
  if (!from || !to || meanMonthlyKwh(setting.timeline) === 0) return undefined;
  const { measure, vary, grid } = AXES[axis];

  function totalOn(timeline: Timeline): (account: Account) => number | undefined {
    const quoter = createQuoter(setting, { timeline });
    return ({ plan, riders }) => {
      try {
        const quote = quoter(plan, riders);
        return plan !== setting.applicant.currentPlan && demandObjection(quote) ? undefined : quote.total;
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    };
  }
  const pointAt = (at: number): Point | undefined => {
    const [first, second] = [from.account, to.account].map(totalOn(vary(setting.timeline, at)));
    if (first === undefined || second === undefined) return undefined;
    return { at, from: first, to: second, difference: second - first };
  };

  const at = Math.round(measure(setting.timeline));
  const present = { at, from: from.total, to: to.total, difference: to.total - from.total };
  const others = grid(Math.max(1, at)).flatMap((value) => (value === at ? [] : (pointAt(value) ?? [])));
  const points = [present, ...others].sort((a, b) => a.at - b.at);
  const decided = points.filter((point) => point.difference !== 0);
  const crossings = decided.flatMap((point, index) => {
    const previous = decided[index - 1];
    return previous && previous.difference * point.difference < 0 ? crossingBetween(previous, point, pointAt) : [];
  });
  const isEstimated = setting.timeline.periods.some(
    ({ basis, hasHalfHours }) => basis !== 'given' || (axis === 'night' && !hasHalfHours),
  );
  return { present, isEstimated, points, crossings };
}
