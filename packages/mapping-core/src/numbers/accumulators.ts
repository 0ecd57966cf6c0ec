import { limitError, type Limits } from '@transloom/stream-core';
import { Marks } from '@transloom/stream-core/internal';
import { Total } from './arithmetic.js';
import { compareValues, sortValue, type SortValue } from './order.js';
import type { TotalTerm } from '../plan/term.js';
import { packNumber, packText, Unpacker } from '../spill/packing.js';

/** Works out one total from values as they come. */
export interface Accumulator {
  /** How numbers in its result are spelt, where that is text as it was sent. */
  readonly marks?: Marks | undefined;
  /** `null` is `@NULL`. */
  add(text: string | null, marks?: Marks): void;
  /** What it has taken so far, for `merge`. */
  pack(): string;
  merge(packed: string): void;
  result(): string;
}

const [SPACE, FIRST_NOT_ASCII] = [0x20, 0x80];

function isBlank(text: string | null): text is null | '' {
  if (!text) return true;
  const first = text.charCodeAt(0);
  return (first <= SPACE || first >= FIRST_NOT_ASCII) && text.trim() === '';
}

class Sum extends Total implements Accumulator {
  constructor(private readonly averages: boolean) {
    super();
  }

  override add(text: string | null): void {
    if (!isBlank(text)) super.add(text);
  }

  pack(): string {
    return packNumber(this.count) + this.sum();
  }

  merge(packed: string): void {
    const from = new Unpacker(packed);
    const count = this.count + from.number();
    super.add(from.rest());
    this.count = count;
  }

  result(): string {
    return this.averages ? this.average() : this.sum();
  }
}

class Extreme implements Accumulator {
  private best: SortValue | undefined;

  constructor(
    private readonly sign: 1 | -1,
    private readonly onText: (text: string) => void,
  ) {}

  add(text: string | null): void {
    if (isBlank(text)) return;
    const value = sortValue(text);
    if (Number.isNaN(value.rough)) this.onText(text);
    if (!this.best || this.sign * compareValues(value, this.best) > 0) this.best = value;
  }

  pack(): string {
    return packText(this.best?.text);
  }

  merge(packed: string): void {
    this.add(new Unpacker(packed).text() ?? null);
  }

  result(): string {
    return this.best?.text ?? '';
  }
}

class Count implements Accumulator {
  private count = 0;

  add(text: string | null): void {
    if (!isBlank(text)) this.count++;
  }

  pack(): string {
    return this.result();
  }

  merge(packed: string): void {
    this.count += Number(packed);
  }

  result(): string {
    return String(this.count);
  }
}

class Joined implements Accumulator {
  marks: Marks | undefined;
  private text: string | undefined;

  constructor(
    private readonly separator: string,
    private readonly limits: Limits,
    private readonly slack: number,
  ) {}

  add(text: string | null, marks?: Marks): void {
    if (text === null) return;
    this.marks ??= marks;
    this.text = this.text === undefined ? text : this.text + this.separator + text;
    if (this.text.length - this.slack > this.limits.valueLength)
      throw limitError(this.limits, 'valueLength', 'The result of @JOIN');
  }

  pack(): string {
    return packText(this.text) + packNumber(this.marks?.id ?? 0);
  }

  merge(packed: string): void {
    const from = new Unpacker(packed);
    this.add(from.text() ?? null, Marks.withId(from.number()));
  }

  result(): string {
    return this.text ?? '';
  }
}

/**
 * A part of a `@JOIN` may be longer than the limit by `slack`, so that the error is always that of the whole. `onText`
 * gets each value that `@MIN` or `@MAX` compares as text.
 */
export function createAccumulator(
  operation: TotalTerm['operation'],
  separator: string,
  limits: Limits,
  slack: number,
  onText: (text: string) => void,
): Accumulator {
  if (operation === 'SUM' || operation === 'AVERAGE') return new Sum(operation === 'AVERAGE');
  if (operation === 'COUNT_OF') return new Count();
  return operation === 'JOIN'
    ? new Joined(separator, limits, slack)
    : new Extreme(operation === 'MAX' ? 1 : -1, onText);
}
