import { type Attribute, type Location, quote, type TreeNode } from '@transloom/stream-core';
import { ESCAPED_MARK, isXmlName, mayBind, NamespaceScope } from '@transloom/syntax-xml';
import { errors } from './errors.js';
import type { Escaper } from './escaper.js';
import { type Tag, tagOf } from './tag-table.js';

const FEW_ATTRIBUTES = 12;

/** Spells names and attributes, and declares each namespace on the first element that needs it. */
export class Tags {
  /** What follows the name in the start tag of the element entered last: declarations and attributes. */
  attributes = '';
  /** Its attributes, in place of their text, if they can be copied as they are. */
  plain: readonly Attribute[] | undefined = undefined;
  /** How many prefixes it has made up. */
  invented = 0;
  private readonly scope = new NamespaceScope();
  /** The prefixes that the current tag declares or uses, which it therefore cannot bind again. */
  private readonly taken = new Set<string>();
  private depth = 0;

  constructor(
    private readonly escaper: Escaper,
    private readonly keepsDeclarations: boolean,
    private readonly locate: () => Location,
    /** Whether the output can take any name, and is quicker with `plain`. */
    private readonly takesPlain: boolean,
  ) {}

  enter(node: TreeNode): Tag {
    const { namespace, namespaces, attributes } = node;
    let prefix = node.prefix ?? '';
    this.depth++;
    this.attributes = '';
    this.plain = undefined;
    if (this.taken.size > 0) this.taken.clear();
    if (namespaces || namespace !== this.scope.uriOf(prefix) || (namespace === undefined && prefix !== '')) {
      prefix = this.declareFor(node);
    }
    if (attributes?.length) {
      if (this.takesPlain && this.arePlain(attributes, node.text)) this.plain = attributes;
      else this.addAttributes(attributes, prefix);
    }
    return tagOf(prefix, node.name);
  }

  leave(): void {
    this.scope.leave(this.depth--);
  }

  private declareFor({ name, namespace = '', namespaces = [], prefix: asked }: TreeNode): string {
    if (this.keepsDeclarations) for (const { prefix, uri } of namespaces) this.declare(prefix, uri);
    if (namespace === '' && asked) throw this.error(`The element ${quote(name)} has a prefix but no namespace.`);
    const takesDefault = namespace === '' || namespace === this.scope.defaultUri;
    const prefix = asked ?? (takesDefault ? '' : (this.scope.prefixOf(namespace) ?? ''));
    this.declare(prefix, namespace);
    return prefix;
  }

  private declare(prefix: string, uri: string): void {
    if ((this.scope.uriOf(prefix) ?? '') !== uri) {
      const value = this.escaper.attribute(uri);
      const what = prefix === '' ? 'The default namespace' : `The prefix ${quote(prefix)}`;
      if (this.taken.has(prefix)) throw this.error(`${what} has two different URIs on one element.`);
      if (value === undefined || !mayBind(prefix, uri) || (prefix !== '' && !isXmlName(prefix))) {
        throw this.error(`${what} cannot stand for ${quote(uri)} in XML.`);
      }
      this.scope.bind(prefix, uri, this.depth);
      this.attributes += ` xmlns${prefix && ':'}${prefix}="${value}"`;
    }
    this.taken.add(prefix);
  }

  /** Whether nothing can fail, once the tag has been started. */
  private arePlain(attributes: readonly Attribute[], text: string | undefined): boolean {
    for (const { namespace, value } of attributes) if (namespace || !this.escaper.isPlain(value)) return false;
    if (attributes.length > 1) this.rejectRepeats(attributes);
    return text === undefined || this.escaper.isPlain(text);
  }

  private addAttributes(attributes: readonly Attribute[], elementPrefix: string): void {
    let text = '';
    for (const attribute of attributes) {
      const value = this.escaper.attribute(attribute.value);
      if (value === undefined) {
        const escaped = attributes.map((each) => ({ ...each, value: this.escaper.withoutControls(each.value) }));
        this.addAttributes([...escaped, ESCAPED_MARK], elementPrefix);
        return;
      }
      const prefix = attribute.namespace ? this.prefixFor(attribute.namespace, attribute.prefix, elementPrefix) : '';
      text += ` ${tagOf(prefix, attribute.name).name}="${value}"`;
    }
    if (attributes.length > 1) this.rejectRepeats(attributes);
    this.attributes += text;
  }

  private prefixFor(uri: string, asked: string | undefined, elementPrefix: string): string {
    const isFree = (prefix: string): boolean => prefix !== elementPrefix && !this.taken.has(prefix);
    let prefix = asked && (this.scope.uriOf(asked) === uri || isFree(asked)) ? asked : this.scope.prefixOf(uri);
    while (prefix === undefined) {
      const candidate = `ns${++this.invented}`;
      if (this.scope.uriOf(candidate) === undefined) prefix = candidate;
    }
    this.declare(prefix, uri);
    return prefix;
  }

  private rejectRepeats(attributes: readonly Attribute[]): void {
    if (attributes.length <= FEW_ATTRIBUTES && !sharesName(attributes)) return;
    const seen = new Set<string>();
    for (const { name, namespace } of attributes) {
      const key = namespace ? `${namespace}\0${name}` : name;
      if (seen.has(key)) {
        throw errors.error('XML_BAD_TREE', `An element cannot have the attribute ${quote(name)} twice.`, this.locate());
      }
      seen.add(key);
    }
  }

  private error(reason: string): Error {
    return errors.error('XML_BAD_NAMESPACE', reason, this.locate());
  }
}

function sharesName(attributes: readonly Attribute[]): boolean {
  for (let later = 1; later < attributes.length; later++) {
    const name = attributes[later]?.name;
    for (let earlier = 0; earlier < later; earlier++) if (attributes[earlier]?.name === name) return true;
  }
  return false;
}
