/** What a spreadsheet would take for the start of a formula. Japanese Excel reads the full-width signs so too. */
const FORMULA = /^[\s]*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^-?\d+(\.\d+)?$/;

function toField(value: string | number): string {
  const text = String(value);
  const inert = FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** CSV that Japanese Excel opens as it is: UTF-8 with a BOM, CRLF, and no text that it would run as a formula. */
export function toCsv(rows: (string | number)[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('')}`;
}
