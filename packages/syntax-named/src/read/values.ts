import { type Diagnostic, type Location, quote, type TreeNode } from '@transloom/stream-core';
import { HL7_NULL } from '@transloom/syntax-edi/internal';
import { errors } from '../errors.js';
import type { NamedObject } from '../named-object.js';
import type { Member } from '../shapes/shape.js';
import type { Codec } from '../values/codec.js';
import { shortest } from '../values/numbers.js';

const MOST_WARNINGS = 100;
/** A float holds any number that is spelt in so few characters. */
const ALWAYS_EXACT = 15;

/** Makes what stands for a number of its exact digits. */
export type MakeNumber = (digits: string) => unknown;

/** The key of a value in `$sent`. */
export const sentKey = (key: string, repetition: number): string => (repetition === 0 ? key : `${key}[${repetition}]`);

/** Turns the plain values of one run into those of the named form. */
export class ValueReader {
  /** That of the open interchange. */
  decimalMark = '.';
  /** The segment or record that is being read. */
  place: TreeNode = { name: '' };
  /** Set by `read` to the text that writing the value would not give back. */
  sent: string | undefined;
  private readonly warned = new Set<string>();

  constructor(
    private readonly makeNumber: MakeNumber | undefined,
    private readonly onWarning: (warning: Diagnostic) => void,
  ) {}

  read(text: string, codec: Codec, member: Member): unknown {
    this.sent = undefined;
    if (text === '') return text;
    const value = codec.read(text);
    if (value === undefined) return this.keep(text, member, text === HL7_NULL ? undefined : codec.kind);
    if (codec.kind === 'text') return value;
    const written = codec.write(value);
    const isNumber = codec.kind === 'number';
    if ((isNumber && this.decimalMark !== '.' ? written?.replace('.', this.decimalMark) : written) !== text)
      this.sent = text;
    return isNumber && this.makeNumber ? this.number(value, text, member, this.makeNumber) : value;
  }

  /** Leaves a value as it was sent, with a warning if it should have been of some type. */
  keep(text: string, { name, key }: Member, expected: string | undefined): string {
    this.sent = text;
    if (expected === undefined) return text;
    const what = expected === 'date' ? 'a date or time' : expected === 'number' ? 'a number of its type' : expected;
    this.warn(
      'NAMED_NOT_OF_TYPE',
      `${name} (${key}) is ${quote(text)}, which is not ${what}. It is kept as sent.`,
      name,
    );
    return text;
  }

  /** Notes the spelling of the value that was just read, if it has to be. */
  noteSent(notes: NamedObject | undefined, key: string, repetition: number): NamedObject | undefined {
    return this.sent === undefined ? notes : { ...notes, [sentKey(key, repetition)]: this.sent };
  }

  /** Each reason is given once, and one name gets a bounded share of the warnings. */
  warn(code: 'NAMED_NOT_OF_TYPE' | 'NAMED_SURPLUS' | 'NAMED_INEXACT', reason: string, name: string): void {
    const { warned, place } = this;
    const cause = warned.size < MOST_WARNINGS ? reason : `${code} ${name}`;
    if (warned.has(cause) || warned.size >= 10 * MOST_WARNINGS) return;
    warned.add(cause);
    const location: Location = { line: place.line, column: place.column, field: name };
    this.onWarning(errors.diagnostic(code, reason, location));
  }

  private number(digits: string, text: string, { name, key }: Member, make: MakeNumber): unknown {
    const number = make(digits);
    if (typeof number !== 'number' || digits.length <= ALWAYS_EXACT) return number;
    if (shortest(String(number)) === shortest(digits)) return number;
    this.sent = text;
    const reason = `${name} (${key}) is ${digits}, and the nearest JavaScript number is ${number}. Ask for strings or Decimal.`;
    this.warn('NAMED_INEXACT', reason, name);
    return number;
  }
}
