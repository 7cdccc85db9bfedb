import type { Translations } from './message';

const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Month 1 to 12 in words. */
export function monthNameText(month: number): Translations {
  return { ja: `${month}月`, en: MONTH_NAMES[month - 1] ?? '' };
}

/** `2026-04`, or a date in it, in words. Intl is not used, since it would need a time zone. */
export function monthText(month: string): Translations {
  const year = month.slice(0, 4);
  const name = monthNameText(Number(month.slice(5, 7)));
  return { ja: `${year}年${name.ja}`, en: `${name.en} ${year}` };
}

/** `2026-04-08` in words. */
export function dateText(date: string): Translations {
  const month = monthText(date);
  const day = Number(date.slice(8, 10));
  return { ja: `${month.ja}${day}日`, en: `${day} ${month.en}` };
}

/** `2026-04-08` in words, without its year. */
export function dayText(date: string): Translations {
  const month = monthNameText(Number(date.slice(5, 7)));
  const day = Number(date.slice(8, 10));
  return { ja: `${month.ja}${day}日`, en: `${day} ${month.en}` };
}
