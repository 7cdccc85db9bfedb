# yaml-language-server: $schema=../schema/fuel-units.json
# Units as published, with island adjustment and subsidy in them. A row wins over the calculation for its own formula.
version: 1
checked: 2026-12-21
sources:
  - title: { ja: 中国電力 燃料費調整制度, en: "中国電力: fuel adjustment" }
    url: https://www.energia.co.jp/elec/seido/nencho/
  - title: { ja: 関西電力 電気料金の制度, en: "関西電力: how prices are adjusted" }
    url: https://kepco.jp/ryokin/seido/
  - title: { ja: 九州電力のプレスリリース, en: 九州電力's press releases }
    url: https://www.kyuden.co.jp/
  - title: { ja: 沖縄県の発表, en: Okinawa Prefecture's announcements }
    url: https://www.pref.okinawa.jp/
  - title:
      ja: 東京電力の毎月のお知らせ（第三者による写し）
      en: Third-party copies of TEPCO's monthly notices
assumptions:
  - ja: 沖縄の2016年2月分と3月分の最低料金分の単価は、公表された1kWhあたりの単価から割り出した値です。
    en: Okinawa's block units for Feb and Mar 2016 were worked out from the published units per kWh.

formulas:
  chugoku-2023:
    - { month: 2024-11, appliesTo: both, unit: -10.69, block: -160.65, subsidy: 2.50, trust: official }
    - { month: 2024-12, appliesTo: both, unit: -8.44, block: -126.71, subsidy: 0.00, trust: official }
    - { month: 2025-01, appliesTo: both, unit: -8.67, block: -130.31, subsidy: 0.00, trust: official }
    - { month: 2025-02, appliesTo: both, unit: -11.17, block: -167.85, subsidy: 2.50, trust: official }
    - { month: 2025-03, appliesTo: both, unit: -11.03, block: -165.63, subsidy: 2.50, trust: official }
    - { month: 2025-04, appliesTo: both, unit: -9.70, block: -145.71, subsidy: 1.30, trust: official }
    - { month: 2025-05, appliesTo: both, unit: -8.54, block: -128.42, subsidy: 0.00, trust: official }
    - { month: 2025-06, appliesTo: both, unit: -8.84, block: -132.86, subsidy: 0.00, trust: official }
    - { month: 2025-07, appliesTo: both, unit: -9.39, block: -141.17, subsidy: 0.00, trust: official }
    - { month: 2025-08, appliesTo: both, unit: -11.85, block: -177.90, subsidy: 2.00, trust: official }
    - { month: 2025-09, appliesTo: both, unit: -12.56, block: -188.74, subsidy: 2.40, trust: official }
    - { month: 2025-10, appliesTo: both, unit: -12.33, block: -185.34, subsidy: 2.00, trust: official }
    - { month: 2025-11, appliesTo: both, unit: -10.27, block: -154.39, subsidy: 0.00, trust: official }
    - { month: 2025-12, appliesTo: both, unit: -10.23, block: -153.73, subsidy: 0.00, trust: official }
    - { month: 2026-01, appliesTo: both, unit: -10.12, block: -152.11, subsidy: 0.00, trust: official }
    - { month: 2026-02, appliesTo: both, unit: -14.60, block: -219.29, subsidy: 4.50, trust: official }
    - { month: 2026-03, appliesTo: both, unit: -14.50, block: -217.69, subsidy: 4.50, trust: official }
    - { month: 2026-04, appliesTo: both, unit: -11.39, block: -171.12, subsidy: 1.50, trust: official }
    - { month: 2026-05, appliesTo: both, unit: -9.83, block: -147.69, subsidy: 0.00, trust: official }
    - { month: 2026-06, appliesTo: both, unit: -9.76, block: -146.74, subsidy: 0.00, trust: official }
    - { month: 2026-07, appliesTo: both, unit: -9.57, block: -143.77, subsidy: 0.00, trust: official }
    - { month: 2026-08, appliesTo: both, unit: -12.56, block: -188.70, subsidy: 3.50, trust: official }
    - { month: 2026-09, appliesTo: both, unit: -12.93, block: -194.01, subsidy: 4.50, trust: official }
    - { month: 2026-10, appliesTo: both, unit: -11.43, block: -171.63, subsidy: 3.50, trust: official }
    - { month: 2026-11, appliesTo: both, unit: -7.73, block: -116.02, subsidy: 0.00, trust: official }
  kansai-2023:
    - { month: 2020-01, appliesTo: both, unit: 0.03, block: 0.50, subsidy: 0.00, trust: official }
    - { month: 2020-02, appliesTo: both, unit: -0.05, block: -0.74, subsidy: 0.00, trust: official }
    - { month: 2025-05, appliesTo: capped, unit: 2.24, block: 33.66, subsidy: 0.00, trust: official }
    - { month: 2025-05, appliesTo: uncapped, unit: 3.96, block: 59.40, subsidy: 0.00, trust: official }
    - { month: 2025-06, appliesTo: capped, unit: 2.24, block: 33.66, subsidy: 0.00, trust: official }
    - { month: 2025-06, appliesTo: uncapped, unit: 3.78, block: 56.68, subsidy: 0.00, trust: official }
    - { month: 2025-10, appliesTo: uncapped, unit: 0.64, block: 9.60, subsidy: 2.00, trust: reported }
    - { month: 2025-11, appliesTo: uncapped, unit: 2.62, block: 39.35, subsidy: 0.00, trust: reported }
    - { month: 2025-12, appliesTo: uncapped, unit: 2.61, block: 39.11, subsidy: 0.00, trust: reported }
    - { month: 2026-01, appliesTo: uncapped, unit: 2.61, block: 39.11, subsidy: 0.00, trust: reported }
    - { month: 2026-02, appliesTo: uncapped, unit: -1.91, block: -28.64, subsidy: 4.50, trust: reported }
    - { month: 2026-03, appliesTo: uncapped, unit: -1.79, block: -26.91, subsidy: 4.50, trust: reported }
    - { month: 2026-04, appliesTo: uncapped, unit: 1.35, block: 20.32, subsidy: 1.50, trust: reported }
    - { month: 2026-05, appliesTo: capped, unit: 2.24, block: 33.66, subsidy: 0.00, trust: reported }
    - { month: 2026-05, appliesTo: uncapped, unit: 2.90, block: 43.56, subsidy: 0.00, trust: reported }
    - { month: 2026-06, appliesTo: capped, unit: 2.24, block: 33.66, subsidy: 0.00, trust: reported }
    - { month: 2026-06, appliesTo: uncapped, unit: 2.97, block: 44.55, subsidy: 0.00, trust: reported }
    - { month: 2026-07, appliesTo: capped, unit: 2.24, block: 33.66, subsidy: 0.00, trust: reported }
    - { month: 2026-07, appliesTo: uncapped, unit: 3.07, block: 46.04, subsidy: 0.00, trust: reported }
    - { month: 2026-08, appliesTo: capped, unit: -1.26, block: -18.84, subsidy: 3.50, trust: reported }
    - { month: 2026-08, appliesTo: uncapped, unit: -0.03, block: -0.52, subsidy: 3.50, trust: reported }
    - { month: 2026-09, appliesTo: uncapped, unit: -0.70, block: -10.57, subsidy: 4.50, trust: reported }
    - { month: 2026-10, appliesTo: uncapped, unit: 0.86, block: 12.84, subsidy: 3.50, trust: reported }
  kyushu-2023:
    - { month: 2022-10, appliesTo: capped, unit: 1.94, subsidy: 0.00, trust: official }
    - { month: 2022-10, appliesTo: uncapped, unit: 5.82, subsidy: 0.00, trust: official }
  okinawa-old-tax8:
    - { month: 2016-02, appliesTo: capped, unit: -1.86, block: -18.60, subsidy: 0.00, trust: derived }
    - { month: 2016-03, appliesTo: capped, unit: -2.05, block: -20.46, subsidy: 0.00, trust: derived }
  okinawa-2023:
    - { month: 2023-07, appliesTo: both, unit: -14.25, block: -142.48, subsidy: 10.00, trust: official }
    - { month: 2023-08, appliesTo: both, unit: -16.07, block: -160.63, subsidy: 10.00, trust: official }
  shikoku-2023:
    - { month: 2025-10, appliesTo: uncapped, unit: -9.33, block: -102.63, subsidy: 2.00, trust: reported }
    - { month: 2025-11, appliesTo: uncapped, unit: -7.28, block: -80.13, subsidy: 0.00, trust: reported }
    - { month: 2025-12, appliesTo: uncapped, unit: -7.24, block: -79.62, subsidy: 0.00, trust: reported }
    - { month: 2026-01, appliesTo: uncapped, unit: -7.15, block: -78.60, subsidy: 0.00, trust: reported }
    - { month: 2026-02, appliesTo: uncapped, unit: -11.63, block: -127.93, subsidy: 4.50, trust: reported }
    - { month: 2026-03, appliesTo: uncapped, unit: -11.55, block: -127.09, subsidy: 4.50, trust: reported }
    - { month: 2026-04, appliesTo: uncapped, unit: -8.51, block: -93.58, subsidy: 1.50, trust: reported }
    - { month: 2026-05, appliesTo: capped, unit: -6.96, block: -76.57, subsidy: 0.00, trust: reported }
    - { month: 2026-05, appliesTo: uncapped, unit: -6.96, block: -76.57, subsidy: 0.00, trust: reported }
    - { month: 2026-06, appliesTo: capped, unit: -6.93, block: -76.23, subsidy: 0.00, trust: reported }
    - { month: 2026-06, appliesTo: uncapped, unit: -6.93, block: -76.23, subsidy: 0.00, trust: reported }
    - { month: 2026-07, appliesTo: capped, unit: -6.75, block: -74.20, subsidy: 0.00, trust: reported }
    - { month: 2026-07, appliesTo: uncapped, unit: -6.75, block: -74.20, subsidy: 0.00, trust: reported }
    - { month: 2026-08, appliesTo: capped, unit: -9.80, block: -107.78, subsidy: 3.50, trust: reported }
    - { month: 2026-08, appliesTo: uncapped, unit: -9.80, block: -107.78, subsidy: 3.50, trust: reported }
    - { month: 2026-09, appliesTo: uncapped, unit: -10.17, block: -111.84, subsidy: 4.50, trust: reported }
    - { month: 2026-10, appliesTo: uncapped, unit: -8.83, block: -97.11, subsidy: 3.50, trust: reported }
  tokyo-old:
    - { month: 2020-04, appliesTo: both, unit: -2.09, subsidy: 0.00, trust: official }
    - { month: 2023-02, appliesTo: capped, unit: -1.87, subsidy: 7.00, trust: official }
    - { month: 2023-02, appliesTo: uncapped, unit: 6.04, subsidy: 7.00, trust: official }
  tokyo-2023:
    - { month: 2023-07, appliesTo: both, unit: -9.95, subsidy: 7.00, trust: reported }
    - { month: 2023-08, appliesTo: both, unit: -11.21, subsidy: 7.00, trust: reported }
    - { month: 2023-09, appliesTo: both, unit: -12.22, subsidy: 7.00, trust: reported }
    - { month: 2023-10, appliesTo: both, unit: -9.23, subsidy: 3.50, trust: reported }
    - { month: 2023-11, appliesTo: both, unit: -9.47, subsidy: 3.50, trust: reported }
    - { month: 2023-12, appliesTo: both, unit: -9.67, subsidy: 3.50, trust: reported }
    - { month: 2024-01, appliesTo: both, unit: -9.65, subsidy: 3.50, trust: reported }
    - { month: 2024-02, appliesTo: both, unit: -9.56, subsidy: 3.50, trust: reported }
    - { month: 2024-03, appliesTo: both, unit: -9.28, subsidy: 3.50, trust: reported }
    - { month: 2024-04, appliesTo: both, unit: -9.21, subsidy: 3.50, trust: reported }
    - { month: 2024-05, appliesTo: both, unit: -9.14, subsidy: 3.50, trust: reported }
    - { month: 2024-06, appliesTo: both, unit: -7.60, subsidy: 1.80, trust: reported }
    - { month: 2024-07, appliesTo: both, unit: -6.09, subsidy: 0.00, trust: reported }
    - { month: 2024-08, appliesTo: both, unit: -6.31, subsidy: 0.00, trust: reported }
    - { month: 2024-09, appliesTo: both, unit: -10.37, subsidy: 4.00, trust: reported }
    - { month: 2024-10, appliesTo: both, unit: -10.19, subsidy: 4.00, trust: reported }
    - { month: 2024-11, appliesTo: both, unit: -8.67, subsidy: 2.50, trust: reported }
    - { month: 2024-12, appliesTo: both, unit: -6.33, subsidy: 0.00, trust: reported }
    - { month: 2025-01, appliesTo: both, unit: -6.51, subsidy: 0.00, trust: reported }
    - { month: 2025-02, appliesTo: both, unit: -9.00, subsidy: 2.50, trust: official }
    - { month: 2025-03, appliesTo: both, unit: -8.83, subsidy: 2.50, trust: reported }
    - { month: 2025-04, appliesTo: both, unit: -7.38, subsidy: 1.30, trust: reported }
    - { month: 2025-05, appliesTo: both, unit: -6.19, subsidy: 0.00, trust: reported }
    - { month: 2025-06, appliesTo: both, unit: -6.39, subsidy: 0.00, trust: reported }
    - { month: 2025-07, appliesTo: both, unit: -6.88, subsidy: 0.00, trust: reported }
    - { month: 2025-08, appliesTo: both, unit: -9.25, subsidy: 2.00, trust: reported }
    - { month: 2025-09, appliesTo: both, unit: -9.90, subsidy: 2.40, trust: reported }
    - { month: 2025-10, appliesTo: both, unit: -9.65, subsidy: 2.00, trust: reported }
    - { month: 2025-11, appliesTo: both, unit: -7.65, subsidy: 0.00, trust: reported }
    - { month: 2025-12, appliesTo: both, unit: -7.70, subsidy: 0.00, trust: reported }
    - { month: 2026-01, appliesTo: both, unit: -7.72, subsidy: 0.00, trust: reported }
    - { month: 2026-02, appliesTo: both, unit: -12.22, subsidy: 4.50, trust: reported }
    - { month: 2026-03, appliesTo: both, unit: -12.09, subsidy: 4.50, trust: reported }
    - { month: 2026-04, appliesTo: both, unit: -8.93, subsidy: 1.50, trust: reported }
    - { month: 2026-05, appliesTo: both, unit: -7.37, subsidy: 0.00, trust: reported }
    - { month: 2026-06, appliesTo: both, unit: -7.30, subsidy: 0.00, trust: reported }
    - { month: 2026-07, appliesTo: both, unit: -7.19, subsidy: 0.00, trust: reported }
    - { month: 2026-08, appliesTo: both, unit: -10.27, subsidy: 3.50, trust: reported }
    - { month: 2026-09, appliesTo: both, unit: -10.96, subsidy: 4.50, trust: reported }
    - { month: 2026-10, appliesTo: both, unit: -9.30, subsidy: 3.50, trust: reported }
