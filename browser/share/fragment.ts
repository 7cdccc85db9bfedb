/** A link's fragment is this, its version, a full stop and its data. The first page imports only this much. */
export const SHARE_PREFIX = '#share=';

export const isShareFragment = (hash: string): boolean => hash.startsWith(SHARE_PREFIX);
