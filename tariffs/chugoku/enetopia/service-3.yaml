# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chugoku/enetopia/service-3
name: 電気サービスIII
retailer: エネトピア
contract: { kva: { max: 5 } }
notes:
  - ja: 1年を通して契約することが条件です。
    en: It must be taken for a full year.

editions:
  - from: 2019-04-01
    until: 2019-09-30
    energy:
      - { price: 25.31, clause: 10(3)ロ(イ) }
    monthlyMinimum: { amount: 1620.00, tested: before-fuel, partPeriod: waived, clause: 10(3)ロ(ロ) }
    fuel: { formula: chugoku-old-tax8, capped: true, clause: 10(3)ロ }
    levyClause: 10(3)ロ
    prorationClause: 7(4)
    roundingClause: 電気サービス約款 4
    trust: official
    checked: 2026-12-21
    sources:
      - title:
          ja: エネトピアでんきサービス利用規約集（2019年4月1日現在）
          en: エネトピアでんきサービス利用規約集, the terms as of 1 Apr 2019
    assumptions:
      - ja: 規約の写しは数字が一部欠けているため、最低月額料金1,620円は当時の中国電力の料金から復元しました。
        en: Our copy of the terms drops digits, so the monthly minimum of ¥1,620 was restored from 中国電力's prices of the time.
      - ja: 単価は、規約の写しに紛れ込んだ余分な小数点を除いて読み取りました。
        en: Unit prices were read from our copy of the terms after dropping stray decimal points.
      - ja: 使用開始・終了・プラン変更の月は最低月額料金がかかりません。その月も燃料費調整はかかると仮定しています。
        en: The monthly minimum is waived when supply starts or ends or the plan changes. Fuel adjustment is assumed to apply then.
      - ja: 燃料費調整は、当時の中国電力と同じ式で、上限ありと仮定しています。
        en: Fuel adjustment is assumed to follow 中国電力's formula of the time, with its cap.
      - ja: 消費税8%の料金のため、2019年9月30日までとしています。その後の料金は確認できていません。
        en: These prices include 8% tax, so they are taken to end on 30 Sep 2019. Later prices were not found.
      - ja: 各行の1銭未満は切り捨てと仮定しています。
        en: Fractions of a sen on each line are assumed to be dropped.
      - ja: 検針期間がその月の日数より6日以上長いか短いときは、日割りすると仮定しています。
        en: A period more than five days longer or shorter than its calendar month is assumed to be prorated.
