import { basename } from 'node:path';
import type { EdiDictionary, EdiElement, EdiNode, EdiType, TransactionSet } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { badFile, readAttribute } from '../file-form/read.js';
import { oneOf } from '../file-form/values.js';
import { type DictionarySource, relatedSource } from '../source.js';
import { childNamed, childrenNamed, parseXml, type XmlNode } from '../xml/parse.js';
import { countAt, type ImportOptions, maxAt, needed, unlessEmpty, warnPartial } from './shared.js';

const TYPES = oneOf({ an: 'AN', a: 'A', n: 'R' });

function usageOf(node: XmlNode): 'required' | undefined {
  return node.attributes.get('required') === 'true' ? 'required' : undefined;
}

function wordsOf({ attributes }: XmlNode): Pick<EdiElement, 'name' | 'description'> {
  return { name: attributes.get('name'), description: attributes.get('desc') };
}

function elementsOf(parent: XmlNode): EdiElement[] {
  return parent.children.map((node, index) =>
    compact({
      position: index + 1,
      id: node.attributes.get('id'),
      ...wordsOf(node),
      usage: usageOf(node),
      max: maxAt(node, 'repeat'),
      type: readAttribute(node, 'type', TYPES) as EdiType | undefined,
      minLength: countAt(node, 'length'),
      maxLength: countAt(node, 'maxlength') ?? countAt(node, 'length'),
      components: unlessEmpty(elementsOf(node)),
    }),
  );
}

/** Messages, with the definitions of the segments that they use. */
function dictionaryOf(
  messages: readonly XmlNode[],
  directory: XmlNode | undefined,
  options: ImportOptions,
): EdiDictionary {
  const known = new Map(childrenNamed(directory, 'segment').map((node) => [needed(node, 'id'), node]));
  const used = new Set<string>();

  const layoutOf = (parent: XmlNode): EdiNode[] =>
    parent.children
      .filter(({ name }) => name !== 'defaults')
      .map((node): EdiNode => {
        const shared = { id: needed(node, 'id'), usage: usageOf(node), max: maxAt(node, 'maxrepeat') };
        if (node.name === 'group') return compact({ kind: 'loop', ...shared, children: layoutOf(node) });
        if (node.name !== 'segment') throw badFile(node, `Expected <segment> or <group>, found <${node.name}>.`);
        used.add(shared.id);
        return compact({ kind: 'segment', ...shared, ref: known.has(shared.id) ? shared.id : undefined });
      });

  const transactionSets = messages.map((message): TransactionSet => {
    const defaults = childNamed(message, 'defaults')?.children ?? [];
    const values = new Map(defaults.map(({ attributes }) => [attributes.get('id'), attributes.get('value')]));
    const id = values.get('0065') ?? options.type ?? basename(message.location.file ?? '*', '.xml').toUpperCase();
    const release = values.get('0054');
    const version = options.version ?? (release && (values.get('0052') ?? 'D') + release);
    return compact({ standard: 'edifact', id, version, children: layoutOf(message) });
  });
  const segments = [...known]
    .filter(([key]) => used.has(key) || messages.length === 0)
    .map(([key, node]) =>
      compact({ kind: 'segment' as const, key, id: key, ...wordsOf(node), elements: elementsOf(node) }),
    );
  return { format: 'edi', transactionSets, definitions: { segments } };
}

/** Imports one message of a pydifact directory, with the directory's `segments.xml`. */
export function importPydifactMessage(source: DictionarySource, options: ImportOptions): EdiDictionary {
  const segments = relatedSource(source, 'segments.xml') ?? relatedSource(source, '../segments.xml');
  if (!segments) warnPartial(source, 'There is no segments.xml beside or above this message, so it has no elements.');
  return dictionaryOf([parseXml(source)], segments && parseXml(segments), options);
}

/** Imports a whole pydifact directory: its `segments.xml`, and each file in `messages` beside that. */
export function importPydifactDirectory(source: DictionarySource, options: ImportOptions): EdiDictionary {
  const files = source.resolver.list?.('messages', source.file)?.filter((file) => file.endsWith('.xml')) ?? [];
  if (files.length === 0) warnPartial(source, 'There is no folder of messages beside this file, so it has no layouts.');
  const messages = files.map((file) => {
    const found = source.resolver.read(file);
    if (!found) throw errors.error('DICTIONARY_NOT_FOUND', 'This message file cannot be read.', { file });
    return parseXml({ ...source, ...found });
  });
  return dictionaryOf(messages, parseXml(source), options);
}
