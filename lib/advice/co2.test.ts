import { expect, it } from 'vitest';
import { catalogue } from '../../test-support/catalogue';
import { compare } from '../compare';
import type { Offer } from '../compare/result';
import type { CompareRequest } from '../compare/schema';
import { co2KgOf, greenOptionsOf } from './co2';

function smart(more: Partial<CompareRequest> = {}) {
  const usage = { periodKwh: Array(12).fill(300) };
  const request = { area: 'chugoku' as const, usage, plans: ['chugoku/energia/smart'], ...more };
  return compare({ ...request, include: ['riderOptions'] }, catalogue, '2026-12-21').offers[0] as Offer;
}

// 3,600 kWh × 0.427 = 1,537.2 kg, for 3,600 × 3 yen: 7.03 yen a kg.
const green = { rider: 'energia/green', yen: 10_800, avoidedKg: 1537, yenPerKg: '7.0' };

it('counts the average factor, and prices the green rider per kg', () => {
  expect(co2KgOf(smart(), catalogue)).toBe(1537);
  expect(greenOptionsOf(smart(), catalogue)).toMatchObject([{ ...green, applied: false }]);
});

it('counts nothing with the green rider on', () => {
  const offer = smart({ riders: [{ id: 'energia/green' }] });
  expect(co2KgOf(offer, catalogue)).toBe(0);
  expect(greenOptionsOf(offer, catalogue)).toMatchObject([{ ...green, applied: true }]);
});

it('has no price per kg where nothing is avoided', () => {
  expect(greenOptionsOf(smart({ usage: { periodKwh: Array(12).fill(0) } }), catalogue)).toEqual([]);
});
