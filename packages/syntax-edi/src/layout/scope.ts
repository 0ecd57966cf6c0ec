import {
  type EdiLoop,
  type EdiNode,
  type EdiSegment,
  type EdiStandard,
  maxOf,
  mayRepeat,
  minOf,
  nodeName,
  type TransactionSet,
  transactionStructure,
  triggersOf,
} from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { x12TextPositions } from '../free-text.js';
import { partName, type Segment } from '../segment.js';
import type { Place } from './place.js';

/** One place for a segment or loop in its parent. */
export interface Slot extends Place {
  node: EdiNode;
  /** Whether `describeElements` has filled in what its elements say. */
  isDescribed: boolean;
  name: string;
  index: number;
  /** The first index that may still come after this slot has: its own, unless neighbours may come in any order. */
  rank: number;
  min: number;
  max: number;
  /** The segments that fill it, or open it. */
  triggers: readonly EdiSegment[];
  /** It opens its own loop, so a second such segment starts the loop again. */
  opensParent: boolean;
  /** It is for the qualifiers that its neighbours do not name, and not for their surplus. */
  isForOthers: boolean;
  /** It is a loop that nests by HL01 and HL02. */
  isLevel: boolean;
  /** It is a loop that needs an LS before it. */
  isBounded: boolean;
  structure: Structure | undefined;
  /** What a loop holds. */
  scope: Scope | undefined;
}

interface Arranged {
  slots: Slot[];
  required: Slot[];
  byTag: Map<string, Slot[]>;
}

function arrange(slots: Slot[]): Arranged {
  const byTag = new Map<string, Slot[]>();
  for (const slot of slots) {
    for (const tag of new Set(slot.triggers.map(({ id }) => id))) remembered(byTag, tag, () => []).push(slot);
  }
  return { slots, required: slots.filter(({ min }) => min > 0), byTag };
}

/** What a transaction or a loop holds. It is arranged for matching on first use, since most loops never occur. */
export class Scope {
  private arranged: Arranged | undefined;

  constructor(private readonly build: () => Slot[]) {}

  get slots(): Slot[] {
    return (this.arranged ??= arrange(this.build())).slots;
  }

  /** The slots that must be filled. */
  get required(): Slot[] {
    return (this.arranged ??= arrange(this.build())).required;
  }

  get byTag(): Map<string, Slot[]> {
    return (this.arranged ??= arrange(this.build())).byTag;
  }
}

/** A transaction set, arranged for matching. */
export interface Layout {
  set: TransactionSet;
  structure: Structure;
  scope: Scope;
  /** Every tag that it has. */
  readonly tags: ReadonlySet<string>;
  readonly hasLevels: boolean;
}

const FLOATING_NOTE: Structure = { name: 'NTE', repeats: true, open: true };

const isLevel = (node: EdiNode): boolean => node.kind === 'loop' && node.hierarchical === true;

function repeatingElements(node: EdiNode): ReadonlySet<string> | undefined {
  const elements = node.kind === 'segment' ? (node.elements?.filter(mayRepeat) ?? []) : [];
  return elements.length > 0 ? new Set(elements.map(({ position }) => partName(node.id, position))) : undefined;
}

/** Done when a slot is first filled: most are never, and the elements of `standard` are parsed on demand. */
export function describeElements(slot: Slot, standard: EdiStandard): void {
  const { node } = slot;
  slot.isDescribed = true;
  slot.repeating = repeatingElements(node);
  slot.texts = standard === 'x12' && node.kind === 'segment' ? x12TextPositions(node.id, node) : undefined;
}

class LayoutCompiler {
  constructor(
    private readonly standard: EdiStandard,
    private readonly floatingNotes: boolean,
    private readonly exactCounts: boolean,
  ) {}

