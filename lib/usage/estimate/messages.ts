import { toDate } from '../../calendar/civil-date';
import type { Span } from '../../calendar/periods';
import { dateText } from '../../text/dates';
import { defineMessages, type Translations } from '../../text/message';

export const notices = defineMessages('estimate', {
  filledHalfHours: {
    ja: '30分値が{count, number}件欠けていたため、似た日の値で補いました。該当する期間の実測は{measuredKwh, number} kWh（データの{coverage, number}%）で、補った後の推定は{kwh, number} kWhです。',
    en: '{count, plural, one {# missing half hour was} other {# missing half hours were}} filled from like days. In the periods concerned, {measuredKwh, number} kWh were measured ({coverage, number}% coverage), and the estimate is {kwh, number} kWh.',
  },
  filledDays: {
    ja: '{count, number}日分の使用量が欠けていたため、似た日の値で補いました。該当する期間の実測は{measuredKwh, number} kWh（日数の{coverage, number}%）で、補った後の推定は{kwh, number} kWhです。',
    en: '{count, plural, one {# missing day was} other {# missing days were}} filled from like days. In the periods concerned, {measuredKwh, number} kWh were measured ({coverage, number}% coverage), and the estimate is {kwh, number} kWh.',
  },
  extended: {
    ja: '{total, number}か月のうち{count, number}か月は、データがないか半分に満たないため、実測値と季節による変化から推定しました。実測は{measuredKwh, number} kWh（全期間の{coverage, number}%）で、推定を含む合計は{kwh, number} kWhです。',
    en: '{count, number} of {total, plural, one {# month} other {# months}} had little or no data, and were estimated from the readings and the seasons. {measuredKwh, number} kWh were measured ({coverage, number}% coverage); with the estimate, the total is {kwh, number} kWh.',
  },
  months: {
    ja: '{total, number}か月のうち{count, number}か月の使用量は、入力された月の使用量と季節による変化から推定しました。入力された月はそのまま使っています。',
    en: 'Use in {count, number} of {total, number} months was estimated from the months given and the seasons. The months given are used as they are.',
  },
  typical: {
    ja: '使用量は、{people, number}人世帯の統計から年間およそ{kwh, number} kWhと推定しました。ご家庭による差が大きいため、検針票を1枚入力すると、より確かな結果になります。',
    en: 'Use was estimated at about {kwh, number} kWh a year, from statistics for {people, number}-person homes. Homes differ widely: one bill would make the result firmer.',
  },
  monthsAsPeriods: {
    ja: '月ごとの使用量は、その月の検針日から始まる1か月分の使用量として計算しました。',
    en: "Each month's use was taken as that of the billing period that opens in that month.",
  },
  monthsRecut: {
    ja: '月ごとの使用量を日割りにして、検針期間に振り分けました。各期間の使用量は推定です。',
    en: "Monthly use was spread over its days and divided among the billing periods, so each period's use is an estimate.",
  },
});

export const errors = defineMessages('estimate', {
  noReading: {
    ja: '使用量の値が1つもありません。少なくとも1つ入力してください。',
    en: 'There is no reading at all. Give at least one.',
  },
  noOverlap: {
    ja: '計算する期間（{periods}）に使用量のデータがありません。データは{data}のものです。検針日か、データの日付を確かめてください。',
    en: 'No reading falls in the billing periods ({periods}). The readings cover {data}. Check the reading dates, or the date on which the usage starts.',
  },
  periodCount: {
    ja: '検針期間は{expected, number}件ですが、使用量は{actual, number}件あります。期間ごとに1件ずつ指定してください。わからない期間は null にします。',
    en: 'Expected {expected, plural, one {# entry} other {# entries}}, one for each billing period, but got {actual, number}. Use null for a period that you do not know.',
  },
  noBands: {
    ja: '時間帯別の使用量を使うには、時間帯のあるプランが必要です。そのプラン（比較では現在のプラン）を指定するか、使用量を合計で入力してください。',
    en: 'Use by band needs a plan with bands. Name that plan (in a comparison, as the current plan), or give the total instead.',
  },
  unknownBand: {
    ja: 'このプランに「{band}」という時間帯はありません。使える時間帯は {bands} です。',
    en: 'The plan has no band "{band}". Its bands are {bands}.',
  },
  missingBand: {
    ja: '時間帯「{band}」の使用量がありません。{bands} のすべてを指定してください。使っていない時間帯は 0 にします。',
    en: 'The band "{band}" is missing. Give all of {bands}, with 0 for one that was not used.',
  },
  idleBand: {
    ja: 'この期間（{period}）には、時間帯「{band}」にあたる時間がありません。検針日を確かめるか、0 にしてください。',
    en: 'The band "{band}" has no hours in this period ({period}). Check the reading dates, or give 0.',
  },
});

export function spanText(span: Span): Translations {
  const from = dateText(toDate(span.first));
  const to = dateText(toDate(span.end - 1));
  return { ja: `${from.ja}〜${to.ja}`, en: `${from.en} to ${to.en}` };
}
