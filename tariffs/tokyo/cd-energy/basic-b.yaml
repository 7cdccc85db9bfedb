# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: tokyo/cd-energy/basic-b
name: ベーシックでんきB
retailer: CDエナジー
url: https://www.cdedirect.co.jp/plan/denki/basic_denki/
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }

editions:
  - from: 2026-01-01
    until: 2026-10-31
    basic: { by: amperes, price: 276.90 }
    energy:
      - tiers:
          - { upTo: 120, price: 29.90 }
          - { upTo: 300, price: 35.59 }
          - { price: 36.50 }
    fuel: { formula: tokyo-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 東京エリアの料金をまとめた公開データ（JP-Lifebase、2026年10月）
          en: Public data on Tokyo-area prices (JP-Lifebase, Oct 2026)
        url: https://github.com/bysyfevan1996-alt/JP-Lifebase
    assumptions:
      - &sizes
        ja: 基本料金を確認できたのは30・40・50Aです。ほかのアンペア数も契約でき、料金は比例すると仮定しています。
        en: Only 30, 40 and 50 A were checked. Other sizes are assumed to be on offer, priced in proportion.
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2026-11-01
    basic: { by: amperes, price: 356.38 }
    energy:
      - tiers:
          - { upTo: 120, price: 29.90 }
          - { upTo: 300, price: 35.59 }
          - { price: 36.50 }
    fuel: { formula: tokyo-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査（2026年11月）
          en: A third-party price survey of Nov 2026 that cites the retailer's page
    assumptions:
      - ja: 開始日が分からないため、2026年11月1日からとしています。
        en: The start date is not known; it is taken as 1 Nov 2026.
      - *sizes
      - ja: 料金改定日をまたぐ月は、日数で新旧の料金に分けると仮定しています。
        en: A period that spans the price change is assumed to be split by days.
      - *rounding
