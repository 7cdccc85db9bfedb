# yaml-language-server: $schema=../schema/levy.json
# Yen per kWh. A year runs from the May bill to the next April bill.
version: 1
checked: 2026-12-21
sources:
  - title: { ja: 中国電力 燃料費調整制度, en: "中国電力: fuel adjustment" }
    url: https://www.energia.co.jp/elec/seido/nencho/
  - title: { ja: 関西電力 電気料金の制度, en: "関西電力: how prices are adjusted" }
    url: https://kepco.jp/ryokin/seido/

years:
  2014-05: 0.75
  2015-05: 1.58
  2016-05: 2.25
  2017-05: 2.64
  2018-05: 2.90
  2019-05: 2.95
  2020-05: 2.98
  2021-05: 3.36
  2022-05: 3.45
  2023-05: 1.40
  2024-05: 3.49
  2025-05: 3.98
  2026-05: 4.18
