import type { Moment } from './moment';

function momentAt(epochSeconds: number, offset?: number): Moment {
  const utc = new Date(Math.round(epochSeconds) * 1000);
  const minute = utc.getUTCHours() * 60 + utc.getUTCMinutes() + utc.getUTCSeconds() / 60;
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, day: utc.getUTCDate(), clock: { minute }, offset };
}

/** An Excel serial date, or Unix time in seconds or milliseconds. */
export function parseSerial(cell: string): Moment | undefined {
  const value = /^\d{5,13}([.,]\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) : 0;
  if (value >= 36_526 && value < 55_154) return momentAt(Math.round((value - 25_569) * 1440) * 60);
  const seconds = value > 1e11 ? value / 1000 : value;
  return seconds >= 1e9 && seconds < 2.5e9 ? momentAt(seconds, 0) : undefined;
}

/** The digits of a date or year that a spreadsheet took for a number: `20,250,701`, `20250701.0`, `2.0250701E+07`. */
export function dateDigits(cell: string): string {
  const [, digits = '', exponent] = /^2\.(\d+)E\+(\d\d)$/i.exec(cell) ?? [];
  if (digits.length === Number(exponent)) return `2${digits}`;
  return /^(2\d{0,2}([,. ]\d{3})+|2\d{3,13}\.0+)$/.test(cell) ? cell.replace(/\.0{1,2}$|[,. ]/g, '') : cell;
}
