import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue as builtIn } from '../../test-support/catalogue';
import { madeUpCatalogue, madeUpPlan, madeUpRider } from '../../test-support/made-up-catalogue';
import { addMonths } from '../calendar/civil-date';
import { compare } from '../compare';
import type { CompareRequest } from '../compare/schema';
import { AREAS } from '../tariff/areas';
import { type Course, outlook } from './outlook';

const today = '2026-12-21';
const priced = (price: string) => ({ energy: [{ price }] });
const monthly = { kind: 'monthly', amount: '100' };
const catalogue = madeUpCatalogue(
  [
    ...['plain', 'renewing', 'once', 'stepped', 'unknown', 'late'].map((name) => madeUpPlan(name)),
    madeUpPlan('cheap', priced('27')),
    madeUpPlan('close', priced('29.5')),
    madeUpPlan('bonus', priced('31'), { bonus: { name: 'Welcome gift', amount: '10000' } }),
  ],
  [
    madeUpRider('renewing', monthly, { term: { months: 36, renews: true, exitFee: '5400' } }),
    madeUpRider('once', monthly, { term: { months: 36, renews: false, exitFee: '10800' } }),
    madeUpRider('unknown', { kind: 'yearly', amount: '777' }, { term: { months: 24, renews: true } }),
    madeUpRider(
      'stepped',
      { kind: 'per-kwh', price: '0.2', later: { afterMonths: 24, price: '0.3' } },
      { term: { months: 24, renews: true, exitFee: '1100' } },
    ),
    madeUpRider('late', monthly, { settles: 'next-period', onLeaving: 'lost' }),
  ],
);

/** At 100 kWh a month a 30 yen plan costs 3,000. The outlook opens in January 2027. */
function move(from: string, to: string, since?: string | null, more: Partial<CompareRequest> = {}) {
  const request: CompareRequest = {
    area: 'tokyo',
    usage: { periodKwh: Array(12).fill(100) },
    currentPlan: `tokyo/${from}/plan`,
    currentRiders: since === undefined ? [] : [{ id: `${from}/rider`, start: since ? `${since}-01` : undefined }],
    ...more,
  };
  const result = outlook({ request, catalogue, today }, ['current', `tokyo/${to}/plan`]);
  const [stay, course] = (result?.courses ?? []) as [Course, Course];
  return { ...result, stay, course };
}
const bills = ({ years }: Course) => years.map((year) => year.bills);
const savings = ({ years }: Course) => years.map((year) => year.saving);

describe('the cost over five years', () => {
  it('shows a one-off bonus apart, and not at all from year two', () => {
    const { course } = move('plain', 'bonus');
    expect(course.years.map((year) => year.bonus?.amount)).toEqual(['10000', ...Array(4).fill(undefined)]);
    expect(bills(course)).toEqual(Array(5).fill(37_200));
    expect(savings(course)).toEqual([-1200, -2400, -3600, -4800, -6000]);
    expect(course.cheapest).toBeUndefined();
  });

  it('ends a discount that does not renew, and keeps one that does', () => {
    expect(bills(move('plain', 'once').course)).toEqual([34_800, 34_800, 34_800, 36_000, 36_000]);
    expect(bills(move('plain', 'renewing').course)).toEqual(Array(5).fill(34_800));
  });

  it('steps a discount up, counting from when it began', () => {
    expect(bills(move('plain', 'stepped').course)).toEqual([35_760, 35_760, 35_640, 35_640, 35_640]);
    // From July 2025: six more months at 20 yen off, then 30.
    expect(bills(move('stepped', 'cheap', '2025-07').stay).slice(0, 2)).toEqual([35_700, 35_640]);
  });

  it('gives each coming month the usage of the same month of the year', () => {
    // 1,000 kWh every January only. The discount steps up in February 2027, just too late for the first.
    const usage = { firstMonth: '2025-06', monthlyKwh: [0, 0, 0, 0, 0, 0, 0, 1000, 0, 0, 0, 0] };
    const [first] = compare({ area: 'tokyo', usage }, catalogue, today).periods.filter(({ kwh }) => kwh > 0);
    expect(first?.from).toBe('2026-01-01');
    expect(bills(move('stepped', 'cheap', '2025-02', { usage }).stay).slice(0, 2)).toEqual([29_800, 29_700]);
  });

  it("opens with the comparison's own total, for every offer of every area", () => {
    const months = fc.array(fc.integer({ min: 0, max: 900 }), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(fc.constantFrom(...AREAS), months, (area, periodKwh) => {
        const household = { allElectric: true, directDebit: true };
        const request = { area, usage: { periodKwh }, household, riders: [{ id: 'energia/green' }] };
        const { offers } = compare(request, builtIn, today);
        const ahead = outlook(
          { request, catalogue: builtIn, today },
          offers.map(({ id }) => id),
        );
        expect(ahead?.courses.map(({ years }) => years[0]?.total)).toEqual(offers.map(({ total }) => total));
      }),
      { numRuns: 20 },
    );
  });

  it('needs a whole year', () => {
    const short = { usage: { periodKwh: [100] }, readingDates: ['2026-04-01', '2026-05-01'] };
    expect(move('plain', 'cheap', undefined, short).courses).toBeUndefined();
  });
});

