# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: hokkaido/hepco/metered-b
name: 従量電灯B
retailer: 北海道電力
url: https://www.hepco.co.jp/home/price/ratemenu/meterratelight.html
standard: true
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }

editions:
  - from: 2024-04-01
    until: 2025-09-30
    basic: { by: amperes, price: 402.60 }
    energy:
      - tiers:
          - { upTo: 120, price: 35.35 }
          - { upTo: 280, price: 41.64 }
          - { price: 45.36 }
    monthlyMinimum: { amount: 417.19 }
    fuel: { formula: hokkaido-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
    assumptions:
      - ja: 最低月額料金417.19円は、資料で確認できていません。
        en: The monthly minimum of ¥417.19 was not checked against a document.
      - &half-basic
        ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2025-10-01
    until: 2026-10-31
    basic: { by: amperes, price: 418.00 }
    energy:
      - tiers:
          - { upTo: 120, price: 35.69 }
          - { upTo: 280, price: 41.98 }
          - { price: 45.70 }
    monthlyMinimum: { amount: 427.95 }
    fuel: { formula: hokkaido-2023, capped: true }
    trust: reported
    checked: 2026-08-16
    sources:
      - title:
          ja: 各社の料金ページを2026年8月16日に写した公開データ（kurashi-map）
          en: Public data copied from the utilities' pages on 16 Aug 2026 (kurashi-map)
        url: https://github.com/Soshi-1114/kurashi-map
    assumptions:
      - ja: 最低月額料金427.95円は、資料で確認できていません。
        en: The monthly minimum of ¥427.95 was not checked against a document.
      - *half-basic
      - &split
        ja: 料金改定日をまたぐ月は、日数で新旧の料金に分けると仮定しています。
        en: A period that spans the price change is assumed to be split by days.
      - *rounding

  - from: 2026-11-01
    basic: { by: amperes, price: 572.10 }
    energy:
      - tiers:
          - { upTo: 120, price: 35.77 }
          - { upTo: 280, price: 42.06 }
          - { price: 45.78 }
    fuel: { formula: hokkaido-2023, capped: true }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査2件（2026年11月、両者は一致）
          en: Two third-party price surveys of Nov 2026 that cite the retailer's page and agree
    assumptions:
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 15Aの基本料金は、2026年10月までと同じく10Aの1.5倍としています。
        en: The 15 A basic charge is taken as 1.5 times the 10 A price, as it was until Oct 2026.
      - *half-basic
      - *split
      - *rounding
