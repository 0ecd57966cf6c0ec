import { limitError, type Limits, quote, type ValueType } from '@transloom/stream-core';
import { errors } from './errors.js';
import { type TokenHandler, Tokenizer } from './tokenizer.js';
import type { TreeEvents } from './tree-events.js';
import { DEEPEST_WHOLE, type WholeReader } from './whole-reader.js';

/** What may come next, in the words of a message. */
type Expected =
  | 'a value'
  | 'a value or "]"'
  | 'a key'
  | 'a key or "}"'
  | '":"'
  | '"," or "}"'
  | '"," or "]"'
  | 'the end of the input';

/** Checks JSON's grammar, without recursion. */
export class Parser implements TokenHandler {
  readonly tokenizer: Tokenizer;
  private expected: Expected = 'a value';
  /** For each open object its keys, and `undefined` for each open array. */
  private readonly containers: (Set<string> | undefined)[] = [];
  /** The line and the column of each. */
  private readonly starts: number[] = [];
  /** The keys of all open objects, which are held to find one that stands twice. */
  private keyCount = 0;
  private keysLength = 0;

  constructor(
    private readonly events: TreeEvents,
    private readonly limits: Limits,
    private readonly lines: boolean,
  ) {
    this.tokenizer = new Tokenizer(this, limits);
  }

  punctuation(mark: string): void {
    const { expected } = this;
    if (mark === ':' && expected === '":"') this.expected = 'a value';
    else if (mark === ',' && expected === '"," or "}"') this.expected = 'a key';
    else if (mark === ',' && expected === '"," or "]"') this.expected = 'a value';
    else if (mark === '}' && (expected === '"," or "}"' || expected === 'a key or "}"')) {
      for (const key of this.containers.pop() ?? []) {
        this.keyCount--;
        this.keysLength -= key.length;
      }
      this.events.endObject();
      this.afterValue();
    } else if (mark === ']' && (expected === '"," or "]"' || expected === 'a value or "]"')) {
      this.containers.pop();
      this.events.endArray();
      this.afterValue();
    } else if ((mark === '{' || mark === '[') && this.expectsValue()) this.start(mark === '{');
    else throw this.unexpected(quote(mark));
  }

  scalar(text: string, type: ValueType): void {
    if (this.expectsValue()) {
      this.events.scalar(text, type, this.tokenizer.line, this.tokenizer.column);
      this.afterValue();
    } else if (type === 'string' && (this.expected === 'a key' || this.expected === 'a key or "}"')) this.key(text);
    else throw this.unexpected(type === 'null' ? type : `the ${type} ${quote(text)}`);
  }

  whole(reader: WholeReader, start: number): boolean {
    const { containers, limits } = this;
    const depth = containers.length;
    if (!this.expectsValue() || depth + DEEPEST_WHOLE > limits.depth) return false;
    const path = this.events.nextPath(reader.startsObject(start));
    if (!path?.attempts.isDue()) return false;
    const node = reader.read(path, start, depth === 0 || containers[depth - 1] === undefined);
    // No limit is in reach of a value this short.
    const room = Math.min(limits.valueLength, limits.fields - this.keyCount, limits.recordLength - this.keysLength);
    const isTaken = node !== undefined && reader.end - start <= room;
    path.attempts.note(isTaken);
    if (!isTaken) return false;
    this.events.whole(path, node);
    this.afterValue();
    return true;
  }

  end(): void {
    this.tokenizer.scan(true);
    if (this.containers.length === 0 && (this.lines || this.expected === 'the end of the input')) return;
    const reason = `Expected ${this.expected}, found the end of the input. Check that it is whole.`;
    throw errors.error('JSON_TRUNCATED', reason, this.tokenizer.location);
  }

  /** Between the items of an array, see `Sharing`. */
  state(): string | undefined {
    const { containers, starts } = this;
    if (!this.tokenizer.isAtRest || containers.at(-1) || (containers.length === 0 && !this.lines)) return undefined;
    return `${this.expected} ${starts.slice(0, 2 * containers.length).join()}`;
  }

  private expectsValue(): boolean {
    return this.expected === 'a value' || this.expected === 'a value or "]"';
  }

  private start(isObject: boolean): void {
    const { line, column } = this.tokenizer;
    this.starts[2 * this.containers.length] = line;
    this.starts[2 * this.containers.length + 1] = column;
    if (this.containers.push(isObject ? new Set() : undefined) > this.limits.depth) {
      throw limitError(this.limits, 'depth', 'This nesting', { line, column });
    }
    this.expected = isObject ? 'a key or "}"' : 'a value or "]"';
    if (isObject) this.events.startObject(line, column);
    else this.events.startArray(line, column);
  }

  private key(name: string): void {
    const keys = this.containers[this.containers.length - 1];
    if (keys?.has(name)) {
      const reason = `The key ${quote(name)} stands twice in this object. Remove one, or make its value an array.`;
      throw errors.error('JSON_DUPLICATE_KEY', reason, this.tokenizer.location);
    }
    keys?.add(name);
    const { limits } = this;
    this.keysLength += name.length;
    if (++this.keyCount > limits.fields || this.keysLength > limits.recordLength) {
      const limit = this.keyCount > limits.fields ? 'fields' : 'recordLength';
      throw limitError(limits, limit, 'This key, with the earlier ones of the open objects,', this.tokenizer.location);
    }
    this.events.key(name);
    this.expected = '":"';
  }

  private afterValue(): void {
    const depth = this.containers.length;
    if (depth === 0) this.expected = this.lines ? 'a value' : 'the end of the input';
    else this.expected = this.containers[depth - 1] ? '"," or "}"' : '"," or "]"';
  }

  private unexpected(found: string): Error {
    let advice = '';
    if (this.expected === 'the end of the input')
      advice = ' For JSON Lines, use the format jsonl or the option "lines".';
    else if ((this.expected === 'a key' && found === '"}"') || (this.expected === 'a value' && found === '"]"')) {
      advice = ' Remove the comma before it.';
    }
    return errors.error('JSON_SYNTAX', `Expected ${this.expected}, found ${found}.${advice}`, this.tokenizer.location);
  }
}
