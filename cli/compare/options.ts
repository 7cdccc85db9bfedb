import type { CompareRequest } from '@/lib/compare/schema';
import { AREAS } from '@/lib/tariff/areas';
import { LANGUAGES, type Language } from '@/lib/text/message';
import { parseNumber } from '@/lib/text/numbers';
import { parseInput } from '@/lib/text/parse-input';
import { type ReadOptions, readOptionsSchema } from '@/lib/usage/read';
import { describeProblem, readDataFile } from '@/server/data-file';
import { ArgumentError, oneOf, readArguments, settingsFileOf } from '../command';

const FORMATS = ['table', 'json', 'csv'] as const;
const HAS = {
  'all-electric': 'allElectric',
  'water-heater': 'waterHeater',
  'storage-heater': 'storageHeater',
  cooker: 'cooker',
  ev: 'ev',
  'direct-debit': 'directDebit',
} as const;

export const help = `Ranks an area's plans on usage files (CSV, Excel, JSON or zip). Nothing leaves this machine.

Usage: denki-kurabe compare FILE… --area AREA [OPTIONS]   One household, in one file or several
       denki-kurabe compare FOLDER --area AREA [OPTIONS]  A row for each file or folder inside it

  --area AREA          ${AREAS.join(', ')}
  --current PLAN       The plan held today, such as tokyo/tepco/metered-b, to show savings
  --amperes N          The contract's size; or --kva N, or --kw N
  --reading-day N      The day of the month on which the meter is read. Default: 1
  --prices-as-of DATE  Or "billed", for each period's own prices. Default: today
  --has LIST           ${Object.keys(HAS).join(', ')}
  --gas RETAILER       Whose gas the household buys, as in a plan's id
  --retailers LIST     Offer only these; or --plans LIST
  --request FILE       Any other field of the API's /compare, in JSON or YAML
  --read NAME=VALUE    Overrule a guess about the files, such as unit=kW. May be repeated
  --format FORMAT      ${FORMATS.join(', ')}. Default: table
  --language ja|en     Default: ja
  --settings FILE      A firm's settings and tariffs. Default: $DENKI_KURABE_SETTINGS
`;

export interface CompareOptions {
  paths: string[];
  request: Omit<CompareRequest, 'usage'>;
  read: ReadOptions;
  format: (typeof FORMATS)[number];
  language: Language;
  settingsFile?: string;
}

const text = { type: 'string' } as const;
const FLAGS = {
  area: text,
  current: text,
  amperes: text,
  kva: text,
  kw: text,
  'reading-day': text,
  'prices-as-of': text,
  has: text,
  gas: text,
  retailers: text,
  plans: text,
  request: text,
  read: { type: 'string', multiple: true },
  format: text,
  language: text,
  settings: text,
} as const;

const FLAG_OF_FIELD: Record<string, keyof typeof FLAGS> = {
  currentPlan: 'current',
  'contract.amperes': 'amperes',
  'contract.kva': 'kva',
  'contract.kw': 'kw',
  readingDay: 'reading-day',
  pricesAsOf: 'prices-as-of',
  'household.gas': 'gas',
  retailers: 'retailers',
  plans: 'plans',
};

/** A field of the request as the user knows it: by its flag, where it has one. */
export function nameOfField(field: string): string {
  const flag = FLAG_OF_FIELD[field.replace(/\[\d+\]$/, '')];
  if (flag) return `--${flag}`;
  return Object.hasOwn(readOptionsSchema.shape, field) ? `--read ${field}` : field;
}

const listOf = (value: string | undefined): string[] | undefined => value?.split(/[,、\s]+/).filter(Boolean);

const given = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

function numberOf(flag: string, value: string | undefined): number | undefined {
  const number =
    value === undefined ? undefined : parseNumber(flag === 'amperes' ? value.replace(/[AaＡ]$/, '') : value);
  if (value !== undefined && number === undefined) throw new ArgumentError(`--${flag} takes a number, not "${value}".`);
  return number;
}

function requestIn(file: string | undefined): Partial<CompareRequest> {
  if (!file) return {};
  const source = readDataFile(file);
  if ('problems' in source) throw new ArgumentError(source.problems.map(describeProblem).join('\n'));
  const { data } = source;
  if (typeof data !== 'object' || data === null || Array.isArray(data) || 'usage' in data)
    throw new ArgumentError(`${file} must hold an object with fields of /compare, and no usage.`);
  return data;
}

function readOptionsOf(pairs: string[]): ReadOptions {
  const entries = pairs.map((pair) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new ArgumentError(`--read takes NAME=VALUE, such as unit=kW, not "${pair}".`);
    return [oneOf('read', name, Object.keys(readOptionsSchema.shape)), value];
  });
  return parseInput(readOptionsSchema, Object.fromEntries(entries));
}

/** The request's values are not checked here: the engine does that, as it does for the API. */
export function readOptions(args: string[]): CompareOptions {
  const { values, positionals } = readArguments(args, FLAGS);
  if (positionals.length === 0) throw new ArgumentError('Name a usage file, or a folder of households.');
  const base = requestIn(values.request);
  const area = values.area ?? base.area;
  if (!area) throw new ArgumentError(`Give --area, one of ${AREAS.join(', ')}.`);
  const language = oneOf('language', values.language ?? base.language ?? 'ja', LANGUAGES);
  const sizes = (['amperes', 'kva', 'kw'] as const).map((flag) => [flag, numberOf(flag, values[flag])]);
  const has = listOf(values.has)?.map((item) => [
    HAS[oneOf('has', item, Object.keys(HAS) as (keyof typeof HAS)[])],
    true,
  ]);
  const request = {
    ...base,
    area: oneOf('area', area, AREAS),
    language,
    contract: { ...base.contract, ...given(Object.fromEntries(sizes)) },
    household: { ...base.household, ...Object.fromEntries(has ?? []), ...given({ gas: values.gas }) },
    ...given({
      currentPlan: values.current,
      readingDay: numberOf('reading-day', values['reading-day']),
      pricesAsOf: values['prices-as-of'],
      retailers: listOf(values.retailers),
      plans: listOf(values.plans),
    }),
  };
  return {
    paths: positionals,
    request,
    read: readOptionsOf(values.read ?? []),
    format: oneOf('format', values.format ?? 'table', FORMATS),
    language,
    settingsFile: settingsFileOf(values.settings),
  };
}
