# yaml-language-server: $schema=../schema/fuel-formulas.json
# A formula belongs to the editions that name it, not to an area. Rates include tax, so each tax rate has its own.
version: 1
checked: 2026-12-21
sources:
  - title:
      ja: 北海道電力 燃料費調整の算定方法
      en: "北海道電力: how fuel adjustment is worked out"
    url: https://www.hepco.co.jp/home/price/system/system01_method.html
  - title: { ja: 関西電力 電気料金の制度, en: "関西電力: how prices are adjusted" }
    url: https://kepco.jp/ryokin/seido/
  - title: { ja: 中国電力 燃料費調整制度, en: "中国電力: fuel adjustment" }
    url: https://www.energia.co.jp/elec/seido/nencho/
  - title: { ja: 九州電力のプレスリリース, en: 九州電力's press releases }
    url: https://www.kyuden.co.jp/
  - title:
      ja: 東京電力の毎月のお知らせ（第三者による写し）
      en: Third-party copies of TEPCO's monthly notices

formulas:
  hokkaido-2023:
    name:
      ja: 北海道エリアの燃料費調整（現行）
      en: Hokkaido fuel adjustment (current)
    weights: { crude: 0.1874, lng: 0.0899, coal: 1.0036 }
    base: 80800
    cap: 121200
    rate: 0.173
    island: { base: 79300, cap: 119000, rate: 0.001 }
    trust: official
    assumptions:
      - &island
        ja: 離島ユニバーサルサービス調整の単価と上限は、資料で確認できていません。単価は公表値と合う結果になります。
        en: The island adjustment's rate and cap were not checked against a document. The rate reproduces published figures.
  tohoku-2023:
    name:
      ja: 東北エリアの燃料費調整（現行）
      en: Tohoku fuel adjustment (current)
    weights: { crude: 0.0259, lng: 0.2563, coal: 0.8915 }
    base: 83500
    cap: 125300
    rate: 0.197
    island: { base: 79300, cap: 119000, rate: 0.001 }
    trust: unverified
    assumptions:
      - &rate-and-base
        ja: 燃料費調整の基準単価と基準燃料価格は資料で確認できていませんが、公表された単価や請求額とは一致します。
        en: The fuel formula's rate and base were not checked against a document, but the results match published units and bills.
      - &cap
        ja: 燃料費調整の上限は資料で確認できていません。
        en: The fuel formula's cap was not checked against a document.
      - *island
  tokyo-2023:
    name:
      ja: 東京エリアの燃料費調整（現行）
      en: Tokyo fuel adjustment (current)
    weights: { crude: 0.0048, lng: 0.3827, coal: 0.6584 }
    base: 86100
    cap: 129200
    rate: 0.183
    trust: unverified
    assumptions:
      - *rate-and-base
      - *cap
  chubu-2023:
    name:
      ja: 中部エリアの燃料費調整（現行）
      en: Chubu fuel adjustment (current)
    weights: { crude: 0.0275, lng: 0.4792, coal: 0.4275 }
    base: 45900
    cap: 68900
    rate: 0.233
    trust: reported
  hokuriku-2023:
    name:
      ja: 北陸エリアの燃料費調整（現行）
      en: Hokuriku fuel adjustment (current)
    weights: { crude: 0.0415, lng: 0.0745, coal: 1.2499 }
    base: 79800
    cap: 119700
    rate: 0.165
    trust: unverified
    assumptions:
      - *rate-and-base
      - *cap
  kansai-2023:
    name:
      ja: 関西エリアの燃料費調整（現行）
      en: Kansai fuel adjustment (current)
    weights: { crude: 0.0140, lng: 0.3483, coal: 0.7227 }
    base: 27100
    cap: 40700
    rate: 0.165
    blockRate: 2.475
    blockKwh: 15
    trust: official
  chugoku-2023:
    name:
      ja: 中国エリアの燃料費調整（現行）
      en: Chugoku fuel adjustment (current)
    weights: { crude: 0.0406, lng: 0.0992, coal: 1.1994 }
    base: 80300
    cap: 120500
    rate: 0.212
    blockRate: 3.185
    blockKwh: 15
    island: { base: 79300, cap: 119000, rate: 0.001, blockRate: 0.017 }
    trust: unverified
    assumptions:
      - *rate-and-base
      - *island
  shikoku-2023:
    name:
      ja: 四国エリアの燃料費調整（現行）
      en: Shikoku fuel adjustment (current)
    weights: { crude: 0.0875, lng: 0.0770, coal: 1.1770 }
    base: 80000
    cap: 120000
    rate: 0.154
    blockRate: 1.694
    blockKwh: 11
    trust: unverified
    assumptions:
      - &rate
        ja: 燃料費調整の基準単価は資料で確認できていませんが、公表された単価や請求額とは一致します。
        en: The fuel formula's rate was not checked against a document, but the results match published units and bills.
      - *cap
  kyushu-2023:
    name:
      ja: 九州エリアの燃料費調整（現行）
      en: Kyushu fuel adjustment (current)
    weights: { crude: 0.0053, lng: 0.1861, coal: 1.0757 }
    base: 27400
    cap: 41100
    rate: 0.136
    island: { base: 79300, cap: 119000, rate: 0.003 }
    trust: unverified
    assumptions:
      - *rate
      - *island
  okinawa-2023:
    name:
      ja: 沖縄エリアの燃料費調整（現行）
      en: Okinawa fuel adjustment (current)
    weights: { crude: 0.0065, lng: 0.1632, coal: 1.1152 }
    base: 81500
    cap: 122300
    rate: 0.273
    blockRate: 2.728
    blockKwh: 10
    island: { base: 79300, cap: 119000, rate: 0.026, blockRate: 0.264 }
    trust: unverified
    assumptions:
      - ja: 燃料費調整の係数は資料で確認できていませんが、公表された単価や請求額とは一致します。
        en: The fuel formula's figures were not checked against a document, but the results match published units and bills.
      - *cap
      - *island
  tokyo-old:
    name:
      ja: 東京エリアの燃料費調整（2023年5月までの式、消費税10%）
      en: Tokyo fuel adjustment (to May 2023, 10% tax)
    weights: { crude: 0.1970, lng: 0.4435, coal: 0.2512 }
    base: 44200
    cap: 66300
    rate: 0.232
    trust: unverified
    assumptions:
      - *rate
  chugoku-old:
    name:
      ja: 中国エリアの燃料費調整（2023年5月までの式、消費税10%）
      en: Chugoku fuel adjustment (to May 2023, 10% tax)
    weights: { crude: 0.1543, lng: 0.1322, coal: 0.9761 }
    base: 26000
    cap: 39000
    rate: 0.245
    blockRate: 3.680
    blockKwh: 15
    trust: unverified
    assumptions:
      - *rate
      - ja: 最低料金分の燃料費調整の基準単価は、資料で確認できていません。
        en: The fuel rate for the minimum charge's block was not checked against a document.
      - *cap
  chugoku-old-tax8:
    name:
      ja: 中国エリアの燃料費調整（2023年5月までの式、消費税8%）
      en: Chugoku fuel adjustment (to May 2023, 8% tax)
    weights: { crude: 0.1543, lng: 0.1322, coal: 0.9761 }
    base: 26000
    cap: 39000
    rate: 0.241
    blockRate: 3.613
    blockKwh: 15
    trust: unverified
    assumptions:
      - ja: 燃料費調整の基準単価は、資料で確認できていません。
        en: The fuel formula's rates were not checked against a document.
      - *cap
  okinawa-old:
    name:
      ja: 沖縄エリアの燃料費調整（2023年5月までの式、消費税10%）
      en: Okinawa fuel adjustment (to May 2023, 10% tax)
    weights: { crude: 0.2410, lng: 0, coal: 1.1282 }
    base: 25100
    cap: 37700
    rate: 0.316
    blockRate: 3.157
    blockKwh: 10
    trust: unverified
    assumptions:
      - &old-weights
        ja: 燃料費調整の係数と基準単価は、資料で確認できていません。
        en: The fuel formula's weights and rates were not checked against a document.
  okinawa-old-tax8:
    name:
      ja: 沖縄エリアの燃料費調整（2023年5月までの式、消費税8%）
      en: Okinawa fuel adjustment (to May 2023, 8% tax)
    weights: { crude: 0.2410, lng: 0, coal: 1.1282 }
    base: 25100
    cap: 37700
    rate: 0.310
    blockRate: 3.100
    blockKwh: 10
    trust: unverified
    assumptions:
      - *old-weights
