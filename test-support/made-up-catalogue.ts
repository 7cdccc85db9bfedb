import type { Catalogue } from '../lib/tariff/catalogue';
import { planSchema } from '../lib/tariff/schema/plan';
import { riderSchema } from '../lib/tariff/schema/rider';
import { catalogue } from './catalogue';
import { planFile } from './plan-file';

/** A Tokyo plan with its own retailer: `madeUpPlan('a')` is `tokyo/a/plan`. */
export function madeUpPlan(name: string, edition: object = {}, plan: object = {}) {
  return planSchema.parse(planFile(edition, { id: `tokyo/${name}/plan`, name, ...plan }));
}

/** A discount on one made-up plan: `madeUpRider('a', …)` is `a/rider`. */
export function madeUpRider(name: string, rule: object, rider: object = {}) {
  const { from, trust, checked, sources } = planFile().editions[0] ?? {};
  return riderSchema.parse({
    version: 1,
    id: `${name}/rider`,
    name: `${name} rider`,
    summary: 'Made up for a test',
    plans: [`tokyo/${name}/plan`],
    effect: 'discount',
    editions: [{ from, trust, checked, sources, rule }],
    ...rider,
  });
}

/** Only these plans and riders, and a levy that is easy to add by hand. */
export function madeUpCatalogue(plans: Catalogue['plans'], riders: Catalogue['riders'] = [], levy = '0'): Catalogue {
  const { adjustments } = catalogue;
  return {
    version: 1,
    plans,
    riders,
    adjustments: { ...adjustments, levy: { ...adjustments.levy, years: { '2026-05': levy } } },
  };
}