  /** `levels` are the slots of the levels beside `loop`. A recursive loop holds them too, itself among them. */
  slots(own: readonly EdiNode[], structure: Structure | undefined, loop?: EdiLoop, levels: Slot[] = []): Slot[] {
    const views = new Map(structure?.children?.map((child) => [child.name, child]));
    const slots: Slot[] = [];
    const nodes = loop?.recursive ? [...own, ...levels.map(({ node }) => node)] : own;
    const ownLevels: Slot[] = [];
    for (const [index, node] of nodes.entries()) {
      const name = nodeName(node);
      const view = views.get(name);
      const before = slots.at(-1);
      const isNested = index >= own.length;
      const sharesRank =
        before &&
        ((node.sequence !== undefined && node.sequence === before.node.sequence) || (isLevel(node) && before.isLevel));
      const slot: Slot = {
        repeats: view?.repeats ?? true,
        isDescribed: false,
        repeating: undefined,
        node,
        name,
        index,
        rank: sharesRank ? before.rank : index,
        min: isNested || (this.floatingNotes && node.id === 'NTE') ? 0 : minOf(node),
        max: isNested ? Infinity : maxOf(node),
        triggers: node.kind === 'loop' ? triggersOf(node, this.standard) : [node],
        opensParent: loop !== undefined && index === 0 && (this.standard !== 'hl7' || !mayRepeat(node)),
        isForOthers: this.exactCounts && node.kind === 'segment' && !node.qualifiers,
        isLevel: isLevel(node),
        isBounded: node.kind === 'loop' && node.bounded === true,
        texts: undefined,
        layout: node.kind === 'segment' ? node : undefined,
        structure: view,
        scope: undefined,
      };
      slots.push(slot);
      if (isNested) slot.scope = levels[index - own.length]?.scope;
      else if (node.kind === 'loop') {
        slot.scope = new Scope(() => this.slots(node.children ?? [], view, node, ownLevels));
        if (slot.isLevel) ownLevels.push(slot);
      }
    }
    return slots;
  }
}

/** The nodes of a layout, outermost first. Loops may share their children, and each comes once. */
function* nodesIn({ children }: TransactionSet): Generator<EdiNode> {
  const lists = new Set([children]);
  for (const list of lists) {
    yield* list;
    for (const node of list) if (node.kind === 'loop' && node.children) lists.add(node.children);
  }
}

function hasLevel(set: TransactionSet): boolean {
  for (const node of nodesIn(set)) if (isLevel(node)) return true;
  return false;
}

/** A container in which, and in whose loops, NTE may stand anywhere. `copied` ends the descent into recursive loops. */
function withNotes(container: Structure, copied = new Map<Structure[], Structure[]>()): Structure {
  const { children: own = [] } = container;
  let children = copied.get(own);
  if (!children) {
    copied.set(own, (children = [FLOATING_NOTE]));
    for (const child of own) {
      if (child.name !== 'NTE') children.push(child.name.startsWith('Loop_') ? withNotes(child, copied) : child);
    }
  }
  return { ...container, children, ordered: false };
}

/**
 * With `floatingNotes`, NTE may stand anywhere and is never required. The structure also covers the `alternatives`,
 * since a transaction is opened before it shows which of them it follows.
 */
export function compileLayout(
  set: TransactionSet,
  floatingNotes: boolean,
  alternatives?: readonly TransactionSet[],
): Layout {
  const compiler = new LayoutCompiler(set.standard, floatingNotes, set.checks?.includes('counts') ?? false);
  const plain = transactionStructure(set, alternatives);
  const structure = floatingNotes ? withNotes(plain) : plain;
  let tags: Set<string> | undefined;
  let hasLevels: boolean | undefined;
  const tagsOf = (): string[] => [...nodesIn(set)].flatMap(({ kind, id }) => (kind === 'segment' ? id : []));
  return {
    set,
    structure,
    scope: new Scope(() => compiler.slots(set.children, structure)),
    get tags() {
      return (tags ??= new Set(tagsOf()));
    },
    get hasLevels() {
      return (hasLevels ??= hasLevel(set));
    },
  };
}

function qualifies({ qualifiers }: EdiSegment, segment: Segment): boolean {
  if (!qualifiers) return true;
  for (const { element, component, values } of qualifiers) {
    if (!values.includes(segment.value(element, component))) return false;
  }
  return true;
}

/** Whether a segment has the tag and the qualifiers of a slot. */
export function fits({ triggers }: Slot, segment: Segment): boolean {
  for (const trigger of triggers) if (trigger.id === segment.tag && qualifies(trigger, segment)) return true;
  return false;
}
