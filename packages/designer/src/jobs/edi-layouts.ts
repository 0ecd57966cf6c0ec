// What an EDI dictionary says beyond the shape of the tree: types, the meanings of codes, and qualifiers.
import {
  combineDictionaries,
  type Dictionary,
  type EdiDictionary,
  type EdiElement,
  type EdiLoop,
  type EdiNode,
  type EdiSegment,
  type EdiStandard,
  elementName,
  nodeName,
  resolveTransactionSet,
  selectHeader,
  type TransactionSet,
} from '@transloom/dictionary-model';
import { namedParts } from '@transloom/dictionary-model/internal';
import { textLiteral } from '@transloom/mapping-core';
import { childOf, type TreeNode } from '@transloom/stream-core';
import { EdiForm, identify } from '@transloom/syntax-named';
import type { InputFacts } from '../input-facts.js';

/** One use of a node in a layout. A name may have several, as NM1 has for a patient and for a provider. */
export type Layout = EdiNode | EdiElement;

const STANDARDS: Record<string, EdiStandard> = { X12: 'x12', EDIFACT: 'edifact', HL7: 'hl7' };
const MESSAGE_HEADERS = { x12: 'ST', edifact: 'UNH', hl7: 'MSH' };
const TYPES = { AN: 'text', A: 'text', ID: 'code', N: 'number', R: 'number', DT: 'date', TM: 'time' } as const;
/** Without a sample, a dictionary of more layouts than this is too wide to describe any node. */
const FEW_LAYOUTS = 4;

export const isEdiNode = (layout: Layout): layout is EdiNode => 'kind' in layout;
export const isLoop = (layout?: Layout): layout is EdiLoop => !!layout && isEdiNode(layout) && layout.kind === 'loop';

/** The text at a path of names. Plain text in a composite is its first component. */
export function textAt(node: TreeNode | undefined, ...names: string[]): string | undefined {
  let found = node;
  for (const name of names) {
    if (found?.children?.length || !name.endsWith('_01')) found = found && childOf(found, name);
  }
  while (found?.children?.length) found = found.children[0];
  return found?.text || undefined;
}

/** The layout that the reader chose for each message at or below a node. */
function setsIn(node: TreeNode, form: EdiForm, standard: EdiStandard, parent?: TreeNode): TransactionSet[] {
  if (node.name !== 'Transaction' && node.name !== 'Message')
    return (node.children ?? []).flatMap((child) => setsIn(child, form, standard, node));
  const header = childOf(node, MESSAGE_HEADERS[standard]);
  const around = { groupVersion: textAt(parent, 'GS', 'GS08')?.trim() ?? '', purpose: textAt(node, 'BHT', 'BHT02') };
  const layout = header && identify(form, standard, header, around).layout;
  return layout ? [layout.set] : [];
}

function messageLayouts(dictionary: EdiDictionary, standard: EdiStandard, sample: TreeNode | undefined): EdiNode[] {
  if (!sample) {
    const sets = dictionary.transactionSets.filter((set) => set.standard === standard);
    return sets.length > FEW_LAYOUTS ? [] : sets.flatMap((set) => resolveTransactionSet(dictionary, set).children);
  }
  return [...new Set(setsIn(sample, EdiForm.of(dictionary), standard))].flatMap(({ children }) => children);
}

/** The envelopes and the sample's messages as one layout, for the tree's root. Other formats have none. */
export function documentLayout(given: unknown, rootName: string, sample: TreeNode | undefined): Layout[] {
  const standard = STANDARDS[rootName];
  const dictionary = given ? combineDictionaries([given as Dictionary | Dictionary[]].flat()) : undefined;
  if (!standard || dictionary?.format !== 'edi') return [];
  const envelope = selectHeader(dictionary, standard)?.segments ?? [];
  const container = (id: string, children: EdiNode[]): EdiNode => ({ kind: 'loop', id, children });
  const message = container(
    standard === 'x12' ? 'Transaction' : 'Message',
    messageLayouts(dictionary, standard, sample),
  );
  const group = container('Group', [...envelope, message]);
  return [container(rootName, [...envelope, message, container('Interchange', [...envelope, group])])];
}

/** The uses of the child `name`, given those of its parent. */
export function layoutsOf(name: string, parentName: string, parents: readonly Layout[]): Layout[] {
  const found = parents.flatMap((parent) => {
    const parts = namedParts(parent, parentName);
    if (isLoop(parent) && parent.recursive) parts.push([nodeName(parent), parent]);
    // The envelopes of `documentLayout` are loops whose nodes have their bare ids.
    return parts.filter(([own, part]) => own === name || (isLoop(part) && part.id === name)).map(([, part]) => part);
  });
  return [...new Set(found)];
}

