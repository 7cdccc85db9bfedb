# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: kyushu/kyuden/smart-family
name: スマートファミリープラン
retailer: 九州電力
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }

editions:
  - from: 2024-04-01
    until: 2026-10-31
    basic: { by: amperes, price: 316.24 }
    energy:
      - tiers:
          - { upTo: 120, price: 18.37 }
          - { upTo: 300, price: 23.97 }
          - { price: 25.87 }
    fuel: { formula: kyushu-2023, capped: false }
    trust: unverified
    checked: 2026-12-21
    sources:
      - title:
          ja: 出典なし（AIモデルの記憶によるもので、資料では未確認）
          en: "No source: recalled by an AI model and not checked against a document"
    assumptions:
      - ja: 基本料金、単価、開始日は、資料で確認できていません。
        en: The basic charge, unit prices and start date were not checked against a document.
      - ja: 10〜60Aのどれでも契約できると仮定しています。
        en: Every size from 10 to 60 A is assumed to be on offer.
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 地域の大手電力が料金を改定したため、この料金は2026年10月31日までとしています。その後の料金は確認できていません。
        en: The area's utility repriced, so these prices are taken to end on 31 Oct 2026. Later prices were not found.
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
