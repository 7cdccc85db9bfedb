import { z } from 'zod';
import { type CivilDate, dateInJapan } from '@/lib/calendar/civil-date';
import { dateSchema } from '@/lib/calendar/schema';
import { AREAS, type Area } from '@/lib/tariff/areas';
import type { Catalogue } from '@/lib/tariff/catalogue';
import { adjustmentsSchema } from '@/lib/tariff/schema/adjustments';
import { type Plan, planSchema } from '@/lib/tariff/schema/plan';
import { riderSchema } from '@/lib/tariff/schema/rider';
import { BLANK_INPUTS } from '../inputs/blank';
import { openInputs } from '../inputs/open-inputs';
import type { Inputs } from '../inputs/schema';
import { isNewer } from '../versions';
import { withDevicePlans } from './repricing';

export const CONSULTATION_VERSION = 1;
export const LENGTHS = { label: 80, notes: 10_000 } as const;

export interface Consultation {
  version: typeof CONSULTATION_VERSION;
  /** Random, so that it can stand in an address. */
  id: string;
  label: string;
  notes: string;
  /** An ISO instant. */
  updatedAt: string;
  /** The day whose prices it uses. */
  day: CivilDate;
  /** Each area's catalogue as it was when the area was first chosen, so that a slip of the finger reprices nothing. */
  catalogues: Partial<Record<Area, Catalogue>>;
  inputs: Inputs;
}

const catalogueSchema = z
  .strictObject({
    version: z.literal(1),
    plans: z.array(planSchema),
    riders: z.array(riderSchema),
    adjustments: adjustmentsSchema,
    offeredRetailers: z.array(z.string()).optional(),
  })
  .refine(({ plans, adjustments }) =>
    plans.every(({ editions }) =>
      editions.every(({ fuel }) => !fuel || fuel.formula in adjustments['fuel-formulas'].formulas),
    ),
  );

const consultationSchema = z.strictObject({
  version: z.literal(CONSULTATION_VERSION),
  id: z.string().regex(/^[0-9a-f]{16}$/),
  label: z.string().max(LENGTHS.label),
  notes: z.string().max(LENGTHS.notes),
  updatedAt: z.iso.datetime(),
  day: dateSchema,
  catalogues: z.partialRecord(z.enum(AREAS), catalogueSchema),
  inputs: z.unknown(),
});

export type Unreadable = 'damaged' | 'newer';

/** A stored consultation of any released version, as today's. Migrations belong here. */
export function openConsultation(data: unknown): Consultation | Unreadable {
  const stored = consultationSchema.safeParse(data).data;
  if (!stored) return isNewer(data, CONSULTATION_VERSION) ? 'newer' : 'damaged';
  const inputs = openInputs(stored.inputs);
  if (!inputs) return isNewer(stored.inputs, BLANK_INPUTS.version) ? 'newer' : 'damaged';
  return { ...stored, inputs };
}

/** Not `randomUUID`, which a page served without HTTPS lacks. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function newConsultation(devicePlans: Plan[]): Consultation {
  return {
    version: CONSULTATION_VERSION,
    id: randomId(),
    label: '',
    notes: '',
    updatedAt: new Date().toISOString(),
    day: dateInJapan(Date.now()),
    catalogues: {},
    inputs: withDevicePlans(BLANK_INPUTS, devicePlans),
  };
}

/** The same prices and entries under a new id. */
export function copyOf(consultation: Consultation): Consultation {
  return { ...consultation, id: randomId(), updatedAt: new Date().toISOString() };
}
