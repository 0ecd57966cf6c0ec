import type { XmlDictionary } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { compact, remembered } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { badFile } from '../file-form/read.js';
import { pastLimit } from '../limits.js';
import type { DictionarySource } from '../source.js';
import type { XmlNode } from '../xml/parse.js';
import { namespaceOf } from './attributes.js';
import { ComplexTypes, instanceAttribute, isSet } from './complex-types.js';
import { ANYTHING, combined, type Declared, type Model, repeated, single } from './content-model.js';
import { Memo } from './memo.js';
import { type Component, partsOf, referenceIn, SchemaSet } from './schema-set.js';
import { builtInValue, descriptionOf, SimpleTypes } from './simple-types.js';

const PARTICLES = ['element', 'sequence', 'choice', 'all', 'group', 'any'];

/** Reads the structure that an XSD describes, with the files that it includes and imports. */
export function importXsd(source: DictionarySource): XmlDictionary {
  return new XsdImporter(new SchemaSet(source)).dictionary(source.file);
}

function countOf({ node }: Component, name: 'minOccurs' | 'maxOccurs'): number {
  const written = node.attributes.get(name)?.trim() ?? '1';
  if (written === 'unbounded' && name === 'maxOccurs') return Infinity;
  if (/^\+?\d+$/.test(written)) return Math.min(Number(written), Number.MAX_SAFE_INTEGER);
  throw badFile(node, `Expected a count in ${name}, found ${quote(written)}.`);
}

class XsdImporter {
  private readonly values: SimpleTypes;
  private readonly types: ComplexTypes;
  private readonly models: Memo<Model>;
  private readonly typings: Memo<Omit<Declared, 'name'>>;
  /** The types that elements use. Each is described once, afterwards, so recursion needs no stack. */
  private readonly used = new Map<XmlNode, { key: string; type: Component }>();
  private readonly keyCounts = new Map<string, number>();
  private readonly substitutes = new Map<XmlNode, Component[]>();
  private readonly referenced = new Set<XmlNode>();
  private readonly nillable = new Set<string>();
  private size = 0;

  constructor(private readonly schemas: SchemaSet) {
    this.models = new Memo(schemas.limits);
    this.typings = new Memo(schemas.limits);
    this.values = new SimpleTypes(schemas);
    this.types = new ComplexTypes(schemas, this.values, (particle) => this.modelOf(particle));
    for (const element of schemas.all('element')) {
      for (const { node } of this.headsOf(element)) remembered(this.substitutes, node, () => []).push(element);
    }
  }

  dictionary(file: string | undefined): XmlDictionary {
    const globals = this.schemas.all('element').filter((element) => !isSet(element, 'abstract'));
    if (globals.length === 0) {
      const reason = 'This schema declares no element that could be a root. Use the schema that includes it.';
      throw errors.error('DICTIONARY_BAD_FILE', reason, { file });
    }
    const roots = globals.map((element) => ({ node: element.node, declared: this.declare(element, true) }));
    const types: NonNullable<XmlDictionary['types']> = [];
    for (const { key, type } of this.used.values()) {
      const content = this.types.contentOf(type);
      this.count(type, (content.children?.length ?? 0) + (content.attributes?.length ?? 0));
      types.push({ key, ...content });
    }
    for (const type of types) if (this.nillable.has(type.key)) (type.attributes ??= []).push(instanceAttribute('nil'));
    // An element that no other holds is the likelier root, and one of the first file's namespace more so.
    const rank = ({ node, declared }: (typeof roots)[number]): number =>
      (declared.namespace === roots[0]?.declared.namespace ? 0 : 2) + Number(this.referenced.has(node));
    return { format: 'xml', roots: roots.toSorted((a, b) => rank(a) - rank(b)).map(({ declared }) => declared), types };
  }

  private headsOf(element: Component): Component[] {
    const written = element.node.attributes.get('substitutionGroup')?.match(/\S+/g) ?? [];
    return written.flatMap((name) => this.schemas.find('element', element, name) ?? []);
  }

  private modelOf(particle: Component): Model {
    return this.models.get(particle, () => {
      const model = repeated(this.once(particle), countOf(particle, 'minOccurs'), countOf(particle, 'maxOccurs'));
      this.count(particle, model.elements.size);
      return model;
    });
  }

  private count({ node }: Component, elements: number): void {
    this.size += elements;
    const { limits } = this.schemas;
    if (this.size > limits.dictionaryItems)
      throw pastLimit(limits, 'dictionaryItems', 'What this schema expands to', node.location);
  }

  private once(particle: Component): Model {
    const { name: kind, attributes } = particle.node;
    const ref = attributes.get('ref');
    if (kind === 'sequence' || kind === 'choice' || kind === 'all') return combined(kind, this.modelsIn(particle));
    if (kind === 'element')
      return ref === undefined ? single(this.declare(particle, false)) : this.referredTo(particle, ref);
    const group = kind === 'group' ? this.schemas.find('group', particle, ref ?? '') : undefined;
    return group ? combined('sequence', this.modelsIn(group)) : ANYTHING;
  }

  private modelsIn(parent: Component): Model[] {
    return partsOf(parent, ...PARTICLES).map((part) => this.modelOf(part));
  }

  /** A global element, or any that may stand in for it. */
  private referredTo(particle: Component, ref: string): Model {
    const head = this.schemas.find('element', particle, ref);
    if (!head) return single({ ...referenceIn(particle, ref), open: true });
    const members = new Set([head]);
    for (const { node } of members) {
      this.referenced.add(node);
      for (const substitute of this.substitutes.get(node) ?? []) members.add(substitute);
    }
    const concrete = [...members].filter((member) => !isSet(member, 'abstract'));
    return combined(
      'choice',
      concrete.map((member) => single(this.declare(member, true))),
    );
  }

  private declare(element: Component, isGlobal: boolean): Declared {
    const name = element.node.attributes.get('name')?.trim();
    if (!name) throw badFile(element.node, 'Expected a name or a ref on this element.');
    const declared = { name, namespace: namespaceOf(element, isGlobal), description: descriptionOf(element) };
    const typing = this.typingOf(element);
    if (!isSet(element, 'nillable') || typing.open) return compact({ ...declared, ...typing });
    if (typing.ref === undefined) return compact({ ...declared, ...typing, attributes: [instanceAttribute('nil')] });
    this.nillable.add(typing.ref);
    return compact({ ...declared, ...typing });
  }

  private typingOf(element: Component): Omit<Declared, 'name'> {
    return this.typings.get(element, () => {
      const written = element.node.attributes.get('type');
      const [inner] = partsOf(element, 'complexType', 'simpleType');
      const type = inner ?? (written === undefined ? undefined : this.schemas.find('type', element, written));
      if (type) return { ref: this.keyOf(type, element) };
      if (written !== undefined) return builtInValue(element, written) ?? { open: true };
      const [head] = this.headsOf(element);
      return head ? this.typingOf(head) : { open: true };
    });
  }

  private keyOf(type: Component, user: Component): string {
    const known = this.used.get(type.node);
    if (known) return known.key;
    const name = type.node.attributes.get('name') ?? user.node.attributes.get('name') ?? '';
    const count = (this.keyCounts.get(name) ?? 0) + 1;
    this.keyCounts.set(name, count);
    const key = count === 1 ? name : `${name}#${count}`;
    this.used.set(type.node, { key, type });
    return key;
  }
}
