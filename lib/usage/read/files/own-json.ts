import { addDays, addMonths, SLOTS_PER_DAY, toClock } from '../../../calendar/civil-date';
import { usageSchema } from '../../schema';

/** Usage as the API gives and takes it, alone or under `usage`, as a table. */
export function ownRows(json: unknown): string[][] | undefined {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return undefined;
  const usage = usageSchema.safeParse('usage' in json ? json.usage : json).data;
  const table = (values: (number | null)[], startOf: (at: number) => string): string[][] => [
    ['start', 'kWh'],
    ...values.map((kwh, at) => [startOf(at), String(kwh ?? '')]),
  ];
  if (!usage) return undefined;
  if ('monthlyKwh' in usage) return table(usage.monthlyKwh, (at) => addMonths(usage.firstMonth, at));
  if ('dailyKwh' in usage) return table(usage.dailyKwh, (at) => addDays(usage.start, at));
  if (!('halfHourlyKwh' in usage)) return undefined;
  return table(
    usage.halfHourlyKwh,
    (at) => `${addDays(usage.start, Math.floor(at / SLOTS_PER_DAY))} ${toClock(at % SLOTS_PER_DAY)}`,
  );
}
