import { type Location, quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import { limitError, type Limits } from '../options/limits.js';
import { emptyArrayNote, ITEM, shapeNote } from '../tree/json-shapes.js';
import type { Attribute, TreeNode } from '../tree/node.js';
import type { ValueType } from '../tree/structure.js';

/** What a format makes of the values that a tree of names and text cannot hold as they are. */
export interface ObjectRules {
  /** Keeps every key as it is, and notes empty and nested arrays as the JSON reader does. */
  json?: boolean;
  /** Set where ISO 8601 is not how the format writes a `Date`. It says what to give in its place. */
  dateAdvice?: string;
}

interface Scalar {
  text: string;
  type: ValueType;
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Whether a value is an object with keys of its own, and not an array, a `Map`, a promise or the like. */
export const isKeyed = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

/** The opposite of `toPlainObject`: it makes a node of an object. What a node cannot hold is an error. */
export class PlainTree {
  /** The keys that lead to the value at hand. */
  private readonly path: (string | number)[] = [];
  private depth = 0;

  constructor(
    private readonly rules: ObjectRules,
    private readonly limits: Limits,
  ) {}

  node(name: string, given: unknown, repeats: boolean): TreeNode {
    const value = this.simplify(given);
    if (!isKeyed(value) && !Array.isArray(value)) return { name, ...this.scalar(value), repeats };
    if (++this.depth > this.limits.depth) {
      throw limitError(this.limits, 'depth', 'This object, which may hold itself,', this.locate(3));
    }
    const children: TreeNode[] = [];
    const node: TreeNode = { name, children, repeats };
    if (Array.isArray(value)) {
      if (this.rules.json) children.push(shapeNote('array'));
      this.addItems(children, ITEM, value);
    } else {
      for (const key of Object.keys(value)) this.addProperty(node, children, key, value[key]);
      if (this.rules.json && children.length === 0) node.structure = { name, repeats, children: [], open: true };
    }
    this.depth--;
    return node;
  }

  private addProperty(node: TreeNode, children: TreeNode[], key: string, value: unknown): void {
    if (value === undefined) return;
    const { json } = this.rules;
    this.path.push(key);
    if (Array.isArray(value)) {
      if (json && value.length === 0) children.push(emptyArrayNote(key));
      this.addItems(children, key, value);
    } else if (json || (key !== '#text' && !key.startsWith('@'))) children.push(this.node(key, value, false));
    else if (key === '#text') children.push({ name: key, kind: 'text', text: this.scalar(this.simplify(value)).text });
    else (node.attributes ??= []).push(this.attribute(key.slice(1), value));
    this.path.pop();
  }

  private addItems(children: TreeNode[], name: string, items: readonly unknown[]): void {
    for (const [index, item] of items.entries()) {
      this.path.push(index);
      children.push(this.node(name, item ?? null, true));
      this.path.pop();
    }
  }

  private attribute(name: string, value: unknown): Attribute {
    const { text, type } = this.scalar(this.simplify(value));
    return { name, value: text, type };
  }

  /** A `Date`, a `Decimal` or any other object that has `toJSON` stands for what that gives. */
  private simplify(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    // Its `toFixed` would round it to a whole number.
    if (value instanceof Number) return value.valueOf();
    if (value instanceof Date) {
      const { dateAdvice } = this.rules;
      if (Number.isNaN(value.getTime())) throw this.refuse('a Date that is not valid');
      if (dateAdvice !== undefined) throw this.refuse('a Date', dateAdvice);
    }
    const { toJSON, toFixed } = value as { toJSON?: unknown; toFixed?: unknown };
    // The JSON of a small or a large decimal has an exponent, which few formats allow.
    if (typeof toFixed === 'function') return this.digits(String(toFixed.call(value)));
    return typeof toJSON === 'function' ? toJSON.call(value) : value;
  }

  private digits(text: string): string {
    if (/\d/.test(text)) return text;
    throw this.refuse(text);
  }

  private scalar(value: unknown): Scalar {
    if (typeof value === 'string') return { text: value, type: 'string' };
    if (typeof value === 'number' || typeof value === 'bigint')
      return { text: this.digits(String(value)), type: 'number' };
    if (typeof value === 'boolean') return { text: String(value), type: 'boolean' };
    if (value === null || value === undefined) return { text: '', type: 'null' };
    throw this.refuse(`a value of the kind ${quote(tagOf(value))}`);
  }

  private refuse(found: string, advice = 'Give text, a number, a boolean, null, an array or an object.'): Error {
    return errors.error('BAD_OBJECT', `An object holds ${found}, which cannot be written. ${advice}`, this.locate());
  }

  private locate(steps?: number): Location {
    const parts = this.path.slice(0, steps).map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return { path: parts.join('').replace(/^\./, '') || undefined };
  }
}
