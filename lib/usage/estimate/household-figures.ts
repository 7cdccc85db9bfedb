// Lists by month run from January.

/** kWh a year for one to six or more people. 環境省 家庭CO2統計, FY2023. */
export const YEARLY_KWH_BY_PEOPLE = [2406, 3958, 5131, 5717, 6453, 8852];

/** kWh a month for one to four people. 東京都's survey of households, FY2014. */
export const MONTHLY_KWH_BY_DWELLING = { detached: [219, 331, 386, 436], flat: [186, 272, 313, 316] };

/** 家計調査, 2012–15. The survey goes by month of payment, so each figure is moved back a month. */
export const NATIONAL_MONTHLY_KWH = [581, 550, 477, 408, 343, 339, 408, 414, 361, 355, 414, 564];

/** One all-electric home in 2025, and its heat-pump water heater alone. */
export const ALL_ELECTRIC_MONTHLY_KWH = [1319, 1302, 962, 669, 506, 553, 695, 598, 489, 432, 656, 1143];
export const WATER_HEATER_MONTHLY_KWH = [212, 227, 180, 123, 86, 58, 35, 33, 36, 64, 114, 202];
export const WATER_HEATER_YEARLY_KWH = 1368;

export const TYPICAL_EV = { kmPerYear: 8000, kmPerKwh: 6.5, chargerKw: 3, efficiencyPercent: 90 };

export function evYearlyKwh(ev: typeof TYPICAL_EV): number {
  return ev.kmPerYear / ev.kmPerKwh / (ev.efficiencyPercent / 100);
}

export function cookerYearlyKwh(people: number): number {
  return 200 + 120 * people;
}
