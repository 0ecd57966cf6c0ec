import { limitError, type Limits, type Location, quote, type TreeNode } from '@transloom/stream-core';
import { type Delimiters, type Field, type Segment, type Value, valueAt } from '@transloom/syntax-edi';
import { errors } from '../errors.js';
import { Name, TagNames } from './names.js';
import { type ElementFilter, fieldNodes, scanNodes } from './nodes.js';
import type { Splitter } from './splitter.js';

function longest(value: Value): number {
  return typeof value === 'string' ? value.length : value.reduce((most, part) => Math.max(most, longest(part)), 0);
}

/** A window on the current segment's text, which is split only as far as someone asks. */
export class RawSegment implements Segment {
  name = new Name('', '', { left: 0 });
  tag = '';
  line = 1;
  column = 1;
  /** Set while the last element is a payload that is not text. */
  base64 = false;
  private text = '';
  /** Where the first element starts. It is past `end` when there is none. */
  private start = 0;
  private end = 0;
  private split: readonly Field[] | undefined;
  private readonly names = new TagNames();
  /** No limit is in reach of a segment this short. */
  private readonly safeLength: number;

  constructor(
    public splitter: Splitter,
    private readonly limits: Limits,
  ) {
    this.safeLength = Math.min(limits.fields, limits.valueLength, limits.recordLength);
  }

  get delimiters(): Delimiters {
    return this.splitter.delimiters;
  }

  get location(): Location {
    return { line: this.line, column: this.column };
  }

  /** Moves to a segment that holds no escapes. */
  load(text: string, start: number, end: number): void {
    const { element } = this.splitter;
    const length = end - start;
    const tagLength = length === 2 || (length > 2 && text.charCodeAt(start + 2) === element) ? 2 : 3;
    const delimited = length === tagLength || (length > tagLength && text.charCodeAt(start + tagLength) === element);
    const name = delimited ? this.names.find(text, start, tagLength) : undefined;
    if (!name) throw this.badTag(text.slice(start, end));
    this.name = name;
    this.tag = name.text;
    this.text = text;
    this.start = start + tagLength + 1;
    this.end = end;
    this.split = undefined;
    this.base64 = false;
    if (length > this.safeLength) this.checkLimits(text.slice(start, end));
  }

  /** Moves to a segment that may hold escapes. */
  loadEscaped(text: string): void {
    this.load(text, 0, text.length);
    const { escapeCharacter } = this.delimiters;
    if (escapeCharacter !== '' && text.includes(escapeCharacter)) this.fields();
  }

  /** Gives the loaded segment the elements that its own rules make of it. */
  setFields(fields: readonly Field[]): void {
    this.split = fields;
  }

  fields(): readonly Field[] {
    return (this.split ??= this.splitter.fields(this.text.slice(this.start, this.end)));
  }

  value(element: number, component = 1): string {
    if (this.split) return valueAt(this.split, element, component);
    const { text, end, splitter } = this;
    let at = this.start;
    for (let position = 1; position < element && at < end; at++) {
      if (text.charCodeAt(at) === splitter.element) position++;
    }
    let from = at;
    let part = 1;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === splitter.element || code === splitter.repetition) break;
      if (part === component && (code === splitter.component || code === splitter.subcomponent)) break;
      if (code !== splitter.component) continue;
      part++;
      from = at + 1;
    }
    return part === component ? text.slice(from, at) : '';
  }

  elementNodes(filter: ElementFilter | undefined): TreeNode[] {
    if (!this.split) return scanNodes(this.name, this.text, this.start, this.end, this.splitter, filter);
    const nodes = fieldNodes(this.name, this.split, filter);
    const payload = this.base64 && nodes.find(({ name }) => name === this.name.part(this.fields().length).text);
    if (payload) payload.attributes = [{ name: 'encoding', value: 'base64' }];
    return nodes;
  }

  private checkLimits(text: string): void {
    const { limits } = this;
    const location = { ...this.location, segment: this.tag };
    if (text.length > limits.recordLength) throw limitError(limits, 'recordLength', 'This segment', this.location);
    if (this.splitter.count(text) > limits.fields) {
      throw limitError(limits, 'fields', 'The number of values in this segment', location);
    }
    if (text.length <= limits.valueLength) return;
    const element = this.fields().findIndex((field) => longest(field) > limits.valueLength) + 1;
    if (element > 0) throw limitError(limits, 'valueLength', 'This value', { ...location, element });
  }

  private badTag(text: string): Error {
    const reason =
      `Expected a segment: a tag of two or three capitals or digits, then ${quote(this.delimiters.elementDelimiter)}. ` +
      `Found ${quote(text)}. Perhaps the value before it holds the segment delimiter.`;
    return errors.error('EDI_BAD_TAG', reason, this.location);
  }
}
