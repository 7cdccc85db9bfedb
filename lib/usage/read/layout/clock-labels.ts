import { type Clock, MINUTES_PER_DAY, numberedClock, parseClock } from '../cells/clock';
import { parseMoment } from '../cells/moment';

export const MIN_COLUMNS = 6;
const SLOT_NUMBER = /^(?:第|コマ|時限|slot|hour|h|t|v|value)?[ _]?(\d{1,6}(?:\.\d+)?(?:e-\d+)?)(?:コマ目?|時限)?$/i;

const CLOCK_IN_TEXT = /(?<![\d:])\d\d?:\d\d(?: ?[-~] ?翌?(?:\d\d?:\d\d)?)?/;

const withoutWords = (cell: string): string =>
  cell.replace(/[([]?k?wh?[)\]]?|[()_]|の?(ご?使用|[買売]電)(電力)?量?|電力量|usage/gi, ' ').trim();

export const slotNumber = (cell: string): number => Number(SLOT_NUMBER.exec(cell)?.[1] ?? Number.NaN);

function clockIn(label: string): Clock | undefined {
  const inside = parseMoment(label) ? undefined : CLOCK_IN_TEXT.exec(label)?.[0];
  return parseClock(label) ?? parseClock(inside ?? '');
}

/** Beside a whole day of equal steps, a longer range such as `7:00~23:00` is a band's total. */
function withoutBands(clocks: (Clock | undefined)[]): (Clock | undefined)[] {
  const lengths = clocks.flatMap((clock) => (clock ? (clock.length ?? 0) : [])).sort((a, b) => a - b);
  const usual = lengths[lengths.length >> 1];
  return lengths.length < 24 ? clocks : clocks.map((clock) => ((clock?.length ?? 0) === usual ? clock : undefined));
}

/** 48 or 96 labels that differ only in their numbers, such as `kwh_00_30` or `0時前半`, are a day's steps in order. */
function countedClocks(row: string[]): (Clock | undefined)[] | undefined {
  const shapes = row.map((cell) => cell.replace(/\d+|[前後]半/g, '#'));
  const shape = shapes[shapes.length >> 1] ?? '';
  const first = shapes.indexOf(shape);
  const count = shapes.filter((each) => each === shape).length;
  const opensDay = Number(/\d+/.exec(row[first] ?? '')?.[0]) <= 1;
  const isRun = shapes.lastIndexOf(shape) === first + count - 1;
  if (![48, 96].includes(count) || !opensDay || !isRun || !/\p{L}/u.test(shape) || /回路|分岐|circuit|^ch/i.test(shape))
    return undefined;
  const length = MINUTES_PER_DAY / count;
  return shapes.map((each, at) =>
    each === shape ? { minute: (at - first) * length, length, marks: 'start' } : undefined,
  );
}

/** Among ranges of bare hours, Excel turns `1-2` to `12-13` into dates. */
function hoursFromDate(label: string): string {
  const { month = 0, day } = parseMoment(label) ?? {};
  return day === month + 1 ? `${month}-${day}` : label;
}

/** The time of day that each cell of a header names. */
export function clocksIn(row: string[]): (Clock | undefined)[] {
  const labels = row.map(withoutWords);
  const clocks = (labels.includes('13-14') ? labels.map(hoursFromDate) : labels).map(clockIn);
  if (clocks.filter(Boolean).length >= MIN_COLUMNS) return withoutBands(clocks);
  const numbers = labels.map(slotNumber);
  const present = numbers.filter((value) => !Number.isNaN(value));
  const isRising = present.every((value, at) => at === 0 || value > (present[at - 1] as number));
  const toClock = isRising ? numberedClock(present) : undefined;
  if (!toClock) return countedClocks(row) ?? [];
  return numbers.map((value) => (Number.isNaN(value) ? undefined : toClock(value)));
}
