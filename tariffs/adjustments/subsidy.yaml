# yaml-language-server: $schema=../schema/subsidy.json
# Yen per kWh by bill month; announcements name the month of use, one earlier. Months not listed are zero.
version: 1
checked: 2026-12-21
sources:
  - title: { ja: 中国電力 燃料費調整制度, en: "中国電力: fuel adjustment" }
    url: https://www.energia.co.jp/elec/seido/nencho/
  - title: { ja: 中国電力 2026年のお知らせ, en: "中国電力: a notice of 2026" }
    url: https://www.energia.co.jp/info/2026/16387.html
  - title: { ja: 関西電力 電気料金の制度, en: "関西電力: how prices are adjusted" }
    url: https://kepco.jp/ryokin/seido/
  - title: { ja: 沖縄県の発表, en: Okinawa Prefecture's announcements }
    url: https://www.pref.okinawa.jp/

schemes:
  - name: { ja: 国の電気料金支援, en: Government subsidy }
    months:
      2023-02: 7.00
      2023-03: 7.00
      2023-04: 7.00
      2023-05: 7.00
      2023-06: 7.00
      2023-07: 7.00
      2023-08: 7.00
      2023-09: 7.00
      2023-10: 3.50
      2023-11: 3.50
      2023-12: 3.50
      2024-01: 3.50
      2024-02: 3.50
      2024-03: 3.50
      2024-04: 3.50
      2024-05: 3.50
      2024-06: 1.80
      2024-09: 4.00
      2024-10: 4.00
      2024-11: 2.50
      2025-02: 2.50
      2025-03: 2.50
      2025-04: 1.30
      2025-08: 2.00
      2025-09: 2.40
      2025-10: 2.00
      2026-02: 4.50
      2026-03: 4.50
      2026-04: 1.50
      2026-08: 3.50
      2026-09: 4.50
      2026-10: 3.50
      2027-01: 1.00
      2027-02: 4.50
      2027-03: 4.50
  - name: { ja: 沖縄県の電気料金支援, en: Okinawa Prefecture subsidy }
    areas: [okinawa]
    months:
      2023-07: 3.00
      2023-08: 3.00
      2023-09: 3.00
      2023-10: 1.50
      2023-11: 1.50
      2023-12: 1.50
      2024-01: 1.50
      2024-02: 1.50
      2024-03: 1.50
      2024-04: 1.50
      2024-05: 1.50
      2024-06: 0.70
