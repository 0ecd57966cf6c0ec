import type { Dictionary } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { escapeName } from '@transloom/syntax-xml';
import { dictionaryStructure } from '../structure.js';
import { serializeXml, type XmlOutput } from '../xml/serialize.js';
import { EdiFacts } from './edi-facts.js';

function xs(name: string, attributes: XmlOutput['attributes'] = {}, ...children: XmlOutput[]): XmlOutput {
  return { name: `xs:${name}`, attributes, children };
}

const ANY_ATTRIBUTE = xs('anyAttribute', { processContents: 'skip' });
const ANY_CONTENT = xs('sequence', {}, xs('any', { processContents: 'skip', minOccurs: 0, maxOccurs: 'unbounded' }));

/** Gives each distinct content one named type, so that shared and recursive content is written once. */
class SchemaWriter {
  private readonly pending = new Map<unknown, { name: string; structure: Structure; facts?: EdiFacts }>();
  private readonly simpleTypes = new Map<string, XmlOutput & { attributes: { name: string } }>();
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly root: Structure,
    private readonly isXml: boolean,
  ) {}

  schema(rootFacts: EdiFacts | undefined): XmlOutput {
    const { namespace } = this.root;
    const children = [this.element(this.root, rootFacts, {})];
    // The map grows while it is walked.
    for (const { name, structure, facts } of this.pending.values())
      children.push(this.complexType(name, structure, facts));
    const attributes = {
      'xmlns:xs': 'http://www.w3.org/2001/XMLSchema',
      'xmlns:own': namespace,
      targetNamespace: namespace,
      elementFormDefault: 'qualified',
    };
    return { name: 'xs:schema', attributes, children: [...children, ...this.simpleTypes.values()] };
  }

  private newName(base: string): string {
    const count = (this.uses.get(base) ?? 0) + 1;
    this.uses.set(base, count);
    return `${escapeName(base)}.${count}`;
  }

  private own(name: string): string {
    return this.root.namespace === undefined ? name : `own:${name}`;
  }

  private typeOf(structure: Structure, facts: EdiFacts | undefined): string {
    if (structure.children ?? structure.attributes?.length) {
      const key = structure.children && !structure.open && !structure.attributes ? structure.children : structure;
      const type = this.pending.get(key) ?? { name: this.newName(structure.name), structure, facts };
      this.pending.set(key, type);
      return this.own(type.name);
    }
    if (structure.open === true || facts?.isBinary) return 'xs:anyType';
    const facets = facts?.facets() ?? [];
    if (facets.length === 0) return 'xs:string';
    const key = JSON.stringify(facets);
    const restriction = { ...xs('restriction', { base: 'xs:string' }), children: facets };
    const type = this.simpleTypes.get(key) ?? {
      ...xs('simpleType', {}, restriction),
      attributes: { name: this.newName(facets[0]?.name === 'xs:enumeration' ? 'Code' : 'Text') },
    };
    this.simpleTypes.set(key, type);
    return this.own(type.attributes.name);
  }

  private element(structure: Structure, facts: EdiFacts | undefined, counts: XmlOutput['attributes']): XmlOutput {
    const { name, description, namespace } = structure;
    const notes = description ? [xs('annotation', {}, { name: 'xs:documentation', text: description })] : [];
    const form = namespace === this.root.namespace ? undefined : 'unqualified';
    return xs('element', { name: escapeName(name), type: this.typeOf(structure, facts), form, ...counts }, ...notes);
  }

  private complexType(name: string, structure: Structure, facts: EdiFacts | undefined): XmlOutput {
    const { children = [], attributes = [], ordered, open } = structure;
    // XSD cannot list some children and allow all others. HL7's lists are complete, so there the list is worth more.
    const isOpen = open === true && (this.root.name !== 'HL7' || children.length === 0);
    const isForeign = children.some(({ namespace }) => namespace !== undefined && namespace !== this.root.namespace);
    const mixed = isOpen || this.isXml || children.length === 0 || facts?.isComposite === true;
    const elements = (isOpen || isForeign ? [] : children).map((child) => {
      const minOccurs = child.required && !facts?.isComposite ? undefined : 0;
      const counts = ordered ? { minOccurs, maxOccurs: child.repeats ? 'unbounded' : undefined } : {};
      return this.element(child, facts?.child(child.name), counts);
    });
    const group = ordered ? xs('sequence') : xs('choice', { minOccurs: 0, maxOccurs: 'unbounded' });
    const named = attributes
      .filter(({ namespace }) => namespace === undefined)
      .map((attribute) => xs('attribute', { name: escapeName(attribute.name), type: 'xs:string' }));
    const content = isOpen || isForeign ? ANY_CONTENT : { ...group, children: elements };
    return {
      ...xs('complexType', { name, mixed: mixed ? 'true' : undefined }),
      children: [content, ...named, ANY_ATTRIBUTE],
    };
  }
}

/**
 * An XML Schema for the XML that a document of this dictionary converts to. Of an EDI dictionary with several
 * standards, it describes the first.
 */
export async function exportXsd(dictionary: Dictionary): Promise<string> {
  const writer = new SchemaWriter(await dictionaryStructure(dictionary), dictionary.format === 'xml');
  return serializeXml(writer.schema(dictionary.format === 'edi' ? EdiFacts.of(dictionary) : undefined));
}
