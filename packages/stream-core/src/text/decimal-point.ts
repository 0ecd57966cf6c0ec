/**
 * Digits with a point after the first `point` of them, which may lie outside them: `125` is `1.25` at 1, `0.0125` at -1
 * and `1250` at 4. Zeros that only pad the front are dropped, and those at the end stay.
 */
export function withPointAt(digits: string, point: number): string {
  const padded = '0'.repeat(Math.max(0, 1 - point)) + digits.padEnd(point, '0');
  const cut = Math.max(1, point);
  const fraction = padded.slice(cut);
  return padded.slice(0, cut).replace(/^0+(?=\d)/, '') + (fraction && `.${fraction}`);
}
