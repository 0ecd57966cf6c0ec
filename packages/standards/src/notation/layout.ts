import {
  type EdiElement,
  type EdiLoop,
  type EdiNode,
  type EdiSegment,
  mayRepeat,
  type Occurrence,
  type Qualifier,
} from '@transloom/dictionary-model';
import { lazily } from '@transloom/dictionary-model/internal';
import { compact } from '@transloom/stream-core/internal';
import { pluralOf, wordsOf } from '../words.js';
import type { Definitions } from './definitions.js';
import { badEntry, within } from './entries.js';
import { type Item, parseItems, repeats } from './items.js';
import { refine } from './refine.js';

/** The qualifiers of a segment. A bare `=` is about element 3 of HL, and element 1 of any other segment. */
export function qualifiersOf({ id, values, qualifiers = [] }: Item): Qualifier[] | undefined {
  const all = values ? [{ element: id === 'HL' ? 3 : 1, values }, ...qualifiers] : qualifiers;
  return all.length > 0 ? all : undefined;
}

/** The first segments of the loops whose other children may not be built yet. */
const triggers = new WeakMap<EdiLoop, EdiSegment>();
const triggerOf = (loop: EdiLoop): EdiNode | undefined => triggers.get(loop) ?? loop.children?.[0];

const inStandard = ({ builtin }: Item): boolean => builtin !== '+';

/** Marks what the place and the first segment of the last of these nodes imply, if it is a loop. */
export function completeLoop(siblings: readonly EdiNode[]): void {
  const [loop, before] = [siblings.at(-1), siblings.at(-2)];
  const trigger = loop?.kind === 'loop' ? triggerOf(loop) : undefined;
  if (loop?.kind !== 'loop' || trigger?.kind !== 'segment') return;
  if (trigger.id === 'HL') Object.assign(loop, { hierarchical: true }, !trigger.qualifiers && { recursive: true });
  if (before?.id === 'LS' && before.kind === 'segment' && before.qualifiers) loop.bounded = true;
  // Loops that differ only in their qualifier may come in any order.
  if (before?.kind === 'loop' && triggerOf(before)?.id === trigger.id) {
    loop.sequence = before.sequence ??= siblings.length;
  }
}

/** Gives a bare `SG` the number after that of the group before it. Groups with the `~` mark `absent` do not count. */
export function numberGroups(items: readonly Item[], absent?: string, last = { number: 0 }): void {
  for (const item of items) {
    if (!item.children || (absent !== undefined && item.builtin === absent)) continue;
    if (item.id === 'SG') item.id = `SG${last.number + 1}`;
    if (/^SG\d+$/.test(item.id)) last.number = Number(item.id.slice(2));
    numberGroups(item.children, absent, last);
  }
}

function occurrenceOf(item: Item, isList: boolean): Occurrence {
  const usage = item.usage === 'optional' ? undefined : item.usage;
  return repeats(item) ? { usage, max: item.max } : { usage, list: (isList && !item.key) || undefined };
}

/** One use of a segment. */
export function segmentOf(item: Item, definitions: Definitions, isFirst = false): EdiSegment {
  const definition = definitions.get('segments', item.id);
  const { key, plural, isList, title } = definition;
  const occurrence = occurrenceOf(item, isList && !isFirst);
  const segment = compact<EdiSegment>({
    kind: 'segment',
    id: item.id,
    name: item.title ?? (item.key ? wordsOf(item.key) : (title ?? wordsOf(key))),
    property: item.key ?? (mayRepeat(occurrence) ? plural : key),
    ...occurrence,
    qualifiers: qualifiersOf(item),
    open: definition.isOpen || undefined,
  });
  let refined: Pick<EdiElement, 'components' | 'rules'> | undefined;
  const content = (): Pick<EdiElement, 'components' | 'rules'> => {
    const { value } = definition;
    const { refinements } = item;
    if (refinements === undefined) return value;
    return (refined ??= within(item.id, () => refine(value.components, value.rules, parseItems(refinements))));
  };
  return lazily(
    lazily(segment, 'elements', () => content().components),
    'rules',
    () => content().rules,
  );
}

function loopOf(item: Item, [trigger, ...rest]: readonly Item[], definitions: Definitions): EdiLoop {
  if (!item.id || !trigger || trigger.children) throw badEntry(`Expected an id and a first segment for ${item.id}(.`);
  if (item.refinements ?? qualifiersOf(item)) throw badEntry(`Qualify or refine the first segment of ${item.id}(.`);
  const opener: Item = { ...trigger, usage: 'required' };
  const first = segmentOf(opener, definitions, true);
  const { key, plural, isList } = definitions.get('segments', trigger.id);
  const occurrence = occurrenceOf(item, isList);
  const loop = compact<EdiLoop>({
    kind: 'loop',
    id: item.id,
    name: item.title ?? (item.key ? wordsOf(item.key) : first.name),
    property:
      item.key ?? (mayRepeat(occurrence) ? (trigger.key ? pluralOf(trigger.key) : plural) : (trigger.key ?? key)),
    ...occurrence,
  });
  triggers.set(loop, first);
  return lazily(loop, 'children', () => within(item.id, () => nodesOf([opener, ...rest], definitions)));
}

/** The loops and segments of a layout, with their elements. What a loop or segment holds is built when it is read. */
export function nodesOf(items: readonly Item[], definitions: Definitions): EdiNode[] {
  const nodes: EdiNode[] = [];
  for (const item of items.filter(inStandard)) {
    const before = nodes.at(-1);
    const node = item.children
      ? loopOf(item, item.children.filter(inStandard), definitions)
      : segmentOf(item, definitions, !before);
    nodes.push(node);
    completeLoop(nodes);
    if (node.kind === 'loop' && before?.id === 'LS') node.bounded = true;
    // The uses of one segment may come in any order too.
    if (node.kind === 'segment' && before?.kind === 'segment' && before.id === node.id) {
      node.sequence = before.sequence ??= nodes.length;
    }
  }
  return nodes;
}
