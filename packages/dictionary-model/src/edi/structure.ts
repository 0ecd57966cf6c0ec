import type { Structure } from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import { lazily } from '../lazily.js';
import { mayRepeat } from '../occurrence.js';
import type { Described, Occurrence } from '../types/common.js';
import type { EdiElement, EdiLoop, EdiNode, EdiSegment, TransactionSet } from '../types/edi.js';
import { elementName, nodeName } from './names.js';

/** One place of a node in a layout. Its siblings matter to a recursive loop. */
interface Place {
  name: string;
  node: EdiNode;
  siblings: readonly EdiNode[];
}

/** The places of one name in several lists of siblings. */
interface Group {
  places: Place[];
  lastList: readonly Place[] | undefined;
  comesTwice: boolean;
  requiredIn: Set<readonly Place[]>;
}

function addTo(groups: Map<string, Group>, place: Place, list: readonly Place[]): void {
  const group = groups.get(place.name) ?? { places: [], lastList: undefined, comesTwice: false, requiredIn: new Set() };
  groups.set(place.name, group);
  group.places.push(place);
  group.comesTwice ||= group.lastList === list;
  group.lastList = list;
  if (isRequired(place.node)) group.requiredIn.add(list);
}

/** Gives a view these properties, which are built when one of them is first used. */
export function lazyView(
  view: Structure,
  keys: readonly (keyof Structure)[],
  build: () => Partial<Structure>,
): Structure {
  let content: Partial<Structure> | undefined;
  for (const key of keys) lazily(view, key, () => (content ??= build())[key]);
  return view;
}

function describe(items: readonly Described[]): Pick<Structure, 'description'> {
  const distinct = new Set<string | undefined>();
  for (const item of items) distinct.add(item.name ?? item.description);
  distinct.delete(undefined);
  const titles = [...distinct];
  if (titles.length === 0) return {};
  return { description: titles.slice(0, 3).join('; ') + (titles.length > 3 ? '; …' : '') };
}

function requiredIf(required: boolean): Pick<Structure, 'required'> {
  return required ? { required } : {};
}

const isRequired = (item: Occurrence): boolean => item.usage === 'required';

function placesOf(siblings: readonly EdiNode[]): Place[] {
  return siblings.map((node) => ({ name: nodeName(node), node, siblings }));
}

function placesIn(loop: EdiLoop, siblings: readonly EdiNode[]): Place[] {
  const own = placesOf(loop.children ?? []);
  if (!loop.recursive) return own;
  return [...own, ...placesOf(siblings).filter(({ node }) => node.kind === 'loop' && node.hierarchical)];
}

/** Whether data that follows the layout has its names in this order, each in one run. */
function keepsOrder(places: readonly Place[], rank: ReadonlyMap<string, number>): boolean {
  return places.every(({ name, node }, index) => {
    const previous = places[index - 1];
    if (!previous || previous.name === name) return true;
    const before = previous.node;
    if (node.sequence !== undefined && node.sequence === before.sequence) return false;
    if (node.kind === 'loop' && before.kind === 'loop' && node.hierarchical && before.hierarchical) return false;
    return (rank.get(previous.name) ?? 0) < (rank.get(name) ?? 0);
  });
}

/** Builds views of resolved layouts. Whatever shares a name under one parent becomes one view. */
export class StructureBuilder {
  private readonly numbers = new Map<object | undefined, number>();
  private readonly contents = new Map<string, Partial<Structure>>();

  private readonly isGeneral: boolean;
  /** HL7 leaves the segments that start with Z to each site. */
  private readonly ownSegments: Pick<Structure, 'unlisted'>;

  /** With `isLazy`, layouts and their segments' elements are looked at only when their views' children are. */
  constructor(
    sets: readonly TransactionSet[] = [],
    private readonly isLazy = false,
  ) {
    this.isGeneral = sets.length > 0 && sets.every(({ nearby }) => nearby);
    this.ownSegments = this.isGeneral && sets[0]?.standard === 'hl7' ? { unlisted: '^Z[A-Z0-9]{2}$' } : {};
  }

