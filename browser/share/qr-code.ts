import qrcode from 'qrcode-generator';

/** What a code of 105 modules a side holds. Printed as on the proposal, each is then 0.4 mm, which phones can read. */
export const QR_MAX_LENGTH = 1003;
/** Up to here there is room for the next level of error correction, which survives a fold. */
const STURDY_MAX_LENGTH = 779;
const QUIET_ZONE = 4;

/** A QR code as an SVG path in a square of `size` units, the blank border included. */
export function qrCodeOf(url: string): { size: number; path: string } {
  const code = qrcode(0, url.length <= STURDY_MAX_LENGTH ? 'M' : 'L');
  code.addData(url);
  code.make();
  const modules = Array.from({ length: code.getModuleCount() }, (_, index) => index);
  const runs = modules.flatMap((row) =>
    [
      ...modules
        .map((column) => Number(code.isDark(row, column)))
        .join('')
        .matchAll(/1+/g),
    ].map(({ index, 0: { length } }) => `M${index + QUIET_ZONE} ${row + QUIET_ZONE}h${length}v1h-${length}z`),
  );
  return { size: modules.length + 2 * QUIET_ZONE, path: runs.join('') };
}
