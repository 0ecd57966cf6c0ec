import { quote } from '@transloom/stream-core';
import { Mistake } from './syntax.js';
import { type Words, wordsFor } from './words.js';

const SPACE = /\s*/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'" };

/** Moves through an expression's text. */
export class Scanner {
  at = 0;
  readonly words: Words;

  constructor(readonly text: string) {
    this.words = wordsFor(text);
  }

  /** Skips white space, and returns the position after it. */
  skipSpace(): number {
    this.match(SPACE);
    return this.at;
  }

  /** Takes what a sticky pattern matches right here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Takes a token, after any white space. Without the token, it does not move. */
  take(token: string | RegExp): string | undefined {
    const before = this.at;
    this.skipSpace();
    if (typeof token !== 'string') {
      const found = this.match(token);
      if (found !== undefined) return found;
    } else if (this.text.startsWith(token, this.at)) {
      this.at += token.length;
      return token;
    }
    this.at = before;
    return undefined;
  }

  sees(token: string | RegExp): boolean {
    const before = this.at;
    const found = this.take(token);
    this.at = before;
    return found !== undefined;
  }

  expect(token: string, expected = `"${token}"`): void {
    if (this.take(token) === undefined) throw this.unexpected(expected);
  }

  /** Takes `'it''s'` or `"Unit Price"`, if one comes next. */
  quoted(mark: "'" | '"', withEscapes = false): string | undefined {
    if (this.take(mark) === undefined) return undefined;
    const start = this.at - 1;
    let value = '';
    while (this.at < this.text.length) {
      const character = this.text.charAt(this.at++);
      if (character === '\\' && withEscapes) value += this.escape();
      else if (character !== mark) value += character;
      else if (this.text[this.at] === mark) value += this.text.charAt(this.at++);
      else return value;
    }
    const reason = `This ${mark} is never closed. Write a ${mark} inside text twice.`;
    throw new Mistake('BAD_EXPRESSION', reason, { start, end: start + 1 });
  }

  unexpected(expected: string): Mistake {
    const start = this.skipSpace();
    const token = this.match(this.words.token);
    const found = token === undefined ? 'the end' : quote(token);
    const hint = HINTS.get(token ?? '');
    const reason = `Expected ${expected}, found ${found}.${hint === undefined ? '' : ` Use ${hint}.`}`;
    return new Mistake('BAD_EXPRESSION', reason, { start, end: this.at });
  }

  private escape(): string {
    const code = this.match(/u[\da-fA-F]{4}|[nrt\\']/y);
    if (code === undefined) return '\\';
    return ESCAPES[code] ?? String.fromCharCode(parseInt(code.slice(1), 16));
  }
}

const HINTS = new Map([
  ['=', '== to compare'],
  ['&&', 'AND'],
  ['||', 'OR'],
  ['*', '@MULTIPLY'],
  ['-', '@SUBTRACT'],
]);
