version: 1
source: Worked examples that utilities published.

cases:
  - name: 中国電力 従量電灯A at 260 kWh, on the price list of 2024-04-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/metered-a
      pricesAsOf: 2024-04-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18, fuelBlock: -119.13 }
      usage: { periodKwh: [260] }
    expect: { totals: [8742] }

  - name: 中国電力 従量電灯A at 260 kWh, on the price list of 2026-11-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/metered-a
      pricesAsOf: 2026-11-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18, fuelBlock: -119.13 }
      usage: { periodKwh: [260] }
    expect: { totals: [9105] }

  - name: 中国電力 スマートコース at 260 kWh, on the price list of 2024-04-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/smart
      pricesAsOf: 2024-04-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18, fuelBlock: -119.13 }
      usage: { periodKwh: [260] }
    expect: { totals: [8575] }

  - name: 中国電力 スマートコース at 260 kWh, on the price list of 2026-11-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/smart
      pricesAsOf: 2026-11-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18, fuelBlock: -119.13 }
      usage: { periodKwh: [260] }
    expect: { totals: [8938] }

  - name: 中国電力 シンプルコース at 600 kWh, on the price list of 2024-04-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/simple
      pricesAsOf: 2024-04-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18 }
      usage: { periodKwh: [600] }
    expect: { totals: [20676] }

  - name: 中国電力 シンプルコース at 600 kWh, on the price list of 2026-11-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/simple
      pricesAsOf: 2026-11-01
      readingDates: [2026-09-10, 2026-10-10]
      rates: { fuel: -7.93, levy: 4.18 }
      usage: { periodKwh: [600] }
    expect: { totals: [21336] }

  - name: 中国電力 電化Styleコース at 530 kWh, on the price list of 2024-04-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/denka-style
      pricesAsOf: 2024-04-01
      readingDates: [2026-10-10, 2026-11-10]
      contract: { kw: 10 }
      rates: { fuel: -7.93, levy: 4.18 }
      usage: { periodKwh: [{ day: 138, night: 208, holiday: 184 }] }
    expect: { totals: [18055] }

  - name: 中国電力 電化Styleコース at 530 kWh, on the price list of 2026-11-01
    source: 中国電力's release of 2026-09-28
    request:
      plan: chugoku/energia/denka-style
      pricesAsOf: 2026-11-01
      readingDates: [2026-10-10, 2026-11-10]
      contract: { kw: 10 }
      rates: { fuel: -7.93, levy: 4.18 }
      usage: { periodKwh: [{ day: 138, night: 208, holiday: 184 }] }
    expect: { totals: [18598] }

  - name: 中国電力 時間帯別電灯 at 1100 kWh, on the price list of 2024-04-01
    source: 中国電力's simulator
    request:
      plan: chugoku/energia/economy-night
      pricesAsOf: 2024-04-01
      readingDates: [2026-07-10, 2026-08-10]
      contract: { kva: 6 }
      rates: { fuel: -12.56, levy: 4.18 }
      usage: { periodKwh: [{ day: 100, night: 1000 }] }
    expect: { totals: [26578] }

  - name: 中国電力 時間帯別電灯 at 0 kWh, on the price list of 2024-04-01
    source: 中国電力's simulator
    request:
      plan: chugoku/energia/economy-night
      pricesAsOf: 2024-04-01
      readingDates: [2026-07-10, 2026-08-10]
      contract: { kva: 6 }
      rates: { fuel: -12.56, levy: 4.18 }
      usage: { periodKwh: [{ day: 0, night: 0 }] }
    expect: { totals: [789] }

  - name: 関西電力 従量電灯A at 260 kWh, on the price list of 2024-04-01
    source: kepco.jp/ryokin/menu/dento_a
    request:
      plan: kansai/kepco/metered-a
      pricesAsOf: 2024-04-01
      readingDates: [2026-05-10, 2026-06-10]
      riders: [{ id: kepco/direct-debit }]
      rates: { fuel: 0, levy: 0, fuelBlock: 0 }
      usage: { periodKwh: [260] }
    expect: { totals: [6175] }
