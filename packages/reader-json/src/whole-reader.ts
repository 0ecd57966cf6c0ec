import type { TreeNode, ValueType } from '@transloom/stream-core';
import {
  emptyArrayNote,
  emptyObject,
  ITEM,
  Literal,
  type NextGuess,
  shapeNote,
  TextBytes,
} from '@transloom/stream-core/internal';
import type { KeyPath } from './key-path.js';

/** The levels of objects and arrays that a value may have to be read whole. */
export const DEEPEST_WHOLE = 24;

const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const CAPITAL_E = 0x45;
const OPENING_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSING_BRACKET = 0x5d;
const SMALL_E = 0x65;
const OPENING_BRACE = 0x7b;
const CLOSING_BRACE = 0x7d;
/** In place of an index or a count: what stands here is unusual, wrong or cut by the end of the text. */
const FAILED = -1;
export const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORDS: readonly { literal: Literal; text: string; type: ValueType }[] = [
  { literal: new Literal('true'), text: 'true', type: 'boolean' },
  { literal: new Literal('false'), text: 'false', type: 'boolean' },
  { literal: new Literal('null'), text: '', type: 'null' },
];
/** Stands for a value that is sound, and that the sink does not read. */
const UNREAD: TreeNode = { name: '' };

/**
 * The fast path: it makes the node of a small object or array straight from the text, the same as its tokens would
 * give. It reports nothing itself, and gives up at any fault.
 */
export class WholeReader extends TextBytes {
  /** Where the value or the key that was read last ends. */
  end = 0;
  private objectCount = 0;
  private hasEscapes = false;

  startsObject(at: number): boolean {
    return this.bytes[at] === OPENING_BRACE;
  }

  read(path: KeyPath, start: number, repeats: boolean): TreeNode | undefined {
    return this.readContainer(path, start, repeats, 1);
  }

  private readValue(path: KeyPath, start: number, repeats: boolean, depth: number): TreeNode | undefined {
    const code = this.bytes[start] ?? 0;
    if (code > NINE)
      return code === OPENING_BRACE || code === OPENING_BRACKET
        ? this.readContainer(path, start, repeats, depth + 1)
        : this.readWord(path, start, repeats);
    const isString = code === QUOTE;
    const end = (this.end = isString ? this.afterString(start) : this.afterNumber(start));
    if (end === FAILED) return undefined;
    if (path.wanted === undefined) return UNREAD;
    const text = isString ? this.string(start, end) : this.cut(start, end);
    const type = isString ? 'string' : 'number';
    return { name: path.name, text, type, repeats, line: this.line, column: this.columnAt(start) };
  }

  private readWord(path: KeyPath, start: number, repeats: boolean): TreeNode | undefined {
    for (const { literal, text, type } of WORDS) {
      if (!this.has(literal, start)) continue;
      this.end = start + literal.length;
      if (path.wanted === undefined) return UNREAD;
      return { name: path.name, text, type, repeats, line: this.line, column: this.columnAt(start) };
    }
    return undefined;
  }

  /** An array that comes here is one inside another. */
  private readContainer(path: KeyPath, start: number, repeats: boolean, depth: number): TreeNode | undefined {
    if (depth >= DEEPEST_WHOLE) return undefined;
    const { name } = path;
    const { line } = this;
    const column = this.columnAt(start);
    const isRead = path.wanted !== undefined;
    const isObject = this.startsObject(start);
    const first = this.afterSpace(start + 1);
    if (isObject && this.bytes[first] === CLOSING_BRACE) {
      this.end = first + 1;
      return isRead ? emptyObject({ name, repeats, line, column }) : UNREAD;
    }
    const { childList } = path;
    const children = childList.start<TreeNode>();
    const notes = isRead && !isObject ? childList.add(children, 0, shapeNote('array')) : 0;
    const count = isObject
      ? this.readMembers(path, first, children, depth)
      : this.readItems(path, path.child(ITEM), first, children, notes, depth);
    if (count === FAILED) return undefined;
    return isRead ? { name, repeats, line, column, children: childList.finish(children, count) } : UNREAD;
  }

