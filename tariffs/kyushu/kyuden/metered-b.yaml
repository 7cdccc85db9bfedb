# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: kyushu/kyuden/metered-b
name: 従量電灯B
retailer: 九州電力
url: https://customer.kyuden.co.jp/ja/electricity/home-plan/jyuryo-b.html
standard: true
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }

editions:
  - from: 2024-04-01
    until: 2026-10-31
    basic: { by: amperes, price: 316.24 }
    energy:
      - tiers:
          - { upTo: 120, price: 18.37 }
          - { upTo: 300, price: 23.97 }
          - { price: 26.97 }
    fuel: { formula: kyushu-2023, capped: true }
    trust: reported
    checked: 2026-08-16
    sources:
      - title:
          ja: 各社の料金ページを2026年8月16日に写した公開データ（kurashi-map）
          en: Public data copied from the utilities' pages on 16 Aug 2026 (kurashi-map)
        url: https://github.com/Soshi-1114/kurashi-map
    assumptions:
      - &no-minimum
        ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2026-11-01
    basic: { by: amperes, price: 441.69 }
    energy:
      - tiers:
          - { upTo: 120, price: 18.33 }
          - { upTo: 300, price: 23.93 }
          - { price: 26.93 }
    fuel: { formula: kyushu-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査2件（2026年11月、両者は一致）
          en: Two third-party price surveys of Nov 2026 that cite the retailer's page and agree
    assumptions:
      - *no-minimum
      - ja: 15Aの基本料金は、2026年10月までと同じく10Aの1.5倍としています。
        en: The 15 A basic charge is taken as 1.5 times the 10 A price, as it was until Oct 2026.
      - ja: 料金改定日をまたぐ月は、日数で新旧の料金に分けると仮定しています。
        en: A period that spans the price change is assumed to be split by days.
      - *rounding
