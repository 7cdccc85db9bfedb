import type { Catalogue } from '@/lib/tariff/catalogue';
import { BUILT_IN_TARIFFS } from '@/server/root';
import { loadCatalogue } from '@/server/tariff-files';

// The package's build replaces this file with its value, so that a browser needs no file system.
export const catalogue: Catalogue = loadCatalogue([BUILT_IN_TARIFFS]);
