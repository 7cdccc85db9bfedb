import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grouped, parseDecimal, signedYenText, yenText } from './numbers';

test.each([
  ['２６０', '260'],
  ['９，６０７円', '9607'],
  [' 1,234.5 kWh ', '1234.5'],
  ['¥9,607', '9607'],
  ['▲7.73', '-7.73'],
  ['ー７。７３', '-7.73'],
  ['.5', '0.5'],
  ['007', '7'],
  ['12.', '12'],
])('reads %s as %s', (typed, decimal) => expect(parseDecimal(typed)).toBe(decimal));

test.each(['', 'abc', '1,5', '12,34', '1e3', '1.2.3', '1 2', '--1', 'Infinity', '0x10'])(
  'does not guess at "%s"',
  (typed) => {
    expect(parseDecimal(typed)).toBeUndefined();
  },
);

test('groups thousands and keeps every decimal', () => {
  expect([grouped('-1234567.891234'), grouped(999), grouped('1000.00')]).toEqual([
    '−1,234,567.891234',
    '999',
    '1,000.00',
  ]);
  expect(yenText(-1500)).toEqual({ ja: '−1,500円', en: '−¥1,500' });
  expect([signedYenText(5).ja, signedYenText(0).ja]).toEqual(['+5円', '0円']);
});

test('reads back whatever it writes', () => {
  fc.assert(fc.property(fc.integer(), (yen) => void expect(parseDecimal(yenText(yen).ja)).toBe(String(yen))));
});
