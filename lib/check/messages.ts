import { defineMessages } from '../text/message';

/** Each says what would have to be true, so that the user can look for it on the bill. */
export const causes = defineMessages('cause', {
  month: { ja: 'この請求が{month}分にあたる', en: 'This is the bill for {month}' },
  plan: { ja: 'プランが「{name}」になっている', en: 'The plan is {name}' },
  edition: {
    ja: '期間の全体に、{from}からの単価が使われている',
    en: 'The prices from {from} were used for the whole period',
  },
  size: { ja: 'ご契約が{size}になっている', en: 'The contract is {size}' },
  riderMissing: { ja: '「{name}」が付いている', en: 'The bill has {name}' },
  riderSurplus: { ja: '「{name}」は付いていない', en: 'The bill does not have {name}' },
  fuelMonth: {
    ja: '燃料費調整に、{month}分の単価（{unit}）が使われている',
    en: 'The fuel adjustment is that of {month}, {unit} per kWh',
  },
  fuelSign: { ja: '燃料費調整の単価が{unit}になっている（符号が逆）', en: 'The fuel unit has the other sign: {unit}' },
  fuelTyped: {
    ja: '燃料費調整の単価が、入力された値ではなく{unit}になっている',
    en: 'The fuel unit is {unit}, not the one entered',
  },
  subsidyMissing: {
    ja: '国などの支援（1kWhあたり{subsidy}）が、入力された燃料費調整とは別に引かれている',
    en: 'The subsidy of {subsidy} per kWh comes off on top of the fuel unit entered',
  },
  subsidySurplus: {
    ja: '国などの支援（1kWhあたり{subsidy}）が、まだ引かれていない',
    en: 'The total is before the subsidy of {subsidy} per kWh',
  },
  levy: {
    ja: '再エネ賦課金に、{month}分からの単価（{unit}）が使われている',
    en: 'The levy is {unit} per kWh, the rate from {month}',
  },
  fuelFitted: {
    ja: '燃料費調整の単価が、{listed}ではなく{unit}になっている',
    en: 'The fuel unit is {unit} per kWh, not {listed}',
  },
  otherFitted: { ja: '「{name}」が1kWhあたり{unit}かかっている', en: '“{name}” comes to {unit} per kWh' },
});
