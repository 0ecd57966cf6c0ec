import { type Location, quote, textOf, type TreeNode } from '@transloom/stream-core';
import { elementsOf } from '@transloom/stream-core/internal';
import type { FieldFormat } from '@transloom/syntax-swift';
import type { Refuse } from './components.js';
import { errors } from './errors.js';

/** What a field's node holds, without its empty leaves. */
export interface FieldContent {
  raw: string | undefined;
  components: Map<string, string>;
  location: Location;
  refuse: Refuse;
}

/** The place of a field. It is spelt out, as a spread is slow on this hot path. */
export function fieldLocation({ line, column, rule }: TreeNode, field: string): Location {
  return { line, column, rule, field };
}

/** Whether an empty node was in a message that was read. One from a mapping only means that there was no value. */
export function isEmptyOnPurpose(node: TreeNode): boolean {
  return node.rule === undefined;
}

const DETAIL_OF_MANY_LINES = /^(?:Name|Address|Town|Remittance)$/;

const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Gathers a field's `Raw`, or its own text, and its components. A component of many lines may come once for each. */
export function contentOf(node: TreeNode, field: string, formatOf: () => FieldFormat | undefined): FieldContent {
  const location = fieldLocation(node, field);
  const refuse: Refuse = (reason) => {
    throw errors.error('SWIFT_BAD_VALUE', reason, location);
  };
  const ownText = withLineFeeds(textOf(node));
  let raw = ownText.trim() === '' ? undefined : ownText;
  const components = new Map<string, string>();
  for (const child of elementsOf(node)) {
    const { name } = child;
    if (child.children?.some(({ kind }) => !kind)) refuse(`Expected text in ${quote(name)}, found further nodes.`);
    const text = withLineFeeds(textOf(child));
    const value = text.trim();
    if (name === 'Raw') {
      if (raw && value) refuse('This field has its whole text twice. Give one Raw.');
      if (value || (isEmptyOnPurpose(child) && !raw)) raw = text;
    } else if (value) {
      const earlier = components.get(name);
      const lines = earlier ? formatOf()?.components.find((each) => each.name === name)?.lines : undefined;
      if (earlier && (lines === undefined ? !DETAIL_OF_MANY_LINES.test(name) : lines === 1)) {
        refuse(`This field has room for one ${name}, but got ${quote(earlier)} and ${quote(value)}.`);
      }
      components.set(name, earlier ? `${earlier}\n${value}` : value);
    }
  }
  return { raw: raw?.trim() === '' && components.size > 0 ? undefined : raw, components, location, refuse };
}
