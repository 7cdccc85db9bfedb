# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: hokuriku/rikuden/metered-next
name: 従量電灯ネクスト
retailer: 北陸電力
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }

editions:
  - from: 2024-04-01
    basic: { by: amperes, price: 302.50 }
    energy:
      - tiers:
          - { upTo: 120, price: 30.82 }
          - { upTo: 300, price: 34.71 }
          - { price: 36.42 }
    fuel: { formula: hokuriku-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 第三者が公開した料金の記録（掲載元は控えていません）
          en: A third party's record of the prices (its address was not kept)
    assumptions:
      - ja: 基本料金（10Aにつき302.50円）は、資料で確認できていません。
        en: The basic charge of ¥302.50 per 10 A was not checked against a document.
      - ja: 10〜60Aのどれでも契約できると仮定しています。
        en: Every size from 10 to 60 A is assumed to be on offer.
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 燃料費調整は、地域の大手電力と同じ式で、上限なしと仮定しています。
        en: Fuel adjustment is assumed to follow the area utility's formula, with no cap.
      - ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
