import { withPointAt } from '@transloom/stream-core/internal';
import type { Codec } from './codec.js';

const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const PLAIN_INTEGER = /^-?(?:0|[1-9]\d*)$/;
const DECIMAL = /^ *(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))? *$/i;
const INTEGER = /^ *[+-]?\d+ *$/;

/** The digits of a number times ten to the power of `shift`, with no plus sign, leading zero or exponent. */
function shifted(text: string, shift: number): string | undefined {
  if (shift === 0 && PLAIN.test(text)) return text;
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
  return sign + withPointAt(whole + fraction, whole.length + Number(exponent) + shift);
}

/** One spelling for each number: `1.50` and `+1.5` are `1.5`. */
export function shortest(text: string): string | undefined {
  const plain = shifted(text, 0);
  if (plain === undefined) return undefined;
  let end = plain.length;
  if (plain.includes('.')) while (plain[end - 1] === '0') end--;
  const short = plain.slice(0, plain[end - 1] === '.' ? end - 1 : end);
  return short === '-0' ? '0' : short;
}

function padded(plain: string | undefined, leastDigits: number): string | undefined {
  if (plain === undefined || leastDigits <= 1) return plain;
  const lacking = leastDigits - plain.replace(/[-.]/g, '').length;
  return lacking > 0 ? plain.replace(/^-?/, `$&${'0'.repeat(lacking)}`) : plain;
}

/** A number that shows its decimal mark. EDIFACT allows a comma, whatever its UNA says. */
export function decimalCodec(leastDigits = 1, allowsComma = false): Codec {
  return {
    kind: 'number',
    expected: 'a number such as 12.5',
    read: (sent) => shifted(allowsComma ? sent.replace(',', '.') : sent, 0),
    write: (value) => padded(shifted(value, 0), leastDigits),
  };
}

/** X12's type N, whose decimal places are implied: with two, `9588` is 95.88. */
export function impliedCodec(places: number, leastDigits = 1): Codec {
  return {
    kind: 'number',
    expected: places === 0 ? 'a whole number' : `a number with at most ${places} decimal places`,
    read(sent) {
      if (places === 0 && PLAIN_INTEGER.test(sent)) return sent;
      return INTEGER.test(sent) ? shifted(sent, -places) : undefined;
    },
    write(value) {
      const whole = shifted(value, places)?.replace(/\.0*$/, '');
      return whole?.includes('.') ? undefined : padded(whole, leastDigits);
    },
  };
}
