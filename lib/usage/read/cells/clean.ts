/** No date, number or header is longer, and patterns stay quick on short text. */
const MAX_CELL_LENGTH = 200;

/** One spelling for what people and spreadsheets write in many: widths, dashes, tildes, spaces, text guards. */
export function cleanCell(original: string): string {
  if (original.length <= MAX_CELL_LENGTH && /^[\w.:/-]*$/.test(original)) return original;
  return original
    .trim()
    .slice(0, MAX_CELL_LENGTH)
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\u2060]/g, '')
    .replace(/[‐-―−]/g, '-')
    .replaceAll('〜', '~')
    .replace(/\s+/g, ' ')
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')
    .trim();
}
