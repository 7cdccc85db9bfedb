import { z } from 'zod';
import { defineMessages } from '../text/message';
import { because } from '../text/parse-input';
import { isCivilDate } from './civil-date';

// The table of national holidays ends in 2050.
export const FIRST_YEAR = 2000;
export const LAST_YEAR = 2050;

const messages = defineMessages('calendar', {
  date: {
    ja: '日付は、2000年から2050年までの実在する日を 2026-04-08 の形で指定してください。',
    en: 'Give a real date from 2000 to 2050, in the form 2026-04-08.',
  },
  month: {
    ja: '年月は、2000年から2050年までを 2026-04 の形で指定してください。',
    en: 'Give a month from 2000 to 2050, in the form 2026-04.',
  },
  time: {
    ja: '日時は 2026-05-03T10:00 の形で、00分か30分を指定してください。',
    en: 'Give a time on the hour or half hour, in the form 2026-05-03T10:00.',
  },
});

function isSupportedDate(text: string): boolean {
  const year = Number(text.slice(0, 4));
  return isCivilDate(text) && year >= FIRST_YEAR && year <= LAST_YEAR;
}

const isHalfHour = (text: string): boolean =>
  /^.{10}T(([01]\d|2[0-3]):[03]0|24:00)$/.test(text) && isSupportedDate(text.slice(0, 10));

export const dateSchema = z
  .string()
  .refine(isSupportedDate, { ...because(messages('date')), abort: true })
  .meta({ format: 'date' });

export const monthSchema = z
  .string()
  .refine((text) => isSupportedDate(`${text}-01`), { ...because(messages('month')), abort: true })
  .meta({ pattern: '^\\d{4}-\\d{2}$' });

export const timeSchema = z
  .string()
  .refine(isHalfHour, { ...because(messages('time')), abort: true })
  .meta({ pattern: '^\\d{4}-\\d{2}-\\d{2}T\\d{2}:[03]0$' });
