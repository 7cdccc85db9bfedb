import type { Translations } from '../text/message';

export const AREAS = [
  'hokkaido',
  'tohoku',
  'tokyo',
  'chubu',
  'hokuriku',
  'kansai',
  'chugoku',
  'shikoku',
  'kyushu',
  'okinawa',
] as const;

/** A grid operator's supply area. */
export type Area = (typeof AREAS)[number];

export const AREA_NAMES: Record<Area, Translations> = {
  hokkaido: { ja: '北海道', en: 'Hokkaido' },
  tohoku: { ja: '東北', en: 'Tohoku' },
  tokyo: { ja: '東京', en: 'Tokyo' },
  chubu: { ja: '中部', en: 'Chubu' },
  hokuriku: { ja: '北陸', en: 'Hokuriku' },
  kansai: { ja: '関西', en: 'Kansai' },
  chugoku: { ja: '中国', en: 'Chugoku' },
  shikoku: { ja: '四国', en: 'Shikoku' },
  kyushu: { ja: '九州', en: 'Kyushu' },
  okinawa: { ja: '沖縄', en: 'Okinawa' },
};

export function isArea(text: string): text is Area {
  return (AREAS as readonly string[]).includes(text);
}

/** Plan ids are `area/retailer/plan`. */
export function areaOf(planId: string): Area {
  return planId.slice(0, planId.indexOf('/')) as Area;
}

export function retailerIdOf(planId: string): string {
  return planId.split('/')[1] ?? '';
}
