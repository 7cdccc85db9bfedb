import { dayOf } from '../../../calendar/civil-date';
import { AMBIGUOUS_DATE, type Moment, parseMoment } from '../cells/moment';
import { ChoiceError, choicesOf, record, type Trail } from '../guess';
import { notices } from '../notices';
import { DATE_ORDERS, type DateOrder } from '../options';
import { problems } from '../problems';

interface Reading {
  order: DateOrder;
  moments: Moment[];
  days: number[];
  span: number;
}

function readingOf(dates: string[], order: DateOrder): Reading {
  const moments = dates.flatMap((date) => parseMoment(date, order) ?? []);
  const days = moments.map(({ year = 0, month = 0, day = 0 }) => dayOf(year, month, day));
  const sorted = days.toSorted((a, b) => a - b);
  return { order, moments, days, span: (sorted.at(-1) ?? 0) - (sorted[0] ?? 0) };
}

/** Of the orders that make real dates, the one that keeps them closest together, unless that leaves real doubt. */
function likeliestOrder(dates: string[], trail: Trail): { order: DateOrder; isCertain: boolean } {
  const readings = DATE_ORDERS.map((order) => readingOf(dates, order));
  const most = Math.max(...readings.map(({ days }) => days.length));
  const possible = readings.filter(({ days }) => days.length === most).sort((a, b) => a.span - b.span);
  const [best, ...others] = possible as [Reading, ...Reading[]];
  const rivals = others.filter(({ days }) => days.join() !== best.days.join());
  if (rivals.length === 0) return { order: best.order, isCertain: true };
  const couldBeMonths = ({ moments, span }: Reading): boolean =>
    span <= moments.length * 31 && moments.every(({ day }) => day === 1);
  if (rivals.some((rival) => rival.span === best.span || couldBeMonths(rival))) {
    const orders = possible.map(({ order }) => order);
    throw new ChoiceError('dateOrder', problems('whichDateOrder'), choicesOf('dateOrder', orders));
  }
  trail.notices.push(notices('dateOrderGuessed', { order: choicesOf('dateOrder', [best.order])[0]?.label ?? '' }));
  return { order: best.order, isCertain: false };
}

export function dateOrderOf(cells: string[], trail: Trail): DateOrder {
  const dates = new Set<string>();
  for (const cell of cells) {
    const date = AMBIGUOUS_DATE.exec(cell)?.[0];
    if (date) dates.add(date);
  }
  if (dates.size === 0) return 'ymd';
  const given = trail.options.dateOrder;
  const { order, isCertain } = given ? { order: given, isCertain: true } : likeliestOrder([...dates], trail);
  record(trail, 'dateOrder', order, isCertain, DATE_ORDERS);
  return order;
}
