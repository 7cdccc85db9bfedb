import { z } from 'zod';
import { adjustmentFileSchemas } from '@/lib/tariff/schema/adjustments';
import { planSchema } from '@/lib/tariff/schema/plan';
import { riderSchema } from '@/lib/tariff/schema/rider';

/** A JSON Schema for each kind of tariff file, as it is written, by its name in `tariffs/schema/`. */
export function tariffJsonSchemas(): [file: string, schema: object][] {
  return Object.entries({ plan: planSchema, rider: riderSchema, ...adjustmentFileSchemas }).map(([name, schema]) => [
    `${name}.json`,
    z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }),
  ]);
}
