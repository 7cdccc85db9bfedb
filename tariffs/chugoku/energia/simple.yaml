# yaml-language-server: $schema=../../schema/plan.json
version: 1
id: chugoku/energia/simple
name: ぐっとずっと。プラン シンプルコース
retailer: 中国電力
url: https://www.energia.co.jp/elec/h_menu/pricelist/pricelist1.html
needs: [membership]
contract: { kva: { max: 5 } }
points:
  name:
    ja: ポイント（200円につき1ポイント）
    en: Points (1 for each ¥200)
  of: total
  rates:
    - { fromYen: 0, percent: 0.5 }
notes:
  - ja: 会員サイト「ぐっとずっと。クラブ」への入会が必要です（入会無料とされますが未確認）。
    en: Needs membership of ぐっとずっと。クラブ (said to be free; unverified).

editions:
  - from: 2024-04-01
    until: 2026-10-31
    energy:
      - { price: 38.21 }
    monthlyMinimum: { amount: 1844.70 }
    fuel: { formula: chugoku-2023, capped: false }
    trust: reported
    checked: 2026-08-20
    sources:
      - &simulator
        title:
          ja: 中国電力の料金表と2026年9月28日の発表を写した公開シミュレーター（ja_denki_simurate）
          en: A public simulator that copies 中国電力's price list and its release of 28 Sep 2026 (ja_denki_simurate)
        url: https://github.com/riot0mint-rgb/ja_denki_simurate
    assumptions:
      - &minimum-levy
        ja: 最低月額料金になる月も、再エネ賦課金は別にかかるものとしています（かからないとする資料も1件あります）。
        en: The levy is taken to be added on top of the monthly minimum (one source leaves it out).
      - &under-6
        ja: 同じ仕組みの他社プランにならい、6kVA未満のご家庭向けと仮定しています。
        en: Assumed to be for homes under 6 kVA, like another retailer's plan that mirrors it.
      - &rounding
        ja: 端数処理と日割りは約款で確かめておらず、他社の約款と同じ方法で計算しています。
        en: Rounding and proration were not checked in this plan's terms; they follow other retailers' terms.

  - from: 2026-11-01
    energy:
      - { price: 39.31 }
    monthlyMinimum: { amount: 2057.02 }
    fuel: { formula: chugoku-2023, capped: false }
    trust: reported
    checked: 2026-12-21
    sources:
      - *simulator
    assumptions:
      - *minimum-levy
      - *under-6
      - *rounding
