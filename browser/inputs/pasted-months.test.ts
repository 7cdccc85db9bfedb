import { expect, test } from 'vitest';
import { monthsUpTo } from './bill-months';
import { readPastedMonths } from './pasted-months';

const SHOWN = monthsUpTo('2026-12', 12);
const paste = (text, start = '2026-01') => readPastedMonths(text, start, SHOWN);

test('a single value is left to the field', () => {
  expect(paste('412\r\n')).toBeUndefined();
});

test('a column or a row fills the months from the field onward, keeping its gaps', () => {
  const values = { '2026-03': '412', '2026-04': '', '2026-05': '1,398' };
  expect(paste('使用量\r\n４１２\r\n\r\n1,398\r\n', '2026-03')).toEqual({ values, leftOver: 0 });
  expect(paste('412\t\t1,398', '2026-03')).toEqual({ values, leftOver: 0 });
});

test('values that find no month are counted', () => {
  expect(paste('1\n2\n3', '2026-11')).toEqual({ values: { '2026-11': '1', '2026-12': '2' }, leftOver: 1 });
});

test('named months decide, in whatever order and direction they come', () => {
  const values = { '2026-02': '398', '2026-01': '412' };
  expect(paste('2月\t398\n1月\t412', '2026-06').values).toEqual(values);
  expect(paste('1月分\t2月分\n412\t398').values).toEqual(values);
  expect(paste('月\t金額\t使用量(kWh)\n2026/2\t12,000\t398\n2026年1月\t13,000\t412').values).toEqual(values);
});

test('months of another year move the twelve that are shown', () => {
  expect(paste('2024-03\t1\n2024-04\t2\n2025-03\t3')).toEqual({
    values: { '2024-04': '2', '2025-03': '3' },
    last: '2025-03',
    leftOver: 1,
  });
});

test('several unnamed columns are not guessed at', () => {
  expect(paste('412\t13000\n398\t12000')).toBe('unclear');
  expect(paste('1月\t13000\t412\n2月\t12000\t398')).toBe('unclear');
});
