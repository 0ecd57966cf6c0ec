import type { Location, TreeNode } from '@transloom/stream-core';
import {
  DEFAULT_DELIMITERS,
  type Delimiters,
  composite,
  type Field,
  partsOf,
  type Segment,
  type Value,
  valueAt,
} from '@transloom/syntax-edi';

/** What a segment takes from the node, or from the other segment, that it is made for. */
type Origin = Pick<TreeNode, 'line' | 'column' | 'rule'> & { given?: Partial<Delimiters> | undefined };

/** A segment about to be written, with its values in their places. */
export class Draft implements Segment {
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly rule: string | undefined;
  /** The delimiters that the containers around it name. */
  given: Partial<Delimiters> | undefined;
  delimiters: Delimiters = DEFAULT_DELIMITERS.x12;
  /** Set when its payload is given in base64. */
  base64 = false;
  /** Set when its text may hold separators, though X12 cannot escape them. */
  separatorsInText = false;
  /** On an ST: the version that its container names, for the GS that it needs. */
  version: string | undefined;
  private readonly elements: Value[][] = [];

  constructor(
    readonly tag: string,
    origin: Origin,
    /** The nodes that its elements came from. */
    private readonly sources: readonly TreeNode[] = [],
  ) {
    this.line = origin.line;
    this.column = origin.column;
    this.rule = origin.rule;
    this.given = origin.given;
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

  /** Sets the elements at these positions, where a text is given. */
  setEach(texts: Readonly<Record<number, string | undefined>>): void {
    for (const [element, text] of Object.entries(texts)) if (text !== undefined) this.set(Number(element), text);
  }

  /** As `setEach`, for those that have no value. */
  fillEach(texts: Readonly<Record<number, string | undefined>>): void {
    for (const [element, text] of Object.entries(texts)) if (text !== undefined) this.fill(Number(element), text);
  }

  /** Sets the components of an element, where a text is given. */
  setParts(element: number, texts: readonly (string | undefined)[]): void {
    const repetitions = this.repetitions(element);
    const parts = partsOf(repetitions[0] ?? '');
    const length = Math.max(parts.length, texts.length);
    repetitions[0] = composite(Array.from({ length }, (_, index) => texts[index] ?? parts[index] ?? ''));
  }

  /** As `setParts`, for those that have no value. */
  fillParts(element: number, texts: readonly (string | undefined)[]): void {
    this.setParts(
      element,
      texts.map((text, index) => (this.value(element, index + 1).trim() === '' ? text : undefined)),
    );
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
