import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../calendar/civil-date';
import { InputError } from '../../text/input-error';
import { LANGUAGES, render } from '../../text/message';
import { usageSchema } from '../schema';
import { readUsageFiles } from '.';
import { ENCODINGS, SEPARATORS, STEPS, UNITS } from './options';
import { clockAt, csv, fileOf, fullWidth, pad, range, read, shiftJis, stampAt, utf16, xlsx, zip } from './test-files';

const DATES = {
  iso: (s) => s.iso,
  slashes: (s) => s.date,
  digits: (s) => s.iso.replaceAll('-', ''),
  kanji: (s) => `${s.y}年${s.m}月${s.d}日(月)`,
  era: (s) => `令和${s.y === 2019 ? '元' : s.y - 2018}年${pad(s.m)}月${pad(s.d)}日`,
};
const TIMES = {
  start: (slot) => clockAt(slot * 30),
  end: (slot) => clockAt(slot * 30 + 30),
  range: (slot) => `${clockAt(slot * 30)}～${clockAt(slot * 30 + 30)}`,
};
const PER_WH = { kWh: 1000, Wh: 1, kW: 500, W: 0.5 };
const slots = range(48);
const LAYOUTS = {
  long: (days, time, unit) => [
    ['日時', `買電(${unit})`],
    ...days.flatMap((d) => slots.map((at) => [`${d.date} ${time(at)}`, d.cells[at]])),
  ],
  apart: (days, time, unit) => [
    ['日付', '時刻', '売電', `使用量(${unit})`],
    ...days.flatMap((d) => slots.map((at) => [d.date, time(at), 0, d.cells[at]])),
  ],
  wide: (days, time, unit) => [
    [`単位：${unit}`],
    ['日付', ...slots.map(time), '合計'],
    ...days.map((d) => [d.date, ...d.cells, 99]),
  ],
  transposed: (days, time, unit) => [
    [`単位：${unit}`],
    ['時刻', ...days.map((d) => d.date)],
    ...slots.map((at) => [time(at), ...days.map((d) => d.cells[at])]),
  ],
};
const SAVES = {
  csv: (rows) => csv(rows),
  windows: (rows) => shiftJis(csv(rows.map((row) => row.map((cell) => `"${cell}"`))).replaceAll('\n', '\r\n')),
  marked: (rows) => `\ufeff${csv(rows)}\n\n`,
  unicodeText: (rows) => utf16(`\ufeff${csv(rows, '\t')}`),
  european: (rows) =>
    csv(
      rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toFixed(4).replace('.', ',') : cell))),
      ';',
    ),
  fullWidth: (rows) => fullWidth(csv(rows)),
  xlsx: (rows) => xlsx({ Sheet1: rows }),
  zip: (rows) => zip({ 'data/a.csv': csv(rows) }),
};

const keyOf = (object) => fc.constantFrom(...Object.keys(object));
const anyStart = fc.nat(3000).map((days) => addDays('2019-05-01', days));
/** A home's readings in Wh, with gaps anywhere but at the two ends. */
const anyReadings = (length, least, most) => {
  const reading = fc.noBias(fc.integer({ min: least, max: most }));
  const inner = fc.array(fc.option(reading, { freq: 12 }), { minLength: length - 2, maxLength: length - 2 });
  return fc.tuple(reading, inner, reading).map((parts) => parts.flat());
};
const inKwh = (wh) => wh.map((value) => (value === null ? null : value / 1000));

const anyFile = fc.record({
  start: anyStart,
  wh: fc.integer({ min: 1, max: 4 }).chain((days) => anyReadings(days * 48, 0, 3000)),
  date: keyOf(DATES),
  time: keyOf(TIMES),
  unit: keyOf(PER_WH),
  layout: keyOf(LAYOUTS),
  save: keyOf(SAVES),
  gap: fc.constantFrom('', '-', '---', '欠測'),
  isNewestFirst: fc.boolean(),
  hasTitle: fc.boolean(),
});

function rowsOf({ start, wh, date, time, unit, layout, gap, isNewestFirst, hasTitle }) {
  const days = range(wh.length / 48).map((day) => ({
    date: DATES[date](stampAt(day * 1440, start)),
    cells: wh.slice(day * 48, day * 48 + 48).map((value) => (value === null ? gap : value / PER_WH[unit])),
  }));
  const title = hasTitle ? [['電力量実績'], ['お客さま番号', '0123456789'], ['出力日', '2030/1/5'], []] : [];
  return [...title, ...LAYOUTS[layout](isNewestFirst ? days.toReversed() : days, TIMES[time], unit)];
}

