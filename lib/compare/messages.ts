import { defineMessages } from '../text/message';

export const reasons = defineMessages('compare', {
  closed: { ja: '新規の受付を終了しています。', en: 'It is closed to new customers.' },
  needs: { ja: '{conditions}が必要です。', en: 'It needs {conditions}.' },
  largeContract: {
    ja: '{min}kVA以上のご契約が対象です。当てはまる場合は、ご契約の大きさを入力してください。',
    en: 'It is for contracts of {min} kVA or more. If yours is, enter its size.',
  },
  applicationsEnded: { ja: '申し込みは{date}で終了しています。', en: 'Applications closed on {date}.' },
  notYet: { ja: '{date}より前の内容は確認できていません。', en: 'Its terms before {date} are not known.' },
  forced: {
    ja: '{name}は、条件を満たしていないまま計算に入れています。{objection}',
    en: '{name} is counted although its conditions are not met. {objection}',
  },
});

export const notices = defineMessages('compare', {
  noWayBack: {
    ja: 'いまの{name}は新規の受付を終了しています。ほかのプランに変えると、元には戻れません。',
    en: 'Your plan, {name}, is closed to new customers. If you leave it, there is no way back.',
  },
  currentUnpriced: {
    ja: 'いまの{name}は計算できないため、差額は出していません。{reason}',
    en: 'Your plan, {name}, cannot be priced, so no saving is shown. {reason}',
  },
  partial: {
    ja: '一部の電力会社・プランだけを比べています。ここにないプランのほうが安いこともあります。',
    en: 'This list is partial: only some retailers or plans are compared. One that is not here may be cheaper.',
  },
  stale: {
    ja: '料金データの最終確認は{date}で、3か月以上たっています。その後の値上げ・値下げは反映されていません。',
    en: 'The prices were last checked on {date}, over three months ago. Later changes are missing.',
  },
  undated: {
    ja: '期間ごとの使用量{count}件は、{from}〜{to}のものとして計算しました。{dropped, plural, =0 {} other {それより前の#件は使っていません。}}別の期間なら readingDates を指定してください。',
    en: 'The {count, plural, one {total was} other {# totals were}} taken to cover {from} to {to}{dropped, plural, =0 {} other {, and the # before left out}}. For other periods, give readingDates.',
  },
  peakOverContract: {
    ja: '30分平均で最大{kw, number}kWを使っており、{amperes}Aでは足りない計算です。ご契約アンペアをお確かめください。',
    en: 'Your use peaks at {kw, number} kW over a half hour, more than {amperes} A allows. Check your contract size.',
  },
  term: {
    ja: '{name}は{months}か月の契約{renews, select, yes {（自動更新）} other {}}で、途中でやめると解約金{fee, number}円がかかります{sure, select, no {（更新と解約金の条件は未確認）} other {}}。',
    en: '{name} runs for {months} months{renews, select, yes { and renews itself} other {}}. Leaving early costs {fee, number} yen{sure, select, no { (renewal and fee unconfirmed)} other {}}.',
  },
  termFeeUnknown: {
    ja: '{name}は{months}か月の契約{renews, select, yes {（自動更新{sure, select, no {と仮定} other {}}）} other {}}です。解約金の有無は確認できていません。',
    en: '{name} runs for {months} months{renews, select, yes { and {sure, select, no {is assumed to renew} other {renews}} itself} other {}}. Whether leaving early costs a fee is not known.',
  },
});

export const errors = defineMessages('compare', {
  datesOrDay: {
    ja: 'readingDates と readingDay は、どちらか一方だけを指定してください。',
    en: 'Give readingDates or readingDay, not both.',
  },
  otherArea: {
    ja: '{name}は{area}エリアのプランではありません。エリアかプランを見直してください。',
    en: '{name} is not a plan of the {area} area. Change the area or the plan.',
  },
  ridersWithoutPlan: {
    ja: 'currentRiders を使うには currentPlan も指定してください。',
    en: 'Give currentPlan together with currentRiders.',
  },
  unknownRetailer: {
    ja: '電力会社「{id}」はありません。{known} から選んでください。',
    en: 'There is no retailer “{id}”. Choose from {known}.',
  },
  noUnknownCharge: {
    ja: '{name}には、単価を入力する項目がありません。取り除いてください。',
    en: '{name} has no charge of unknown price. Remove the entry.',
  },
});
