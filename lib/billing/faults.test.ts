import { afterEach, describe, expect, test, vi } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { band, planFile } from '@/test-support/plan-file';
import { repeatingDay } from '@/test-support/tariff-cases';
import { monthlyReadingDates } from '../calendar/periods';
import { bill } from './index';

const base = { pricesAsOf: '2026-11-01', readingDates: ['2026-04-20', '2026-05-20'] };
const billOf = (request) => bill({ ...base, ...request }, catalogue);
const billOwn = (plan, request) => billOf({ plan: plan.id, ownPlans: [plan], rates: { levy: 0 }, ...request });
const amountOf = ({ lines }, kind) =>
  lines.filter((line) => line.kind === kind).reduce((sen, line) => sen + Math.round(line.amount * 100), 0) / 100;

const tiered = planFile({
  basic: { by: 'contract', price: '935.25' },
  energy: [{ tiers: [{ upTo: 120, price: '29.80' }, { upTo: 300, price: '36.40' }, { price: '40.49' }] }],
});

describe('faults that other calculators shipped', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['2026-05-01', 20],
    ['2026-05-08', 40],
  ])("a plan's own holiday is not a working day: 1 kWh at noon on Friday %s costs %i", (date, yen) => {
    const allDay = (days) => band(days, { hours: '00:00-24:00', days });
    const plan = planFile({
      calendar: { extraHolidays: ['05-01'], bands: [allDay('working'), allDay('holiday')] },
      energy: [
        { band: 'working', price: 40 },
        { band: 'holiday', price: 20 },
      ],
    });
    const usage = repeatingDay({ start: '2026-04-20', days: 30, everyDay: {}, except: { [`${date}T12:00`]: 1 } });
    expect(billOwn(plan, { usage }).bills[0].total).toBe(yen);
  });

  test("the block's fuel adjustment is not 15 × the unit", () => {
    const { bills } = billOf({ plan: 'kansai/kepco/metered-a', usage: { periodKwh: [100] } });
    expect(amountOf(bills[0], 'fuel')).toBe(224.06);
  });

  test.each([
    [450, '4.18', 1881],
    [350, '1.40', 490],
  ])('no float reaches the levy: %i kWh × %s is %i', (kwh, levy, yen) => {
    const { bills } = billOwn(tiered, { usage: { periodKwh: [kwh] }, rates: { levy } });
    expect(amountOf(bills[0], 'levy')).toBe(yen);
  });

  test.each(['America/New_York', 'Asia/Tokyo', 'Pacific/Kiritimati'])('the bands do not move in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const plan = planFile({
      calendar: { bands: [band('night', { hours: '01:00-06:00' }), band('day', { hours: '06:00-01:00' })] },
      energy: [
        { band: 'night', price: 25 },
        { band: 'day', price: 35 },
      ],
    });
    // New York's clocks change on 8 March. Each day has 2 kWh just inside the night and 1 kWh just outside it.
    const everyDay = { '05:30': 2, '06:00': 1, '06:30': 0 };
    const usage = repeatingDay({ start: '2026-03-01', days: 31, everyDay });
    const { bills } = billOwn(plan, { readingDates: ['2026-03-01', '2026-04-01'], usage });
    expect(bills[0].total).toBe(31 * (2 * 25 + 35));
  });

  test('a year is not its average month × 12', () => {
    const periodKwh = [...Array(6).fill(150), ...Array(6).fill(450)];
    const { bills } = billOwn(tiered, { readingDates: monthlyReadingDates('2025-01', 1, 12), usage: { periodKwh } });
    const unfloored = bills.reduce((yen, each) => yen + each.total - amountOf(each, 'rounding'), 0);
    expect(unfloored).toBe(136_440);
  });

  test('a higher listed price can be cheaper after fuel adjustment', () => {
    const totalAt = (price, fuel) =>
      billOwn(planFile({ energy: [{ price }] }), { usage: { periodKwh: [100] }, rates: { fuel, levy: 0 } }).bills[0]
        .total;
    expect([totalAt(30, -8), totalAt(25, 2)]).toEqual([2200, 2700]);
  });

  test('lost readings give a marked estimate, not a low bill', () => {
    const dailyKwh = Array.from({ length: 30 }, (_, day) => (day >= 10 && day < 13 ? null : 10));
    const { bills, notices } = billOwn(tiered, { usage: { start: '2026-04-20', dailyKwh }, language: 'en' });
    expect(bills[0]).toMatchObject({ kwh: 300, basis: 'filled' });
    expect(notices.map(({ message }) => message).join()).toContain('90%');
  });

  test('a subsidy that has ended is not applied', () => {
    const { bills } = billOf({
      plan: 'chugoku/energia/simple',
      pricesAsOf: 'billed',
      readingDates: ['2026-09-01', '2026-10-01', '2026-11-01'],
      usage: { periodKwh: [300, 300] },
    });
    const fuelLines = bills.map(({ lines }) => lines.find(({ kind }) => kind === 'fuel'));
    expect(fuelLines).toMatchObject([
      { unitPrice: '-11.43', note: expect.stringContaining('3.50') },
      { unitPrice: '-7.73' },
    ]);
    expect(fuelLines[1].note).toBeUndefined();
  });

  test('points and a joining bonus are not taken off the bill', () => {
    const perks = {
      points: { name: 'Points', of: 'total', rates: [{ fromYen: 0, percent: 1 }] },
      bonus: { name: 'Cashback', amount: 5000 },
    };
    expect(billOwn(planFile({}, perks), { usage: { periodKwh: [100] } }).bills[0]).toMatchObject({
      total: 3000,
      points: 30,
    });
  });
});
