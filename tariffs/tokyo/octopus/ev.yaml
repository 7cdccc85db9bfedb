# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: tokyo/octopus/ev
name: EVオクトパス
retailer: オクトパスエナジー
url: https://octopusenergy.co.jp/terms
needs: [ev]
contract: { amperes: [10, 15, 20, 30, 40, 50, 60] }
notes:
  - ja: 燃料費調整は東京電力の2023年より前の式（上限なし）です。単価は安く見えますが、燃料費調整が東京電力より1kWhあたり10〜13円高くなります。
    en: Fuel adjustment follows TEPCO's pre-2023 formula with no cap. Listed prices look low, but the adjustment runs ¥10 to ¥13 per kWh above TEPCO's.

calendar:
  bands:
    - id: midday
      name: { ja: 昼の割安時間, en: Midday }
      when:
        - { hours: 11:00-13:00 }
    - id: night
      name: { ja: 深夜の割安時間, en: Night }
      when:
        - { hours: 01:00-05:00 }
    - id: standard
      name: { ja: 通常時間, en: Standard }
      when:
        - { hours: 05:00-11:00 }
        - { hours: 13:00-01:00 }
  remainder: standard

editions:
  - from: 2026-08-01
    until: 2026-10-31
    takesEffect: next-period
    basic: { by: amperes, price: 9.70, per: day }
    energy:
      - { band: midday, price: 12.60 }
      - { band: night, price: 14.60 }
      - { band: standard, price: 25.77 }
    fuel: { formula: tokyo-old, capped: false }
    trust: reported
    checked: 2026-08-01
    sources:
      - title:
          ja: 第三者の料金シミュレーターと家庭のブログ（2025〜2026年）
          en: Third-party simulators and household blogs of 2025–26
    assumptions:
      - ja: 2026年8月に確認した料金です。開始日が分からないため、同月1日からとしています。
        en: These prices were seen in Aug 2026. Their start is not known and is taken as the first of that month.
      - ja: 基本料金（10Aにつき1日9.70円）は、ほかの金額から割り出した値です。
        en: The basic charge of ¥9.70 a day per 10 A was worked out from other figures.
      - ja: 基本料金を確認できたのは30・40・50Aです。ほかのアンペア数も契約でき、料金は比例すると仮定しています。
        en: Only 30, 40 and 50 A were checked. Other sizes are assumed to be on offer, priced in proportion.
      - ja: 最低月額料金の有無や金額が分からないため、計算に入れていません。使用量がごく少ない月は、実際のほうが高いことがあります。
        en: Any monthly minimum is unknown and left out, so a month of very low use may cost more.
      - ja: 地域の大手電力が料金を改定したため、この料金は2026年10月31日までとしています。その後の料金は確認できていません。
        en: The area's utility repriced, so these prices are taken to end on 31 Oct 2026. Later prices were not found.
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
