# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: energia/all-electric
name: 電化住宅割引
summary:
  ja: オール電化のご家庭は、基本料金と電力量料金が8%引き（月3,300円まで）。
  en: 8% off the basic and energy charges, up to ¥3,300 a month, for all-electric homes.
plans: [chugoku/energia/family-time-1, chugoku/energia/family-time-2]
needs: [all-electric]
effect: discount

editions:
  - from: 2024-04-01
    rule: { kind: percent, percent: 8, of: [fixed, energy], cap: 3300.00 }
    trust: reported
    checked: 2026-08-20
    sources:
      - title:
          ja: 中国電力の料金表と2026年9月28日の発表を写した公開シミュレーター（ja_denki_simurate）
          en: A public simulator that copies 中国電力's price list and its release of 28 Sep 2026 (ja_denki_simurate)
        url: https://github.com/riot0mint-rgb/ja_denki_simurate
    assumptions:
      - ja: 開始日が分からないため、対象プランの料金を収録している2024年4月1日から続いていると仮定しています。
        en: The start date is not known; it is assumed to run from 1 Apr 2024, when our prices for its plans begin.
      - ja: 2026年8月時点の内容です。11月の料金改定後は確認できていません。
        en: As of Aug 2026; not rechecked after the November revision.
