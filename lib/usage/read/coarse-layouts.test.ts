import { describe, expect, it } from 'vitest';
import { csv, kwhAt, noticesOf, pad, range, read, START, stampAt, sum, xlsx } from './test-files';

const days = range(40).map((at) => ({ ...stampAt(at * 1440), at, kwh: sum([8, kwhAt(at) * 7]) }));
const MONTHLY = [312, 268, 255, 340, 468, 401, 290, 305, 477, 1034, 598, 450];
const months = MONTHLY.map((kwh, at) => ({
  y: at < 9 ? 2025 : 2026,
  m: ((at + 3) % 12) + 1,
  at,
  kwh,
  yen: kwh * 31 + 935,
}));
const after = ({ y, m }) => ({ y: y + Number(m === 12), m: (m % 12) + 1 });
const byDay = (header, row) => `${header}\n${csv(days.map(row))}`;
const byMonth = (header, row, rows = months) => `${header}\n${csv(rows.map(row))}`;
const inMonth = (month) => days.filter(({ m }) => m === month);
const meterAt = (values, at) => sum([5000, ...values.slice(0, at)]);

const DAILY = {
  'dates and kWh with no header': byDay('', (d) => [d.date, d.kwh]),
  'dates at midnight': byDay('date,kWh', (d) => [`${d.iso}T00:00:00+09:00`, d.kwh]),
  'midnight in Japan written in UTC': byDay('start,kWh', (d) => [new Date(d.epochMs).toISOString(), d.kwh]),
  'dates saved at 23:59': byDay('日時,使用量', (d) => [`${d.date} 23:59`, d.kwh]),
  'day first': byDay('Date,Usage', (d) => [`${pad(d.d)}/${pad(d.m)}/${d.y}`, d.kwh]),
  'eight digits with a decimal point': byDay('日付,使用量', (d) => [`${d.iso.replaceAll('-', '')}.0`, d.kwh]),
  'eight digits with thousands marks': byDay('日付,使用量', (d) => [
    `"${Number(d.iso.replaceAll('-', '')).toLocaleString('en')}"`,
    d.kwh,
  ]),
  'six digits': byDay('年月日,使用量', (d) => [d.iso.replaceAll('-', '').slice(2), d.kwh]),
  'serial dates beside dates with no year': byDay('date,label,kWh', (d) => [d.serial, `${d.m}/${d.d}`, d.kwh]),
  'the bill month on every row': byDay('請求年月,使用日,使用量', (d) => [
    d.at < 20 ? '2026年1月' : '2026年2月',
    `${d.m}/${d.d}`,
    d.kwh,
  ]),
  'bands to add up': byDay('日付,昼間(kWh),夜間(kWh)', (d) => [d.date, 3, sum([d.kwh, -3])]),
  'bands and their total': byDay('日付,デイタイム,ナイトタイム,合計', (d) => [d.date, 3, sum([d.kwh, -3]), d.kwh]),
  'bands with names of their own': byDay('日付,デイタイム(kWh),＠ホーム(kWh),ナイトタイム(kWh)', (d) => [
    d.date,
    3,
    1,
    sum([d.kwh, -4]),
  ]),
  'a row for each band': csv([
    ['日付', '区分', '使用量'],
    ...days.flatMap((d) => [
      [d.date, '昼間', 3],
      [d.date, '夜間', sum([d.kwh, -3])],
    ]),
  ]),
  'the hour of the peak beside each day': byDay('日付,使用量(kWh),最大電力(kW),最大発生時刻', (d) => [
    d.date,
    d.kwh,
    2.2,
    `${17 + (d.at % 5)}:30`,
  ]),
  'the time of saving beside each day': byDay('日付,使用量(kWh),更新時刻', (d) => [d.date, d.kwh, `6:${pad(d.at)}`]),
  'a note that says 最大 or 平均': byDay('日付,使用量,メモ', (d) => [d.date, d.kwh, d.at % 9 ? '' : '今月最大']),
  'monthly totals among the days': csv([
    ['日付', '使用量'],
    ...[12, 1, 2].flatMap((m) => [
      ...inMonth(m).map((d) => [d.date, d.kwh]),
      [`${m}月計`, sum(inMonth(m).map((d) => d.kwh))],
    ]),
  ]),
  'two lists side by side': csv([
    ['日付', '使用量', '日付', '使用量'],
    ...range(20).map((at) => [days[at].date, days[at].kwh, days[at + 20].date, days[at + 20].kwh]),
  ]),
  'a row for each month': csv([
    ['年月', ...range(31).map((at) => `${at + 1}日`)],
    ...[12, 1, 2].map((m) => [
      `${inMonth(m)[0].y}/${m}`,
      ...range(31).map((at) => inMonth(m).find(({ d }) => d === at + 1)?.kwh ?? ''),
    ]),
  ]),
  'a column for each month': csv([
    ['日', '2025年12月', '2026年1月', '2026年2月'],
    ...range(31).map((at) => [at + 1, ...[12, 1, 2].map((m) => inMonth(m).find(({ d }) => d === at + 1)?.kwh ?? '')]),
  ]),
  'one row across': csv([
    ['日付', ...days.map((d) => d.date)],
    ['使用量(kWh)', ...days.map((d) => d.kwh)],
    ['気温', ...days.map(() => 5)],
  ]),
  'a meter read each day': csv([
    ['日付', 'メーター指示数'],
    ...range(41).map((at) => [
      stampAt(at * 1440).date,
      meterAt(
        days.map((d) => d.kwh),
        at,
      ),
    ]),
  ]),
  'a sheet for each month': xlsx(
    Object.fromEntries(
      [12, 1, 2].map((m) => [`${inMonth(m)[0].y}年${m}月`, [['日', '使用量'], ...inMonth(m).map((d) => [d.d, d.kwh])]]),
    ),
  ),
  'the API’s own JSON': JSON.stringify({ start: START, dailyKwh: days.map((d) => d.kwh) }),
};

