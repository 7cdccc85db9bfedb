# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: kepco/all-electric
name: 電化割引
summary:
  ja: オール電化のご家庭は5%引き（未確認）。
  en: 5% off for all-electric homes (unverified).
plans: [kansai/kepco/hapi-e-time-r]
needs: [all-electric]
effect: discount

editions:
  - from: 2024-04-01
    until: 2026-10-31
    rule: { kind: percent, percent: 5, of: [fixed, energy] }
    trust: unverified
    checked: 2026-12-21
    sources:
      - title:
          ja: 出典なし（AIモデルの記憶によるもので、資料では未確認）
          en: "No source: recalled by an AI model and not checked against a document"
    assumptions:
      - ja: 割引率5%と適用期間は、資料で確認できていません。
        en: The 5% rate, like its dates, was not checked against a document.
      - ja: オール電化が条件で、基本料金と電力量料金が対象と仮定しています。
        en: It is assumed to need an all-electric home and to apply to the basic and energy charges.
