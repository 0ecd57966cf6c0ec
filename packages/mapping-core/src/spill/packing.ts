// A compact text form of numbers and strings: `12,` is a number, `3"abc` a string, and `_` nothing. JSON.parse was
// measured at twice the time and memory, because it enters every short string into V8's table of names.

const [NUMBER_END, TEXT_START, NOTHING, ZERO] = [0x2c, 0x22, 0x5f, 0x30];

/** A whole number that is not negative. */
export function packNumber(number: number): string {
  return `${number},`;
}

/** The result is well-formed even where the text is not, so it survives UTF-8. */
export function packText(text: string | undefined): string {
  if (text === undefined) return '_';
  if (text.isWellFormed()) return `${text.length}"${text}`;
  const escaped = JSON.stringify(text);
  return `${escaped.length}\\${escaped}`;
}

/** Reads back what was packed, in the same order. */
export class Unpacker {
  private at = 0;

  constructor(readonly packed: string) {}

  get isDone(): boolean {
    return this.at >= this.packed.length;
  }

  /** Takes a one-character mark of the caller's own, if it comes next. */
  take(mark: number): boolean {
    if (this.packed.charCodeAt(this.at) !== mark) return false;
    this.at++;
    return true;
  }

  number(): number {
    const number = this.digits();
    this.take(NUMBER_END);
    return number;
  }

  text(): string | undefined {
    if (this.take(NOTHING)) return undefined;
    const length = this.digits();
    const isPlain = this.packed.charCodeAt(this.at++) === TEXT_START;
    const text = this.packed.slice(this.at, (this.at += length));
    return isPlain ? text : (JSON.parse(text) as string);
  }

  /** All that has not been read. */
  rest(): string {
    return this.packed.slice(this.at, (this.at = this.packed.length));
  }

  private digits(): number {
    let number = 0;
    for (let digit; (digit = this.packed.charCodeAt(this.at) - ZERO) >= 0 && digit <= 9; this.at++) {
      number = number * 10 + digit;
    }
    return number;
  }
}
