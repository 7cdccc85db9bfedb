import type { PrefectureId } from '../../tariff/prefectures';
import type { Season } from './day-shape-figures';

export interface PrefectureFigures extends Record<Season, number> {
  yearlyKwh?: number;
}

/**
 * A month of each season against the year's mean month, and kWh a year where known, for households of two or more in
 * each prefectural capital. From 家計調査, as tabulated by github.com/hinodeyasuzuki/d62 and preran47.com.
 */
export const PREFECTURE_FIGURES: Record<PrefectureId, PrefectureFigures> = {
  hokkaido: { winter: 1.15, mild: 0.95, summer: 0.89 },
  aomori: { winter: 1.19, mild: 0.93, summer: 0.87, yearlyKwh: 5844 },
  iwate: { winter: 1.25, mild: 0.9, summer: 0.82, yearlyKwh: 5766 },
  miyagi: { winter: 1.16, mild: 0.93, summer: 0.91, yearlyKwh: 4743 },
  akita: { winter: 1.14, mild: 0.93, summer: 0.94, yearlyKwh: 5405 },
  yamagata: { winter: 1.19, mild: 0.9, summer: 0.91, yearlyKwh: 5850 },
  fukushima: { winter: 1.15, mild: 0.92, summer: 0.94, yearlyKwh: 5779 },
  ibaraki: { winter: 1.15, mild: 0.91, summer: 0.96 },
  tochigi: { winter: 1.15, mild: 0.91, summer: 0.96 },
  gunma: { winter: 1.15, mild: 0.89, summer: 0.99 },
  saitama: { winter: 1.11, mild: 0.88, summer: 1.06 },
  chiba: { winter: 1.12, mild: 0.88, summer: 1.04 },
  tokyo: { winter: 1.12, mild: 0.87, summer: 1.06 },
  kanagawa: { winter: 1.12, mild: 0.88, summer: 1.03 },
  niigata: { winter: 1.13, mild: 0.89, summer: 1.0, yearlyKwh: 4926 },
  toyama: { winter: 1.1, mild: 0.88, summer: 1.06, yearlyKwh: 7419 },
  ishikawa: { winter: 1.19, mild: 0.87, summer: 0.95, yearlyKwh: 7216 },
  fukui: { winter: 1.15, mild: 0.86, summer: 1.03, yearlyKwh: 7719 },
  yamanashi: { winter: 1.16, mild: 0.87, summer: 1.01 },
  nagano: { winter: 1.23, mild: 0.88, summer: 0.9, yearlyKwh: 4766 },
  gifu: { winter: 1.05, mild: 0.89, summer: 1.11, yearlyKwh: 5268 },
  shizuoka: { winter: 1.07, mild: 0.89, summer: 1.08, yearlyKwh: 5106 },
  aichi: { winter: 1.08, mild: 0.88, summer: 1.1 },
  mie: { winter: 1.08, mild: 0.89, summer: 1.08 },
  shiga: { winter: 1.18, mild: 0.87, summer: 0.98, yearlyKwh: 5101 },
  kyoto: { winter: 1.15, mild: 0.83, summer: 1.08 },
  osaka: { winter: 1.05, mild: 0.83, summer: 1.21 },
  hyogo: { winter: 1.11, mild: 0.87, summer: 1.08 },
  nara: { winter: 1.13, mild: 0.85, summer: 1.08 },
  wakayama: { winter: 1.07, mild: 0.88, summer: 1.11, yearlyKwh: 4920 },
  tottori: { winter: 1.14, mild: 0.89, summer: 0.99, yearlyKwh: 5423 },
  shimane: { winter: 1.18, mild: 0.86, summer: 0.98, yearlyKwh: 6299 },
  okayama: { winter: 1.11, mild: 0.85, summer: 1.11, yearlyKwh: 5214 },
  hiroshima: { winter: 1.18, mild: 0.83, summer: 1.03, yearlyKwh: 4927 },
  yamaguchi: { winter: 1.13, mild: 0.86, summer: 1.06, yearlyKwh: 5641 },
  tokushima: { winter: 1.1, mild: 0.87, summer: 1.08, yearlyKwh: 6112 },
  kagawa: { winter: 1.08, mild: 0.86, summer: 1.12, yearlyKwh: 5143 },
  ehime: { winter: 1.12, mild: 0.86, summer: 1.08, yearlyKwh: 5105 },
  kochi: { winter: 1.05, mild: 0.87, summer: 1.16 },
  fukuoka: { winter: 1.06, mild: 0.88, summer: 1.12 },
  saga: { winter: 1.07, mild: 0.86, summer: 1.13, yearlyKwh: 5397 },
  nagasaki: { winter: 1.08, mild: 0.88, summer: 1.1 },
  kumamoto: { winter: 1.02, mild: 0.87, summer: 1.19, yearlyKwh: 5188 },
  oita: { winter: 1.08, mild: 0.88, summer: 1.09, yearlyKwh: 4893 },
  miyazaki: { winter: 1.03, mild: 0.89, summer: 1.15, yearlyKwh: 4696 },
  kagoshima: { winter: 1.03, mild: 0.87, summer: 1.17 },
  okinawa: { winter: 0.85, mild: 0.94, summer: 1.31 },
};
