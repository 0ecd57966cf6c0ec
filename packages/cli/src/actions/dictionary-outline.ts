import { dictionaryStructure } from '@transloom/dictionary-io';
import {
  type Dictionary,
  type EdiDictionary,
  type EdiElement,
  type EdiNode,
  elementName,
  maxOf,
  minOf,
  nodeName,
  type Occurrence,
  resolveTransactionSet,
} from '@transloom/dictionary-model';
import { EdiResolver } from '@transloom/dictionary-model/internal';
import type { Structure } from '@transloom/stream-core';

const NAME_WIDTH = 34;
const COUNT_WIDTH = 8;
const SHOWN_CODES = 8;
const MOST_OUTLINED = 100;

function line(depth: number, name: string, count: string, ...notes: (string | false | undefined)[]): string {
  const text = `${('  '.repeat(depth) + name).padEnd(NAME_WIDTH)} ${count.padEnd(COUNT_WIDTH)} ${notes.filter(Boolean).join('; ')}`;
  return text.replace(/\p{Cc}/gu, ' ').trimEnd();
}

function countOf(item: Occurrence): string {
  if (item.usage === 'forbidden') return 'unused';
  const [min, max] = [minOf(item), maxOf(item)];
  return min === max ? String(min) : `${min}..${max === Infinity ? '*' : max}`;
}

function listOf(values: readonly string[]): string {
  return values.slice(0, SHOWN_CODES).join(', ') + (values.length > SHOWN_CODES ? ', …' : '');
}

function* elementLines(
  elements: readonly EdiElement[],
  parent: string,
  depth: number,
  nested: boolean,
): Generator<string> {
  for (const element of elements) {
    const { type, decimals, minLength = 1, maxLength, codes, components = [] } = element;
    const name = elementName(parent, element.position, nested);
    const form = `${type ?? ''}${decimals ?? ''} ${maxLength === undefined ? '' : `${minLength}/${maxLength}`}`.trim();
    yield line(depth, name, countOf(element), element.name, form, codes && listOf(codes.map(({ value }) => value)));
    yield* elementLines(components, name, depth + 1, true);
  }
}

function* nodeLines(nodes: readonly EdiNode[], depth: number, withElements: boolean): Generator<string> {
  for (const node of nodes) {
    if (node.kind === 'loop') {
      yield line(depth, nodeName(node), countOf(node), node.name, node.recursive && 'may hold itself');
      yield* nodeLines(node.children ?? [], depth + 1, withElements);
      continue;
    }
    const qualifiers = (node.qualifiers ?? []).map(({ element, component, values }) => {
      const name = elementName(node.id, element, false);
      return `${component === undefined ? name : elementName(name, component, true)} is ${listOf(values)}`;
    });
    yield line(depth, node.id, countOf(node), node.name, ...qualifiers);
    if (withElements) yield* elementLines(node.elements ?? [], node.id, depth + 1, false);
  }
}

/** One line for each type of a dictionary that is too large to outline. */
function* contentsLines({ transactionSets }: EdiDictionary): Generator<string> {
  const types = new Map<string, { name?: string; versions: Set<string> }>();
  for (const { standard, id, label = id, name, version = 'any version' } of transactionSets) {
    const key = `${standard.toUpperCase()} ${label}`;
    types.set(key, { name, versions: (types.get(key)?.versions ?? new Set<string>()).add(version) });
  }
  for (const [key, { name, versions }] of types) yield line(0, key, '', name, [...versions].join(', '));
  yield 'Name some types to see their layouts, as in standard:850,ORDERS@D96A.';
}

function* ediLines(dictionary: EdiDictionary, withElements: boolean): Generator<string> {
  const title = (...parts: (string | undefined)[]): string =>
    parts
      .filter(Boolean)
      .join(' ')
      .replace(/\p{Cc}/gu, ' ');
  if (dictionary.transactionSets.filter(({ nearby }) => nearby).length > MOST_OUTLINED) {
    yield* contentsLines(dictionary);
    return;
  }
  for (const header of dictionary.headers ?? []) {
    yield title(header.standard.toUpperCase(), 'envelope', header.version);
    yield* nodeLines(new EdiResolver(dictionary).header(header).segments, 1, withElements);
  }
  for (const set of dictionary.transactionSets) {
    yield title(set.standard.toUpperCase(), set.id, `(${set.version ?? 'any version'})`, set.name);
    yield* nodeLines(resolveTransactionSet(dictionary, set).children, 1, withElements);
  }
  const { segments = [], elements = [] } = dictionary.definitions ?? {};
  if (dictionary.transactionSets.length > 0) return;
  yield `No transaction set. Definitions: ${segments.length} of segments, ${elements.length} of elements.`;
}

/** Content that several elements share is listed at the first, so a recursive schema has a finite outline. */
function* structureLines(structure: Structure, depth: number, seen: Set<Structure[]>): Generator<string> {
  const { name, required, repeats, description, attributes = [], children } = structure;
  const isListed = children !== undefined && children.length > 0 && seen.has(children);
  const count = countOf({ usage: required ? 'required' : 'optional', max: repeats ? 'unbounded' : 1 });
  yield line(depth, name, depth === 0 ? '' : count, description, isListed && 'content as above');
  if (isListed) return;
  if (children) seen.add(children);
  for (const attribute of attributes)
    yield* structureLines({ ...attribute, name: `@${attribute.name}` }, depth + 1, seen);
  for (const child of children ?? []) yield* structureLines(child, depth + 1, seen);
}

/** A dictionary for people: one line for each node, with its name in paths, its counts and its description. */
export async function outlineOf(dictionary: Dictionary, withElements: boolean): Promise<string> {
  const lines =
    dictionary.format === 'edi'
      ? ediLines(dictionary, withElements)
      : structureLines(await dictionaryStructure(dictionary), 0, new Set());
  return `${[...lines].join('\n')}\n`;
}
