import { basename } from 'node:path';
import {
  type EdiDictionary,
  type EdiNode,
  type EdiSegment,
  resolveTransactionSet,
  type TransactionSet,
} from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { badFile } from '../file-form/read.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, relatedSource } from '../source.js';
import { childNamed, parseXml, type XmlNode } from '../xml/parse.js';
import { boundsOf, type ImportOptions, needed, warnPartial } from './shared.js';
import { narrowLayout } from './staedi-implementation.js';
import { definitionsOf, occurrenceOf, sequenceOf, wordsOf } from './staedi-types.js';

/** The segments that only one type of transaction opens with. */
const TYPE_BY_FIRST_SEGMENT = new Map(
  Object.entries({ BEG: '850', BAK: '855', BIG: '810', BSN: '856', BCH: '860', B10: '214', UCI: 'CONTRL' }),
);

/** An include names a Java class path or a file from the project's root, so the ends of its path are tried nearby. */
function findIncluded(source: DictionarySource, node: XmlNode): DictionarySource {
  const location = needed(node, 'schemaLocation');
  const path = location.replace(/^(classpath:\/?|file:(\/\/(?=\/))?)/, '');
  const steps = path.split('/');
  const ends = [1, 2, 3].map((length) => steps.slice(-length).join('/'));
  const nearby = path === location ? [] : ['', '../', '../../'].flatMap((up) => ends.map((end) => up + end));
  for (const reference of [path, ...nearby]) {
    const found = relatedSource(source, reference);
    if (found && found.file !== source.file) return found;
  }
  const reason = `The included schema ${quote(location)} was not found. Put it beside this file.`;
  throw errors.error('DICTIONARY_NOT_FOUND', reason, node.location);
}

/** The top-level nodes of a schema, after those of the schemas that it includes. */
function nodesOf(first: DictionarySource): XmlNode[] {
  const { limits } = first;
  const nodes: XmlNode[] = [];
  const seen = new Set<string | undefined>();
  // The next node is the last, so a long chain of includes needs no call stack.
  const waiting: [XmlNode, DictionarySource][] = [];
  const open = (source: DictionarySource): void => {
    seen.add(source.file);
    for (const node of parseXml(source).children.reverse()) waiting.push([node, source]);
  };
  open(first);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, source] = next;
    const included = node.name === 'include' ? findIncluded(source, node) : undefined;
    if (!included) nodes.push(node);
    else if (seen.has(included.file)) continue;
    else if (seen.size < limits.dictionaryFiles) open(included);
    else throw pastLimit(limits, 'dictionaryFiles', 'This schema', node.location);
  }
  return nodes;
}

function segmentUse(id: string): EdiSegment {
  return { kind: 'segment', id, ref: id };
}

function layoutOf(source: DictionarySource, parent: XmlNode): EdiNode[] {
  const rule = childNamed(parent, 'syntax');
  if (rule) warnPartial(source, 'A syntax rule over segments and loops is left out.', rule);
  const nodes = (sequenceOf(parent) ?? []).map((node, index): EdiNode => {
    const isTrigger = index === 0 && parent.name === 'loop';
    const shared = { ...occurrenceOf(node, isTrigger ? 1 : 0), ...wordsOf(node) };
    if (node.name === 'segment')
      return compact({ ...segmentUse(node.attributes.get('ref') ?? needed(node, 'type')), ...shared });
    if (node.name !== 'loop') throw badFile(node, `Expected <segment> or <loop>, found <${node.name}>.`);
    const nests = node.attributes.has('parentIdPosition') || undefined;
    const children = layoutOf(source, node);
    return compact({
      kind: 'loop',
      id: needed(node, 'code'),
      ...shared,
      hierarchical: nests,
      recursive: nests,
      children,
    });
  });
  return nodes.map((node, index) =>
    node.kind === 'loop' && nodes[index - 1]?.id === 'LS' && nodes[index + 1]?.id === 'LE'
      ? { ...node, bounded: true }
      : node,
  );
}

function envelopeOf(node: XmlNode): EdiSegment[] {
  if (node.name === 'segment') return [compact({ ...segmentUse(needed(node, 'type')), ...occurrenceOf(node) })];
  if (node.name !== 'interchange' && node.name !== 'group') return [];
  const inner = (sequenceOf(node) ?? []).flatMap(envelopeOf);
  return [segmentUse(needed(node, 'header')), ...inner, segmentUse(needed(node, 'trailer'))];
}

/** A schema does not name its type, so its segments or its file name must. */
function typeOf(source: DictionarySource, tags: ReadonlySet<string>, first: string): string {
  const acknowledgement = tags.has('IK5') ? '999' : '997';
  const type =
    (first === 'AK1' ? acknowledgement : TYPE_BY_FIRST_SEGMENT.get(first)) ??
    (first === 'BGM' ? /(?<![A-Z])[A-Z]{6}(?![A-Za-z])/ : /(?<![\dX])\d{3}(?!\d)/).exec(
      basename(source.file ?? ''),
    )?.[0];
  if (type !== undefined) return type;
  warnPartial(
    source,
    'This schema does not show its transaction type, so it serves every type. Set "type" to name it.',
  );
  return '*';
}

/** Imports a StAEDI schema: its transaction, implementation, interchange and types. */
export function importStaedi(source: DictionarySource, options: ImportOptions): EdiDictionary {
  const nodes = nodesOf(source);
  const last = (wanted: string): XmlNode | undefined => nodes.findLast(({ name }) => name === wanted);
  const [interchange, transaction, implementation] = ['interchange', 'transaction', 'implementation'].map(last);
  const tags = new Set(nodes.filter(({ name }) => name === 'segmentType').map((node) => needed(node, 'name')));
  const isEdifact = ['UNB', 'BGM', 'UCI'].some((tag) => tags.has(tag)) || /^[A-Z]{6}$/.test(options.type ?? '');
  const standard = isEdifact ? 'edifact' : 'x12';
  const dictionary: EdiDictionary = {
    format: 'edi',
    transactionSets: [],
    definitions: definitionsOf(nodes, isEdifact),
  };

  if (interchange) dictionary.headers = [{ standard, ...wordsOf(interchange), segments: envelopeOf(interchange) }];
  if (implementation && !transaction) throw badFile(implementation, 'Expected a <transaction> for this to narrow.');
  if (!transaction) return dictionary;

  const children = layoutOf(source, transaction);
  const id = options.type ?? typeOf(source, tags, children[0]?.id ?? '');
  const set: TransactionSet = compact({ standard, id, version: options.version, ...wordsOf(transaction), children });
  const body = implementation
    ? narrowLayout(resolveTransactionSet(dictionary, set).children, implementation)
    : children;
  const [opening, closing] = boundsOf(standard);
  dictionary.transactionSets.push({ ...set, children: [opening, ...body, closing] });
  return dictionary;
}
