import type { CivilDate } from '../calendar/civil-date';
import { createQuoter, type Quoter } from '../compare/quote';
import { type Entry, rank } from '../compare/ranking';
import { type CompareRequest, compareRequestSchema } from '../compare/schema';
import { type Setting, settingOf } from '../compare/setting';
import type { Catalogue } from '../tariff/catalogue';
import { parseInput } from '../text/parse-input';

/** What a comparison was made from. */
export interface Source {
  request: CompareRequest;
  catalogue: Catalogue;
  today: CivilDate;
}

/** A comparison's offers as the engine holds them, so that they can be priced on other usage or in later years. */
export function reopen({ request, catalogue, today }: Source): { setting: Setting; quoter: Quoter; entries: Entry[] } {
  const setting = settingOf(parseInput(compareRequestSchema, request), catalogue, today);
  const quoter = createQuoter(setting);
  return { setting, quoter, entries: rank(setting, quoter).entries };
}
