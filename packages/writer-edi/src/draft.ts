import type { Location, TreeNode } from '@transloom/stream-core';
import {
  DEFAULT_DELIMITERS,
  type Delimiters,
  type Field,
  type Segment,
  type Value,
  valueAt,
} from '@transloom/syntax-edi';

/** A segment about to be written, with its values in their places. */
export class Draft implements Segment {
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly rule: string | undefined;
  delimiters: Delimiters = DEFAULT_DELIMITERS.x12;
  /** Set when its payload is given in base64. */
  base64 = false;
  /** Set when its text may hold separators, though X12 cannot escape them. */
  separatorsInText = false;
  private readonly elements: Value[][] = [];

  constructor(
    readonly tag: string,
    place: Pick<TreeNode, 'line' | 'column' | 'rule'>,
    /** The nodes that its elements came from. */
    private readonly sources: readonly TreeNode[] = [],
  ) {
    this.line = place.line;
    this.column = place.column;
    this.rule = place.rule;
  }

  fields(): readonly Field[] {
    return this.elements;
  }

  value(element: number, component?: number): string {
    return valueAt(this.elements, element, component);
  }

  /** The repetitions of an element, to be changed. */
  repetitions(element: number): Value[] {
    const { elements } = this;
    while (elements.length < element) elements.push([]);
    return elements[element - 1] ?? [];
  }

  set(element: number, text: string): void {
    const repetitions = this.repetitions(element);
    repetitions.length = 0;
    if (text !== '') repetitions.push(text);
  }

  /** Sets an element that has no value. */
  fill(element: number, text: string): void {
    if (this.value(element).trim() === '') this.set(element, text);
  }

  /** Whether an element was a number in a typed format, which has no leading zeros. */
  isTypedNumber(element: number): boolean {
    return this.sourceOf(element)?.type === 'number';
  }

  /** The place of the segment, or of the node that one of its elements came from. */
  locate(element?: number, source = this.sourceOf(element)): Location {
    const { line, column } = source?.line === undefined ? this : source;
    return { line, column, rule: source?.rule ?? this.rule, segment: this.tag, element };
  }

  private sourceOf(element: number | undefined): TreeNode | undefined {
    return this.sources.find(({ name }) => Number(name.slice(this.tag.length)) === element);
  }
}
