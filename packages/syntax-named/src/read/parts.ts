import { textOf, type TreeNode } from '@transloom/stream-core';
import { elementsOf } from '@transloom/stream-core/internal';
import { partName } from '@transloom/syntax-edi';
import { addTagged, type NamedObject, taggedValue } from '../named-object.js';
import type { Field, Parts } from '../shapes/shape.js';
import type { ValueReader } from './values.js';

const NO_NODES: readonly TreeNode[] = [];

/** The first text of an element that should be plain, and the node without it if anything is left. */
function splitFirst(node: TreeNode): [text: string, rest: TreeNode | undefined] {
  const { name, attributes } = node;
  const parts = elementsOf(node);
  if (parts.length === 0) return [textOf(node), attributes?.length ? { name, attributes } : undefined];
  const first = parts.find((part) => part.name === `${name}_01`);
  const [text, rest] = first ? splitFirst(first) : [''];
  const children = [...(rest ? [rest] : []), ...parts.filter((part) => part !== first)];
  return [text, children.length > 0 ? { name, attributes, children } : undefined];
}

function siblingText({ fields }: Parts, siblings: readonly TreeNode[], position: number): string | undefined {
  const name = fields.find((field) => field.position === position)?.name;
  const sibling = siblings.find((each) => each.name === name);
  return sibling && splitFirst(sibling)[0];
}

/** Turns segments into objects. */
export class PartsReader {
  constructor(private readonly values: ValueReader) {}

  segment(node: TreeNode, parts: Parts, kind: string | undefined): NamedObject {
    this.values.place = node;
    const object: NamedObject = kind === undefined ? {} : { $kind: kind };
    if (node.attributes) for (const { name, value } of node.attributes) object[`@${name}`] = value;
    return this.fill(object, parts, node.children ?? NO_NODES);
  }

  private fill(object: NamedObject, parts: Parts, nodes: readonly TreeNode[]): NamedObject {
    const { values } = this;
    let sent: NamedObject | undefined;
    let reached = 0;
    for (const node of nodes) {
      let field = parts.byName.get(node.name);
      if (!field) {
        if (!node.kind) addTagged(object, node);
        continue;
      }
      if (field.typedBy) field = field.typedBy.as(siblingText(parts, nodes, field.typedBy.position) ?? '') ?? field;
      const isFirst = field.position > reached || object[field.key] === undefined;
      if (field.position > reached) reached = field.position;
      if (!isFirst && !field.repeats) {
        this.keepRest(object, field, node, undefined);
        continue;
      }
      const list = isFirst ? undefined : (object[field.key] as unknown[]);
      const repetition = list?.length ?? 0;
      let value: unknown;
      if (field.parts) value = this.fill({}, field.parts, this.componentsOf(node, field.parts));
      else if (field.varies) value = taggedValue(node);
      else {
        const text =
          node.children || node.attributes ? this.plainText(object, field, node, repetition) : (node.text ?? '');
        if (field.codec ?? field.format) {
          value = this.typed(text, field, parts, nodes);
          sent = values.noteSent(sent, field.key, repetition);
        } else value = text;
      }
      if (list) list.push(value);
      else object[field.key] = field.repeats ? [value] : value;
    }
    if (sent) object.$sent = sent;
    return object;
  }

  /** Plain text is the first component of itself. */
  private componentsOf(node: TreeNode, { prefix, fields }: Parts): readonly TreeNode[] {
    if (node.children?.some(({ kind }) => !kind)) return node.children;
    const text = textOf(node);
    const first = fields[0]?.position === 1 ? fields[0].name : partName(prefix, 1);
    return text === '' ? NO_NODES : [{ name: first, text, repeats: false }];
  }

  private typed(text: string, field: Field, parts: Parts, siblings: readonly TreeNode[]): unknown {
    const { values } = this;
    const { codec, format } = field;
    if (codec) return values.read(text, codec, field);
    const qualifier = format && siblingText(parts, siblings, format.position);
    const chosen = qualifier && format.codecs.get(qualifier);
    if (chosen) return values.read(text, chosen, field);
    if (!qualifier) return values.keep(text, field, /^\d{6}/.test(text) ? 'a date with a format qualifier' : undefined);
    values.sent = undefined;
    return text;
  }

  private plainText(object: NamedObject, field: Field, node: TreeNode, repetition: number): string {
    const [text, rest] = splitFirst(node);
    if (rest) this.keepRest(object, field, rest, repetition);
    return text;
  }

  /**
   * Keeps under its tag what the key of an element has no room for, one item for each repetition. Without `repetition`
   * it is a further one of an element that should come once.
   */
  private keepRest(
    object: NamedObject,
    { name, key, isOpen }: Field,
    rest: TreeNode,
    repetition: number | undefined,
  ): void {
    const kept = (object[name === key ? `=${name}` : name] ??= []) as unknown[];
    while (kept.length < (repetition ?? 1)) kept.push('');
    kept.push(taggedValue(rest));
    if (repetition !== undefined && (isOpen || !rest.children)) return;
    const what = repetition === undefined ? 'repeats' : 'has components';
    const reason = `${name} ${what}, which its dictionary does not allow. "${key}" has the first, and "${name}" the others.`;
    this.values.warn('NAMED_SURPLUS', reason, name);
  }
}
