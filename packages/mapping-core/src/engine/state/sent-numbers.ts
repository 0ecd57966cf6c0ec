import type { Diagnostic } from '@transloom/stream-core';
import type { Marks } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';

/** A value, with the marks of the input that it was copied from. */
export interface Sent {
  text: string;
  marks: Marks;
}

const LONGEST_TRIMMED = 200;

/** The marks of a text that was cut out of one of `sources`, or is one with a sign, zeros or a unit around it. */
export function marksOfPiece(text: string, sources: readonly Sent[]): Marks | undefined {
  if (sources.length === 0) return undefined;
  const piece = text.length > LONGEST_TRIMMED ? text : text.replace(/^\D*0*|\D+$/g, '');
  return sources.find((source) => source.text.includes(piece))?.marks.for(text);
}

/**
 * Values stay as they were sent. Each evaluation leaves its value's marks here, and whatever needs a number then asks
 * for that. Constants and computed values have no marks, so they keep the point.
 */
export class SentNumbers {
  /** Whether any input so far has had marks. Until then there is nothing to keep track of. */
  isActive = false;
  /** Of the value that was evaluated last. */
  marks: Marks | undefined = undefined;
  /** The variables and registers that hold text with marks. */
  readonly stored = new Map<string, Sent>();

  constructor(private readonly warn: (warning: Diagnostic) => void) {}

  /** Notes that a value does not come from the input. */
  unmarked(text: string): string {
    this.marks = undefined;
    return text;
  }

  /** Evaluates the operands of `+`. */
  join(operands: readonly (() => string)[]): string {
    const sources: Sent[] = [];
    let joined = '';
    for (const operand of operands) {
      const text = operand();
      if (this.marks) sources.push({ text, marks: this.marks });
      joined += text;
    }
    this.marks = marksOfPiece(joined, sources);
    return joined;
  }

  /** The value that was evaluated last, with a point and no groups if it is a number. */
  plain(text: string): string {
    return this.marks ? this.read(text, this.marks) : text;
  }

  /** With `isTested`, a number that could be read in two ways gives empty text instead of an error. */
  read(text: string, marks: Marks, isTested = false): string {
    this.marks = undefined;
    const number = marks.read(text);
    if (number !== undefined) return number;
    const misfit = marks.misfitOf(text);
    if (isTested) return misfit?.isAmbiguous ? '' : text;
    if (misfit?.isAmbiguous) throw errors.error('AMBIGUOUS_NUMBER', misfit.reason);
    if (misfit) this.warn(errors.diagnostic('OTHER_DECIMAL_MARK', misfit.reason));
    return text;
  }
}
