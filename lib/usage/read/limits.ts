/** Far above real use: ten years of half hours, a file a day, are 3,653 files and about 17 MB. */
export const READ_LIMITS = {
  /** All the files together, as given. */
  bytes: 64_000_000,
  /** All that comes out of zip and xlsx files. */
  unpackedBytes: 128_000_000,
  /** Those inside archives included. */
  files: 10_000,
  /** From the first reading to the last. */
  days: 20 * 366,
  /** Of one file: two years of minutes. */
  rows: 1_100_000,
  cells: 16_000_000,
} as const;
