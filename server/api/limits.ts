/** The largest request bodies, in bytes. Twenty years of half hours are about 2 MB of JSON. */
export const BODY_LIMITS = { json: 4_000_000, file: 32_000_000 } as const;
