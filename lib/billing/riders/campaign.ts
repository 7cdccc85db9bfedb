import { SLOTS_PER_DAY, toDay, toSlot } from '../../calendar/civil-date';
import type { Span } from '../../calendar/periods';
import type { Timeline } from '../../usage/timeline';
import type { CampaignWindow } from '../schema';

/** Marks the timeline's half hours that fall in a window. Windows that overlap count once. */
export function campaignMask(windows: readonly CampaignWindow[], timeline: Timeline): Uint8Array {
  const mask = new Uint8Array(timeline.wh.length);
  const indexOf = (time: string): number =>
    Math.max(0, (toDay(time) - timeline.firstDay) * SLOTS_PER_DAY + toSlot(time.slice(11)));
  for (const { from, to } of windows) mask.fill(1, indexOf(from), indexOf(to));
  return mask;
}

/** The campaign's half hours within a span, and the energy used in them. */
export function campaignUse(mask: Uint8Array, timeline: Timeline, span: Span): { halfHours: number; wh: number } {
  let halfHours = 0;
  let wh = 0;
  const end = (span.end - timeline.firstDay) * SLOTS_PER_DAY;
  for (let index = (span.first - timeline.firstDay) * SLOTS_PER_DAY; index < end; index++) {
    if (!mask[index]) continue;
    halfHours++;
    wh += timeline.wh[index] as number;
  }
  return { halfHours, wh };
}
