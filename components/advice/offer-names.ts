import type { Offer } from '@/lib/compare/result';
import { defineMessages, type Message } from '@/lib/text/message';

const messages = defineMessages('offerName', {
  held: { ja: '{name}（いまの契約）', en: '{name} (your plan now)' },
  reference: { ja: '{name}（{retailer}・参考）', en: '{name} ({retailer}, for reference)' },
  other: { ja: '{name}（{retailer}）', en: '{name} ({retailer})' },
});

/** Enough to tell offers apart: two retailers can use one name, and the present plan can appear twice. */
export function fullName({ name, retailer, held, standing }: Offer): Message {
  return messages(held ? 'held' : standing === 'reference' ? 'reference' : 'other', { name, retailer });
}

/** The retailer comes first, since that is what is left where the line is cut short. */
export function shortName({ name, retailer }: Offer): string {
  return name.includes(retailer) ? name : `${retailer} ${name}`;
}
