import type { Code, EdiDefinitions, EdiElement, EdiType, Occurrence, SyntaxRule } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { readAttribute } from '../file-form/read.js';
import { oneOf } from '../file-form/values.js';
import { childNamed, childrenNamed, type XmlNode } from '../xml/parse.js';
import { countAt, needed, unlessEmpty } from './shared.js';

const BASES = oneOf({
  string: 'AN',
  identifier: 'ID',
  numeric: 'N',
  decimal: 'R',
  date: 'DT',
  time: 'TM',
  binary: 'B',
});

const RULES = oneOf({
  single: 'single',
  paired: 'paired',
  required: 'required',
  exclusion: 'exclusion',
  conditional: 'conditional',
  list: 'listConditional',
  firstonly: 'firstOnly',
});

/** What stands in a node's `<sequence>`. */
export function sequenceOf(node: XmlNode): XmlNode[] | undefined {
  return childNamed(node, 'sequence')?.children;
}

/** A node's title and description. */
export function wordsOf(node: XmlNode): { name?: string; description?: string } {
  const description = childNamed(node, 'description')?.text.trim().replace(/\s+/g, ' ');
  return compact({ name: node.attributes.get('title'), description });
}

/** A number that `<version>` children may change. The model has one value, so this is the most lenient of them. */
function lenient(node: XmlNode, name: string, fallback: number, pick: (a: number, b: number) => number): number {
  const own = countAt(node, name) ?? fallback;
  return childrenNamed(node, 'version').reduce((best, version) => pick(best, countAt(version, name) ?? own), own);
}

/** Usage and counts, where `min` and `max` hold for what the node does not say. */
export function occurrenceOf(node: XmlNode, min = 0, max = 1): Occurrence {
  const least = lenient(node, 'minOccurs', min, Math.min);
  const most = lenient(node, 'maxOccurs', max, Math.max);
  const usage = least > 0 ? 'required' : undefined;
  return {
    usage: most === 0 ? 'forbidden' : usage,
    min: least > 1 ? least : undefined,
    max: most > 1 ? most : undefined,
  };
}

/** The values of a node's enumeration, in any version. */
export function codesOf(node: XmlNode): Code[] | undefined {
  if (!childNamed(node, 'enumeration')) return undefined;
  const values = [node, ...childrenNamed(node, 'version')].flatMap((holder) =>
    childrenNamed(childNamed(holder, 'enumeration'), 'value'),
  );
  const codes = values.map(({ text, attributes }) =>
    compact({ value: text.trim(), description: attributes.get('title') }),
  );
  return unlessEmpty([...new Map(codes.map((code) => [code.value, code])).values()]);
}

function rulesOf(node: XmlNode): SyntaxRule[] | undefined {
  const rules = childrenNamed(node, 'syntax').map((rule) => {
    needed(rule, 'type');
    const kind = readAttribute(rule, 'type', RULES) as SyntaxRule['kind'];
    return { kind, positions: childrenNamed(rule, 'position').map(({ text }) => Number(text)) };
  });
  return unlessEmpty(rules);
}

/** `<any>` allows whatever follows, so the list ends there. */
function partsOf(node: XmlNode): { parts: EdiElement[]; open?: true } {
  const all = sequenceOf(node) ?? [];
  const any = all.findIndex(({ name }) => name === 'any');
  const parts = (any < 0 ? all : all.slice(0, any)).map((part, index) =>
    compact({
      position: index + 1,
      ref: part.attributes.get('ref') ?? needed(part, 'type'),
      ...occurrenceOf(part),
      ...wordsOf(part),
    }),
  );
  return { parts, open: any >= 0 || undefined };
}

function elementType(node: XmlNode, isEdifact: boolean): Omit<EdiElement, 'position'> {
  const type = (readAttribute(node, 'base', BASES) ?? 'AN') as EdiType;
  return {
    id: node.attributes.get('code') ?? node.attributes.get('number'),
    // EDIFACT has no type without a decimal mark.
    type: isEdifact && type === 'N' ? 'R' : type,
    decimals: countAt(node, 'scale') || undefined,
    minLength: lenient(node, 'minLength', 1, Math.min),
    maxLength: lenient(node, 'maxLength', 1, Math.max),
    codes: codesOf(node),
  };
}

/** The element, composite and segment types of a schema. A later one replaces an earlier one of its name. */
export function definitionsOf(nodes: readonly XmlNode[], isEdifact: boolean): EdiDefinitions {
  const types = nodes.filter(({ name }) => name.endsWith('Type'));
  const segments: EdiDefinitions['segments'] = [];
  const elements: EdiDefinitions['elements'] = [];
  for (const [key, node] of new Map(types.map((type) => [needed(type, 'name'), type]))) {
    const { parts, open } = partsOf(node);
    const shared = { key, ...wordsOf(node), open, rules: rulesOf(node) };
    if (node.name === 'segmentType') segments.push(compact({ kind: 'segment', id: key, ...shared, elements: parts }));
    else if (node.name === 'compositeType') elements.push(compact({ id: key, ...shared, components: parts }));
    else elements.push(compact({ ...shared, ...elementType(node, isEdifact) }));
  }
  return { segments, elements };
}
