# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chugoku/energia/metered-a
name: 従量電灯A
retailer: 中国電力
url: https://www.energia.co.jp/elec/h_menu/pricelist/pricelist1.html
standard: true
contract: { kva: { max: 5 } }

editions:
  - from: 2016-06-01
    until: 2019-09-30
    minimumCharge: { amount: 331.23, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 20.40 }
          - { upTo: 300, price: 26.96 }
          - { price: 29.04 }
    fuel: { formula: chugoku-old-tax8, capped: true }
    trust: derived
    checked: 2026-12-21
    sources:
      - &third-party
        title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
      - title:
          ja: エネトピアでんきサービス利用規約集（2019年4月1日現在）
          en: エネトピアでんきサービス利用規約集, the terms as of 1 Apr 2019
    assumptions:
      - ja: 最低料金と単価は、料金表そのものではなく、同じ時期のほかの料金から割り出した値です。
        en: The minimum charge and unit prices were worked out from other prices of the time, not read in the price list.
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2023-06-01
    until: 2024-03-31
    minimumCharge: { amount: 712.67, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 32.83 }
          - { upTo: 300, price: 39.51 }
          - { price: 41.63 }
    fuel: { formula: chugoku-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - *third-party
    assumptions:
      - *rounding

  - from: 2024-04-01
    until: 2026-10-31
    minimumCharge: { amount: 759.68, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 32.75 }
          - { upTo: 300, price: 39.43 }
          - { price: 41.55 }
    fuel: { formula: chugoku-2023, capped: true }
    trust: reported
    checked: 2026-08-20
    sources:
      - &simulator
        title:
          ja: 中国電力の料金表と2026年9月28日の発表を写した公開シミュレーター（ja_denki_simurate）
          en: A public simulator that copies 中国電力's price list and its release of 28 Sep 2026 (ja_denki_simurate)
        url: https://github.com/riot0mint-rgb/ja_denki_simurate
    assumptions:
      - *rounding

  - from: 2026-11-01
    minimumCharge: { amount: 983.37, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 33.32 }
          - { upTo: 300, price: 40.00 }
          - { price: 42.12 }
    fuel: { formula: chugoku-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - *simulator
    assumptions:
      - *rounding
