import { joinTexts } from '../../../text/message';
import { cleanCell } from '../cells/clean';
import { isMoney, isQuantity, unitIn } from '../cells/quantity';
import { type ColumnKind, kindOf, namesBought, shownName, USE_KINDS } from '../cells/vocabulary';
import { type Choice, ChoiceError, sourceOf, type Trail } from '../guess';
import { type Column, columnLabel } from '../layout/column';
import type { Table } from '../layout/table';
import { notices } from '../notices';
import { fileError, problems } from '../problems';
import { areMoreBands, isHourOfDay, narrow, numbersOf } from './tell-apart';

export interface Candidate extends Column {
  kind: ColumnKind;
}

const MAX_CHOICES = 100;

/** The columns of numbers, but for those that identify a customer. */
export function candidatesOf(table: Table): Candidate[] {
  return table.columns.flatMap((column) => {
    const first = table.times.findIndex((_, at) => isQuantity(column.cell(at)));
    if (first < 0) return [];
    const cell = column.cell(first);
    const isConstant = (): boolean => table.times.every((_, at) => at < first || column.cell(at) === cell);
    const named = kindOf(column.name);
    if (named === 'private' || /^\d{12,}$/.test(cell) || (named === 'unknown' && /^\d{7,}$/.test(cell) && isConstant()))
      return [];
    const kind = named === 'unknown' && unitIn(cell) ? 'use' : named;
    if (isMoney(cell) || (table.subject === 'money' && (kind === 'unknown' || kind === 'value')))
      return [{ ...column, kind: 'other' }];
    return [{ ...column, kind: table.subject === 'sold' && kind !== 'bought' ? 'solar' : kind }];
  });
}

function choiceOf(column: Column, all: Column[]): Choice {
  const isNameable = shownName(column.name) === column.name && all.find(({ name }) => name === column.name) === column;
  return { value: isNameable ? column.name : String(column.number), label: columnLabel(column.number, column.name) };
}

function ask(problem: 'whichColumn' | 'noUseColumn' | 'unknownColumn', offered: Column[], all: Column[]): ChoiceError {
  const choices = offered.slice(0, MAX_CHOICES).map((column) => choiceOf(column, all));
  const columns = joinTexts(choices.slice(0, 8).map(({ label }) => label));
  return new ChoiceError('column', problems(problem, { columns }), choices);
}

function givenColumns(option: string, candidates: Candidate[]): Candidate[] {
  const plain = (name: string): string => cleanCell(name).toLowerCase();
  const find = (wanted: string): Candidate | undefined =>
    candidates.find(({ number }) => String(number) === plain(wanted)) ??
    candidates.find(({ name }) => plain(name) === plain(wanted)) ??
    candidates.find(({ name }) => plain(name).split(/[ ([]/).includes(plain(wanted)));
  const whole = find(option);
  const found = whole ? [whole] : option.split(',').map(find);
  if (found.every((column) => column !== undefined)) return [...new Set(found)];
  throw ask('unknownColumn', candidates, candidates);
}

function likeliestColumns(table: Table, candidates: Candidate[], trail: Trail): Candidate[] {
  const kind = USE_KINDS.find((each) => candidates.some((column) => column.kind === each));
  const hasEmptyUse = table.columns.some(
    ({ name }) => ['bought', 'totalUse', 'use'].includes(kindOf(name)) && !/#|\d{5}/.test(name),
  );
  if (hasEmptyUse && !table.subject && (!kind || kind === 'unknown')) throw fileError('noReadings');
  if (!kind) throw ask('noUseColumn', candidates, candidates);
  const tied = candidates.filter((column) => column.kind === kind);
  if (kind === 'band' || tied.every(({ name }) => name.includes('grid_consumption'))) return tied;
  const bands = candidates.filter((column) => column.kind === 'band');
  if (kind === 'use' && areMoreBands(tied, bands, table, trail)) {
    return candidates.filter((column) => column.kind === 'use' || column.kind === 'band');
  }
  const left = narrow(tied, table, trail);
  if (left.length > 1) throw ask('whichColumn', left, candidates);
  if (left.some((column) => kind === 'unknown' && isHourOfDay(numbersOf(table, column, trail), table.times))) {
    throw fileError('noReadings');
  }
  return left;
}

/** The column of electricity bought, or the columns that add up to it. */
export function chooseColumns(table: Table, candidates: Candidate[], trail: Trail): [Candidate, ...Candidate[]] {
  if (candidates.length === 0) throw fileError('noReadings');
  const given = trail.options.column;
  const chosen = (given ? givenColumns(given, candidates) : likeliestColumns(table, candidates, trail)) as [
    Candidate,
    ...Candidate[],
  ];
  const [{ kind }] = chosen;
  const sum = {
    value: chosen.map(({ number }) => number).join(),
    label: joinTexts(chosen.map(({ number, name }) => columnLabel(number, name))),
  };
  const choice = chosen.length > 1 ? sum : choiceOf(chosen[0], candidates);
  const hasRival = kind !== 'bought' && candidates.some((each) => each.kind === 'power' && namesBought(each.name));
  const isStated =
    !hasRival && chosen.length === candidates.filter((column) => column.kind === kind).length && kind !== 'unknown';
  const choices = candidates.slice(0, MAX_CHOICES).map((column) => choiceOf(column, candidates));
  trail.guesses.column = {
    ...choice,
    source: sourceOf(trail, 'column', isStated),
    choices: chosen.length > 1 ? [sum, ...choices] : choices,
  };
  if (given) return chosen;
  const column = choice.label;
  if (chosen.length > 1) trail.notices.push(notices('columnsAdded', { column }));
  else if (!isStated && candidates.length > 1) trail.notices.push(notices('columnGuessed', { column }));
  if (kind !== 'bought' && candidates.some((each) => each.kind === 'solar'))
    trail.notices.push(notices('useBesideSolar', { column }));
  return chosen;
}
