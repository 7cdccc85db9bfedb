# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: shikoku/yonden/metered-a
name: 従量電灯A
retailer: 四国電力
url: https://www.yonden.co.jp/customer/price/plan/juryo_a.html
standard: true
contract: { kva: { max: 5 } }

editions:
  - from: 2024-04-01
    until: 2026-10-31
    minimumCharge: { amount: 666.89, coversKwh: 11 }
    energy:
      - tiers:
          - { upTo: 120, price: 30.65 }
          - { upTo: 300, price: 37.27 }
          - { price: 40.78 }
    fuel: { formula: shikoku-2023, capped: true }
    trust: reported
    checked: 2026-08-16
    sources:
      - title:
          ja: 各社の料金ページを2026年8月16日に写した公開データ（kurashi-map）
          en: Public data copied from the utilities' pages on 16 Aug 2026 (kurashi-map)
        url: https://github.com/Soshi-1114/kurashi-map
    assumptions:
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2026-11-01
    minimumCharge: { amount: 953.13, coversKwh: 11 }
    energy:
      - tiers:
          - { upTo: 120, price: 31.42 }
          - { upTo: 300, price: 38.04 }
          - { price: 41.55 }
    fuel: { formula: shikoku-2023, capped: true }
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
