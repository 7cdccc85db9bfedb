import { AREAS, type Area } from '../lib/tariff/areas';
import { type Catalogue, catalogueOfArea } from '../lib/tariff/catalogue';

/** The area with the most plans, and its catalogue as a browser gets it. */
export function largestArea(whole: Catalogue): { area: Area; catalogue: Catalogue } {
  return AREAS.map((area) => ({ area, catalogue: catalogueOfArea(whole, area) })).reduce((largest, candidate) =>
    candidate.catalogue.plans.length > largest.catalogue.plans.length ? candidate : largest,
  );
}
