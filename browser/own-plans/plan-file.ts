import { AREA_NAMES, type Area, areaOf, retailerIdOf } from '@/lib/tariff/areas';
import { auditPlan } from '@/lib/tariff/audit';
import { type Catalogue, OWN_RETAILER, ridersOf } from '@/lib/tariff/catalogue';
import { type Plan, planSchema } from '@/lib/tariff/schema/plan';
import { InputError } from '@/lib/text/input-error';
import type { Message } from '@/lib/text/message';
import { type Problem, validate } from '@/lib/text/parse-input';
import { newPlanId } from './identity';
import { problems } from './problems';
import { problemText } from './read-draft';

const MOST_BYTES = 1_000_000;

/** JSON, since that is both a tariff file and an entry of the API's `ownPlans`. */
export function planFileOf(plan: Plan): { name: string; text: string } {
  return { name: `${plan.id.replaceAll('/', '-')}.json`, text: `${JSON.stringify(plan, null, 2)}\n` };
}

function refuse(reason: Message): never {
  throw new InputError('file', reason);
}

/** As editors save text: UTF-8, UTF-16 with its mark, or Shift_JIS. */
function textOf(bytes: Uint8Array): string {
  const marked = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('shift_jis', { fatal: true }).decode(bytes);
  }
}

async function dataOf(file: Blob): Promise<object> {
  if (file.size > MOST_BYTES) refuse(problems('tooLarge'));
  const { parse } = await import('yaml').catch(() => refuse(problems('offline')));
  try {
    const data: unknown = parse(textOf(new Uint8Array(await file.arrayBuffer())), { logLevel: 'error' });
    if (typeof data === 'object' && data && 'editions' in data) return data;
  } catch {
    // Whatever the parser objects to, the way out is the same.
  }
  return refuse(problems('notPlan'));
}

interface Destination {
  areas: readonly Area[];
  catalogueOf: (area: Area) => Promise<Catalogue>;
  saved: readonly Plan[];
}

/** A tariff file as one of the user's plans. It never takes the id of a different plan. Throws an InputError. */
export async function readPlanFile(file: Blob, { areas, catalogueOf, saved }: Destination): Promise<Plan> {
  const data = await dataOf(file);
  if ('version' in data && typeof data.version === 'number' && data.version > 1)
    refuse(problems('newer', { version: data.version }));
  const result = validate(planSchema, data);
  if ('problems' in result) return refuse(problemText(result.problems[0] as Problem));

  const read = result.value;
  const area = areaOf(read.id);
  if (!areas.includes(area)) refuse(problems('otherArea', { area: AREA_NAMES[area] }));
  const catalogue = await catalogueOf(area).catch(() => refuse(problems('offline')));
  const plan: Plan = {
    ...read,
    standard: false,
    riders: [...new Set([...read.riders, ...ridersOf(catalogue, read).map(({ id }) => id)])],
    editions: read.editions.map((edition) => ({ ...edition, trust: 'own' })),
  };
  const [problem] = auditPlan(plan, catalogue);
  if (problem) refuse(problemText(problem));

  const same = saved.find((other) => JSON.stringify(other) === JSON.stringify({ ...plan, id: other.id }));
  const isFree =
    retailerIdOf(plan.id) === OWN_RETAILER && ![...saved, ...catalogue.plans].some(({ id }) => id === plan.id);
  return same ?? (isFree ? plan : { ...plan, id: newPlanId(area) });
}
