# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: energia/time-service
name: タイムサービス
summary:
  ja: キャンペーンの時間帯に使った電気が割引になり、翌月の請求から引かれます。時間帯と単価は、ご案内を見て入力してください。
  en: Use in a campaign's hours earns a discount on the next bill. Enter the hours and price from the campaign's notice.
plans:
  - chugoku/energia/smart
  - chugoku/energia/simple
  - chugoku/energia/night-holiday
  - chugoku/energia/denka-style
otherBases: [ぐっとずっと。プラン シンプルコース〔東京電力エリア〕]
needs: [membership]
effect: discount
optIn: true
settles: next-period
onLeaving: lost
notes:
  - ja: キャンペーンごとに、期間内に「ぐっとずっと。クラブ」から申し込みます（規約1、5）。
    en: Apply through ぐっとずっと。クラブ within each campaign's window (clauses 1 and 5).
  - ja: 精算の検針日までに解約の連絡、対象外プランへの変更、クラブの退会をすると、割引は受けられません（規約2、7(2)）。
    en: The discount is lost if, by the reading that settles it, you give notice, move to an ineligible plan or leave the club (clauses 2 and 7(2)).
  - ja: 災害や電力不足のおそれがあるときは、中止されることがあります（規約4）。
    en: A campaign may be called off in a disaster or power shortage (clause 4).

editions:
  - from: 2022-03-04
    rule: { kind: campaign }
    clause: 6, 7
    trust: official
    checked: 2026-12-21
    sources:
      - title:
          ja: 中国電力 ぐっとずっと。タイムサービス規約（2022年3月4日実施）
          en: 中国電力 ぐっとずっと。タイムサービス規約, the terms in force from 4 Mar 2022
    assumptions:
      - ja: 割引は、翌月の請求額から再エネ賦課金を除いた額までで、超えた分は繰り越されないと解釈しています。
        en: The discount is read as limited to the next bill less its levy; any excess is lost.
      - ja: 2022年の約款によります。その後の変更や、現在も申し込めるかは確認できていません。
        en: This follows the terms of 2022. Later changes, and whether it is still offered, were not checked.
