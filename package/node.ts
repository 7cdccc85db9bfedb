import type { Catalogue } from '@/lib/tariff/catalogue';
import { BUILT_IN_TARIFFS } from '@/server/root';
import { loadCatalogue } from '@/server/tariff-files';

/** The built-in catalogue with your own tariff folders on top. Throws an error that names each problem's line. */
export function loadTariffs(...folders: string[]): Catalogue {
  return loadCatalogue([BUILT_IN_TARIFFS, ...folders]);
}
