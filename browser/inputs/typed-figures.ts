import { defineMessages, type Message } from '@/lib/text/message';
import { parseDecimal } from '@/lib/text/numbers';

const messages = defineMessages('typed', {
  notNumber: { ja: '数字で入力してください（例：{example}）。', en: 'Enter a number, such as {example}.' },
  outOfRange: {
    ja: '{min, number}〜{max, number}の範囲で入力してください。',
    en: 'Enter a number from {min, number} to {max, number}.',
  },
  tooFine: {
    ja: '{places, plural, =0 {整数} other {小数第#位まで}}で入力してください。',
    en: 'Enter {places, plural, =0 {a whole number} one {at most one decimal place} other {at most # decimal places}}.',
  },
});

/** What each kind of field takes. */
const FIGURES = {
  kwh: { min: 0, max: 10_000, places: 3, example: '260' },
  yen: { min: 0, max: 500_000, places: 0, example: '9,600' },
  size: { min: 0.5, max: 49, places: 1, example: '6' },
  applianceKw: { min: 0.5, max: 49, places: 2, example: '4.4' },
  yenPerKwh: { min: 0, max: 100, places: 4, example: '10' },
  signedYenPerKwh: { min: -100, max: 100, places: 4, example: '1.25' },
  signedYen: { min: -2000, max: 2000, places: 2, example: '-119.13' },
} as const;

/** Both absent for an empty field. */
export interface Figure {
  decimal?: string;
  problem?: Message;
}

export function readFigure(kind: keyof typeof FIGURES, typed = ''): Figure {
  if (typed.trim() === '') return {};
  const { min, max, places, example } = FIGURES[kind];
  const decimal = parseDecimal(typed);
  if (decimal === undefined) return { problem: messages('notNumber', { example }) };
  if (Number(decimal) < min || Number(decimal) > max) return { problem: messages('outOfRange', { min, max }) };
  const fraction = decimal.split('.')[1] ?? '';
  if (fraction.replace(/0+$/, '').length > places) return { problem: messages('tooFine', { places }) };
  return { decimal: fraction.length > places ? String(Number(decimal)) : decimal };
}
