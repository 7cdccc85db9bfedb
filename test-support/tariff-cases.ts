import { readdirSync } from 'node:fs';
import { z } from 'zod';
import type { BillRequest } from '../lib/billing/schema';
import { SLOTS_PER_DAY, toDay, toSlot } from '../lib/calendar/civil-date';
import { dateSchema, timeSchema } from '../lib/calendar/schema';
import { validate } from '../lib/text/parse-input';
import { describeProblem, readDataFile } from '../server/data-file';

const FOLDER = 'tariffs/cases';

/** Half hours written as one day that repeats: each value holds from its time until the next. */
const repeatingDaySchema = z.strictObject({
  start: dateSchema,
  days: z.int().min(1),
  everyDay: z.record(z.string().regex(/^([01]\d|2[0-3]):[03]0$/), z.number()),
  except: z.record(timeSchema, z.number()).default({}),
});

export function repeatingDay(pattern: z.input<typeof repeatingDaySchema>) {
  const { start, days, everyDay, except } = repeatingDaySchema.parse(pattern);
  const day = new Array<number>(SLOTS_PER_DAY).fill(0);
  for (const clock of Object.keys(everyDay).sort()) day.fill(everyDay[clock], toSlot(clock));
  const halfHourlyKwh = Array.from({ length: days }, () => day).flat();
  for (const [time, kwh] of Object.entries(except)) {
    halfHourlyKwh[(toDay(time) - toDay(start)) * SLOTS_PER_DAY + toSlot(time.slice(11))] = kwh;
  }
  return { start, halfHourlyKwh };
}

const outcomeSchema = z.strictObject({
  totals: z.array(z.int()).min(1),
  carriedOver: z.number().default(0),
  exitFees: z.record(z.string(), z.number()).default({}),
  contractKw: z.array(z.int()).optional(),
  notices: z.array(z.string()).default([]),
});

const fileSchema = z.strictObject({
  version: z.literal(1),
  source: z.string(),
  cases: z.array(
    z.strictObject({
      name: z.string(),
      source: z.string().optional(),
      request: z.looseObject({ usage: z.looseObject({}) }),
      expect: z.union([outcomeSchema, z.strictObject({ refused: z.string() })]),
      working: z.array(z.string()).default([]),
    }),
  ),
});

function readCases(name: string) {
  const file = readDataFile(`${FOLDER}/${name}`);
  if ('problems' in file) throw new Error(file.problems.map(describeProblem).join('\n'));
  const result = validate(fileSchema, file.data);
  if ('problems' in result) throw new Error(result.problems.map(file.locate).map(describeProblem).join('\n'));
  return result.value.cases.map(({ request, ...rest }) => {
    const usage = 'everyDay' in request.usage ? repeatingDay(request.usage as never) : request.usage;
    return { ...rest, request: { ...request, usage } as BillRequest };
  });
}

/** Every file of `tariffs/cases/`, with its requests ready for `bill`. */
export const tariffCaseFiles = () =>
  readdirSync(FOLDER)
    .filter((file) => /\.ya?ml$/.test(file))
    .map((file) => ({ file, cases: readCases(file) }));
