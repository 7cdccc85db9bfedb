# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chugoku/enetopia/service-5
name: 電気サービスV
retailer: エネトピア
needsOneOf: [water-heater, storage-heater]
contract: { kw: { max: 49 } }
notes:
  - ja: 電気温水器、エコキュート、蓄熱式暖房器のいずれか（1kVA以上）が必要です。
    en: Needs a storage or heat-pump water heater, or a storage room heater, of 1 kVA or more.
  - ja: 1年を通して契約することが条件です。
    en: It must be taken for a full year.
  - ja: 電気を使う時間を昼間からずらせるご家庭向けです。集合住宅の共用灯などには使えません。
    en: For homes that can move use out of the daytime; not for common-area lighting.

calendar:
  seasons:
    - { id: summer, name: { ja: 夏季, en: Summer }, months: [7, 8, 9] }
  extraHolidays: [01-02, 01-03, 01-04, 05-01, 05-02, 12-30, 12-31]
  bands:
    - id: day
      name: { ja: デイタイム, en: Daytime }
      when:
        - { hours: 09:00-21:00, days: working }
    - id: night
      name: { ja: ナイトタイム, en: Night }
      when:
        - { hours: 21:00-09:00, days: working }
    - id: holiday
      name: { ja: ホリデータイム, en: Holiday }
      when:
        - { hours: 00:00-24:00, days: holiday }
  remainder: night
  clause: 9(1)

editions:
  - from: 2019-04-01
    until: 2019-09-30
    basic:
      by: kw
      steps:
        - { upTo: 10, amount: 1620.00 }
      price: 399.60
      clause: 10(5)ロ(イ)
    energy:
      - { band: day, seasons: { summer: 32.08, other: 30.06 }, clause: 10(5)ロ(ロ)(1) }
      - { band: night, price: 14.60, clause: 10(5)ロ(ロ)(2) }
      - { band: holiday, price: 14.60, clause: 10(5)ロ(ロ)(3) }
    fuel: { formula: chugoku-old-tax8, capped: true, clause: 10(5)ロ }
    levyClause: 10(5)ロ
    prorationClause: 7(4)
    roundingClause: 電気サービス約款 4
    trust: official
    checked: 2026-12-21
    sources:
      - title:
          ja: エネトピアでんきサービス利用規約集（2019年4月1日現在）
          en: エネトピアでんきサービス利用規約集, the terms as of 1 Apr 2019
    assumptions:
      - ja: 規約の写しは数字が一部欠けているため、基本料金（10kWまで1,620円、超過1kWにつき399.60円）と50kW未満という条件は当時の中国電力の料金から復元しました。
        en: Our copy of the terms drops digits, so the basic charge (¥1,620 to 10 kW, then ¥399.60 per kW), like the 50 kW limit, was restored from 中国電力's prices of the time.
      - ja: 単価は、規約の写しに紛れ込んだ余分な小数点を除いて読み取りました。
        en: Unit prices were read from our copy of the terms after dropping stray decimal points.
      - ja: 契約電力は、直近12か月で最も多く使った30分間から決まるものとしています（未確認）。
        en: Contract kW is taken to follow the busiest half hour of the last 12 months (unverified).
      - ja: 1月2〜4日、5月1・2日、12月30・31日を休日とするのは、規約ではなく第三者の情報によります。
        en: That 2–4 Jan, 1–2 May and 30–31 Dec are holidays comes from a third party, not from the terms.
      - ja: 燃料費調整は、当時の中国電力と同じ式で、上限ありと仮定しています。
        en: Fuel adjustment is assumed to follow 中国電力's formula of the time, with its cap.
      - ja: 消費税8%の料金のため、2019年9月30日までとしています。その後の料金は確認できていません。
        en: These prices include 8% tax, so they are taken to end on 30 Sep 2019. Later prices were not found.
      - ja: 各行の1銭未満は切り捨てと仮定しています。
        en: Fractions of a sen on each line are assumed to be dropped.
      - ja: 検針期間がその月の日数より6日以上長いか短いときは、日割りすると仮定しています。
        en: A period more than five days longer or shorter than its calendar month is assumed to be prorated.
