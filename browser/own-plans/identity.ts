import type { Area } from '@/lib/tariff/areas';
import { OWN_RETAILER } from '@/lib/tariff/catalogue';

/** Random, so that neither a deleted plan nor one from another device is ever taken for a new one. */
export function newPlanId(area: Area): string {
  const [number = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${area}/${OWN_RETAILER}/plan-${number.toString(36)}`;
}
