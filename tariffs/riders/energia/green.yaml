# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: energia/green
name: 再エネ・グリーンプラン
summary:
  ja: 1kWhにつき3円の上乗せで、使った電気のCO2排出量がゼロとして扱われます。上乗せ分は翌月に請求されます。
  en: For ¥3 more per kWh, your electricity counts as zero CO2. The extra is charged on the next bill.
plans:
  - chugoku/energia/smart
  - chugoku/energia/smart-b
  - chugoku/energia/simple
  - chugoku/energia/night-holiday
  - chugoku/energia/denka-style
  - chugoku/energia/economy-night
  - chugoku/energia/family-time-1
  - chugoku/energia/family-time-2
otherBases: [低圧高負荷契約]
needs: [membership]
effect: surcharge
optIn: true
settles: next-period
onLeaving: settled
co2KgPerKwh: 0
notes:
  - ja: 会員サイト「ぐっとずっと。クラブ」への入会が必要です（入会無料とされますが未確認）。
    en: Needs membership of ぐっとずっと。クラブ (said to be free; unverified).
  - ja: 1年を通して契約することが条件です。
    en: It must be taken for a full year.
  - ja: もとの電気の契約をやめると、このプランも終わります（約款8）。
    en: It ends when the base contract does (clause 8).

editions:
  - from: 2021-03-01
    rule: { kind: per-kwh, price: 3.00 }
    clause: "7"
    trust: official
    checked: 2026-12-21
    sources:
      - title:
          ja: 中国電力 ぐっとずっと。再エネ・グリーンプラン 料金表（2021年3月1日実施）
          en: 中国電力 ぐっとずっと。再エネ・グリーンプラン, the terms in force from 1 Mar 2021
    assumptions:
      - ja: 約款の「当社が指定する料金表」は、ぐっとずっと。プランの各コースと仮定しています。
        en: The "designated tables" of the terms are assumed to be the ぐっとずっと。プラン courses.
      - ja: 解約する月の上乗せ分は、最後の請求に含まれると仮定しています。
        en: When supply ends, the last period's extra is assumed to go on the final bill.
      - ja: 2021年の約款によります。その後の変更や、現在も申し込めるかは確認できていません。
        en: This follows the terms of 2021. Later changes, and whether it is still offered, were not checked.
