import { loadCatalogue } from '../server/tariff-files';

/** The built-in catalogue, read once and shared: do not change it. */
export const catalogue = loadCatalogue(['tariffs']);
