import { loadCatalogue } from '../server/tariff-files';

/** The built-in catalogue, read once for each test file. */
export const catalogue = loadCatalogue(['tariffs']);
