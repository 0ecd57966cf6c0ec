import { quote } from '../diagnostics/diagnostic.js';
import type { NumberMarks } from '../tree/node.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;
/** Multiplying takes quadratic time, and no amount is this long. */
export const LONGEST_NUMBER = 10_000;

/** Whether text is a decimal number: an optional sign, digits with at most one point, and an optional exponent. */
export function isNumber(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.length <= LONGEST_NUMBER && NUMBER.test(trimmed);
}

const GROUPERS = { '': '', '.': '.', ',': ',', "'": "'’", ' ': ' \u00a0\u202f' };
const GROUPINGS = Object.keys(GROUPERS) as NumberMarks['grouping'][];
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** Text that has a number which reads otherwise by its marks than with a point alone. */
const MAY_DIFFER = /\d[.,'’ \u00a0\u202f-]|,\d/;

/** What is wrong with a number that does not fit its marks. */
export interface Misfit {
  reason: string;
  /** Either reading would be a guess. */
  isAmbiguous: boolean;
}

/** One way in which inputs spell numbers. Each exists once, and a number stands for it on disk and between threads. */
export class Marks implements NumberMarks {
  private static readonly known: (Marks | undefined)[] = [];
  private spelling: RegExp | undefined;

  private constructor(
    readonly id: number,
    readonly decimal: NumberMarks['decimal'],
    readonly grouping: NumberMarks['grouping'],
    /** EDIFACT groups no digits, and many senders declare a comma and then write points. */
    readonly allowsPoint: boolean,
  ) {}

  static of({ decimal, grouping, allowsPoint = false }: NumberMarks & { allowsPoint?: boolean }): Marks {
    const spelling = 2 * Math.max(0, GROUPINGS.indexOf(grouping)) + Number(decimal === ',');
    return Marks.withId(1 + 2 * spelling + Number(allowsPoint)) as Marks;
  }

  /** The marks with an `id`. 0 stands for none. */
  static withId(id: number): Marks | undefined {
    if (id === 0) return undefined;
    const bits = id - 1;
    return (Marks.known[bits] ??= new Marks(id, bits & 2 ? ',' : '.', GROUPINGS[bits >> 2] ?? '', (bits & 1) === 1));
  }

  /** These marks, if they can matter to a text. Most values need not carry them. */
  for(text: string | undefined): Marks | undefined {
    return text !== undefined && MAY_DIFFER.test(text) ? this : undefined;
  }

  /** A number with a point and no groups, or `undefined` for text that is no number under these marks. */
  read(text: string): string | undefined {
    const parts = text.length > LONGEST_NUMBER ? null : (this.spelling ??= this.compile()).exec(text.trim());
    const [, sign = '', whole = '', fraction = '', exponent = '', minusAfter = ''] = parts ?? [];
    if (whole + fraction === '' || (sign && minusAfter)) return undefined;
    const digits = this.grouping === '' ? whole : whole.replace(/\D/g, '');
    return sign + minusAfter + (digits || '0') + (fraction && `.${fraction}`) + exponent;
  }

  /** For text that `read` refuses: what to say if it would pass for a number with a point. */
  misfitOf(text: string): Misfit | undefined {
    if (!isNumber(text)) return undefined;
    const start = `${quote(text)} has a point, but the decimal mark is a comma.`;
    if (!THOUSANDS_OR_DECIMALS.test(text.trim())) {
      return this.allowsPoint ? undefined : { reason: `${start} It is read as a decimal point.`, isAmbiguous: false };
    }
    if (this.allowsPoint)
      return { reason: `${start} It is read as a decimal point, not as grouping.`, isAmbiguous: false };
    const advice = `If points group the thousands, set the input option "groupingMark". For one column with decimal points, use @NUMBER(x, '.').`;
    return { reason: `${start} ${advice}`, isAmbiguous: true };
  }

  private compile(): RegExp {
    const by = `[${GROUPERS[this.grouping]}]`;
    // Groups of three, or India's groups of two before the last three.
    const groups = String.raw`[1-9]\d{0,2}(?:${by}\d{3})+|[1-9]\d?(?:${by}\d\d)+${by}\d{3}`;
    return new RegExp(String.raw`^([+-]?)(\d*|${groups})(?:[${this.decimal}](\d*))?([eE][+-]?\d{1,3})?(-?)$`);
  }
}
