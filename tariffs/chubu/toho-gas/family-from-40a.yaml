# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chubu/toho-gas/family-from-40a
name: ファミリープラン（40A以上）
retailer: 東邦ガス
url: https://www.tohogas.co.jp/denki/charge/01/index02.html
needs: [own-gas]
contract: { amperes: [40, 50, 60] }

editions:
  - from: 2026-11-01
    basic:
      by: amperes
      steps:
        - { upTo: 40, amount: 1583.68 }
        - { upTo: 50, amount: 2031.60 }
        - { upTo: 60, amount: 2479.52 }
    energy:
      - tiers:
          - { upTo: 120, price: 21.23 }
          - { upTo: 200, price: 25.68 }
          - { upTo: 250, price: 25.70 }
          - { upTo: 300, price: 25.72 }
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
      - ja: 出典は大きい契約向けの単価を載せていますが、何Aからかは書いていません。基本料金の刻みが変わる40Aからと仮定しています。
        en: The source lists these unit prices for larger contracts without saying from what size. 40 A is assumed, where the basic charge changes step.
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
