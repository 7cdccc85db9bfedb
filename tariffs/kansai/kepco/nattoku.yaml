# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: kansai/kepco/nattoku
name: なっトクでんき
retailer: 関西電力
needs: [own-gas]
contract: { kva: { max: 5 } }
notes:
  - ja: 関電ガスの契約が必要です。
    en: Needs a gas contract with 関電ガス.

editions:
  - from: 2026-11-01
    minimumCharge: { amount: 618.63, coversKwh: 15 }
    energy:
      - tiers:
          - { upTo: 120, price: 20.99 }
          - { upTo: 300, price: 24.78 }
          - { price: 28.48 }
    fuel: { formula: kansai-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 各社の料金ページを引用した第三者の料金調査（2026年11月）
          en: A third-party price survey of Nov 2026 that cites the retailer's page
    assumptions:
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
