# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: kyuden/direct-debit
name: 口座振替割引
summary:
  ja: 口座振替で支払うと、毎月55円引き。
  en: ¥55 a month off for paying by direct debit.
plans: [kyushu/kyuden/metered-b]
needs: [direct-debit]
effect: discount

editions:
  - from: 2024-04-01
    rule: { kind: monthly, amount: 55.00 }
    trust: reported
    checked: 2026-07-01
    sources:
      - title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
    assumptions:
      - ja: 2026年7月までは確認できました。11月の料金改定後も続いているかは確認できていません。
        en: Seen up to Jul 2026; not rechecked after the November revision.
      - ja: 開始日が分からないため、対象プランの料金を収録している2024年4月1日から続いていると仮定しています。
        en: The start date is not known; it is assumed to run from 1 Apr 2024, when our prices for its plans begin.
