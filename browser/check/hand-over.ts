import { addMonths, monthOf } from '@/lib/calendar/civil-date';
import type { Catalogue } from '@/lib/tariff/catalogue';
import { BLANK_INPUTS } from '../inputs/blank';
import { openInputsText } from '../inputs/open-inputs';
import type { Inputs } from '../inputs/schema';
import { readStored, writeStored } from '../storage';
import type { Entries } from './form';
import type { Checked } from './read-entries';

const NAME = 'inputs';

/** Part of a month would be taken for a whole one, so it is not passed on. */
function billOf({ paper: { kwh, supplyStart, supplyEnd }, bill: { month } }: Checked): Inputs['bill'] {
  if (supplyStart || supplyEnd) return BLANK_INPUTS.bill;
  if (typeof kwh === 'number') return { ...BLANK_INPUTS.bill, month, kwh: String(kwh) };
  const bands = Object.fromEntries(Object.entries(kwh).map(([band, each]) => [band, String(each)]));
  return { ...BLANK_INPUTS.bill, month, unit: 'bands', bands };
}

/** Starts the comparison from the bill that was checked, unless the user has already begun one. */
export function handOver({ prefecture, area, contract }: Entries, checked: Checked, { riders }: Catalogue): void {
  if (readStored(NAME) !== undefined) return;
  const { paper, bill } = checked;
  const needs = riders.filter(({ id }) => paper.riders.some((held) => held.id === id)).flatMap((rider) => rider.needs);
  const inputs: Inputs = {
    ...BLANK_INPUTS,
    prefecture,
    area,
    currentPlan: paper.plan,
    contract: Object.keys(paper.contract).length > 0 ? contract : undefined,
    currentRiders: Object.fromEntries(
      paper.riders.map(({ id, age }) => [id, { since: age ? addMonths(monthOf(bill.from), -age) : undefined }]),
    ),
    household: { directDebit: needs.includes('direct-debit') || undefined },
    bill: billOf(checked),
  };
  const text = JSON.stringify(inputs);
  if (openInputsText(text)) writeStored(NAME, text);
}
