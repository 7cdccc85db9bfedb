import { expect, it } from 'vitest';
import { explainDifference } from '@/lib/check/explain-difference';
import { catalogue } from '@/test-support/catalogue';
import { BLANK_ENTRIES, type Entries, withChange } from './form';
import { checkEntries, type Terms, termsOf } from './read-entries';

const TOKYO: Entries = {
  ...BLANK_ENTRIES,
  plan: 'tokyo/tepco/metered-b',
  contract: { unit: 'amperes', size: '30' },
  month: '2026-05',
  kwh: '２６０',
  total: '8,777円',
};
const CHUGOKU = { plan: 'chugoku/energia/metered-a', month: '2026-10', fuel: '▲7.93', fuelBlock: '-119.13' };
const MAY = { hasDates: true, from: '2026-04-10', to: '2026-05-09' };

function check(change: Partial<Entries>) {
  const entries = { ...TOKYO, ...change };
  return checkEntries(entries, termsOf(entries, catalogue, '2026-12-21') as Terms, catalogue, 'en');
}

it('reads figures as people type them', () => {
  expect(check({}).checked).toMatchObject({ total: 8777, bill: { total: 8777 } });
});

it('ignores what is left from another plan', () => {
  const left = {
    riders: { 'yonden/direct-debit': 0 },
    fuelBlock: 'x',
    other: '5',
    bands: { day: '1' },
    supplyStart: '2026-05-01',
  };
  expect(check(left).checked?.bill.total).toBe(8777);
});

it.each<[string, string, Partial<Entries>]>([
  ['month', 'checkEntry.month', { month: '' }],
  ['kwh', 'typed.notNumber', { kwh: 'たくさん' }],
  ['total', 'checkEntry.required', { total: ' ' }],
  ['to', 'checkEntry.period', { ...MAY, to: '2026-04-01' }],
  ['to', 'checkEntry.period', { ...MAY, to: '2027-05-09' }],
  ['from', 'checkEntry.date', { ...MAY, from: '0026-04-10' }],
  ['month', 'checkEntry.noPrices', { month: '2010-01' }],
  ['supplyStart', 'bill.supplyStart', { ...MAY, supplyStart: '2026-06-01' }],
  ['contract', 'bill.sizeTooSmall', { plan: 'tokyo/tepco/metered-c' }],
  ['fuelBlock', 'checkEntry.pair', { ...CHUGOKU, fuelBlock: '' }],
  [
    'bands',
    'checkEntry.idleBand',
    { plan: 'kansai/grims/time-of-use-value', bands: { day: '5', living: '9', night: '9' } },
  ],
])('puts a problem at %s: %s', (field, code, change) => {
  expect(check(change).problems).toEqual({ [field]: expect.objectContaining({ code }) });
});

it.each<Partial<Entries>>([
  { month: '2026-06' },
  { contract: undefined, total: '9088' },
  { fuel: '7.37' },
  { plan: 'shikoku/yonden/metered-a', month: '2026-06', total: '8454' },
  { ...CHUGOKU, total: '8575' },
  { ...CHUGOKU, total: '9105' },
])('reaches the total once an explanation is applied to %o', (change) => {
  const { checked } = check(change);
  const [first] = checked ? explainDifference(checked.paper, checked.total, catalogue) : [];
  expect(first).toBeDefined();
  expect(check(withChange({ ...TOKYO, ...change }, first?.change ?? {})).checked?.bill.total).toBe(checked?.total);
});
