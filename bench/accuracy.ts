// How far estimated yearly costs fall from those of the half-hour readings. Method: docs/estimates.md.
// Usage: npm run bench:accuracy -- FOLDER, where FOLDER holds a folder of CAMSL files for each home.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sumOf } from '../lib/usage/estimate/apportion';
import { loadCatalogue } from '../server/tariff-files';
import { errorOf, INPUTS, isInRange, readHome, type Trial, trialsOf } from './estimate-errors';

const folder = process.argv[2] ?? '../shared/usage/real/camsl';
if (!existsSync(folder)) {
  console.error(`${folder} is absent. Name a copy of sample_data/consumption_data from github.com/smapenergy/CAMSL.`);
  process.exit(1);
}

const catalogue = loadCatalogue(['tariffs']);
const homes = await Promise.all(
  readdirSync(folder).map(async (name) => ({ name, usage: await readHome(join(folder, name)) })),
);

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const mean = (values: number[]): number => sumOf(values) / values.length;

function summary(trials: Trial[]): Record<string, string> {
  const errors = trials.map((trial) => Math.abs(errorOf(trial)));
  return {
    'mean error': percent(mean(errors)),
    'worst error': percent(Math.max(...errors)),
    'mean range': [
      percent(mean(trials.map(({ low, estimate }) => low / estimate - 1))),
      percent(mean(trials.map(({ high, estimate }) => high / estimate - 1))),
    ].join(' to +'),
    'holds the truth': `${trials.filter(isInRange).length} of ${trials.length}`,
  };
}

console.log('Error of the yearly cost, from twelve monthly totals');
console.table(
  homes.map(({ name, usage }) => ({
    home: name,
    ...Object.fromEntries(
      trialsOf(usage, INPUTS['12 monthly totals'](usage), catalogue).map((trial) => [
        trial.plan,
        percent(errorOf(trial)),
      ]),
    ),
  })),
);

console.log('Errors and ranges, over all homes and plans');
console.table(
  Object.entries(INPUTS).map(([input, inputsOf]) => ({
    input,
    ...summary(homes.flatMap(({ usage }) => trialsOf(usage, inputsOf(usage), catalogue))),
  })),
);
