import { SLOTS_PER_DAY, toSlot } from '../calendar/civil-date';
import type { Band, BandCalendar } from './schema/calendar';

export const DAY_TYPES = ['working', 'holiday'] as const;
export type DayType = (typeof DAY_TYPES)[number];

/** The months that no named season claims. */
export const OTHER_SEASON = 'other';

export function seasonIdsOf(calendar: Pick<BandCalendar, 'seasons'> | undefined): string[] {
  return [...(calendar?.seasons ?? []).map((season) => season.id), OTHER_SEASON];
}

export function seasonOfMonth(calendar: BandCalendar | undefined, month: number): string {
  return calendar?.seasons.find((season) => season.months.includes(month))?.id ?? OTHER_SEASON;
}

function hoursCover(hours: string, slot: number): boolean {
  const from = toSlot(hours.slice(0, 5));
  const to = toSlot(hours.slice(6));
  return from < to ? slot >= from && slot < to : slot >= from || slot < to;
}

export function bandCovers(band: Band, season: string, dayType: DayType, slot: number): boolean {
  return band.when.some(
    (when) => (when.season ?? season) === season && (when.days ?? dayType) === dayType && hoursCover(when.hours, slot),
  );
}

/** For each half hour of such a day, the index of its band. All zero for a plan without bands. */
export function bandsOfDay(calendar: BandCalendar | undefined, season: string, dayType: DayType): Uint8Array {
  const bands = calendar?.bands ?? [];
  return Uint8Array.from({ length: SLOTS_PER_DAY }, (_, slot) =>
    Math.max(
      0,
      bands.findIndex((band) => bandCovers(band, season, dayType, slot)),
    ),
  );
}
