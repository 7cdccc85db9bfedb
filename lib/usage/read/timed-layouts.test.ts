import { describe, expect, it } from 'vitest';
import {
  clockAt,
  csv,
  fullWidth,
  kwhAt,
  noticesOf,
  pad,
  range,
  read,
  START,
  shiftJis,
  stampAt,
  sum,
  utf16,
  xlsx,
  zip,
} from './test-files';

const DAYS = 4;
const halfHours = range(DAYS * 48).map(kwhAt);
const slots = halfHours.map((kwh, at) => ({
  ...stampAt(at * 30),
  at,
  kwh,
  wh: Math.round(kwh * 1000),
  slot: at % 48,
  end: stampAt(at * 30 + 30),
}));
const days = range(DAYS).map((day) => ({ ...stampAt(day * 1440), values: halfHours.slice(day * 48, day * 48 + 48) }));
const hourly = range(DAYS * 24).map((at) => ({ ...stampAt(at * 60), kwh: kwhAt(at), end: stampAt(at * 60 + 60) }));
const hourlyDays = days.map((day, at) => ({
  ...day,
  values: hourly.slice(at * 24, at * 24 + 24).map(({ kwh }) => kwh),
}));
const starts = range(48).map((slot) => clockAt(slot * 30));
const ends = range(48).map((slot) => clockAt(slot * 30 + 30));
const spans = starts.map((start, slot) => `${start}～${ends[slot]}`);
const counts = range(DAYS * 48 + 1).map((at) => ({
  ...stampAt(at * 30),
  kwh: sum([12_345, ...halfHours.slice(0, at)]),
}));

const long = (header, row, rows = slots) => `${header}\n${csv(rows.map(row))}`.trim();
const wide = (header, row = (d) => [d.date, ...d.values], rows = days) => csv([header, ...rows.map(row)]);
const plain = long('日時,使用量(kWh)', (s) => [`${s.date} ${s.time}`, s.kwh]);
const dated = (spell) => long('日時,使用量(kWh)', (s) => [spell(s), s.kwh]);
const headed = (header, value = (s) => s.kwh) => long(`日時,${header}`, (s) => [`${s.date} ${s.time}`, value(s)]);
const json = JSON.stringify;
const utc = (s) => new Date(s.epochMs).toISOString();
const twelveHour = (s) => `${s.h % 12 || 12}:${pad(s.min)}`;
const dayFile = (d) => csv([['日時', '使用量(kWh)'], ...d.values.map((kwh, slot) => [`${d.date} ${ends[slot]}`, kwh])]);
const titledDay = (d) => [
  [`${d.y}年${d.m}月${d.d}日`],
  ['時刻', '使用量(kWh)'],
  ...d.values.map((kwh, slot) => [starts[slot], kwh]),
];

