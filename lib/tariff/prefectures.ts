import type { Translations } from '../text/message';
import type { Area } from './areas';

export interface Prefecture {
  name: Translations;
  /** The area that serves all or most of it. Absent where no area serves most, so that the user must say. */
  area?: Area;
  /** Places that another area serves. */
  exceptions?: { area: Area; where: Translations }[];
}

const prefectures = {
  hokkaido: { name: { ja: '北海道', en: 'Hokkaido' }, area: 'hokkaido' },
  aomori: { name: { ja: '青森県', en: 'Aomori' }, area: 'tohoku' },
  iwate: { name: { ja: '岩手県', en: 'Iwate' }, area: 'tohoku' },
  miyagi: { name: { ja: '宮城県', en: 'Miyagi' }, area: 'tohoku' },
  akita: { name: { ja: '秋田県', en: 'Akita' }, area: 'tohoku' },
  yamagata: { name: { ja: '山形県', en: 'Yamagata' }, area: 'tohoku' },
  fukushima: { name: { ja: '福島県', en: 'Fukushima' }, area: 'tohoku' },
  ibaraki: { name: { ja: '茨城県', en: 'Ibaraki' }, area: 'tokyo' },
  tochigi: { name: { ja: '栃木県', en: 'Tochigi' }, area: 'tokyo' },
  gunma: { name: { ja: '群馬県', en: 'Gunma' }, area: 'tokyo' },
  saitama: { name: { ja: '埼玉県', en: 'Saitama' }, area: 'tokyo' },
  chiba: { name: { ja: '千葉県', en: 'Chiba' }, area: 'tokyo' },
  tokyo: { name: { ja: '東京都', en: 'Tokyo' }, area: 'tokyo' },
  kanagawa: { name: { ja: '神奈川県', en: 'Kanagawa' }, area: 'tokyo' },
  niigata: { name: { ja: '新潟県', en: 'Niigata' }, area: 'tohoku' },
  toyama: { name: { ja: '富山県', en: 'Toyama' }, area: 'hokuriku' },
  ishikawa: { name: { ja: '石川県', en: 'Ishikawa' }, area: 'hokuriku' },
  fukui: {
    name: { ja: '福井県', en: 'Fukui' },
    area: 'hokuriku',
    exceptions: [{ area: 'kansai', where: { ja: '美浜町とその西', en: 'Mihama and westward' } }],
  },
  yamanashi: { name: { ja: '山梨県', en: 'Yamanashi' }, area: 'tokyo' },
  nagano: { name: { ja: '長野県', en: 'Nagano' }, area: 'chubu' },
  gifu: {
    name: { ja: '岐阜県', en: 'Gifu' },
    area: 'chubu',
    exceptions: [
      { area: 'hokuriku', where: { ja: '飛騨市・郡上市の一部', en: 'Parts of Hida and Gujo' } },
      { area: 'kansai', where: { ja: '関ケ原町の一部', en: 'Part of Sekigahara' } },
    ],
  },
  shizuoka: {
    name: { ja: '静岡県', en: 'Shizuoka' },
    exceptions: [
      { area: 'tokyo', where: { ja: '富士川より東', en: 'East of the Fuji River' } },
      { area: 'chubu', where: { ja: '富士川より西', en: 'West of the Fuji River' } },
    ],
  },
  aichi: { name: { ja: '愛知県', en: 'Aichi' }, area: 'chubu' },
  mie: {
    name: { ja: '三重県', en: 'Mie' },
    area: 'chubu',
    exceptions: [{ area: 'kansai', where: { ja: '熊野市の大部分とその南', en: 'Most of Kumano and southward' } }],
  },
  shiga: { name: { ja: '滋賀県', en: 'Shiga' }, area: 'kansai' },
  kyoto: { name: { ja: '京都府', en: 'Kyoto' }, area: 'kansai' },
  osaka: { name: { ja: '大阪府', en: 'Osaka' }, area: 'kansai' },
  hyogo: {
    name: { ja: '兵庫県', en: 'Hyogo' },
    area: 'kansai',
    exceptions: [{ area: 'chugoku', where: { ja: '赤穂市福浦', en: 'Fukuura in Ako' } }],
  },
  nara: { name: { ja: '奈良県', en: 'Nara' }, area: 'kansai' },
  wakayama: { name: { ja: '和歌山県', en: 'Wakayama' }, area: 'kansai' },
  tottori: { name: { ja: '鳥取県', en: 'Tottori' }, area: 'chugoku' },
  shimane: { name: { ja: '島根県', en: 'Shimane' }, area: 'chugoku' },
  okayama: { name: { ja: '岡山県', en: 'Okayama' }, area: 'chugoku' },
  hiroshima: { name: { ja: '広島県', en: 'Hiroshima' }, area: 'chugoku' },
  yamaguchi: { name: { ja: '山口県', en: 'Yamaguchi' }, area: 'chugoku' },
  tokushima: { name: { ja: '徳島県', en: 'Tokushima' }, area: 'shikoku' },
  kagawa: {
    name: { ja: '香川県', en: 'Kagawa' },
    area: 'shikoku',
    exceptions: [{ area: 'chugoku', where: { ja: '小豆郡・直島町', en: 'Shozu District and Naoshima' } }],
  },
  ehime: {
    name: { ja: '愛媛県', en: 'Ehime' },
    area: 'shikoku',
    exceptions: [{ area: 'chugoku', where: { ja: '上島町・今治市の一部', en: 'Kamijima and part of Imabari' } }],
  },
  kochi: { name: { ja: '高知県', en: 'Kochi' }, area: 'shikoku' },
  fukuoka: { name: { ja: '福岡県', en: 'Fukuoka' }, area: 'kyushu' },
  saga: { name: { ja: '佐賀県', en: 'Saga' }, area: 'kyushu' },
  nagasaki: { name: { ja: '長崎県', en: 'Nagasaki' }, area: 'kyushu' },
  kumamoto: { name: { ja: '熊本県', en: 'Kumamoto' }, area: 'kyushu' },
  oita: { name: { ja: '大分県', en: 'Oita' }, area: 'kyushu' },
  miyazaki: { name: { ja: '宮崎県', en: 'Miyazaki' }, area: 'kyushu' },
  kagoshima: { name: { ja: '鹿児島県', en: 'Kagoshima' }, area: 'kyushu' },
  okinawa: { name: { ja: '沖縄県', en: 'Okinawa' }, area: 'okinawa' },
} satisfies Record<string, Prefecture>;

export type PrefectureId = keyof typeof prefectures;

/** From north to south, in the order of their JIS codes. */
export const PREFECTURES: Record<PrefectureId, Prefecture> = prefectures;
export const PREFECTURE_IDS = Object.keys(prefectures) as [PrefectureId, ...PrefectureId[]];
