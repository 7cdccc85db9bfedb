# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: hokkaido/hepco/enetoku-point
name: エネとくポイントプラン
retailer: 北海道電力
contract: { amperes: [20, 30, 40, 50, 60] }

editions:
  - from: 2025-10-01
    until: 2026-10-31
    basic: { by: amperes, price: 418.00, less: 110.00 }
    energy:
      - tiers:
          - { upTo: 120, price: 35.69 }
          - { upTo: 280, price: 41.98 }
          - { price: 45.70 }
    fuel: { formula: hokkaido-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
    assumptions:
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - ja: 地域の大手電力が料金を改定したため、この料金は2026年10月31日までとしています。その後の料金は確認できていません。
        en: The area's utility repriced, so these prices are taken to end on 31 Oct 2026. Later prices were not found.
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
