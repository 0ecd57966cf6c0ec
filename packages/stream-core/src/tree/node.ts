import type { Structure, ValueType } from './structure.js';

/** The namespace of the prefix `xml`, which needs no declaration. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** A named value on a node. */
export interface Attribute {
  /** The local name, without a prefix. */
  name: string;
  value: string;
  /** The namespace URI. */
  namespace?: string;
  /** The prefix to use for `namespace`. */
  prefix?: string;
  type?: ValueType;
  /** How a number in it is spelt, where that differs from its node. */
  numberMarks?: NumberMarks;
}

/** A namespace declaration. The default namespace has the prefix `''`. */
export interface Namespace {
  prefix: string;
  uri: string;
}

/** How numbers are spelt, where that is not with a decimal point alone. */
export interface NumberMarks {
  readonly decimal: '.' | ',';
  /** What may stand between thousands. Empty when nothing may. */
  readonly grouping: '' | '.' | ',' | "'" | ' ';
}

/** A node of any format's tree. It has text or children, and its values are strings, exactly as sent. */
export interface TreeNode {
  /** The local name, without a prefix. */
  name: string;
  text?: string;
  children?: TreeNode[];
  attributes?: Attribute[];
  /**
   * Marks what is not an element: a run of text beside elements or in a streamed container (`#text`), `#cdata`,
   * `#comment`, or a processing instruction (named by its target).
   */
  kind?: 'text' | 'cdata' | 'comment' | 'instruction';
  /** Whether siblings may share this name, however many do here. Absent when that is not known. */
  repeats?: boolean;
  type?: ValueType;
  /** The namespace URI. */
  namespace?: string;
  /** The prefix to use for `namespace`. */
  prefix?: string;
  /** Namespaces declared on this node. */
  namespaces?: Namespace[];
  /** Where the node, or the input it was made from, starts. Both count from 1. Without them, its parent's place holds. */
  line?: number;
  column?: number;
  /** The mapping rule that made the node, as a path of output names. */
  rule?: string;
  /** On a container: what it can hold, if the reader knows. A mapper uses that to decide sooner. */
  structure?: Structure;
  /** How numbers in it and below it are spelt. A value whose `type` is `number` always has a point. */
  numberMarks?: NumberMarks;
}

/** The value of a node's attribute, by local name. */
export function attributeOf(node: TreeNode, name: string): string | undefined {
  return node.attributes?.find((attribute) => attribute.name === name)?.value;
}

/** A node's first child of that name. */
export function childOf(node: TreeNode, name: string): TreeNode | undefined {
  return node.children?.find((child) => child.name === name);
}

/** A node's children, without its runs of text, comments and instructions. */
export function elementsOf(node: TreeNode): TreeNode[] {
  return node.children?.filter((child) => !child.kind) ?? [];
}

/** Whether a node has attributes or child elements, and so is more than a plain value. */
export function hasParts(node: TreeNode): boolean {
  return Boolean(node.attributes?.length) || (node.children?.some((child) => !child.kind) ?? false);
}

/** The name of a node or an attribute, after its prefix if it has one. */
export function prefixedName({ name, prefix }: Pick<TreeNode, 'name' | 'prefix'>): string {
  return prefix ? `${prefix}:${name}` : name;
}

/** Whether a node is a run of its parent's text. */
export function isText(node: TreeNode): boolean {
  return node.kind === 'text' || node.kind === 'cdata';
}

/** A node's own text, whether it stands in `text` or in text and CDATA children. */
export function textOf(node: TreeNode): string {
  let text = node.text ?? '';
  if (node.children) for (const child of node.children) if (isText(child)) text += child.text ?? '';
  return text;
}

/** Whether a name can be the tag of an EDI segment. */
export function isTag(name: string): boolean {
  return /^[A-Z][A-Z\d]{1,2}$/.test(name);
}
