# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: tokyo/octopus/green
name: グリーンオクトパス
retailer: オクトパスエナジー
url: https://octopusenergy.co.jp/terms
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }
notes:
  - ja: 燃料費調整は東京電力の2023年より前の式（上限なし）です。単価は安く見えますが、燃料費調整が東京電力より1kWhあたり10〜13円高くなります。
    en: Fuel adjustment follows TEPCO's pre-2023 formula with no cap. Listed prices look low, but the adjustment runs ¥10 to ¥13 per kWh above TEPCO's.

editions:
  - from: 2026-10-01
    until: 2026-11-30
    takesEffect: next-period
    basic: { by: amperes, price: 12.30, per: day }
    energy:
      - tiers:
          - { upTo: 120, price: 19.95 }
          - { upTo: 300, price: 25.15 }
          - { price: 28.54 }
    fuel: { formula: tokyo-old, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 東京エリアの料金をまとめた公開データ（JP-Lifebase、2026年10月）
          en: Public data on Tokyo-area prices (JP-Lifebase, Oct 2026)
        url: https://github.com/bysyfevan1996-alt/JP-Lifebase
    assumptions:
      - ja: 2026年12月からの料金は確認できていません。
        en: Prices from Dec 2026 were not found.
      - ja: 基本料金を確認できたのは30・40・50Aです。ほかのアンペア数も契約でき、料金は比例すると仮定しています。
        en: Only 30, 40 and 50 A were checked. Other sizes are assumed to be on offer, priced in proportion.
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
