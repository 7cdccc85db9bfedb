import { MINUTES_PER_DAY } from '../cells/clock';
import { COUNTER_WORDS } from '../cells/vocabulary';
import { record, type Trail } from '../guess';
import type { Table } from '../layout/table';
import { notices } from '../notices';
import { fileError } from '../problems';
import { type Candidate, candidatesOf, chooseColumns } from './choose-column';
import { counterIntervals, isCounter } from './counter';
import { intervalsOf } from './intervals';
import { type Interval, pointsOf } from './points';
import { restartedUse } from './restarts';
import { onTheStep, stepOf } from './step';
import { numbersOf, sum } from './tell-apart';
import { MAX_KW, scaled, unitOf, wattHours } from './unit';
import { sumOf, type Values, valuesOf } from './values';

/** One file's readings in watt-hours, in order of time. */
export interface Series {
  readings: Interval[];
  step: number;
  /** The minutes that its rows span, those with no value included. */
  listed: { start: number; end: number };
  /** A running total's first and last readings in watt-hours, by which files that follow on are joined. */
  counter?: { first: number; last: number };
  trail: Trail;
}

function scaleOf(table: Table, candidates: Candidate[], column: Candidate, values: Values, trail: Trail): number {
  const allUse = candidates.find(({ kind, name }) => kind === 'use' && /^(総?使用|総?消費)電力量/.test(name));
  if (column.kind !== 'bought' || !allUse || values.unit) return 1;
  const ratio = sum(numbersOf(table, allUse, trail)) / sum(values.numbers);
  return Number.isFinite(ratio) ? Math.max(1, ratio) : 1;
}

export function seriesOf(table: Table, trail: Trail): Series {
  const candidates = candidatesOf(table);
  const [column, ...more] = chooseColumns(table, candidates, trail);
  const values = sumOf([valuesOf(table, column, trail), ...more.map((each) => valuesOf(table, each, trail))]);
  const points = pointsOf(table.times, scaled(values.numbers, table, column, trail), trail);
  const isRunning = trail.options.counter ? trail.options.counter === 'yes' : isCounter(points.values, column.name);
  record(trail, 'counter', isRunning ? 'yes' : 'no', isRunning && COUNTER_WORDS.test(column.name), ['yes', 'no']);
  const step = stepOf(table, points.times, trail);
  if (isRunning && step < MINUTES_PER_DAY) points.times = onTheStep(points.times, step);
  const restarted = isRunning ? restartedUse(points, step) : undefined;
  if (isRunning) trail.notices.push(notices('counter'));
  const all =
    isRunning && !restarted
      ? counterIntervals(points, table, trail)
      : intervalsOf({ ...points, ...restarted }, step, { ...table, marks: restarted?.marks ?? table.marks }, trail);
  const measured = all.filter(({ value }) => value >= 0);
  if (measured.length === 0) throw fileError('noReadings');

  const scale = scaleOf(table, candidates, column, values, trail);
  const unit = unitOf(measured, { table, column, stated: values.unit, scale }, trail);
  const readings = measured
    .map((interval) => ({ ...interval, value: wattHours(interval, unit) }))
    .filter(({ start, end, value }) => value <= (MAX_KW * 1000 * (end - start)) / 60);
  const impossible = all.filter(({ value }) => value < 0).length + measured.length - readings.length;
  if (readings.length === 0) throw fileError('noReadings');
  if (impossible > 0) trail.notices.push(notices('impossibleValues', { count: impossible }));
  if (values.unreadable > 0) trail.notices.push(notices('unreadableValues', { count: values.unreadable }));
  const listed = { start: all[0]?.start ?? 0, end: all.at(-1)?.end ?? 0 };
  if (!isRunning || restarted) return { readings, step, listed, trail };

  const totalAt = (time = 0): number =>
    (points.values[points.times.indexOf(time)] ?? Number.NaN) * (unit === 'kWh' ? 1000 : 1);
  const counter = { first: totalAt(readings[0]?.start), last: totalAt(readings.at(-1)?.end) };
  return {
    readings,
    step: table.precision === 'month' ? step : Math.min(step, MINUTES_PER_DAY),
    listed,
    counter,
    trail,
  };
}
