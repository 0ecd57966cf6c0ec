/** Past this, the digits would fit no element, and could fill memory. */
const LARGEST_EXPONENT = 100;

/** The digits of `1.5e-7` without the exponent, which few receivers read. Other text stays as it is. */
export function withoutExponent(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d+)$/i.exec(text) ?? [];
  if (exponent === undefined || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return text;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0');
  const [before, after] = [digits.slice(0, Math.max(1, point)), digits.slice(Math.max(1, point))];
  return sign + before.replace(/^0+(?=\d)/, '') + (after && `.${after}`);
}
