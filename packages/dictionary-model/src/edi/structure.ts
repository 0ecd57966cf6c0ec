import type { Structure } from '@transloom/stream-core';
import { mayRepeat } from '../occurrence.js';
import type { Described, Occurrence } from '../types/common.js';
import type { EdiElement, EdiLoop, EdiNode, EdiSegment, TransactionSet } from '../types/edi.js';
import { elementName, nodeName } from './names.js';

/** One place of a node in a layout. Its siblings matter to a recursive loop. */
interface Place {
  node: EdiNode;
  siblings: readonly EdiNode[];
}

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function describe(items: readonly Described[]): Pick<Structure, 'description'> {
  const titles = [...new Set(items.flatMap((item) => item.name ?? item.description ?? []))];
  if (titles.length === 0) return {};
  return { description: titles.slice(0, 3).join('; ') + (titles.length > 3 ? '; …' : '') };
}

function requiredIf(required: boolean): Pick<Structure, 'required'> {
  return required ? { required } : {};
}

const isRequired = (item: Occurrence): boolean => item.usage === 'required';

function placesOf(siblings: readonly EdiNode[]): Place[] {
  return siblings.map((node) => ({ node, siblings }));
}

function placesIn(loop: EdiLoop, siblings: readonly EdiNode[]): Place[] {
  const own = placesOf(loop.children ?? []);
  if (!loop.recursive) return own;
  return [...own, ...placesOf(siblings).filter(({ node }) => node.kind === 'loop' && node.hierarchical)];
}

/** Whether data that follows the layout has its names in this order, each in one run. */
function keepsOrder(places: readonly Place[], rank: ReadonlyMap<string, number>): boolean {
  return places.every(({ node }, index) => {
    const before = places[index - 1]?.node;
    if (!before || nodeName(before) === nodeName(node)) return true;
    if (node.sequence !== undefined && node.sequence === before.sequence) return false;
    if (node.kind === 'loop' && before.kind === 'loop' && node.hierarchical && before.hierarchical) return false;
    return (rank.get(nodeName(before)) ?? 0) < (rank.get(nodeName(node)) ?? 0);
  });
}

/** Builds views of resolved layouts. Whatever shares a name under one parent becomes one view. */
export class StructureBuilder {
  private readonly numbers = new Map<object | undefined, number>();
  private readonly contents = new Map<string, Partial<Structure>>();

  /** The view of several layouts that one container may follow. */
  container(name: string, sets: readonly TransactionSet[]): Structure {
    const lists = sets.map((set) => placesOf(set.children));
    return { name, repeats: true, ...describe(sets), ...this.nodes(lists, []) };
  }

  /** What several layouts of one segment hold. */
  segmentContent(tag: string, segments: readonly EdiSegment[]): Partial<Structure> {
    const lists = segments.map((segment) => segment.elements);
    const open = segments.some((segment) => segment.open === true || !segment.elements);
    return { ...this.elements(tag, lists, false), ...(open && { open }) };
  }

  private keyOf(name: string, parts: readonly (object | undefined)[]): string {
    for (const part of parts) if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return `${name} ${[...new Set(parts.map((part) => this.numbers.get(part)))].sort().join()}`;
  }

  private nodes(lists: readonly Place[][], children: Structure[], key?: string): Partial<Structure> {
    const named = lists.map((list) => groupBy(list, ({ node }) => nodeName(node)));
    const groups = groupBy(lists.flat(), ({ node }) => nodeName(node));
    const rank = new Map([...groups.keys()].map((name, index) => [name, index]));
    const content = { children, ordered: lists.every((list) => keepsOrder(list, rank)) };
    // Known before its children are built, since a recursive loop is among them.
    if (key !== undefined) this.contents.set(key, content);
    for (const [name, places] of groups) {
      const nodes = places.map(({ node }) => node);
      const inEach = named.map((list) => list.get(name) ?? []);
      const isLevel = nodes.some((node) => node.kind === 'loop' && node.recursive);
      children.push({
        name,
        repeats: isLevel || nodes.some(mayRepeat) || inEach.some((same) => same.length > 1),
        ...requiredIf(!isLevel && inEach.every((same) => same.some(({ node }) => isRequired(node)))),
        ...describe(nodes),
        ...this.contentOf(name, places),
      });
    }
    return content;
  }

  private contentOf(name: string, places: readonly Place[]): Partial<Structure> {
    const nodes = places.map(({ node }) => node);
    const segments = nodes.filter((node) => node.kind === 'segment');
    if (segments.length > 0) return this.segmentContent(name, segments);
    const key = this.keyOf(name, nodes);
    const known = this.contents.get(key);
    if (known) return known;
    const lists = places.flatMap(({ node, siblings }) => (node.kind === 'loop' ? [placesIn(node, siblings)] : []));
    return this.nodes(lists, [], key);
  }

  private elements(parent: string, lists: readonly (EdiElement[] | undefined)[], nested: boolean): Partial<Structure> {
    const key = this.keyOf(parent, lists);
    const known = this.contents.get(key);
    if (known) return known;
    const distinct = [...new Set(lists)];
    const groups = groupBy(
      distinct.flatMap((list) => list ?? []),
      (element) => element.position,
    );
    const children = [...groups]
      .sort(([a], [b]) => a - b)
      .map(([position, same]): Structure => {
        const name = elementName(parent, position, nested);
        const components = same.map((element) => element.components);
        return {
          name,
          repeats: same.some(mayRepeat),
          ...requiredIf(same.length === distinct.length && same.every(isRequired)),
          ...describe(same),
          ...(components.some(Boolean) && this.elements(name, components, true)),
          ...(same.some((element) => element.open) && { open: true }),
        };
      });
    const content = children.length > 0 ? { children, ordered: true } : {};
    this.contents.set(key, content);
    return content;
  }
}

/** What the `Transaction` or `Message` node of a resolved transaction set can hold. */
export function transactionStructure(set: TransactionSet): Structure {
  return new StructureBuilder().container(set.standard === 'x12' ? 'Transaction' : 'Message', [set]);
}

/** What the node of a resolved segment can hold. */
export function segmentStructure(segment: EdiSegment): Structure {
  const content = new StructureBuilder().segmentContent(segment.id, [segment]);
  return { name: segment.id, repeats: mayRepeat(segment), ...describe([segment]), ...content };
}
