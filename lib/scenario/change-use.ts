import type { Span } from '../calendar/periods';
import { daysOf } from '../usage/slots';
import { type CheapHours, DAYTIME } from './cheap-hours';

/** Scales one period's half hours in place. The running total is what is rounded, so no fraction is lost. */
export function scaleUse(slots: Int32Array, factor: number): void {
  let before = 0;
  let after = 0;
  for (let index = 0; index < slots.length; index++) {
    before += slots[index] as number;
    const due = Math.floor(before * factor + 0.5);
    slots[index] = due - after;
    after = due;
  }
}

/** Takes a share of the dearer daytime half hours, and gives back the watt-hours taken. */
function takeFromDaytime(slots: Int32Array, days: readonly Uint8Array[], share: number): number {
  let dear = 0;
  let taken = 0;
  for (let day = 0, index = 0; day < days.length; day++) {
    const isCheap = days[day] as Uint8Array;
    for (let slot = 0; slot < isCheap.length; slot++, index++) {
      if (isCheap[slot] || !DAYTIME[slot]) continue;
      const wh = slots[index] as number;
      dear += wh;
      const part = Math.min(wh, Math.floor(dear * share + 0.5) - taken);
      slots[index] = wh - part;
      taken += part;
    }
  }
  return taken;
}

/** Moves daytime use evenly into the cheap hours of the same period, in place. A period without any stays as it is. */
export function shiftUse(slots: Int32Array, span: Span, share: number, cheapHours: CheapHours): void {
  const days = daysOf(span).map((day) => cheapHours(day));
  let slotsLeft = 0;
  for (const isCheap of days) for (let slot = 0; slot < isCheap.length; slot++) slotsLeft += isCheap[slot] as number;
  if (slotsLeft === 0) return;
  let whLeft = takeFromDaytime(slots, days, share);
  for (let day = 0, index = 0; day < days.length; day++) {
    const isCheap = days[day] as Uint8Array;
    for (let slot = 0; slot < isCheap.length; slot++, index++) {
      if (!isCheap[slot]) continue;
      const part = Math.floor(whLeft / slotsLeft--);
      slots[index] = (slots[index] as number) + part;
      whLeft -= part;
    }
  }
}
