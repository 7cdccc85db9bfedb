# yaml-language-server: $schema=../schema/co2.json
version: 1
checked: 2026-12-21
sources:
  - title:
      ja: 環境省 家庭部門のCO2排出実態統計調査（2023年度）
      en: The Ministry of the Environment's household CO2 survey, FY2023
assumptions:
  - ja: 電力会社ごとの排出係数ではなく、2023年度の全国の家庭の平均から割り出した値です。
    en: This is worked out from the national household average for FY2023, not from each retailer's own factor.
kgPerKwh: 0.427