  /** The view of several layouts that one container may follow. */
  container(name: string, sets: readonly TransactionSet[]): Structure {
    const view = { name, repeats: true, ...describe(sets), ...this.ownSegments };
    const content = (): Partial<Structure> => this.nodes([...new Set(sets.map((set) => set.children))].map(placesOf));
    return this.isLazy ? lazyView(view, ['children', 'ordered'], content) : { ...view, ...content() };
  }

  /** What several layouts of one segment hold. */
  segmentContent(tag: string, segments: readonly EdiSegment[]): Partial<Structure> {
    if (!segments.some((segment) => segment.elements)) return { open: true };
    const lists = segments.map((segment) => segment.elements);
    const open = segments.some((segment) => segment.open === true || !segment.elements);
    return { ...this.elements(tag, lists, false), ...(open && this.openTo(tag)) };
  }

  /** A general layout allows further positions, but not a misspelling of one that it has, such as `PID5`. */
  private openTo(prefix: string): Pick<Structure, 'open' | 'unlisted'> {
    return this.isGeneral ? { open: true, unlisted: `^${prefix}(0[1-9]|[1-9][0-9]+)$` } : { open: true };
  }

  private keyOf(name: string, parts: readonly (object | undefined)[]): string {
    for (const part of parts) if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return `${name} ${[...new Set(parts.map((part) => this.numbers.get(part)))].sort().join()}`;
  }

  private nodes(lists: readonly Place[][]): Partial<Structure> {
    const groups = new Map<string, Group>();
    for (const list of lists) for (const place of list) addTo(groups, place, list);
    const rank = new Map([...groups.keys()].map((name, index) => [name, index]));
    const children = [...groups].map(([name, { places, comesTwice, requiredIn }]): Structure => {
      const nodes = [...new Set(places.map(({ node }) => node))];
      const isLevel = nodes.some((node) => node.kind === 'loop' && node.recursive);
      const view = {
        name,
        repeats: isLevel || comesTwice || nodes.some(mayRepeat),
        ...requiredIf(!isLevel && requiredIn.size === lists.length),
        ...describe(nodes),
      };
      const segments = nodes.filter((node) => node.kind === 'segment');
      // Most runs look into few loops, and one may hold itself.
      if (segments.length === 0)
        return lazyView({ ...view, ...this.ownSegments }, ['children', 'ordered'], () =>
          this.loopContent(name, places),
        );
      const content = (): Partial<Structure> => this.segmentContent(name, segments);
      const isLazy = this.isLazy && segments.some((segment) => 'elements' in segment);
      return isLazy
        ? lazyView(view, ['children', 'ordered', 'open', 'unlisted'], content)
        : Object.assign(view, content());
    });
    return { children, ordered: lists.every((list) => keepsOrder(list, rank)) };
  }

  private loopContent(name: string, places: readonly Place[]): Partial<Structure> {
    const nodes = places.map(({ node }) => node);
    const key = this.keyOf(name, nodes);
    const content =
      this.contents.get(key) ??
      this.nodes(places.flatMap(({ node, siblings }) => (node.kind === 'loop' ? [placesIn(node, siblings)] : [])));
    this.contents.set(key, content);
    return content;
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
          ...(same.some((element) => element.open) && this.openTo(`${name}_`)),
        };
      });
    const content = children.length > 0 ? { children, ordered: true } : {};
    this.contents.set(key, content);
    return content;
  }
}

/** What the `Transaction` or `Message` node of a resolved transaction set, or of one of its alternatives, can hold. */
export function transactionStructure(set: TransactionSet, alternatives: readonly TransactionSet[] = []): Structure {
  const sets = [set, ...alternatives];
  return new StructureBuilder(sets, set.nearby).container(set.standard === 'x12' ? 'Transaction' : 'Message', sets);
}

/** What the node of a resolved segment can hold. */
export function segmentStructure(segment: EdiSegment): Structure {
  const content = new StructureBuilder().segmentContent(segment.id, [segment]);
  return { name: segment.id, repeats: mayRepeat(segment), ...describe([segment]), ...content };
}
