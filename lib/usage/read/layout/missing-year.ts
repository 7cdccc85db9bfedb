import { dayOf, toDate } from '../../../calendar/civil-date';
import { type Moment, parseMoment } from '../cells/moment';
import { SAVED_WORDS } from '../cells/vocabulary';
import { ChoiceError, record, type Trail } from '../guess';
import { notices } from '../notices';
import { problems } from '../problems';

const DATE_IN_TEXT =
  /(?<![\d/-])(?:(?:20\d\d|(?:令和|平成) ?(?:\d\d?|元)) ?年(?: ?\d\d? ?月(?: ?\d\d? ?日)?)?|(?:20\d\d|\b[RH]\d\d?)[-/.]\d\d?(?:[-/.]\d\d?)?(?![\d-]))/g;

const dayNumber = ({ year = 0, month = 1, day = 15 }: Moment): number => dayOf(year, month, day);

/** The dates in a title. That of the download or the contract says nothing of the readings. */
export function datesIn(title: string[]): Moment[] {
  const isOther = (text = ''): boolean => SAVED_WORDS.test(text) || /ダウンロード|取得日|契約|番号|住所/.test(text);
  return title
    .filter((cell, at) => !isOther(cell) && !(isOther(title[at - 1]) && parseMoment(cell)))
    .flatMap((cell) => cell.match(DATE_IN_TEXT) ?? [])
    .flatMap((text) => parseMoment(text) ?? []);
}

/** The title's dates or, failing those, the one in the file's name: `usage_20260104.csv`. */
function titleDates(title: string[], trail: Trail): Moment[] {
  const dates = datesIn(title);
  if (dates.length > 0 || trail.options.year || trail.options.date) return dates;
  const name = trail.name?.split('/').at(-1)?.normalize('NFKC') ?? '';
  const named = datesIn([name.replace(/(?<!\d)(20\d\d)_?(\d\d)(?:_?(\d\d))?(?!\d)/g, ' $1/$2/$3 ')]);
  if (named.length > 0) trail.notices.push(notices('dateFromName'));
  return named;
}

/** Counts how often a month (or day) has come round since the earliest row, whichever way the rows run. */
function turnsOf(values: number[], half: number): number[] {
  let turn = 0;
  const turns = values.map((value, at) => {
    const change = value - (values[at - 1] ?? value);
    if (Math.abs(change) > half) turn -= Math.sign(change);
    return turn;
  });
  const least = turns.reduce((a, b) => Math.min(a, b), 0);
  return turns.map((each) => each - least);
}

const earliestOf = (moments: Moment[]): Moment => moments.reduce((a, b) => (dayNumber(b) < dayNumber(a) ? b : a));

/** How far the title's dates lie outside the readings' period. */
function distance(moments: Moment[], anchors: Moment[]): number {
  const first = dayNumber(earliestOf(moments));
  const last = moments.reduce((latest, moment) => Math.max(latest, dayNumber(moment)), first);
  return anchors.reduce((sum, anchor) => sum + Math.max(0, first - dayNumber(anchor), dayNumber(anchor) - last), 0);
}

function withYears(moments: Moment[], title: string[], trail: Trail): Moment[] {
  const turns = turnsOf(
    moments.map(({ month = 1 }) => month),
    6,
  );
  const from = (year: number): Moment[] => moments.map((moment, at) => ({ ...moment, year: year + (turns[at] ?? 0) }));
  const given = trail.options.year ?? trail.options.date?.slice(0, 4);
  const dates = titleDates(title, trail);
  const anchors = dates.filter(({ month }) => month);
  let year = Number(given ?? (anchors[0] ?? dates[0])?.year);
  if (!year) throw new ChoiceError('year', problems('whichYear'), []);
  if (!given && anchors.length > 0) {
    year = [year, year - 1, year + 1].reduce((a, b) =>
      distance(from(b), anchors) < distance(from(a), anchors) ? b : a,
    );
  } else if (!given && title.some((cell) => cell.includes('年度')) && (earliestOf(from(year)).month ?? 0) < 4) year++;
  const isStated = anchors.length > 1 && distance(from(year), anchors) < 31;
  if (!given && !isStated) trail.notices.push(notices('yearGuessed', { year: String(year) }));
  record(trail, 'year', String(year), isStated);
  return from(year);
}

function withMonths(moments: Moment[], title: string[], trail: Trail): Moment[] {
  const hasDays = moments.some(({ day }) => day);
  const anchors = trail.options.date ? [parseMoment(trail.options.date) ?? {}] : titleDates(title, trail);
  const anchor = anchors.find(({ month, day }) => month && (hasDays || day));
  const isPeriod = !hasDays && anchors.some((other) => anchor && other.day && dayNumber(other) !== dayNumber(anchor));
  if (!anchor || isPeriod) throw new ChoiceError('date', problems('whichDate'), []);
  const turns = turnsOf(
    moments.map(({ day = 1 }) => day),
    15,
  );
  // A month's bill that runs over two months began in the one before.
  const shift = !anchor.day && turns.includes(1) ? -1 : 0;
  const dated = moments.map((moment, at) => {
    const months = (anchor.year ?? 0) * 12 + (anchor.month ?? 1) - 1 + shift + (turns[at] ?? 0);
    return { ...moment, year: Math.floor(months / 12), month: (months % 12) + 1, day: moment.day ?? anchor.day };
  });
  if (shift) trail.notices.push(notices('yearGuessed', { year: String(earliestOf(dated).year) }));
  record(trail, 'date', toDate(dayNumber(earliestOf(dated))), shift === 0 && datesIn(title).length > 0);
  return dated;
}

/** Supplies what the rows' dates leave out, from the row above, the options or the title. */
export function completeDates(moments: Moment[], title: string[], trail: Trail): Moment[] {
  if (moments.every(({ year }) => year)) return moments;
  if (!moments.some(({ month }) => month)) return withMonths(moments, title, trail);
  const known = moments.findIndex(({ year }) => year);
  if (known < 0) return withYears(moments, title, trail);
  const turns = turnsOf(
    moments.map(({ month = 1 }) => month),
    6,
  );
  let base = (moments[known]?.year ?? 0) - (turns[known] ?? 0);
  return moments.map((moment, at) => {
    if (moment.year) base = moment.year - (turns[at] ?? 0);
    return { ...moment, year: base + (turns[at] ?? 0) };
  });
}
