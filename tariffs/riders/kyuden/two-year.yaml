# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: kyuden/two-year
name: 2年契約割引
summary:
  ja: 2年契約で、1年につき777円引き。
  en: ¥777 a year off on a two-year term.
plans: [kyushu/kyuden/smart-family]
effect: discount
term: { months: 24, renews: true, unconfirmed: true }

editions:
  - from: 2024-04-01
    rule: { kind: yearly, amount: 777.00 }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
    assumptions:
      - ja: 12か月目ごとの請求から引かれ、契約は自動で更新されると仮定しています。
        en: It is assumed to come off every twelfth bill, and the term to renew.
      - ja: 途中で解約したときの解約金は分かりません。
        en: Any exit fee is unknown.
      - ja: 開始日が分からないため、対象プランの料金を収録している2024年4月1日から続いていると仮定しています。
        en: The start date is not known; it is assumed to run from 1 Apr 2024, when our prices for its plans begin.
