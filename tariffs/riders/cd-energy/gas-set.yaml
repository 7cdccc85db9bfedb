# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: cd-energy/gas-set
name: ガスセット割
summary:
  ja: CDエナジーのガスも契約すると、電気料金が0.5%引き。
  en: 0.5% off electricity when you also take gas from CDエナジー.
plans: [tokyo/cd-energy/basic-b]
needs: [own-gas]
effect: discount

editions:
  - from: 2026-01-01
    rule: { kind: percent, percent: 0.5, of: [fixed, energy] }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 東京エリアの料金をまとめた公開データ（JP-Lifebase、2026年10月）
          en: Public data on Tokyo-area prices (JP-Lifebase, Oct 2026)
        url: https://github.com/bysyfevan1996-alt/JP-Lifebase
    assumptions:
      - ja: 対象は基本料金と電力量料金と仮定しています。
        en: It is assumed to apply to the basic and energy charges.
      - ja: 開始日が分からないため、対象プランの料金を収録している2026年1月1日から続いていると仮定しています。
        en: The start date is not known; it is assumed to run from 1 Jan 2026, when our prices for its plans begin.
