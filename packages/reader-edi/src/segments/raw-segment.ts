import { limitError, type Limits, type Location, quote, type TreeNode } from '@transloom/stream-core';
import { type Delimiters, type Field, type Segment, type Value, valueAt } from '@transloom/syntax-edi';
import type { MarkedText } from '@transloom/syntax-edi/internal';
import { errors } from '../errors.js';
import { markedNodes, markedValue } from './marked-nodes.js';
import { bytesOf, Marks } from './marks.js';
import { Name, TagNames } from './names.js';
import { type ElementFilter, fieldNodes } from './nodes.js';
import type { Splitter } from './splitter.js';

/** A longer text is split, because marking it would need a copy. */
const LONGEST_MARKED = 4096;

function longest(value: Value): number {
  return typeof value === 'string' ? value.length : value.reduce((most, part) => Math.max(most, longest(part)), 0);
}

/** A window on the current segment. A simple one is only marked in its text; any other is split. */
export class RawSegment implements Segment {
  name = new Name('', '', { left: 0 });
  tag = '';
  line = 1;
  column = 1;
  /** Set while the last element is a payload that is not text. */
  private base64 = false;
  private readonly marks = new Marks();
  private split: readonly Field[] | undefined;
  private readonly names = TagNames.shared();
  /** No limit is in reach of a segment this short. */
  readonly safeLength: number;

  constructor(
    public splitter: Splitter,
    private readonly limits: Limits,
  ) {
    this.safeLength = Math.min(limits.fields, limits.valueLength, limits.recordLength);
  }

  get delimiters(): Delimiters {
    return this.splitter.delimiters;
  }

  get marked(): MarkedText | undefined {
    return this.split ? undefined : this.marks;
  }

  get location(): Location {
    return { line: this.line, column: this.column };
  }

  /** Moves to the segment at `start` if it is simple, and gives the offset of its terminator. Otherwise gives -1. */
  loadSimple(text: string, bytes: Uint8Array, start: number): number {
    const end = this.marks.scan(bytes, start, this.splitter.kinds);
    const tagEnd = this.marks.ends[0] ?? 0;
    if (end < 0 || end - start > this.safeLength || tagEnd & 1) return -1;
    const name = this.names.find(bytes, start, (tagEnd >> 1) - start);
    if (!name) return -1;
    this.name = name;
    this.tag = name.text;
    this.marks.text = text;
    this.split = undefined;
    return end;
  }

  /** Moves to a segment that is given whole and decoded, without its terminator. */
  load(text: string): void {
    const { segmentDelimiter, elementDelimiter } = this.delimiters;
    if (text.length < LONGEST_MARKED && this.loadSimple(text, bytesOf(text + segmentDelimiter), 0) === text.length)
      return;
    const [tag = ''] = text.slice(0, 4).split(elementDelimiter);
    if (!this.names.named(tag)) throw this.badTag(text);
    const body = text.slice(tag.length + 1);
    this.loadFields(tag, this.splitChecked(body));
    this.marks.text = body;
  }

  /** Moves to a segment whose own rules say what its elements are. */
  loadFields(tag: string, fields: readonly Field[], base64 = false): void {
    const name = this.names.named(tag);
    if (!name) throw this.badTag(tag);
    this.name = name;
    this.tag = name.text;
    this.marks.text = '';
    this.split = fields;
    this.base64 = base64;
  }

  /** Splits elements, within the limits. */
  splitChecked(text: string): Field[] {
    const { limits, splitter } = this;
    if (text.length >= limits.fields && splitter.count(text) >= limits.fields) {
      throw limitError(limits, 'fields', 'The number of values in this segment', this.location);
    }
    const fields = splitter.fields(text);
    if (text.length > limits.valueLength && longest(fields) > limits.valueLength) throw this.valueTooLong();
    return fields;
  }

  fields(): readonly Field[] {
    return this.split ?? this.splitter.fields(this.body());
  }

  /** Whether any element may hold a separator. It is quicker than `fields`. */
  mayHaveParts(): boolean {
    return this.split !== undefined || this.marks.composites !== 0;
  }

  value(element: number, component = 1): string {
    return this.split ? valueAt(this.split, element, component) : markedValue(this.marks, element, component);
  }

  elementNodes(filter: ElementFilter | undefined): TreeNode[] {
    const { name, split } = this;
    if (!split) return markedNodes(name, this.marks, filter);
    const nodes = fieldNodes(name, split, filter);
    const payload = this.base64 && nodes.find((node) => node.name === name.part(split.length).text);
    if (payload) payload.attributes = [{ name: 'encoding', value: 'base64' }];
    return nodes;
  }

  /** The elements, with those at these positions left whole. It gives nothing if none of them holds a separator. */
  textNodes(
    positions: readonly number[],
    mayRepeat: boolean,
    filter: ElementFilter | undefined,
  ): TreeNode[] | undefined {
    if (!this.split && !positions.some((position) => (this.marks.composites >>> position) & 1)) return undefined;
    const texts = this.splitter.texts(this.body(), positions, mayRepeat);
    if (texts.size === 0) return undefined;
    if (longest([...texts.values()]) > this.limits.valueLength) throw this.valueTooLong();
    const fields = this.fields().map((field, index) => texts.get(index + 1) ?? field);
    return fieldNodes(this.name, fields, filter);
  }

  /** The text after the tag and its delimiter. */
  body(): string {
    const { ends, count } = this.marks;
    return this.split ? this.marks.text : this.marks.text.slice(((ends[0] ?? 0) >> 1) + 1, (ends[count - 1] ?? 0) >> 1);
  }

  private valueTooLong(): Error {
    return limitError(this.limits, 'valueLength', 'A value in this segment', this.location);
  }

  private badTag(text: string): Error {
    const reason =
      `Expected a segment: a tag of two or three capitals or digits, then ${quote(this.delimiters.elementDelimiter)}. ` +
      `Found ${quote(text)}. Perhaps the value before it holds the segment delimiter.`;
    return errors.error('EDI_BAD_TAG', reason, this.location);
  }
}
