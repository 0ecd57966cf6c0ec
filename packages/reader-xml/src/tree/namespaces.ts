import { type Attribute, type Location, type Namespace, quote, type TreeNode } from '@transloom/stream-core';
import { ESCAPED_MARK, mayBind, NamespaceScope, restoreCharacters } from '@transloom/syntax-xml';
import { errors } from '../errors.js';
import type { QualifiedName } from '../tokens/name-table.js';
import type { RawAttribute } from '../tokens/token-handler.js';

/** An attribute with the place where its value starts, as the option `attributePositions` gives it. */
export interface LocatedAttribute extends Attribute {
  line?: number;
  column?: number;
}

const FEW_ATTRIBUTES = 8;

/** Whether an attribute of this name is a namespace declaration. */
export const declaresNamespace = ({ name, prefix }: QualifiedName): boolean => prefix === 'xmlns' || name === 'xmlns';
const placeOf = ({ line, column }: Location): Location => ({ line, column });

/** The start of an element's node. */
export function elementNode(name: string, line: number, column: number): TreeNode {
  // V8 gives an empty literal room for four properties, so adding the text later allocates nothing.
  const node = {} as TreeNode;
  node.name = name;
  node.line = line;
  node.column = column;
  return node;
}

/** Turns start tags into nodes, giving each name its namespace. */
export class NamespaceResolver {
  readonly scope = new NamespaceScope();

  constructor(private readonly keepsPositions: boolean) {}

  enter(name: QualifiedName, raw: RawAttribute[] | undefined, depth: number, line: number, column: number): TreeNode {
    const node = elementNode(name.local, line, column);
    if (raw) this.addAttributes(node, raw, depth);
    if (name.prefix !== '' || !name.valid) {
      node.namespace = this.uriOf(name, node);
      node.prefix = name.prefix;
    } else if (this.scope.defaultUri !== undefined) {
      node.namespace = this.scope.defaultUri;
      node.prefix = '';
    }
    return node;
  }

  leave(depth: number): void {
    this.scope.leave(depth);
  }

  private addAttributes(node: TreeNode, raw: RawAttribute[], depth: number): void {
    for (const each of raw) if (declaresNamespace(each.name)) (node.namespaces ??= []).push(this.bind(each, depth));
    const attributes: LocatedAttribute[] = [];
    let escaped = false;
    for (const each of raw) {
      const { name, value } = each;
      if (declaresNamespace(name)) continue;
      const attribute: LocatedAttribute = { name: name.local, value };
      if (name.prefix !== '' || !name.valid) {
        attribute.namespace = this.uriOf(name, each);
        attribute.prefix = name.prefix;
      }
      if (this.keepsPositions) Object.assign(attribute, placeOf(each));
      if (attribute.namespace === ESCAPED_MARK.namespace && name.local === ESCAPED_MARK.name) escaped = true;
      else attributes.push(attribute);
    }
    if (raw.length > 1) this.rejectRepeats(raw);
    if (escaped) restoreValues(node, attributes);
    if (attributes.length > 0) node.attributes = attributes;
  }

  private bind(declaration: RawAttribute, depth: number): Namespace {
    const { name, value: uri } = declaration;
    const prefix = name.prefix === '' ? '' : name.local;
    if (!name.valid || !mayBind(prefix, uri)) {
      const reason = `XML does not allow ${quote(name.name)} to be ${quote(uri)}.`;
      throw errors.error('XML_NAMESPACE', reason, placeOf(declaration));
    }
    this.scope.bind(prefix, uri, depth);
    return { prefix, uri };
  }

  private uriOf({ name, prefix, valid }: QualifiedName, place: Location): string {
    const uri = valid ? this.scope.uriOf(prefix) : undefined;
    if (uri !== undefined) return uri;
    const reason = valid
      ? `The prefix of ${quote(name)} is not declared. Add xmlns:${prefix}="..." to this element or to one around it.`
      : `Expected a name with at most one prefix, found ${quote(name)}.`;
    throw errors.error('XML_NAMESPACE', reason, placeOf(place));
  }

  private rejectRepeats(raw: RawAttribute[]): void {
    if (raw.length <= FEW_ATTRIBUTES && !sharesLocalName(raw)) return;
    const seen = new Set<string>();
    for (const attribute of raw) {
      const { name, prefix, local } = attribute.name;
      const key = prefix === '' || prefix === 'xmlns' ? name : `{${this.scope.uriOf(prefix) ?? ''}}${local}`;
      if (seen.has(key)) {
        throw errors.error('XML_SYNTAX', `The attribute ${quote(name)} stands twice in this tag.`, placeOf(attribute));
      }
      seen.add(key);
    }
  }
}

function sharesLocalName(raw: RawAttribute[]): boolean {
  for (let later = 1; later < raw.length; later++) {
    for (let earlier = 0; earlier < later; earlier++)
      if (raw[earlier]?.name.local === raw[later]?.name.local) return true;
  }
  return false;
}

function restoreValues(node: TreeNode, attributes: Attribute[]): void {
  for (const attribute of attributes) attribute.value = restoreCharacters(attribute.value);
  const others = node.namespaces?.filter(({ uri }) => uri !== ESCAPED_MARK.namespace);
  if (others?.length) node.namespaces = others;
  else delete node.namespaces;
}
