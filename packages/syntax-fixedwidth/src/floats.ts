import { withPointAt } from '@transloom/stream-core/internal';

/** `ibm` is the hexadecimal floating point of mainframes. */
export type FloatForm = 'ibm' | 'ieee';

const IBM_BIAS = 64;
const MOST_DIGITS = 19;

/** A float's bytes, most significant first, or `undefined` if the number is out of its range. It is rounded. */
export function encodeFloat(decimal: string, length: number, form: FloatForm): Buffer | undefined {
  const bytes = Buffer.alloc(length);
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(decimal) ?? [];
  const digits = BigInt(whole + fraction);
  if (digits === 0n) return bytes;
  const value = length === 4 && form === 'ieee' ? Math.fround(Number(decimal)) : Number(decimal);
  if (value === 0 || !Number.isFinite(value)) return undefined;
  if (form === 'ieee') {
    if (length === 4) bytes.writeFloatBE(value);
    else bytes.writeDoubleBE(value);
    return bytes;
  }
  const bits = length * 8 - 8;
  const tens = Number(exponent) - fraction.length;
  const mantissaAt = (power: number): bigint => {
    const twos = bits - 4 * power;
    const above = (digits * 10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
    const below = (10n ** BigInt(Math.max(-tens, 0))) << BigInt(Math.max(-twos, 0));
    return (2n * above + below) / (2n * below);
  };
  let power = Math.floor(Math.log2(Math.abs(value)) / 4);
  while (mantissaAt(power) >> BigInt(bits) > 0n) power++;
  if (power < -IBM_BIAS || power >= IBM_BIAS) return undefined;
  bytes.write(
    mantissaAt(power)
      .toString(16)
      .padStart(bits / 4, '0'),
    1,
    'hex',
  );
  bytes[0] = (sign === '-' ? 0x80 : 0) + power + IBM_BIAS;
  return bytes;
}

function withoutExponent(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)\.?(\d*)(?:e([-+]?\d+))?$/.exec(text) ?? [];
  const number = withPointAt(whole + fraction, whole.length + Number(exponent));
  return sign + (number.includes('.') ? number.replace(/\.?0*$/, '') : number);
}

/** The exact value of an IBM float, as its digits and a power of ten. */
function exactIbm(bytes: Buffer): [digits: string, tens: number] {
  const mantissa = BigInt(`0x${bytes.toString('hex', 1)}`);
  const twos = 4 * ((bytes.readUInt8() & 0x7f) - IBM_BIAS) - (bytes.length * 8 - 8);
  return twos >= 0 ? [String(mantissa << BigInt(twos)), 0] : [String(mantissa * 5n ** BigInt(-twos)), twos];
}

/** The shortest decimal that is stored as these bytes, or `undefined` for an infinity or NaN. */
export function decodeFloat(bytes: Buffer, form: FloatForm): string | undefined {
  let rounded: (digits: number) => string;
  if (form === 'ieee') {
    const value = bytes.length === 4 ? bytes.readFloatBE() : bytes.readDoubleBE();
    if (!Number.isFinite(value)) return undefined;
    if (bytes.length === 8 || value === 0) return withoutExponent(String(value));
    rounded = (digits) => value.toPrecision(digits);
  } else {
    const [exact, tens] = exactIbm(bytes);
    if (exact === '0') return '0';
    const sign = bytes.readUInt8() & 0x80 ? '-' : '';
    rounded = (digits) => {
      const kept = BigInt(exact.slice(0, digits)) + (exact.charAt(digits) >= '5' ? 1n : 0n);
      return `${sign}${kept}e${tens + Math.max(exact.length - digits, 0)}`;
    };
  }
  let digits = 1;
  while (digits < MOST_DIGITS && !encodeFloat(rounded(digits), bytes.length, form)?.equals(bytes)) digits++;
  return withoutExponent(rounded(digits));
}
