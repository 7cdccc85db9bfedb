# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chugoku/enetopia/metered-a
name: 従量電灯A
retailer: エネトピア
contract: { kva: { max: 5 } }

editions:
  - from: 2019-04-01
    until: 2019-09-30
    minimumCharge: { amount: 331.23, coversKwh: 15, clause: 10(1)ロ }
    energy:
      - tiers:
          - { upTo: 120, price: 20.40 }
          - { upTo: 300, price: 26.96 }
          - { price: 29.04 }
        clause: 10(1)ロ
    fuel: { formula: chugoku-old-tax8, capped: true, clause: 10(1)ロ }
    levyClause: 10(1)ロ
    prorationClause: 7(4), 8
    roundingClause: 電気サービス約款 4
    trust: official
    checked: 2026-12-21
    sources:
      - title:
          ja: エネトピアでんきサービス利用規約集（2019年4月1日現在）
          en: エネトピアでんきサービス利用規約集, the terms as of 1 Apr 2019
    assumptions:
      - ja: 規約の写しは数字が一部欠けているため、最低料金331.23円は当時の中国電力の料金から復元しました。
        en: Our copy of the terms drops digits, so the minimum charge of ¥331.23 was restored from 中国電力's prices of the time.
      - ja: 単価は、規約の写しに紛れ込んだ余分な小数点を除いて読み取りました。
        en: Unit prices were read from our copy of the terms after dropping stray decimal points.
      - ja: 日割りの月は、最低料金分の燃料費調整額も日割りすると仮定しています。
        en: In a prorated period, the minimum charge's fuel adjustment is assumed to be prorated too.
      - ja: 燃料費調整は、当時の中国電力と同じ式で、上限ありと仮定しています。
        en: Fuel adjustment is assumed to follow 中国電力's formula of the time, with its cap.
      - ja: 消費税8%の料金のため、2019年9月30日までとしています。その後の料金は確認できていません。
        en: These prices include 8% tax, so they are taken to end on 30 Sep 2019. Later prices were not found.
      - ja: 各行の1銭未満は切り捨てと仮定しています。
        en: Fractions of a sen on each line are assumed to be dropped.
      - ja: 検針期間がその月の日数より6日以上長いか短いときは、日割りすると仮定しています。
        en: A period more than five days longer or shorter than its calendar month is assumed to be prorated.
