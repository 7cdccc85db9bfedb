import type { Area } from '@/lib/tariff/areas';
import type { Catalogue } from '@/lib/tariff/catalogue';

const requests = new Map<Area, Promise<Catalogue>>();

/** For a page that stays open for days: the next request asks the server again. */
export function forgetCatalogues(): void {
  requests.clear();
}

/** One area's catalogue, fetched once. A failure is not remembered, so that it can be tried again. */
export function fetchCatalogue(area: Area): Promise<Catalogue> {
  const request =
    requests.get(area) ??
    fetch(`/catalogue/${area}.json`)
      .then((response) => (response.ok ? response.json() : Promise.reject(new Error(`Status ${response.status}`))))
      .catch((error: unknown) => {
        requests.delete(area);
        throw error;
      });
  requests.set(area, request);
  return request;
}