describe('leaving a fixed term', () => {
  it('waits for the renewal month where the fee is more than the wait costs', () => {
    // 200 a month saved. From July 2024 the term renews in July 2027: 54 × 200, against 60 × 200 − 5,400.
    const { course } = move('renewing', 'cheap', '2024-07');
    expect(course.cheapest).toEqual({ month: '2027-07', leaving: [], saving: 10_800, paysBackIn: '2027-07' });
    // 5,400 ÷ 200 = 27 months, the last of which is March 2029.
    expect(course.now).toMatchObject({ month: '2027-01', saving: 6600, paysBackIn: '2029-03' });
    expect(course.now?.leaving).toMatchObject([{ kind: 'exit-fee', amount: 5400 }]);
    expect(savings(course)).toEqual([-3000, -600, 1800, 4200, 6600]);
  });

  it('pays the fee at once where the wait costs more', () => {
    // From July 2026 the wait is 30 months, or 6,000 yen.
    expect(move('renewing', 'cheap', '2026-07').course.cheapest).toMatchObject({ month: '2027-01', saving: 6600 });
  });

  it('leaves a dearer plan when its discount runs out', () => {
    // 2,900 until March 2028, then 3,000, against 2,950: 45 months × 50.
    const { course, terms } = move('once', 'close', '2025-04');
    expect(terms).toMatchObject([{ isDated: true, lastMonth: '2028-03' }]);
    expect(course.cheapest).toMatchObject({ month: '2028-04', leaving: [], saving: 2250 });
    expect(course.now).toMatchObject({ saving: 2250 - 15 * 50 - 10_800 });
    expect(course.now?.paysBackIn).toBeUndefined();
  });

  it('owes nothing once a single term is over', () => {
    const { course, stay } = move('once', 'cheap', '2019-06');
    expect(bills(stay)).toEqual(Array(5).fill(36_000));
    expect(course.now).toMatchObject({ leaving: [], saving: 18_000 });
  });

  it('ages a held rider in the ranking too, so that an ended discount does not keep applying', () => {
    expect(move('once', 'cheap', '2019-06').stay.offer.total).toBe(36_000);
    // From July 2024, the months from December 2026 to June 2027 are left.
    expect(move('once', 'cheap', '2024-07').stay.offer.total).toBe(36_000 - 7 * 100);
    expect(move('stepped', 'cheap', '2020-01').stay.offer.total).toBe(35_640);
  });

  it('supposes the whole term where the start is not known', () => {
    const { course, terms } = move('renewing', 'cheap', null);
    expect(terms).toMatchObject([{ isDated: false }]);
    expect(course.now?.leaving).toMatchObject([{ amount: 5400 }]);
  });

  it('names an unknown fee, and does not count it as free', () => {
    expect(move('unknown', 'cheap', '2026-03').course.now?.leaving).toEqual([
      { kind: 'exit-fee', rider: 'unknown/rider', name: 'unknown rider', amount: undefined },
    ]);
    expect(move('unknown', 'cheap', '2025-01').course.now?.leaving).toEqual([]);
  });

  it('counts the two settlements that leaving forfeits', () => {
    const { course } = move('late', 'cheap');
    expect(course.now).toMatchObject({ leaving: [{ kind: 'lost-settlement', amount: 200 }], saving: 60 * 200 - 200 });
  });

  it('agrees with the arithmetic of a steady saving, whenever the term began', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 40, max: 600 }), (age, kwh) => {
        const { course } = move('renewing', 'cheap', addMonths('2027-01', -age), {
          usage: { periodKwh: Array(12).fill(kwh) },
        });
        const perMonth = 3 * kwh - 100;
        const wait = (36 - (age % 36)) % 36;
        expect(course.cheapest?.saving).toBe(60 * perMonth - Math.min(5400, wait * perMonth));
        expect(course.cheapest?.month).toBe(addMonths('2027-01', wait * perMonth < 5400 ? wait : 0));
      }),
      { numRuns: 40 },
    );
  });
});