const MONTHS = {
  '2025年4月分, newest first': byMonth(
    '年月,使用量,料金',
    (m) => [`${m.y}年${m.m}月分`, m.kwh, m.yen],
    months.toReversed(),
  ),
  令和: byMonth('年月,ご使用量,ご請求額', (m) => [
    `令和${m.y - 2018}年${m.m}月`,
    `"${m.kwh.toLocaleString('en')}kWh"`,
    `"${m.yen.toLocaleString('en')}円"`,
  ]),
  'R7.4': byMonth('年月,使用量', (m) => [`R${m.y - 2018}.${m.m}`, m.kwh]),
  '202504': byMonth('年月,使用量', (m) => [`${m.y}${pad(m.m)}`, m.kwh]),
  'Apr-25, as Excel rewrites it': byMonth('Month,kWh', (m) => [
    `${'JanFebMarAprMayJunJulAugSepOctNovDec'.substr(m.m * 3 - 3, 3)}-${m.y - 2000}`,
    m.kwh,
  ]),
  'the first of the month': byMonth('年月,使用量', (m) => [`${m.y}/${m.m}/1`, m.kwh]),
  'years with a thousands mark': byMonth('年,月,使用量', (m) => [`"${m.y.toLocaleString('en')}"`, m.m, m.kwh]),
  'years of 令和 in their own column': byMonth('年,月,使用量', (m) => [`令和${m.y - 2018}`, m.m, m.kwh]),
  'a fiscal year in the title': `2025年度\n${byMonth('月,使用量', (m) => [`${m.m}月`, m.kwh])}`,
  'a fiscal year in a column': byMonth('年度,月,使用量', (m) => [2025, m.m, m.kwh]),
  'a fiscal year across': csv([
    ['年度', ...months.map((m) => `${m.m}月`), '合計'],
    ['2025年度', ...MONTHLY, sum(MONTHLY)],
  ]),
  'calendar years across': csv([
    ['年', ...range(12).map((at) => `${at + 1}月`)],
    [2025, '', '', '', ...MONTHLY.slice(0, 9)],
    [2026, ...MONTHLY.slice(9)],
  ]),
  'a column for each year': csv([
    ['月', '2025年', '2026年'],
    ...range(12).map((at) => [`${at + 1}月`, MONTHLY[at - 3] ?? '', MONTHLY[at + 9] ?? '']),
  ]),
  'use and cost across': csv([
    ['', ...months.map((m) => `${m.y}/${m.m}`)],
    ['料金(円)', ...months.map((m) => m.yen)],
    ['使用量(kWh)', ...MONTHLY],
  ]),
  'bills with their periods': byMonth('請求月,使用期間,日数,使用量', (m) => [
    `${after(m).y}年${after(m).m}月`,
    `${m.y}/${m.m}/8～${after(m).y}/${after(m).m}/7`,
    30,
    m.kwh,
  ]),
  'bills with first and last days': byMonth('使用開始日,使用終了日,使用量', (m) => [
    `${m.y}/${m.m}/${6 + (m.at % 3)}`,
    `${after(m).y}/${after(m).m}/${5 + ((m.at + 1) % 3)}`,
    m.kwh,
  ]),
  'bills whose periods have no year': byMonth('ご請求年月,ご使用期間,ご使用量', (m) => [
    `${after(m).y}年${after(m).m}月`,
    `${m.m}月8日～${after(m).m}月7日`,
    m.kwh,
  ]),
  'bills by reading date': byMonth('検針日,使用量', (m) => [`${after(m).y}/${after(m).m}/${6 + (m.at % 3)}`, m.kwh]),
  'bills with meter readings': byMonth('年月,前回指示数,今回指示数,使用量', (m) => [
    `${m.y}/${m.m}`,
    meterAt(MONTHLY, m.at),
    meterAt(MONTHLY, m.at + 1),
    m.kwh,
  ]),
  'electricity beside gas and water': byMonth('年月,ガス,水道,電気', (m) => [`${m.y}/${m.m}`, 20 + m.at, 15, m.kwh]),
  'the API’s own JSON': JSON.stringify({ firstMonth: '2025-04', monthlyKwh: MONTHLY }),
};

describe('days', () => {
  it.each(Object.keys(DAILY))('%s', async (name) => {
    const reading = await read(DAILY[name]);
    expect(reading.usage).toEqual({ start: START, dailyKwh: days.map((d) => d.kwh) });
    expect(noticesOf(reading).filter((code) => /unreadable|conflicts/.test(code))).toEqual([]);
  });
});

describe('months', () => {
  it.each(Object.keys(MONTHS))('%s', async (name) => {
    expect((await read(MONTHS[name])).usage).toEqual({ firstMonth: '2025-04', monthlyKwh: MONTHLY });
  });

  it.each(['使用期間,使用量\n2026/4/8～5/7,150', '開始日,終了日,使用量\n2026/4/8,2026/5/7,150'])(
    'takes one bill for a month, not a day: %j',
    async (content) => {
      expect((await read(content)).usage).toEqual({ firstMonth: '2026-04', monthlyKwh: [150] });
    },
  );

  it('moves bill months back by one when told', async () => {
    const { usage } = await read(MONTHS['202504'], { months: 'bill' });
    expect(usage).toEqual({ firstMonth: '2025-03', monthlyKwh: MONTHLY });
  });
});
