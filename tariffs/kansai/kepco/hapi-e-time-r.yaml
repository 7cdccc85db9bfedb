# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: kansai/kepco/hapi-e-time-r
name: はぴeタイムR
retailer: 関西電力
needs: [water-heater]
notes:
  - ja: 蓄熱式またはハイブリッド式の給湯機（1kVA以上）が必要です。
    en: Needs a storage or hybrid water heater of 1 kVA or more.

calendar:
  seasons:
    - { id: summer, name: { ja: 夏季, en: Summer }, months: [7, 8, 9] }
  extraHolidays: [01-02, 01-03, 04-30, 05-01, 05-02, 12-30, 12-31]
  bands:
    - id: day
      name: { ja: デイタイム, en: Daytime }
      when:
        - { hours: 10:00-17:00, days: working }
    - id: living
      name: { ja: リビングタイム, en: Living }
      when:
        - { hours: 07:00-10:00, days: working }
        - { hours: 17:00-23:00, days: working }
        - { hours: 07:00-23:00, days: holiday }
    - id: night
      name: { ja: ナイトタイム, en: Night }
      when:
        - { hours: 23:00-07:00 }
  remainder: night

editions:
  - from: 2024-04-01
    until: 2026-10-31
    basic:
      by: kw
      steps:
        - { upTo: 10, amount: 2409.40 }
      price: 416.94
    energy:
      - { band: day, seasons: { summer: 28.87, other: 26.24 } }
      - { band: living, price: 22.80 }
      - { band: night, price: 15.37 }
    fuel: { formula: kansai-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - title:
          ja: 第三者の料金シミュレーターと家庭のブログ（2025〜2026年）
          en: Third-party simulators and household blogs of 2025–26
    assumptions:
      - ja: 開始日（2024年4月1日）は、資料で確認できていません。
        en: The start date, 1 Apr 2024, was not checked against a document.
      - ja: 10kWを超える分の基本料金（1kWにつき416.94円）は、資料で確認できていません。
        en: The basic charge above 10 kW, ¥416.94 per kW, was not checked against a document.
      - ja: 契約電力は、直近12か月で最も多く使った30分間から決まるものとしています（未確認）。
        en: Contract kW is taken to follow the busiest half hour of the last 12 months (unverified).
      - ja: 土日祝日のほか、1月2・3日、4月30日、5月1・2日、12月30・31日を休日と仮定しています。
        en: Beside weekends and national holidays, 2–3 Jan, 30 Apr, 1–2 May and 30–31 Dec are assumed to be holidays.
      - ja: 夏季は7〜9月と仮定しています。
        en: Summer is assumed to be July to September.
      - ja: 電気をまったく使わない月は基本料金を半額としています（未確認）。
        en: The basic charge is taken to be halved in a month with no use (unverified).
      - ja: 地域の大手電力が料金を改定したため、この料金は2026年10月31日までとしています。その後の料金は確認できていません。
        en: The area's utility repriced, so these prices are taken to end on 31 Oct 2026. Later prices were not found.
      - ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.
