# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chubu/toho-gas/family
name: ファミリープラン（30A以下）
retailer: 東邦ガス
url: https://www.tohogas.co.jp/denki/charge/01/index02.html
needs: [own-gas]
contract: { amperes: [10, 15, 20, 30] }

editions:
  - from: 2026-11-01
    basic:
      by: amperes
      steps:
        - { upTo: 20, amount: 840.84 }
        - { upTo: 30, amount: 1288.76 }
    energy:
      - tiers:
          - { upTo: 120, price: 21.23 }
          - { upTo: 200, price: 25.38 }
          - { upTo: 250, price: 25.40 }
          - { upTo: 300, price: 25.42 }
          - { upTo: 350, price: 26.65 }
          - { upTo: 400, price: 27.18 }
          - { upTo: 500, price: 27.79 }
          - { upTo: 700, price: 28.62 }
          - { upTo: 1000, price: 28.64 }
          - { price: 28.66 }
    fuel: { formula: chubu-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査（2026年11月）
          en: A third-party price survey of Nov 2026 that cites the retailer's page
    assumptions:
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