const simple = (element: EdiElement): EdiElement => (element.components?.[0] ? simple(element.components[0]) : element);
const codesOf = (element: EdiElement): NonNullable<EdiElement['codes']> => [
  ...(simple(element).codes ?? []),
  ...(simple(element).meanings ?? []),
];

/** What an element's layouts say of it, and of one of its values. */
export function elementFacts(layouts: readonly Layout[], value: string | undefined): InputFacts {
  const elements = layouts.filter((layout): layout is EdiElement => !isEdiNode(layout));
  const [element] = elements;
  if (!element) return {};
  const { type, numeric, decimals } = simple(element);
  return {
    key: element.property,
    valueType: numeric ? 'number' : type === 'DTM' ? 'date and time' : type === 'B' ? 'binary' : type && TYPES[type],
    decimals: (type === 'N' && decimals) || undefined,
    meaning: elements.flatMap(codesOf).find((code) => code.value === value && code.description)?.description,
  };
}

/** The repeats of a segment or loop that one code picks. */
export interface Kind {
  code: string;
  predicate: string;
  title?: string;
  layouts: EdiNode[];
  has: (node: TreeNode) => boolean;
}

function openerOf(node: EdiNode): EdiSegment | undefined {
  if (node.kind === 'segment') return node;
  const [first] = node.children ?? [];
  return first?.kind === 'segment' ? first : undefined;
}

/** The kinds of a repeating segment or loop: those that the dictionary names, and those among `instances`. */
export function kindsOf(layouts: readonly Layout[], instances: readonly TreeNode[]): Kind[] {
  const uses = layouts.filter(isEdiNode);
  const openers = uses.flatMap((use) => openerOf(use) ?? []);
  const [first] = openers;
  if (!first) return [];
  const stated = openers.flatMap(({ qualifiers = [] }) => qualifiers)[0];
  const position = stated?.element ?? (first.id === 'HL' ? 3 : 1);
  const elements = openers.flatMap((opener) => opener.elements?.filter((each) => each.position === position) ?? []);
  const codes = elements.flatMap(codesOf);
  const codesFor = (use: EdiNode): string[] | undefined =>
    openerOf(use)?.qualifiers?.find(({ element }) => element === position)?.values;
  const placed = uses.flatMap((use) => codesFor(use) ?? []);
  const worded = codes.filter(({ property }) => property).map(({ value }) => value);
  // A loop that has a name of its own, such as Loop_2010BA, needs no code to be told apart.
  const isOneUse = uses.every((use) => codesFor(use) && use.name === uses[0]?.name);
  // The code that opens a service line says something about it, but the lines are one list whatever their codes.
  const isOneList =
    placed.length === 0 && uses.every(({ id, name = '' }) => /^\d/.test(id) || /\blines?\b/i.test(name));
  if (placed.length + worded.length === 0 || ((isOneUse || isOneList) && uses[0]?.kind === 'loop')) return [];

  const element = elementName(first.id, position, false);
  const component = stated?.component ?? (elements[0]?.components && 1);
  const path = [...(uses[0]?.kind === 'loop' ? [first.id] : []), element];
  if (component) path.push(elementName(element, component, true));
  const codeOf = (node: TreeNode): string | undefined => textAt(node, ...path);
  const named = placed.length > 0 ? placed : worded;
  return [...new Set([...instances.flatMap((each) => codeOf(each) ?? []), ...named])].map((code) => {
    const own = uses.filter((use) => codesFor(use)?.includes(code));
    const meaning = codes.find(({ value, description }) => value === code && description)?.description;
    const [use] = own;
    // A meaning such as "The patient" does not say what kind of segment it is of.
    const title = meaning?.replace(/^(The|An?) /, (article) => `${first.name ?? first.id}, ${article.toLowerCase()}`);
    return {
      code,
      predicate: `${path.join('/')} == ${textLiteral(code)}`,
      title: use && codesFor(use)?.length === 1 ? (use.name ?? title) : title,
      layouts: own.length > 0 ? own : uses,
      has: (node) => codeOf(node) === code,
    };
  });
}

/** The names of the loops that stand both in a level and in a level below it, as the claims of an 837 do. */
export function loopsAtSeveralLevels(layouts: readonly Layout[], above: readonly string[] = []): string[] {
  return layouts.filter(isLoop).flatMap((layout) => {
    if (layout.recursive) return [nodeName(layout)];
    const children = layout.children ?? [];
    // A loop that is named by its first segment is not the same thing in each place.
    const own = layout.hierarchical
      ? children.filter((child) => child.kind === 'loop' && /^\d/.test(child.id)).map(nodeName)
      : [];
    return [...own.filter((name) => above.includes(name)), ...loopsAtSeveralLevels(children, own)];
  });
}
