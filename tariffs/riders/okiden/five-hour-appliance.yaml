# yaml-language-server: $schema=../../schema/rider.json
version: 1
id: okiden/five-hour-appliance
name: 5時間通電機器割引
summary:
  ja: 通電を夜間の5時間に限った蓄熱式機器の容量1kWにつき、毎月220円引き。
  en: ¥220 a month off for each kW of a storage appliance powered for five hours a night.
plans: [okinawa/okiden/time-of-use]
needsOneOf: [water-heater, storage-heater]
effect: discount
optIn: true

editions:
  - from: 2024-04-01
    until: 2026-10-31
    rule: { kind: per-appliance-kw, price: 220.00 }
    trust: derived
    checked: 2026-12-21
    sources:
      - title:
          ja: 沖縄電力 時間帯別電灯（離島向けのページ）
          en: 沖縄電力's page for 時間帯別電灯 on remote islands
        url: https://www.okiden.co.jp/individual/price-menu/time/ritou.html
    assumptions:
      - ja: 離島向けの日付のないページの金額です。本島でも、2024年4月から2026年10月まで同じだったと仮定しています。
        en: The figures come from an undated page for remote islands. They are assumed to hold on the main island from Apr 2024 to Oct 2026.
      - ja: 日割りの月や使用量がない月も、満額を割り引くと仮定しています。
        en: It is assumed to be given in full in a prorated period and in one with no use.
