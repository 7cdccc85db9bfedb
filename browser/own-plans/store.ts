import { z } from 'zod';
import { type Plan, planSchema } from '@/lib/tariff/schema/plan';
import { readStored, writeStored } from '../storage';

const NAME = 'own-plans';
/** Where a list that this version cannot read is moved before a new one is written. */
const SET_ASIDE = 'own-plans-unread';

/** Entries stay unparsed, so that one we cannot read survives every change to the others. */
const listSchema = z.object({ version: z.literal(1), plans: z.array(z.unknown()) });

function parseList(text: string | undefined): unknown[] | undefined {
  if (text === undefined) return [];
  try {
    return listSchema.parse(JSON.parse(text)).plans;
  } catch {
    return undefined;
  }
}

const idOf = (entry: unknown): string | undefined => planSchema.safeParse(entry).data?.id;

function change(update: (entries: unknown[]) => unknown[]): boolean {
  const text = readStored(NAME);
  const entries = parseList(text);
  if (!entries && !writeStored(SET_ASIDE, text)) return false;
  return writeStored(NAME, JSON.stringify({ version: 1, plans: update(entries ?? []) }));
}

/** The user's own plans, of every area. Never throws. */
export function loadOwnPlans(): Plan[] {
  return (parseList(readStored(NAME)) ?? []).flatMap((entry) => planSchema.safeParse(entry).data ?? []);
}

/** Adds a plan, or replaces the one with its id. False where storage is blocked or full. */
export function saveOwnPlan(plan: Plan): boolean {
  return change((entries) =>
    entries.some((entry) => idOf(entry) === plan.id)
      ? entries.map((entry) => (idOf(entry) === plan.id ? plan : entry))
      : [...entries, plan],
  );
}

export function deleteOwnPlan(id: string): boolean {
  return change((entries) => entries.filter((entry) => idOf(entry) !== id));
}