  /** Adds the values of an object to `children`, and gives their count. */
  private readMembers(owner: KeyPath, start: number, children: TreeNode[], depth: number): number {
    const { bytes } = this;
    const { childList } = owner;
    let count = 0;
    const object = ++this.objectCount;
    let guess = owner.firstKey;
    for (let at = start; ; at = this.afterSpace(at + 1)) {
      let path = guess.likely;
      if (path !== undefined && this.has(path.literal, at)) at += path.literal.length;
      else {
        path = this.lookUp(owner, guess, at);
        at = this.end;
      }
      if (path === undefined || path.latestObject === object) return FAILED;
      path.latestObject = object;
      guess = path.nextKey;
      if (bytes[at] !== COLON && bytes[(at = this.skipSpace(at))] !== COLON) return FAILED;
      at = this.afterSpace(at + 1);
      if (bytes[at] === OPENING_BRACKET) {
        at = this.afterSpace(at + 1);
        if (bytes[at] === CLOSING_BRACKET && path.wanted !== undefined) {
          count = childList.add(children, count, emptyArrayNote(path.name));
        }
        count = this.readItems(owner, path, at, children, count, depth + 1);
        if (count === FAILED) return FAILED;
      } else {
        const node = this.readValue(path, at, false, depth);
        if (node === undefined) return FAILED;
        if (node !== UNREAD) count = childList.add(children, count, node);
      }
      at = this.end;
      if (bytes[at] !== COMMA && bytes[(at = this.afterSpace(at))] !== COMMA) {
        this.end = at + 1;
        return bytes[at] === CLOSING_BRACE ? count : FAILED;
      }
    }
  }

  /** Adds the items of an array after `earlier` children, and gives the new count. */
  private readItems(
    { childList }: KeyPath,
    path: KeyPath,
    start: number,
    children: TreeNode[],
    earlier: number,
    depth: number,
  ): number {
    const { bytes } = this;
    let count = earlier;
    let at = start;
    for (let isMore = bytes[at] !== CLOSING_BRACKET; isMore;) {
      const node = this.readValue(path, at, true, depth);
      if (node === undefined) return FAILED;
      if (node !== UNREAD) count = childList.add(children, count, node);
      at = this.afterSpace(this.end);
      isMore = bytes[at] === COMMA;
      if (isMore) at = this.afterSpace(at + 1);
    }
    this.end = at + 1;
    return bytes[at] === CLOSING_BRACKET ? count : FAILED;
  }

  private lookUp(owner: KeyPath, guess: NextGuess<KeyPath>, start: number): KeyPath | undefined {
    let path = guess.other;
    if (path && this.has(path.literal, start)) this.end = start + path.literal.length;
    else {
      this.end = this.bytes[start] === QUOTE ? this.afterString(start) : FAILED;
      if (this.end === FAILED) return undefined;
      path = owner.child(this.string(start, this.end));
      if (!path.isKept) return undefined;
    }
    guess.correct(path);
    return path;
  }

  /** The same as `skipSpace`, and quicker where there is none. */
  private afterSpace(at: number): number {
    return (this.bytes[at] ?? 0) > SPACE ? at : this.skipSpace(at);
  }

  private afterString(opening: number): number {
    const at = this.find(opening + 1, QUOTE, BACKSLASH, BACKSLASH);
    const isPlain = this.bytes[at] === QUOTE;
    this.hasEscapes = !isPlain;
    return isPlain ? at + 1 : this.afterEscapes(at);
  }

  private afterEscapes(first: number): number {
    for (let at = first; ; at = this.find(ESCAPE.lastIndex, QUOTE, BACKSLASH, BACKSLASH)) {
      if (this.bytes[at] === QUOTE) return at + 1;
      ESCAPE.lastIndex = at;
      if (!ESCAPE.test(this.text)) return FAILED;
    }
  }

  /** The value of the string whose end was found last. */
  private string(start: number, end: number): string {
    return this.hasEscapes ? (JSON.parse(this.text.slice(start, end)) as string) : this.cut(start + 1, end - 1);
  }

  private afterNumber(start: number): number {
    const { bytes } = this;
    let at = bytes[start] === MINUS ? start + 1 : start;
    at = bytes[at] === ZERO ? at + 1 : this.afterDigits(at);
    if (at !== FAILED && bytes[at] === POINT) at = this.afterDigits(at + 1);
    if (at === FAILED || (bytes[at] !== SMALL_E && bytes[at] !== CAPITAL_E)) return at;
    return this.afterDigits(bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
  }

  private afterDigits(start: number): number {
    const { bytes } = this;
    let at = start;
    for (let code = bytes[at] ?? 0; code >= ZERO && code <= NINE; code = bytes[at] ?? 0) at++;
    return at === start ? FAILED : at;
  }
}
