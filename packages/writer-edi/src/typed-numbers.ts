import { withPointAt } from '@transloom/stream-core/internal';

/** Past this, the digits would fit no element, and could fill memory. */
const LARGEST_EXPONENT = 100;

/** The digits of `1.5e-7` without the exponent, which few receivers read. Other text stays as it is. */
export function withoutExponent(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d+)$/i.exec(text) ?? [];
  if (exponent === undefined || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return text;
  return sign + withPointAt(whole + fraction, whole.length + Number(exponent));
}
