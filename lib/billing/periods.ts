import { addDays, type CivilDate, daysInMonth, type Month, monthOf, toDay } from '../calendar/civil-date';
import { daysIn, type Span } from '../calendar/periods';
import { InputError } from '../text/input-error';
import { errors } from './messages';

/** A period this many days longer or shorter than its calendar month is still billed as one month. */
const DAYS_OF_GRACE = 5;

export interface BillingPeriod {
  /** The bill month: that of the closing reading. */
  month: Month;
  opens: CivilDate;
  closes: CivilDate;
  /** The days supplied, which are all but where supply starts or ends. */
  span: Span;
  from: CivilDate;
  to: CivilDate;
  /** How many days make a whole month's charges. */
  monthDays: number;
  startsSupply: boolean;
  endsSupply: boolean;
}

export interface Supply {
  supplyStart?: CivilDate;
  supplyEnd?: CivilDate;
}

function toPeriod(opens: CivilDate, closes: CivilDate, { supplyStart, supplyEnd }: Supply): BillingPeriod {
  if (supplyStart && (supplyStart < opens || supplyStart >= closes)) {
    throw new InputError('supplyStart', errors('supplyStart', { from: opens, to: addDays(closes, -1) }));
  }
  const from = supplyStart ?? opens;
  if (supplyEnd && (supplyEnd <= from || supplyEnd > closes)) {
    throw new InputError('supplyEnd', errors('supplyEnd', { from: addDays(from, 1), to: closes }));
  }
  const end = supplyEnd ?? closes;
  const span = { first: toDay(from), end: toDay(end) };
  const days = toDay(closes) - toDay(opens);
  const calendarDays = daysInMonth(monthOf(opens));
  const isIrregular = daysIn(span) === days && Math.abs(days - calendarDays) > DAYS_OF_GRACE;
  return {
    month: monthOf(closes),
    opens,
    closes,
    span,
    from,
    to: addDays(end, -1),
    monthDays: isIrregular ? calendarDays : days,
    startsSupply: supplyStart !== undefined,
    endsSupply: supplyEnd !== undefined,
  };
}

export function billingPeriods(readingDates: readonly CivilDate[], supply: Supply = {}): BillingPeriod[] {
  return readingDates.slice(1).map((closes, index) =>
    toPeriod(readingDates[index] as CivilDate, closes, {
      supplyStart: index === 0 ? supply.supplyStart : undefined,
      supplyEnd: index === readingDates.length - 2 ? supply.supplyEnd : undefined,
    }),
  );
}