const HALF_HOURLY = {
  'dates in kanji with a weekday': dated((s) => `${s.y}年${s.m}月${s.d}日(火) ${s.h}時${pad(s.min)}分`),
  令和: dated((s) => `令和${s.y - 2018}年${s.m}月${s.d}日 ${s.time}`),
  'R7.12.30': dated((s) => `R${s.y - 2018}.${s.m}.${s.d} ${s.time}`),
  R071230: long('日付,時刻,使用量', (s) => [`R0${s.y - 2018}${pad(s.m)}${pad(s.d)}`, s.time, s.kwh]),
  '午前 and 午後': dated((s) => `${s.date} ${s.h < 12 ? '午前' : '午後'}${twelveHour(s)}`),
  'American Excel': dated((s) => `${s.m}/${s.d}/${s.y} ${twelveHour(s)}:00 ${s.h < 12 ? 'AM' : 'PM'}`),
  'two-digit years': dated((s) => `${s.y - 2000}/${pad(s.m)}/${pad(s.d)} ${s.hhmm}`),
  'Excel serial dates': dated((s) => s.serial.toFixed(5)),
  'Unix seconds': dated((s) => s.epochMs / 1000),
  'twelve digits': dated((s) => `${s.iso}${s.hhmm}`.replace(/\D/g, '')),
  'date and time joined by an underscore': dated((s) => `${s.iso}_${s.hhmm}`),
  'date and time joined by a dash': dated((s) => `${s.date}-${s.hhmm}`),
  'an offset': dated((s) => `${s.iso}T${s.hhmm}:00+09:00`),
  'an offset and the name of its zone': dated((s) => `${s.iso}T${s.hhmm}:00+09:00[Asia/Tokyo]`),
  'a JavaScript date': dated(
    (s) => `Tue ${s.m === 1 ? 'Jan' : 'Dec'} ${pad(s.d)} ${s.y} ${s.hhmm}:00 GMT+0900 (日本標準時)`,
  ),
  'UTC named in the header': long('time (UTC),kWh', (s) => [utc(s).slice(0, 16).replace('T', ' '), s.kwh]),
  'UTC beside Japan time': long('time_utc,time_jst,kWh', (s) => [
    utc(s).slice(0, 16).replace('T', ' '),
    `${s.iso} ${s.hhmm}`,
    s.kwh,
  ]),
  'a range in one cell': dated((s) => `${s.date} ${s.time}～${s.end.time}`),
  'a range of whole timestamps': dated((s) => `${s.date} ${s.time} - ${s.end.date} ${s.end.time}`),
  'ends up to 24:00': dated((s) => `${s.date} ${ends[s.slot]}`),
  'ends that roll over to 0:00': dated((s) => `${s.end.date} ${s.end.time}`),
  'ends with 0:00 under the same date': dated((s) => `${s.date} ${s.end.time}`),
  'the same, newest first': long('日時,使用量', (s) => [`${s.date} ${s.end.time}`, s.kwh], slots.toReversed()),
  'midnight written as a bare date': dated((s) => (s.slot ? `${s.date} ${s.time}` : s.date)),
  'start and end columns': long('開始日時,終了日時,使用量', (s) => [
    `${s.date} ${s.time}`,
    `${s.end.date} ${s.end.time}`,
    s.kwh,
  ]),
  'end before start': long('日付,終了時刻,開始時刻,使用量', (s) => [s.date, s.end.time, s.time, s.kwh]),
  'a column of ranges': long('日付,時間帯,使用量', (s) => [s.date, spans[s.slot], s.kwh]),
  'slots 1 to 48': long('年月日,時刻コード,電力量', (s) => [s.iso.replaceAll('-', ''), pad(s.slot + 1), s.kwh]),
  'times as 30 and 2400': long('日付,時刻,電力量', (s) => [s.date, Number(ends[s.slot].replace(':', '')), s.kwh]),
  'times as 003000': long('日付,時刻,電力量', (s) => [s.date, `${pad(s.h)}${pad(s.min)}00`, s.kwh]),
  'five columns of date and time': long('年,月,日,時,分,使用量', (s) => [s.y, s.m, s.d, s.h, s.min, s.kwh]),
  'the same with no header': long('', (s) => [s.y, s.m, s.d, s.h, s.min, s.kwh]),
  'times as fractions of a day': long('日付,時刻,使用量', (s) => [
    Math.floor(s.serial),
    (s.slot / 48).toFixed(9),
    s.kwh,
  ]),
  'the date only on its first row': long('日付,時刻,使用量', (s) => [s.slot ? '' : s.date, s.time, s.kwh]),
  'a total after each day': csv([
    ['日付', '時刻', '使用量'],
    ...days.flatMap((d) => [
      ...d.values.map((kwh, slot) => [d.date, starts[slot], kwh]),
      [d.date, '日計', sum(d.values)],
    ]),
  ]),
  'a block for each day': csv(days.flatMap((d) => [...titledDay(d), ['合計', sum(d.values)], []])),
  'files joined end to end': days.map(dayFile).join('\n'),
  'a long preamble and a footer': `${'※ご注意,速報値です\n'.repeat(30)}出力日時,2026/02/10 09:12\n契約電力,6kW\n${plain}\n合計,${sum(halfHours)}\n以上`,
  'the date of download on every row': long('取得日時,使用日,時刻,使用量', (s) => [
    '2026/2/10 9:12',
    s.date,
    s.time,
    s.kwh,
  ]),
  'a row number first': long('No.,日時,値', (s) => [s.at + 1, `${s.date} ${s.time}`, s.kwh]),
  'the value first': long('kWh,日時', (s) => [s.kwh, `${s.date} ${s.time}`]),
  'full-width digits': fullWidth(plain),
  'full-width commas too': fullWidth(plain).replaceAll(',', '，'),
  'semicolons and decimal commas': plain.replaceAll(',', ';').replaceAll('.', ','),
  'aligned with spaces': `日時                使用量\n${csv(
    slots.map((s) => [s.iso, s.hhmm, s.kwh]),
    '   ',
  )}`,
  'a Markdown table': `| 日時 | 使用量 |\n|---|---|\n${slots.map((s) => `| ${s.date} ${s.time} | ${s.kwh} |`).join('\n')}`,
  'each line quoted whole': plain.replace(/^.*$/gm, '"$&"'),
  'units in cells': headed('使用量', (s) => (s.at % 2 ? `${s.kwh} kWh` : `${s.wh}Wh`)),
  'a row of units': headed('使用量\n,Wh', (s) => s.wh),
  'a column of units': headed('値,単位', (s) => `${s.wh},Wh`),
  'the sign ㎾h': headed('使用量（㎾h）'),
  'a unit in mixed case': headed('Usage KWh'),
  'a unit split by a space': headed('usage (k wh)'),
  'kWh per half hour': headed('使用量(kWh/30分)'),
  'kW/h for kWh': headed('使用量(kW/h)'),
  'tenths of a kWh': headed('使用量(0.1kWh)', (s) => s.wh / 100),
  'hundredths, in the title': `単位：×0.01kWh\n${headed('使用量', (s) => s.wh / 10)}`,
  'mean kW': headed('平均電力(kW)', (s) => s.kwh * 2),
  'mean W': headed('power_w', (s) => s.wh * 2),
  'use beside demand, cost and weather': headed('デマンド(kW),気温(℃),使用量(kWh),料金(円),前年使用量(kWh)', (s) => [
    s.kwh * 2,
    8.5,
    s.kwh,
    s.wh / 20,
    0.3,
  ]),
  'use beside its running total': headed('積算電力量(kWh),30分電力量(kWh)', (s) => [counts[s.at + 1].kwh, s.kwh]),
  'bought beside consumed, generated and sold': headed('発電量,消費量,売電量,買電量', (s) => [
    0.2,
    s.kwh + 0.1,
    0.1,
    s.kwh,
  ]),
  'a total beside circuits': headed('エアコン(Wh),冷蔵庫(Wh),主幹(Wh)', (s) => [s.wh / 2, 20, s.wh]),
  'two tiers of header': `,買電,,売電,\n${headed('電力量(kWh),金額(円),電力量(kWh),金額(円)', (s) => [s.kwh, s.wh / 20, kwhAt(s.at + 5), 3])}`,
  'a row each for bought and sold': csv([
    ['日時', '種別', '電力量(kWh)'],
    ...slots.flatMap((s) => [
      [`${s.date} ${s.time}`, '売電', 0.2],
      [`${s.date} ${s.time}`, '買電', s.kwh],
    ]),
  ]),
  'estimated values marked with a star': headed('使用量', (s) => (s.at % 9 ? s.kwh : `${s.kwh}*`)),
  'a counter': long('日時,指示数', (s) => [`${s.date} ${s.time}`, s.kwh], counts),
  'a counter in Wh that nothing names': long('', (s) => [`${s.date} ${s.time}`, Math.round(s.kwh * 1000)], counts),
  'counters of both directions': long(
    '日時,正方向積算電力量(kWh),逆方向積算電力量(kWh),瞬時電力(W)',
    (s) => [`${s.date} ${s.time}`, s.kwh, 55.5, 420],
    counts,
  ),
  'a counter that starts again each day': long('日時,本日の累計(kWh)', (s) => [
    `${s.date} ${ends[s.slot]}`,
    sum(halfHours.slice(s.at - s.slot, s.at + 1)),
  ]),
  'a sensor history': long('entity_id,state,last_changed', (s) => ['sensor.energy', s.kwh, utc(s)], counts),
  'ten-minute steps': csv([
    ['日時', 'Wh'],
    ...slots.flatMap((s) =>
      [0.5, 0.3, 0.2].map((share, at) => [`${s.date} ${clockAt(s.slot * 30 + at * 10)}`, s.wh * share]),
    ),
  ]),
  'watts each minute': csv([
    ['timestamp', '瞬時電力(W)'],
    ...slots.flatMap((s) => range(30).map((at) => [`${s.date} ${clockAt(s.slot * 30 + at)}:0${at % 3}`, s.wh * 2])),
  ]),
  'wide, by starts': wide(['日付', ...starts]),
  'wide, by ends': wide(['日付', ...ends]),
  'wide, by ends, as Excel saves 24:00': wide(['日付', ...ends.slice(0, -1), '24:00:00']),
  'wide, by ends that close with 0:00': wide(['日付', ...ends.slice(0, -1), '0:00']),
  'wide, by slot numbers': wide(['日付', ...range(48).map((slot) => slot + 1)]),
  'wide, by 0030': wide(['日付', ...ends.map((end) => end.replace(':', '').padStart(4, '0'))]),
  'wide, by numbered names': wide(['日付', ...range(48).map((slot) => `電力量${pad(slot + 1)}`)]),
  'wide, with words round each time': wide(['日付', ...spans.map((span) => `30分値 ${span} 実績`)]),
  'wide, with the columns backwards': wide(['日付', ...spans.toReversed()], (d) => [d.date, ...d.values.toReversed()]),
  'wide, with starts backwards': wide(['日付', ...starts.toReversed()], (d) => [d.date, ...d.values.toReversed()]),
  'wide, with starts above ends': `${csv([['開始', ...starts]])}\n${wide(['終了', ...ends])}`,
  'wide, with hours above minutes': `${csv([['', ...range(48).map((slot) => (slot % 2 ? '' : `${slot / 2}時`))]])}\n${wide(['日付', ...range(48).map((slot) => (slot % 2 ? '30分' : '00分'))])}`,
  'wide, with a weekday and total first': wide(['番号', '日付', '曜日', '合計使用量', ...spans], (d) => [
    '0300111222333444555666',
    d.date,
    '火',
    sum(d.values),
    ...d.values,
  ]),
  'wide, with band totals named by their hours': wide(['日付', ...spans, '7:00～23:00', '23:00～7:00'], (d) => [
    d.date,
    ...d.values,
    sum(d.values.slice(14, 46)),
    sum([...d.values.slice(0, 14), ...d.values.slice(46)]),
  ]),
  'wide, with rows for bought and sold': csv([
    ['日付', '区分', ...spans],
    ...days.flatMap((d) => [
      [d.date, '使用量', ...d.values],
      [d.date, '売電量', ...d.values.map(() => 0.1)],
    ]),
  ]),
  'wide, with the date only on the first of them': csv([
    ['日付', '区分', ...spans],
    ...days.flatMap((d) => [
      [d.date, '売電量', ...d.values.map(() => 0.1)],
      ['', '買電量', ...d.values],
    ]),
  ]),
  'wide, with a section for sold': `【買電】\n${wide(['日付', ...spans])}\n\n【売電】\n${wide(['日付', ...spans], (d) => [d.date, ...d.values.map(() => 0.1)])}`,
  'wide, with no header and a total': wide([], (d) => [d.date, ...d.values, sum(d.values)]),
  'wide, with the year in the title': `対象期間：2025/12/30～2026/01/02\n${wide(['月日', ...spans], (d) => [`${d.m}月${d.d}日`, ...d.values])}`,
  'wide, with the year as R7 in the title': `R7.12.30～R8.1.2\n${wide(['月日', ...spans], (d) => [`${d.m}/${d.d}`, ...d.values])}`,
  transposed: csv([
    ['時間帯', ...days.map((d) => d.date), '平均'],
    ...spans.map((span, slot) => [span, ...days.map((d) => d.values[slot]), 0.5]),
    ['合計', ...days.map((d) => sum(d.values)), 24],
  ]),
  'transposed, with weekdays and no year': csv([
    ['2026年1月分'],
    ['', ...days.map((d) => `${d.m}/${d.d}`)],
    ['', '火', '水', '木', '金'],
    ...ends.map((end, slot) => [end, ...days.map((d) => d.values[slot])]),
  ]),
  'transposed, by slot numbers': csv([
    ['コマ', ...days.map((d) => d.date)],
    ...range(48).map((slot) => [slot + 1, ...days.map((d) => d.values[slot])]),
  ]),
  'transposed, with start and end columns': csv([
    ['開始', '終了', ...days.map((d) => d.date)],
    ...range(48).map((slot) => [starts[slot], ends[slot], ...days.map((d) => d.values[slot])]),
  ]),
  'JSON records': json({ unit: 'Wh', data: slots.map((s) => ({ timestamp: s.epochMs, value: s.wh })) }),
  'JSON lines': slots.map((s) => json({ endAt: utc(s.end), kwh: s.kwh })).join('\n'),
  'JSON pairs': json(slots.map((s) => [utc(s), s.kwh])),
  'JSON keyed by time': json(Object.fromEntries(slots.map((s) => [`${s.iso} ${s.hhmm}`, s.kwh]))),
  'JSON keyed by day, then time': json(
    Object.fromEntries(days.map((d) => [d.iso, Object.fromEntries(d.values.map((kwh, slot) => [starts[slot], kwh]))])),
  ),
  'JSON with a list for each day': json(days.map((d) => ({ date: d.iso, total: sum(d.values), values: d.values }))),
  'JSON with lists of bought and sold for each day': json(
    days.map((d) => ({ date: d.iso, buy: d.values, sell: d.values.map(() => 0.1) })),
  ),
  'JSON with records under each day': json({
    days: days.map((d) => ({ date: d.iso, slots: d.values.map((kwh, slot) => ({ time: starts[slot], kwh })) })),
  }),
  'JSON with bought and sold apart': json({
    import: slots.map((s) => ({ time: utc(s), kwh: s.kwh })),
    export: slots.map((s) => ({ time: utc(s), kwh: 0.1 })),
  }),
  'JSON with named series': json(
    ['買電', '売電'].map((name, at) => ({ name, data: slots.map((s) => ({ time: utc(s), kwh: at ? 0.1 : s.kwh })) })),
  ),
  'JSON with parallel lists': json({ times: slots.map(utc), kwh: halfHours }),
  'JSON in a code fence': `\`\`\`json\n${json(slots.map((s) => ({ start: utc(s), kwh: s.kwh })))}\n\`\`\``,
  'the API’s own JSON': json({ from: START, usage: { start: START, halfHourlyKwh: halfHours } }),
  'one of the lists side by side for each half of the day': csv([
    ['日付', '時刻', '使用量', '日付', '時刻', '使用量'],
    ...days.flatMap((d) =>
      range(24).map((slot) => [slot, slot + 24].flatMap((at) => [d.date, starts[at], d.values[at]])),
    ),
  ]),
  'Japan time beside UTC': long('jst,utc,kWh', (s) => [
    `${s.iso} ${s.hhmm}`,
    utc(s).slice(0, 16).replace('T', ' '),
    s.kwh,
  ]),
  'use beside circuits in the same unit': headed('エアコン使用量(Wh),リビング(Wh),使用電力量(Wh)', (s) => [
    s.wh / 2,
    s.wh / 4,
    s.wh,
  ]),
  'a band column that is only a label': headed('時間帯区分,使用量', (s) => [s.h < 7 ? '夜間' : '昼間', s.kwh]),
  'the name of the plan in the title': `ご契約：スマートライフ 太陽光発電あり\n${headed('kWh')}`,
  'a contract size on every row': long('契約容量,日時,実績', (s) => ['6kVA', `${s.date} ${s.time}`, s.kwh]),
  'CO2 in the header of use': headed('使用量(kWh),CO2排出量(kg)', (s) => [s.kwh, s.kwh / 2]),
  'an English portal': long('Consumption (kWh), Estimated Cost Inc. Tax (p), Start, End', (s) => [
    s.kwh,
    ` ${s.wh / 30}`,
    ` ${s.iso}T${s.hhmm}:00+09:00`,
    ` ${s.end.iso}T${s.end.hhmm}:00+09:00`,
  ]),
  'a smart plug’s counter by another name': long(
    'timestamp,normal_direction_cumulative_electric_energy,reverse_direction_cumulative_electric_energy,measured_instantaneous',
    (s) => [utc(s), s.kwh, 0.3, 400 + s.h],
    counts,
  ),
  'a counter read a little late': long(
    '日時,積算電力量(kWh)',
    (s) => [`${s.date} ${s.time}:${pad(3 + s.h)}`, s.kwh],
    counts,
  ),
  'wide, with a counter’s name': wide(['計量日', ...ends.map((end) => `${end}までの使用量`)]),
  'wide, with year, month and day apart': wide(['年', '月', '日', '曜日', ...spans], (d) => [
    d.y,
    d.m,
    d.d,
    '火',
    ...d.values,
  ]),
  'wide, with use and cost under each time': `${csv([['', ...spans.flatMap((span) => [span, ''])]])}\n${wide(['日付', ...spans.flatMap(() => ['料金(円)', '使用量(kWh)'])], (d) => [d.date, ...d.values.flatMap((kwh) => [kwh * 30, kwh])])}`,
  'wide, with a row of units': wide(['日付', ...spans], undefined, [
    { date: '', values: spans.map(() => 'Wh') },
    ...days.map((d) => ({ ...d, values: d.values.map((kwh) => kwh * 1000) })),
  ]),
  'wide, with a row each for morning and afternoon': csv([
    ['日付', '', ...starts.slice(0, 24)],
    ...days.flatMap((d) => [
      [d.date, '午前', ...d.values.slice(0, 24)],
      [d.date, '午後', ...d.values.slice(24)],
    ]),
  ]),
  'transposed, with bought and sold under each day': csv([
    ['', ...days.flatMap((d) => [d.date, ''])],
    ['時刻', ...days.flatMap(() => ['売電', '買電'])],
    ...spans.map((span, slot) => [span, ...days.flatMap((d) => [0.1, d.values[slot]])]),
  ]),
  'transposed, with a row number first': csv([
    ['No', '時間帯', ...days.map((d) => d.date)],
    ...spans.map((span, slot) => [slot + 1, span, ...days.map((d) => d.values[slot])]),
  ]),
  'a web page’s table': `<html><h1>30分値</h1><table>${slots.map((s) => `<tr>${s.slot ? '' : `<td rowspan="48">${s.date}</td>`}<td>${s.time}</td><td><b>${s.kwh}</b>&nbsp;</td></tr>`).join('')}</table></html>`,
  'the time before the date': dated((s) => `${s.time} ${s.date}`),
  'years of two digits, and months of one': dated((s) => `${s.y - 2000}/${s.m}/${s.d} ${s.time}`),
  'use named by its purpose': headed('料金算定用電力量(kWh),発電量(kWh)', (s) => [s.kwh, 0.1]),
  'this period beside the last': headed('current_usage_kwh,previous_usage_kwh', (s) => [s.kwh, kwhAt(s.at + 1)]),
  'from and to the grid': headed('Home (kWh),From Grid (kWh),To Grid (kWh)', (s) => [
    s.kwh + 1,
    s.kwh,
    kwhAt(s.at + 3),
  ]),
  'grid power beside the home’s': headed('Home (kW),Solar (kW),Grid (kW)', (s) => [s.kwh * 2 + 1, 1, s.kwh * 2]),
  'a meter’s raw count and its unit': long(
    '日時,積算電力量,係数,単位',
    (s) => [`${s.date} ${s.time}`, Math.round(s.kwh * 10), 1, 0.1],
    counts,
  ),
  'wide, of demand': `30分デマンド(kW)\n${wide(['日付', ...spans], (d) => [d.date, ...d.values.map((kwh) => kwh * 2)])}`,
  'wide, by 前半 and 後半': wide(['日付', ...range(48).map((slot) => `${slot >> 1}時${slot % 2 ? '後半' : '前半'}`)]),
  'wide, by kwh_00_30': wide(['date', ...starts.map((start) => `kwh_${start.padStart(5, '0').replace(':', '_')}`)]),
  'wide, with no header, a total and bands': wide([], (d) => [d.date, '月', ...d.values, sum(d.values), 1, 2]),
  'JSON with costs inside each reading': json(
    slots.map((s) => ({ node: { startAt: utc(s), value: `${s.kwh}`, costs: [{ amount: 9 }, { amount: 1 }] } })),
  ),
  'JSON of a chart': json({ labels: slots.map(utc), datasets: [{ label: '使用量', data: halfHours }] }),
  'JSON with named columns': json({
    columns: ['time', 'sell', 'buy'],
    data: slots.map((s) => [utc(s), kwhAt(s.at + 1), s.kwh]),
  }),
  Shift_JIS: shiftJis(plain.replaceAll('\n', '\r\n')),
  'UTF-16 with tabs': utf16(`\ufeff${plain.replaceAll(',', '\t')}`),
  'big-endian UTF-16 with no mark': utf16(plain, false),
  'old Mac line ends': plain.replaceAll('\n', '\r'),
  xlsx: xlsx({
    説明: [['30分値です']],
    実績: [['日時', '使用量'], ...slots.map((s) => [{ serial: s.serial }, s.kwh])],
  }),
  'xlsx with dates and times apart': xlsx({
    a: [
      ['日付', '時刻', 'kWh'],
      ...slots.map((s) => [{ serial: Math.floor(s.serial) }, { serial: (s.slot + 1) / 48 }, s.kwh]),
    ],
  }),
  'wide xlsx': xlsx({
    a: [
      [],
      ['', '日付', ...range(48).map((slot) => ({ serial: slot / 48 }))],
      ...days.map((d) => ['', { serial: d.serial }, ...d.values]),
    ],
  }),
  'xlsx with a sheet for sold': xlsx(
    Object.fromEntries(
      ['買電', '売電'].map((name, at) => [
        name,
        [['日時', '電力量(kWh)'], ...slots.map((s) => [{ serial: s.serial }, at ? 0.1 : s.kwh])],
      ]),
    ),
  ),
  'zip with folders, clutter and a zip inside': zip({
    '電気/2025/a.csv': dayFile(days[0]),
    '電気/2025/b.csv': shiftJis(dayFile(days[1])),
    '__MACOSX/._a.csv': '\0\0',
    '電気/2026.zip': zip({ 'c.csv': dayFile(days[2]), 'd.csv': csv(titledDay(days[3])) }),
  }),
  'zip with dates in the names only': zip(
    Object.fromEntries(days.map((d) => [`usage_${d.iso.replaceAll('-', '')}.csv`, csv(titledDay(d).slice(1))])),
  ),
  'zip with bought and sold in the names only': zip({
    '買電.csv': headed('電力量(kWh)'),
    '電気_売電.csv': headed('電力量(kWh)', () => 0.1),
  }),
};