describe('any series in any layout reads back the same', () => {
  it('for half hours', async () => {
    const law = fc.asyncProperty(anyFile, async (file) => {
      const { usage } = await read(SAVES[file.save](rowsOf(file)));
      expect(usage).toEqual({ start: file.start, halfHourlyKwh: inKwh(file.wh) });
    });
    await fc.assert(law, { numRuns: 200 });
  });

  it('for days', async () => {
    const anyDays = fc.integer({ min: 2, max: 70 }).chain((length) => anyReadings(length, 1000, 60_000));
    const law = fc.asyncProperty(
      anyStart,
      anyDays,
      keyOf(DATES),
      keyOf(SAVES),
      fc.boolean(),
      async (start, wh, date, save, isAcross) => {
        const rows = [
          ['日付', '使用量(kWh)'],
          ...inKwh(wh).map((kwh, at) => [DATES[date](stampAt(at * 1440, start)), kwh ?? '']),
        ];
        const { usage } = await read(SAVES[save](isAcross ? [0, 1].map((at) => rows.map((row) => row[at])) : rows));
        expect(usage).toEqual({ start, dailyKwh: inKwh(wh) });
      },
    );
    await fc.assert(law, { numRuns: 100 });
  });

  it('for a counter, wherever it wraps', async () => {
    const law = fc.asyncProperty(
      anyStart,
      anyReadings(96, 0, 30),
      fc.nat(2000),
      keyOf(SAVES),
      async (start, readings, toWrap, save) => {
        const tenths = readings.map(Number);
        let count = 999_999 - toWrap;
        const rows = [0, ...tenths].map((rise, at) => {
          count = (count + rise) % 1_000_000;
          return [`${stampAt(at * 30, start).date} ${stampAt(at * 30, start).time}`, count / 10];
        });
        const { usage } = await read(SAVES[save]([['日時', '積算電力量(kWh)'], ...rows]));
        expect(usage).toEqual({ start, halfHourlyKwh: tenths.map((value) => value / 10) });
      },
    );
    await fc.assert(law);
  });

  it('however it is cut into overlapping files', async () => {
    const law = fc.asyncProperty(anyFile, fc.array(fc.nat(3), { maxLength: 4 }), async (file, repeats) => {
      const days = range(file.wh.length / 48);
      const files = [...repeats.map((day) => day % days.length), ...days].map((day) =>
        fileOf(csv(rowsOf({ ...file, start: addDays(file.start, day), wh: file.wh.slice(day * 48, day * 48 + 48) }))),
      );
      expect((await readUsageFiles(files)).usage).toEqual({ start: file.start, halfHourlyKwh: inKwh(file.wh) });
    });
    await fc.assert(law);
  });
});

describe('any bytes give a sound result or a clear message', () => {
  const anyOptions = fc.oneof(
    fc.constant({}),
    fc
      .record(
        {
          unit: fc.constantFrom(...UNITS),
          step: fc.constantFrom(...STEPS),
          encoding: fc.constantFrom(...ENCODINGS),
          separator: fc.constantFrom(...SEPARATORS),
          column: fc.constantFrom('1', '2', '2,3'),
          counter: fc.constantFrom('yes', 'no'),
          timestamps: fc.constantFrom('start', 'end'),
          year: fc.constantFrom('2000', '2050'),
          date: fc.constantFrom('2000-01-01', '2050-12-31'),
          months: fc.constant('bill'),
        },
        { requiredKeys: [] },
      )
      .map((options) =>
        Object.fromEntries(Object.entries(options).filter((_, at) => at % 2 === Object.keys(options).length % 2)),
      ),
  );
  const anyCell = fc.constantFrom(
    ...'2026/1/1|2026/1/2|2026/1/1 0:30|2026/1/1 0:30:07|2026/1/1 24:00|2000/1/1|2050/12/31 24:00|2026/2|2026年|1/2|3月|5日|0:00|0:30|0:00-0:30|23:00~7:00|45000|0|1|0.3|12|-1|1e308|99999|1.234|3kW||---|日付|年|月|使用量|積算|売電|昼間|合計|kWh|"'.split(
      '|',
    ),
  );
  const anyTable = fc
    .array(fc.array(anyCell, { maxLength: 4, minLength: 1 }), { maxLength: 6, minLength: 1 })
    .map((rows) => csv(rows));
  const anyDamaged = fc
    .tuple(anyFile, fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { maxLength: 12 }))
    .map(([file, changes]) => {
      const { bytes } = fileOf(SAVES[file.save](rowsOf(file)));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    });

  it.each([
    ['noise', fc.uint8Array({ maxLength: 300 }), 60],
    [
      'JSON',
      fc.oneof(
        fc.json(),
        fc.array(fc.dictionary(anyCell, fc.oneof(anyCell, fc.jsonValue()))).map((value) => JSON.stringify(value)),
      ),
      100,
    ],
    ['tables of likely cells', anyTable, 1000],
    ['damaged files', anyDamaged, 100],
  ])('%s', async (_, anyContent, numRuns) => {
    const law = fc.asyncProperty(anyContent, anyOptions, async (content, options) => {
      const outcome = await read(content, options).catch((error) => {
        if (error instanceof InputError) return error;
        throw error;
      });
      const messages = outcome.reason ? [outcome.reason] : outcome.notices;
      for (const language of LANGUAGES)
        expect(messages.map((each) => render(each, language)).join()).not.toMatch(/undefined|NaN|∞/);
      if (outcome.reason) return;
      expect(usageSchema.safeParse(outcome.usage).error).toBeUndefined();
      expect(outcome.totalKwh).toMatch(/^\d+(\.\d{1,3})?$/);
    });
    await fc.assert(law, { numRuns });
  });
});
