import { isMissing, isQuantity, parseQuantity, unitIn } from '../cells/quantity';
import { ChoiceError, choicesOf, record, type Trail } from '../guess';
import type { Column } from '../layout/column';
import type { Table } from '../layout/table';
import type { Unit } from '../options';
import { problems } from '../problems';

/** A column's numbers, NaN where there is none. */
export interface Values {
  numbers: number[];
  /** As its cells, or else its header, state it. */
  unit?: Unit;
  unreadable: number;
}

const MARKS = ['point', 'comma'] as const;

/** `1,234` alone proves nothing; `0,234`, `1,23` and `1,234.5` do. */
function provenMark(cells: string[]): (typeof MARKS)[number] | undefined {
  const readsOnlyAs = (mark: 'point' | 'comma', other: 'point' | 'comma'): number =>
    cells.filter((cell) => Number.isNaN(parseQuantity(cell, other)) && !Number.isNaN(parseQuantity(cell, mark))).length;
  const lead = readsOnlyAs('point', 'comma') - readsOnlyAs('comma', 'point');
  return lead === 0 ? undefined : lead > 0 ? 'point' : 'comma';
}

/** `1.234` among `158` and `712` may be 1,234, or else those few values are a thousandth of the rest. */
function mayBeGrouped(cells: string[]): boolean {
  const dotted = cells.filter((cell) => cell.includes('.'));
  const isGrouped = dotted.length > 0 && dotted.every((cell) => /^[1-9]\d?\.\d{3}$/.test(cell));
  const hasMillions = dotted.some((cell) => /^\d{1,3}\.\d{3}\.\d{3}$/.test(cell));
  return hasMillions || (isGrouped && cells.some((cell) => /^\d{3}$/.test(cell)));
}

function decimalMark(cells: string[], trail: Trail): (typeof MARKS)[number] {
  const hasCommas = cells.some((cell) => cell.includes(',') && isQuantity(cell));
  if (!hasCommas && !trail.options.decimal && !mayBeGrouped(cells)) return 'point';
  const proven = provenMark(cells);
  // Were the commas decimal, whole numbers of three digits would not stand beside them.
  const isDoubtful =
    !hasCommas || (trail.guesses.separator?.value === 'semicolon' && !cells.some((cell) => /^\d{3}$/.test(cell)));
  const mark = trail.options.decimal ?? proven ?? (isDoubtful ? undefined : 'point');
  if (!mark) throw new ChoiceError('decimal', problems('whichDecimal'), choicesOf('decimal', MARKS));
  record(trail, 'decimal', mark, proven !== undefined, MARKS);
  return mark;
}

export function valuesOf(table: Table, column: Column, trail: Trail): Values {
  const cells = table.times.map((_, at) => column.cell(at));
  const mark = decimalMark(cells, trail);
  let unit: Unit | undefined;
  let unreadable = 0;
  const numbers = cells.map((cell) => {
    const value = parseQuantity(cell, mark);
    if (Number.isNaN(value)) unreadable += Number(!isMissing(cell));
    const own = Number.isNaN(value) ? undefined : unitIn(cell);
    unit ??= own;
    if (!own || own === unit) return value;
    return own.startsWith('k') ? value * 1000 : value / 1000;
  });
  return { numbers, unit: unit ?? unitIn(column.name), unreadable };
}

/** Several columns as one. A time is missing only where all of them are. */
export function sumOf([first, ...rest]: [Values, ...Values[]]): Values {
  return rest.reduce((sum, next) => {
    const isKilo = (unit: Unit | undefined): number => Number(unit?.startsWith('k'));
    const scale = sum.unit && next.unit ? 1000 ** (isKilo(next.unit) - isKilo(sum.unit)) : 1;
    const numbers = sum.numbers.map((value, at) => {
      const other = (next.numbers[at] as number) * scale;
      return Number.isNaN(value) ? other : value + (other || 0);
    });
    return { numbers, unit: sum.unit ?? next.unit, unreadable: sum.unreadable + next.unreadable };
  }, first);
}
