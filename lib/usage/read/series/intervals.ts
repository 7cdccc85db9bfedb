import { addMonths, monthOf, toDate, toDay } from '../../../calendar/civil-date';
import { MINUTES_PER_DAY } from '../cells/clock';
import { record, type Trail } from '../guess';
import type { Table } from '../layout/table';
import { notices } from '../notices';
import type { Interval, Points } from './points';
import { MONTH, onTheStep, usualStep } from './step';

const DAYS_PER_MONTH = 365.25 / 12;
/** This many equal steps in a row are a change of step, not a run of gaps. */
const RUN = 6;

const dayAt = (time: number): number => Math.floor(time / MINUTES_PER_DAY);

/** Dates that drift about a month apart, as reading dates do, name consecutive months. */
function monthIntervals({ times, values }: Points, table: Table, trail: Trail): Interval[] {
  const firstDay = dayAt(times[0] ?? 0);
  const opensLate = table.marks === 'start' && Number(toDate(firstDay).slice(8)) > 16;
  const closesEarly = table.marks === 'end' && Number(toDate(firstDay).slice(8)) < 15;
  const months = trail.options.months ?? 'use';
  record(trail, 'months', months, false, ['use', 'bill']);
  const isPeriods = table.precision !== 'month' && table.marks && toDate(firstDay).slice(8) !== '01';
  if (!trail.options.months) trail.notices.push(notices(isPeriods ? 'periodsAsMonths' : 'months'));
  const shift = Number(opensLate) - Number(closesEarly) - Number(months === 'bill');
  return times.map((time, at) => {
    const month = addMonths(monthOf(toDate(firstDay)), Math.round((dayAt(time) - firstDay) / DAYS_PER_MONTH) + shift);
    const [start, end] = [month, addMonths(month, 1)].map((each) => toDay(`${each}-01`) * MINUTES_PER_DAY);
    return { start: start as number, end: end as number, value: values[at] as number };
  });
}

/** A file of whole days runs from 0:00 to 23:30 if its times are starts, and from 0:30 to 0:00 if they are ends. */
function timesAreEnds(times: number[], step: number, table: Table, trail: Trail): boolean {
  const isAt = (time: number | undefined, minute: number): boolean =>
    Math.round((((time ?? 0) - minute + step / 4) % MINUTES_PER_DAY) / step - 0.25) === 0;
  const looksEnded = isAt(times[0], step) && isAt(times.at(-1), 0);
  const marks = trail.options.timestamps ?? table.marks ?? (looksEnded ? 'end' : 'start');
  record(trail, 'timestamps', marks, table.marks !== undefined, ['start', 'end']);
  if (!trail.options.timestamps && !table.marks) {
    if (looksEnded) trail.notices.push(notices('endsGuessed'));
    else if (!isAt(times[0], 0) && step >= 15) trail.notices.push(notices('startsGuessed'));
  }
  return marks === 'end';
}

/** How long each value lasts: the step, or the distance to its neighbour where that is shorter or has become the rule. */
function lengthsOf(times: number[], step: number, isEnd: boolean, isFixed: boolean): number[] {
  const distances = times.slice(1).map((time, at) => time - (times[at] as number));
  const isInRun = (at: number, way: number): boolean => {
    for (let next = 1; next < RUN; next++) if (distances[at + next * way] !== distances[at]) return false;
    return true;
  };
  return times.map((_, index) => {
    const at = Math.max(0, Math.min(isEnd ? index - 1 : index, distances.length - 1));
    const distance = distances[at] ?? step;
    if (distance < step * 1.5) return distance;
    const isNewStep =
      !isFixed && distance <= 60 && usualStep(distance) === distance && (isInRun(at, 1) || isInRun(at, -1));
    return isNewStep ? distance : step;
  });
}

function clockIntervals({ times, values }: Points, step: number, table: Table, trail: Trail): Interval[] {
  const ranges = table.lengths;
  if (ranges && !trail.options.step) {
    return times.map((start, at) => ({ start, end: start + (ranges.get(start) ?? step), value: values[at] as number }));
  }
  const isEnd = timesAreEnds(times, step, table, trail);
  const marks = onTheStep(times, step);
  const lengths = lengthsOf(marks, step, isEnd, Boolean(table.length ?? trail.options.step));
  return marks.map((time, at) => {
    const start = isEnd ? time - (lengths[at] as number) : time;
    return { start, end: start + (lengths[at] as number), value: values[at] as number };
  });
}

function dayIntervals({ times, values }: Points, step: number, table: Table, trail: Trail): Interval[] {
  const isEnd = (trail.options.timestamps ?? (table.precision === 'time' ? table.marks : 'start')) === 'end';
  return times.map((time, at) => {
    const start = isEnd ? Math.ceil(time / MINUTES_PER_DAY) * MINUTES_PER_DAY - step : dayAt(time) * MINUTES_PER_DAY;
    return { start, end: start + step, value: values[at] as number };
  });
}

export function intervalsOf(points: Points, step: number, table: Table, trail: Trail): Interval[] {
  if (step === MONTH) return monthIntervals(points, table, trail);
  return (step >= MINUTES_PER_DAY ? dayIntervals : clockIntervals)(points, step, table, trail);
}
