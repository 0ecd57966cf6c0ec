import { type Limits, quote, TransloomError } from '@transloom/stream-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { badFile } from '../file-form/read.js';
import { warnPartial } from '../importers/shared.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, relatedSource } from '../source.js';
import { parseXml, type XmlNode } from '../xml/parse.js';

/** The namespace of XML Schema. */
export const XSD = 'http://www.w3.org/2001/XMLSchema';

/** The file that holds a component. */
export interface SchemaFile {
  root: XmlNode;
  /** Its target namespace, or the one that it took from the file that includes it. */
  namespace: string;
}

/** An element of a schema, with its file. */
export interface Component {
  node: XmlNode;
  file: SchemaFile;
}

/** The kinds of names that a schema defines. Simple and complex types share one. */
export type ComponentKind = 'element' | 'attribute' | 'type' | 'group' | 'attributeGroup';

/** A name in an attribute such as `type` or `ref`, with its prefix resolved. */
export interface Reference {
  namespace: string;
  name: string;
}

/** A file to read, and the namespace of the file that includes it. */
type Inclusion = [source: DictionarySource, inherited: string | undefined];

const keyOf = (kind: string, { namespace, name }: Reference): string => `${kind} ${name} ${namespace}`;

/** The schema children of a component that have one of these names. */
export function partsOf({ node, file }: Component, ...names: string[]): Component[] {
  return node.children
    .filter((child) => child.namespace === XSD && names.includes(child.name))
    .map((child) => ({ node: child, file }));
}

/** Resolves a prefixed name that stands in a component. */
export function referenceIn({ node, file }: Component, written: string): Reference {
  const [name = '', prefix = ''] = written.trim().split(':').reverse();
  const namespace = prefix === 'xml' ? XML_NAMESPACE : node.namespaces.get(prefix);
  if (namespace === undefined && prefix !== '') throw badFile(node, `The prefix of ${quote(written)} is not declared.`);
  const isChameleon = !file.root.attributes.has('targetNamespace');
  return { name, namespace: namespace || (isChameleon ? file.namespace : '') };
}

/** The named components of a schema and of all the files that it includes and imports. */
export class SchemaSet {
  readonly limits: Limits;
  private readonly components = new Map<string, Component>();
  /** What a redefinition replaced, which is what its own name means inside it. */
  private readonly replaced = new Map<Component, Component>();
  private readonly loaded = new Set<string>();
  /** Namespaces whose schemas could not be read. What they define is taken to allow anything. */
  private readonly unread = new Set([XML_NAMESPACE, XSD]);

  constructor(source: DictionarySource) {
    this.limits = source.limits;
    // Each file pauses at the next that it names, so a long chain of them needs no call stack.
    const open = [this.load(source, undefined)];
    for (let file = open.pop(); file; file = open.pop()) {
      const next = file.next();
      if (!next.done) open.push(file, this.load(...next.value));
    }
  }

  /** The components of one kind: the first file's, then those of the files that it names. */
  all(kind: ComponentKind): Component[] {
    return [...this.components].filter(([key]) => key.startsWith(`${kind} `)).map(([, component]) => component);
  }

  /** The component that `written` names inside `from`, or `undefined` if it belongs to a namespace that is unread. */
  find(kind: ComponentKind, from: Component, written: string): Component | undefined {
    const reference = referenceIn(from, written);
    let found = this.components.get(keyOf(kind, reference));
    const original =
      found && kind !== 'element' && !from.node.attributes.has('type') ? this.replaced.get(found) : undefined;
    if (found && original && holds(found.node, from.node)) found = original;
    if (found || this.unread.has(reference.namespace)) return found;
    throw badFile(from.node, `The ${kind} ${quote(written)} is not defined here or in any included or imported file.`);
  }

  private *load(...[source, inherited]: Inclusion): Generator<Inclusion, void, void> {
    const root = parseXml(source);
    if (root.name !== 'schema' || root.namespace !== XSD)
      throw badFile(root, `Expected an XSD, found ${quote(root.name)}.`);
    const namespace = root.attributes.get('targetNamespace') ?? inherited ?? '';
    const key = `${namespace} ${source.file ?? ''}`;
    if (this.loaded.has(key)) return;
    if (this.loaded.add(key).size > this.limits.dictionaryFiles) {
      throw pastLimit(this.limits, 'dictionaryFiles', 'This schema', root.location);
    }
    const schema: Component = { node: root, file: { root, namespace } };
    this.define(schema, false);
    for (const part of partsOf(schema, 'include', 'import', 'redefine', 'override')) {
      const other = this.related(source, part.node);
      if (other) yield [other, part.node.name === 'import' ? undefined : namespace];
      this.define(part, true);
    }
  }

  private related(source: DictionarySource, node: XmlNode): DictionarySource | undefined {
    const location = node.attributes.get('schemaLocation')?.trim();
    const isImport = node.name === 'import';
    const namespace = node.attributes.get('namespace') ?? '';
    const isUrl = /^[a-z][\w+.-]+:\/\//i.test(location ?? '');
    const other = location === undefined || (isImport && isUrl) ? undefined : this.read(source, location, node);
    if (other) return other;
    if (!isImport || (location !== undefined && !isUrl && namespace !== XML_NAMESPACE)) {
      throw errors.error(
        'DICTIONARY_NOT_FOUND',
        `The schema file ${quote(location ?? '')} does not exist.`,
        node.location,
      );
    }
    if (isUrl && !this.unread.has(namespace)) {
      const reason = `${quote(location ?? '')} is not fetched, so paths into its elements are not checked.`;
      warnPartial(source, reason, node);
    }
    this.unread.add(namespace);
    return undefined;
  }

  private read(source: DictionarySource, location: string, node: XmlNode): DictionarySource | undefined {
    try {
      return relatedSource(source, location.replaceAll('\\', '/').replaceAll('%20', ' '));
    } catch (error) {
      throw error instanceof TransloomError && error.location.file === source.file
        ? error.locate(node.location)
        : error;
    }
  }

  private define(parent: Component, replaces: boolean): void {
    for (const component of partsOf(
      parent,
      'element',
      'attribute',
      'simpleType',
      'complexType',
      'group',
      'attributeGroup',
    )) {
      const { node, file } = component;
      const name = node.attributes.get('name')?.trim();
      if (!name) throw badFile(node, `Expected a name on this ${node.name}.`);
      const key = keyOf(node.name.endsWith('Type') ? 'type' : node.name, { name, namespace: file.namespace });
      const earlier = this.components.get(key);
      if (earlier && replaces) this.replaced.set(component, earlier);
      if (!earlier || replaces) this.components.set(key, component);
    }
  }
}

function holds(outer: XmlNode, inner: XmlNode): boolean {
  return outer === inner || outer.children.some((child) => holds(child, inner));
}
