import type { EdiElement, EdiSegment } from '@transloom/dictionary-model';
import type { TreeNode } from '@transloom/stream-core';
import { remembered, withPointAt } from '@transloom/stream-core/internal';
import { type Field, partName, partsOf, type Value } from '@transloom/syntax-edi';

/** Who sent an envelope or an HL7 message, to whom and when. Each value is as it was sent. */
export interface Heading {
  type?: string;
  version?: string;
  sender?: string;
  receiver?: string;
  date?: string;
  time?: string;
  control?: string;
  isTest?: boolean;
}

/** A node with words for people. */
export interface DescribedNode extends TreeNode {
  /** Its name in the dictionary. */
  title?: string | undefined;
  /** What a code means, or a number with its implied decimals. */
  meaning?: string | undefined;
  /** On an interchange, group, transaction or message. */
  heading?: Heading;
  children?: DescribedNode[];
}

const meanings = new WeakMap<EdiElement, ReadonlyMap<string, string | undefined>>();

function meaningOf(text: string, element: EdiElement): string | undefined {
  const { type, decimals = 0, codes = [], meanings: open = [] } = element;
  if (type === 'N' && decimals > 0 && /^-?\d+$/.test(text)) {
    const digits = text.replace('-', '');
    return (text.startsWith('-') ? '-' : '') + withPointAt(digits, digits.length - decimals);
  }
  if (codes.length + open.length === 0) return undefined;
  const known = remembered(meanings, element, () => {
    const described = [...open, ...codes].filter(({ description }) => description !== undefined);
    return new Map(described.map(({ value, description }) => [value, description]));
  });
  return known.get(text);
}

function partAt(parts: readonly EdiElement[] | undefined, position: number): EdiElement | undefined {
  const usual = parts?.[position - 1];
  return usual?.position === position ? usual : parts?.find((part) => part.position === position);
}

function describeValue(tag: string, path: number[], value: Value, element: EdiElement | undefined): DescribedNode {
  const name = partName(tag, ...path);
  const title = element?.name;
  if (typeof value === 'string') {
    // Plain text in a composite is its first component, and is named as the tree names it.
    let first = element;
    while (first?.components) first = partAt(first.components, 1);
    return {
      name,
      title,
      text: value,
      meaning: (first && meaningOf(value, first)) ?? (element && meaningOf(value, element)),
    };
  }
  const children = partsOf(value).flatMap((part, index) =>
    part === '' ? [] : describeValue(tag, [...path, index + 1], part, partAt(element?.components, index + 1)),
  );
  return { name, title, children };
}

/** The elements of a segment, each with its name and meaning. */
export function describeFields(tag: string, fields: readonly Field[], layout: EdiSegment | undefined): DescribedNode[] {
  return fields.flatMap((field, index) =>
    field.map((value) => describeValue(tag, [index + 1], value, partAt(layout?.elements, index + 1))),
  );
}
