import { REQUEST_LIMITS } from '@/lib/billing/schema';
import { defineMessages, type Message } from '@/lib/text/message';
import { USAGE_LIMITS } from '@/lib/usage/schema';

/** The largest request bodies, in bytes. Twenty years of half hours are about 2 MB of JSON. */
export const BODY_LIMITS = { json: 4_000_000, file: 32_000_000 } as const;

const messages = defineMessages('limits', {
  body: {
    ja: '本文は、JSONが{json, number} MB、使用量ファイルが{file, number} MBまで（超えると413）',
    en: 'A body may be {json, number} MB of JSON, or a usage file of {file, number} MB (413 beyond that)',
  },
  periods: {
    ja: '検針期間の数は、/bill が{bill, number}、/compare が{compare, number}まで。1期間は{days, number}日まで',
    en: '{bill, number} periods in /bill and {compare, number} in /compare, each of at most {days, number} days',
  },
  readings: { ja: '使用量は{days, number}日分まで', en: '{days, number} days of readings' },
  plans: {
    ja: '独自のプラン（ownPlans）は{plans, number}件、割引・オプション（riders）は{riders, number}件まで',
    en: '{plans, number} plans of your own and {riders, number} riders',
  },
});

export const STATED_LIMITS: Message[] = [
  messages('body', { json: BODY_LIMITS.json / 1_000_000, file: BODY_LIMITS.file / 1_000_000 }),
  messages('periods', {
    bill: REQUEST_LIMITS.billPeriods,
    compare: REQUEST_LIMITS.comparePeriods,
    days: REQUEST_LIMITS.periodDays,
  }),
  messages('readings', { days: USAGE_LIMITS.days }),
  messages('plans', { plans: REQUEST_LIMITS.ownPlans, riders: REQUEST_LIMITS.riders }),
];
