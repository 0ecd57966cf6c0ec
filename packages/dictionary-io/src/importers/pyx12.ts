import {
  combineDictionaries,
  type Dictionary,
  type EdiDictionary,
  type EdiNode,
  type EdiSegment,
  type TransactionSet,
} from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { badFile } from '../file-form/read.js';
import { type DictionarySource, relatedSource } from '../source.js';
import { childrenNamed, parseXml, type XmlNode } from '../xml/parse.js';
import { Pyx12Elements, usageOf, withProperties } from './pyx12-elements.js';
import { addQualifiers } from './qualifiers.js';
import { countAt, type ImportOptions, maxAt, needed, unlessEmpty, warnPartial } from './shared.js';

/** The envelope elements whose codes only say which map this is. They would reject the other groups of a file. */
const SELECTING_ELEMENTS = new Map([
  ['ISA', [11, 12]],
  ['GS', [1, 8]],
]);

function partsOf(parent: XmlNode): XmlNode[] {
  return parent.children.filter(({ name }) => name === 'loop' || name === 'segment').map(withProperties);
}

const idOf = (node: XmlNode): string => needed(node, 'xid');

function codesAt(segments: readonly EdiNode[], tag: string, at: number): string[] {
  const segment = segments.find((node): node is EdiSegment => node.kind === 'segment' && node.id === tag);
  return segment?.elements?.find(({ position }) => position === at)?.codes?.map(({ value }) => value) ?? [];
}

class MapReader {
  readonly elements: Pyx12Elements;
  readonly envelope: EdiSegment[] = [];
  layout: EdiNode[] | undefined;
  private sequences = 0;

  constructor(source: DictionarySource) {
    this.elements = new Pyx12Elements(source);
  }

  /** Walks the interchange and group loops, down to the transaction. */
  readEnvelope(parent: XmlNode): void {
    for (const part of partsOf(parent)) {
      if (part.name === 'segment') this.envelope.push(this.segment(part));
      else if (idOf(part) === 'ST_LOOP') this.layout = this.nodes(partsOf(part), true);
      else this.readEnvelope(part);
    }
  }

  private nodes(parts: readonly XmlNode[], startsWithTrigger: boolean): EdiNode[] {
    const places = parts.map((part, index) => (index === 0 && startsWithTrigger ? undefined : countAt(part, 'pos')));
    return parts.flatMap((part, index) => {
      const nodes = part.name === 'segment' ? [this.segment(part)] : this.loop(part);
      const place = places[index];
      const [node] = nodes;
      // Parts at the same position may come in any order.
      if (place !== undefined && place !== places[index - 1] && place === places[index + 1]) this.sequences++;
      if (node && nodes.length === 1 && place !== undefined && [places[index - 1], places[index + 1]].includes(place)) {
        node.sequence = this.sequences;
      }
      return nodes;
    });
  }

  private loop(node: XmlNode): EdiNode[] {
    const parts = partsOf(node);
    const [first] = parts;
    if (!first) return [];
    const max = maxAt(node, 'repeat');
    if (idOf(first) === 'LS') {
      return this.nodes(parts, true).map((inner) => (inner.kind === 'loop' ? { ...inner, bounded: true } : inner));
    }
    if (node.attributes.get('type') === 'wrapper' || first.name === 'loop') return this.table(parts, max !== undefined);
    return [
      compact({
        kind: 'loop',
        id: idOf(node),
        name: node.attributes.get('name'),
        usage: usageOf(node),
        max,
        hierarchical: idOf(first) === 'HL' || undefined,
        children: this.nodes(parts, true),
      }),
    ];
  }

  /** The header, detail and summary tables make no node. The loops of one that repeats may alternate. */
  private table(parts: readonly XmlNode[], repeats: boolean): EdiNode[] {
    const nodes = this.nodes(parts, false);
    if (!repeats || nodes.length < 2 || nodes.some(({ kind }) => kind === 'segment')) return nodes;
    const sequence = ++this.sequences;
    return nodes.map((node) => ({ ...node, sequence }));
  }

  private segment(node: XmlNode): EdiSegment {
    return compact({
      kind: 'segment',
      id: idOf(node),
      name: node.attributes.get('name'),
      usage: usageOf(node),
      max: maxAt(node, 'max_use'),
      elements: this.elements.elementsOf(node),
      rules: this.elements.rulesOf(node),
    });
  }
}

function transactionSetsOf(root: XmlNode, reader: MapReader, options: ImportOptions): TransactionSet[] {
  const children = reader.layout ?? [];
  // A control map has the envelope alone.
  if (children.length <= 2) return [];
  addQualifiers(children);
  const id = options.type ?? codesAt(children, 'ST', 1)[0] ?? idOf(root).slice(0, 3);
  const listed = codesAt(reader.envelope, 'GS', 8);
  const [shortest = ''] = listed.toSorted((a, b) => a.length - b.length);
  const isFamily = listed.length > 1 && listed.every((version) => version.startsWith(shortest));
  const versions = isFamily ? [`${shortest}*`] : (unlessEmpty(listed) ?? [undefined]);
  const name = withProperties(root).attributes.get('name');
  // A request and its response share a type and a version only in the 278.
  const purposes = id === '278' ? unlessEmpty(codesAt(children, 'BHT', 2)) : undefined;
  return (options.version === undefined ? versions : [options.version]).map((version) =>
    compact({ standard: 'x12', id, version, purposes, name, children }),
  );
}

/** Imports a pyx12 map, with `dataele.xml` and `codes.xml` from beside it. */
export function importPyx12(source: DictionarySource, options: ImportOptions): EdiDictionary {
  const root = parseXml(source);
  const reader = new MapReader(source);
  reader.readEnvelope(root);
  const segments = reader.envelope;
  if (!reader.layout && segments.length === 0) throw badFile(root, 'Expected the loops of a pyx12 map, found none.');
  const transactionSets = transactionSetsOf(root, reader, options);
  const [version] = codesAt(segments, 'ISA', 12);
  for (const { id, elements = [] } of segments) {
    for (const element of elements) if (SELECTING_ELEMENTS.get(id)?.includes(element.position)) delete element.codes;
  }
  const codeLists = unlessEmpty(reader.elements.codeLists);
  return compact({
    format: 'edi',
    headers: [compact({ standard: 'x12', version, segments })],
    transactionSets,
    definitions: codeLists && { codeLists },
  });
}

function forPurposes(dictionary: EdiDictionary, purposes: string[]): EdiDictionary {
  if (purposes.length === 0) return dictionary;
  return { ...dictionary, transactionSets: dictionary.transactionSets.map((set) => ({ ...set, purposes })) };
}

/** Imports every map that pyx12's `maps.xml` lists and that stands beside it. */
export function importPyx12Index(source: DictionarySource): Dictionary {
  const listed = childrenNamed(parseXml(source), 'version').flatMap((version) => childrenNamed(version, 'map'));
  const names = [...new Set(listed.map(({ text }) => text.trim()))];
  const maps = names.flatMap((name) => {
    const map = relatedSource(source, name);
    const entries = listed.filter(({ text }) => text.trim() === name);
    return map ? [{ map, purposes: entries.flatMap(({ attributes }) => attributes.get('tspc') ?? []) }] : [];
  });
  if (maps.length < names.length) {
    warnPartial(source, `Only ${maps.length} of the ${names.length} maps in this list stand beside it.`);
  }
  return combineDictionaries(maps.map(({ map, purposes }) => forPurposes(importPyx12(map, {}), purposes)));
}