const HOURLY = {
  'wide, with ranges that Excel took for dates': wide(
    ['日付', ...range(24).map((h) => (h >= 1 && h <= 12 ? `${h}月${h + 1}日` : `${h}-${h + 1}`))],
    undefined,
    hourlyDays,
  ),
  'hours 0 to 23': long('日付,時,使用量', (s) => [s.date, s.h, s.kwh], hourly),
  'hours 1 to 24': long('日付,時間,使用量', (s) => [s.date, s.h + 1, s.kwh], hourly),
  '0時台': long('日付,時間帯,使用量', (s) => [s.date, `${s.h}時台`, s.kwh], hourly),
  'ranges of bare hours': long('日付,時間帯,使用量', (s) => [s.date, `${s.h}～${s.h + 1}`, s.kwh], hourly),
  'a date and a bare hour': long('日時,使用量', (s) => [`${s.date} ${pad(s.h)}`, s.kwh], hourly),
  'wide, 1時 to 24時': wide(['日付', ...range(24).map((hour) => `${hour + 1}時`)], undefined, hourlyDays),
  'wide, 0-1 to 23-24': wide(['日付', ...range(24).map((hour) => `${hour}-${hour + 1}`)], undefined, hourlyDays),
  'wide, with no header': wide([], undefined, hourlyDays),
};

describe('half hours', () => {
  it.each(Object.keys(HALF_HOURLY))('%s', async (name) => {
    const reading = await read(HALF_HOURLY[name]);
    expect(reading.usage).toEqual({ start: START, halfHourlyKwh: halfHours });
    expect(reading).toMatchObject({ to: '2026-01-02', totalKwh: String(sum(halfHours)), coverage: 1 });
    expect(noticesOf(reading).filter((code) => /unreadable|conflicts|Disagree/.test(code))).toEqual([]);
  });
});

describe('hours, split evenly', () => {
  it.each(Object.keys(HOURLY))('%s', async (name) => {
    const { usage } = await read(HOURLY[name]);
    expect(usage).toEqual({ start: START, halfHourlyKwh: hourly.flatMap(({ kwh }) => [kwh / 2, kwh / 2]) });
  });
});
