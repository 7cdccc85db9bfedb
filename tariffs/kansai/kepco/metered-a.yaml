# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: kansai/kepco/metered-a
name: 従量電灯A
retailer: 関西電力
url: https://kepco.jp/ryokin/menu/dento_a
standard: true
contract: { kva: { max: 5 } }

editions:
  - from: 2024-04-01
    until: 2026-10-31
    minimumCharge: { amount: 522.58, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 20.21 }
          - { upTo: 300, price: 25.61 }
          - { price: 28.59 }
    fuel: { formula: kansai-2023, capped: true }
    trust: official
    checked: 2026-12-21
    sources:
      - title: { ja: 関西電力 従量電灯A, en: 関西電力's page for 従量電灯A }
        url: https://kepco.jp/ryokin/menu/dento_a
    assumptions:
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2026-11-01
    minimumCharge: { amount: 763.81, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 20.89 }
          - { upTo: 300, price: 26.29 }
          - { price: 29.27 }
    fuel: { formula: kansai-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査2件（2026年11月、両者は一致）
          en: Two third-party price surveys of Nov 2026 that cite the retailer's page and agree
    assumptions:
      - ja: 料金改定日をまたぐ月は、日数で新旧の料金に分けると仮定しています。
        en: A period that spans the price change is assumed to be split by days.
      - *rounding
