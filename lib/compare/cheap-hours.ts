import type { Memo } from '../billing/memo';
import { calendarKey } from '../billing/metering/meter';
import { Money } from '../billing/money';
import type { CheapHours } from '../scenario/apply';
import { seasonIdsOf } from '../tariff/band-hours';
import { type DayLayout, dayLayoutsOf } from '../tariff/day-layout';
import { calendarOf } from '../tariff/editions';
import type { BandCalendar } from '../tariff/schema/calendar';
import type { Edition, Plan } from '../tariff/schema/plan';

/** For each band, 1 where it is the cheapest in that season. A tiered band counts at its dearest tier. */
function cheapestBands(calendar: BandCalendar, edition: Edition, season: string): number[] {
  const prices = calendar.bands.map(({ id }) => {
    const rate = edition.energy.find(({ band }) => band === id);
    return new Money(rate?.price ?? rate?.seasons?.[season] ?? rate?.tiers?.at(-1)?.price ?? 0);
  });
  const lowest = Money.min(...prices);
  return prices.map((price) => (price.equals(lowest) ? 1 : 0));
}

/** The hours into which load would be moved on this plan. Plans with the same hours share one function. */
export function cheapHoursOf(plan: Plan, edition: Edition, memo: Memo): CheapHours | undefined {
  const calendar = calendarOf(plan, edition);
  if (!calendar?.bands.length) return undefined;
  const bySeason = new Map(seasonIdsOf(calendar).map((season) => [season, cheapestBands(calendar, edition, season)]));
  return memo(cheapHoursOf, `${calendarKey(calendar)} ${[...bySeason.values()].join(' ')}`, () => {
    const layoutOf = dayLayoutsOf(calendar);
    const byLayout = new Map<DayLayout, Uint8Array>();
    return (day) => {
      const layout = layoutOf(day);
      const isCheap = byLayout.get(layout) ?? layout.bands.map((band) => bySeason.get(layout.season)?.[band] ?? 0);
      byLayout.set(layout, isCheap);
      return isCheap;
    };
  });
}
