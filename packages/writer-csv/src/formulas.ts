// The full-width signs start formulas too.
const FORMULA_START = new Set(Array.from('=+-@\t\r＝＋－＠', (sign) => sign.charCodeAt(0)));
const HARMLESS = /^[-+](?:[\d.,]+(?:[eE][-+]?\d+)?%?|\d{1,3}(?:[ \u00a0\u202f']\d{3})+(?:[.,]\d+)?|-*)$/;
const LONGEST_HARMLESS = 1000;

/** Whether a formula can start with this character. */
function mayStartFormula(code: number): boolean {
  const isLetterOrDigit = code < 128 && (code > 64 || (code >= 48 && code <= 57));
  return !isLetterOrDigit && FORMULA_START.has(code);
}

/** Whether a spreadsheet would run a value. */
export function isFormula(value: string): boolean {
  if (value === '' || !mayStartFormula(value.charCodeAt(0))) return false;
  return value.length >= LONGEST_HARMLESS || !HARMLESS.test(value);
}
