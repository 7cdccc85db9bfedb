import type { Translations } from './message';

const MINUS = /^[-−‐‑–—ー▲△]/;
const GROUPED = /^\d{1,3}(,\d{3})+(\.\d*)?$/;
const PLAIN = /^(\d+\.?\d*|\.\d+)$/;

/**
 * A number as people type or paste it (full-width digits, thousands commas, a unit, ▲ for minus) as a plain decimal.
 * Undefined for anything else: `1,5` could mean two things, so it is not guessed at.
 */
export function parseDecimal(typed: string): string | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/[、]/g, ',')
    .replace(/[。]/g, '.')
    .trim()
    .replace(/\s*(kwh|kva|kw|円|yen|%)$/i, '');
  const isNegative = MINUS.test(text);
  const digits = (isNegative ? text.slice(1) : text.replace(/^\+/, '')).replace(/^\s*[¥\\]?\s*/, '');
  if (!GROUPED.test(digits) && !PLAIN.test(digits)) return undefined;
  const plain = digits
    .replaceAll(',', '')
    .replace(/^\./, '0.')
    .replace(/\.$/, '')
    .replace(/^0+(?=\d)/, '');
  return isNegative ? `-${plain}` : plain;
}

export function parseNumber(typed: string): number | undefined {
  const decimal = parseDecimal(typed);
  return decimal === undefined ? undefined : Number(decimal);
}

/** Thousands commas and a true minus sign. A decimal string keeps every digit, so that no float touches it. */
export function grouped(value: number | string): string {
  const [whole = '', fraction] = String(value).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−') + (fraction === undefined ? '' : `.${fraction}`);
}

export function yenText(amount: number | string): Translations {
  const digits = grouped(amount);
  return { ja: `${digits}円`, en: digits.replace(/^(−?)/, '$1¥') };
}

/** With a plus sign too, for a difference. */
export function signedYenText(amount: number | string): Translations {
  const { ja, en } = yenText(amount);
  return Number(amount) > 0 ? { ja: `+${ja}`, en: `+${en}` } : { ja, en };
}
