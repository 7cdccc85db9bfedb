import type { CivilDate } from '../calendar/civil-date';
import { createQuoter } from '../compare/quote';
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

export function settingFrom({ request, catalogue, today }: Source): Setting {
  return settingOf(parseInput(compareRequestSchema, request), catalogue, today);
}

/** A comparison's offers as the engine holds them, so that they can be priced on other usage or in later years. */
export function reopen(source: Source): { setting: Setting; entries: Entry[] } {
  const setting = settingFrom(source);
  return { setting, entries: rank(setting, createQuoter(setting)).entries };
}
