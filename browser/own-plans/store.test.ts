import { readFileSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { planSchema } from '@/lib/tariff/schema/plan';
import { deleteOwnPlan, loadOwnPlans, saveOwnPlan } from './store';

const KEY = 'denki-kurabe:own-plans';
const plan = planSchema.parse(JSON.parse(readFileSync('fixtures/own-plan-v1.json', 'utf8')));
const stored = new Map<string, string>();

beforeEach(() => {
  stored.clear();
  vi.stubGlobal('localStorage', { getItem: (key: string) => stored.get(key), setItem: stored.set.bind(stored) });
});

it('replaces a plan of the same id, and deletes it', () => {
  saveOwnPlan(plan);
  saveOwnPlan({ ...plan, name: 'Renamed' });
  expect(loadOwnPlans().map(({ name }) => name)).toEqual(['Renamed']);
  deleteOwnPlan(plan.id);
  expect(loadOwnPlans()).toEqual([]);
});

it('passes over an entry that it cannot read, and keeps it', () => {
  stored.set(KEY, JSON.stringify({ version: 1, plans: [{ version: 2 }, plan] }));
  expect(loadOwnPlans()).toEqual([plan]);
  deleteOwnPlan(plan.id);
  expect(JSON.parse(stored.get(KEY) ?? '').plans).toEqual([{ version: 2 }]);
});

it('sets aside a list that it cannot read before writing a new one', () => {
  stored.set(KEY, '{"version":2}');
  expect(loadOwnPlans()).toEqual([]);
  saveOwnPlan(plan);
  expect(stored.get(`${KEY}-unread`)).toBe('{"version":2}');
});

it('says so where storage is blocked', () => {
  vi.stubGlobal('localStorage', undefined);
  expect(loadOwnPlans()).toEqual([]);
  expect(saveOwnPlan(plan)).toBe(false);
});
