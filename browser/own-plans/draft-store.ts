import { readStored, writeStored } from '../storage';
import { type Draft, draftSchema } from './draft';

const NAME = 'own-plan-draft';

/** The plan that was being entered when the page was last open. */
export function loadDraft(): Draft | undefined {
  try {
    return draftSchema.parse(JSON.parse(readStored(NAME) ?? ''));
  } catch {
    return undefined;
  }
}

export function storeDraft(draft: Draft | undefined): boolean {
  return writeStored(NAME, draft && JSON.stringify(draft));
}
