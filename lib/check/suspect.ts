import { type Month, monthOf } from '../calendar/civil-date';
import type { Catalogue } from '../tariff/catalogue';
import { editionOrFirst } from '../tariff/editions';
import type { Edition, Plan } from '../tariff/schema/plan';
import type { Message } from '../text/message';
import { type PaperBill, readingDatesOf } from './paper-bill';

/** One thing that may differ between what was entered and what was billed. */
export interface Suspect {
  cause: Message;
  change: Partial<PaperBill>;
}

/** A bill, with what the catalogue says of it. */
export interface Scene {
  paper: PaperBill;
  catalogue: Catalogue;
  plan: Plan;
  edition: Edition;
  month: Month;
}

export function sceneOf(paper: PaperBill, catalogue: Catalogue): Scene {
  const plan = catalogue.plans.find(({ id }) => id === paper.plan) as Plan;
  const [opens, closes] = readingDatesOf(paper.when);
  const edition = editionOrFirst(plan.editions, paper.edition ?? opens);
  return { paper, catalogue, plan, edition, month: monthOf(closes) };
}
