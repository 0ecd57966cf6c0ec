import { type Structure, type TreeNode, type Wanted, wantEverything } from '@transloom/stream-core';
import { NameOrder, remembered } from '@transloom/stream-core/internal';
import { type Shape, SharedSlots } from '../plan/shape.js';
import type { InputNode } from './input-node.js';

const IGNORED_NAMES_KEPT = 200;

/** What one run keeps of the nodes at one place, and learns of them. It also tells readers what they may skip. */
export class KeepRule implements Wanted {
  readonly children = new Map<string, KeepRule>();
  readonly attributes = new Map<string, KeepRule>();
  readonly isAttribute = false;
  /** Where a plain EDI element `NAD02` is also read as `NAD02/NAD02_01`. */
  firstComponent: KeepRule | undefined = undefined;
  /** How many slots its nodes start with. */
  slotCount = 0;
  wantsText = false;
  /** For a name that `**` looks for: the slot of the routes to it. */
  routeSlot: number | undefined = undefined;
  /** Under `**`: for the children that no rule names, which may hold one that it looks for. */
  unnamed: KeepRule | undefined = undefined;
  /** Of a document. */
  structure: Structure | undefined = undefined;
  /** May deal with a whole node at once, which then need not be kept. */
  shortcut: ((node: TreeNode, parent: InputNode) => boolean) | undefined = undefined;
  /** Whether any such node has come. */
  seen = false;
  /** Names of children that came and that no rule reads, to suggest one for a path that never matched. */
  readonly ignored = new Set<string>();
  /** A reader asks before a node comes, and about more names, so each has its own order. */
  private readonly asked = new NameOrder<KeepRule | undefined>();
  private readonly arrived = new NameOrder<KeepRule | undefined>();

  constructor(
    readonly name: string,
    readonly slot: number,
    /** For messages. */
    readonly path: string,
  ) {}

  get names(): string[] {
    return [...this.children.keys()];
  }

  child(name: string): Wanted | undefined {
    const keepRule = (this.asked.guess(name) ?? this.look(this.asked, name, name)).value;
    // A node's value may be spread over all that it holds.
    return keepRule?.wantsText ? wantEverything : (keepRule ?? this.unnamed);
  }

  attribute(name: string): boolean {
    const isRead = this.attributes.has(name);
    if (!isRead) this.ignore(name);
    return isRead;
  }

  /** With a structure, a child that is out of order is an error only inside a container that is open. */
  get takesWhole(): boolean {
    return this.structure === undefined;
  }

  find(key: string, name: string): KeepRule | undefined {
    return (this.arrived.guess(key) ?? this.look(this.arrived, key, name)).value;
  }

  ignore(name: string): void {
    if (this.ignored.size < IGNORED_NAMES_KEPT) this.ignored.add(name);
  }

  private look(order: NameOrder<KeepRule | undefined>, key: string, name: string): { value: KeepRule | undefined } {
    const known = order.find(key);
    if (known) return known;
    const keepRule = this.children.get(key);
    if (!keepRule) this.ignore(name);
    return order.add(key, keepRule);
  }
}

/** The keepRules of one run. Each shape has its own, unless slots are shared: then each name has. */
export class KeepRules {
  readonly document: KeepRule;
  /** The names that `**` looks for. */
  readonly sought: KeepRule[] = [];
  private readonly all = new Map<Shape | number, KeepRule>();

  constructor(document: Shape) {
    this.document = this.of(document);
    this.document.structure = document.structure;
    const shapes = document.all();
    for (const shape of shapes) {
      const keepRule = this.of(shape);
      keepRule.wantsText ||= shape.wantsText;
      keepRule.slotCount = Math.max(keepRule.slotCount, shape.slotCount);
      if (shape.parent) this.adopt(this.of(shape.parent), shape);
    }
    if (document.sharedSlots) this.keepEverywhere(shapes, document.sharedSlots);
    for (const keepRule of this.all.values()) keepRule.firstComponent = keepRule.children.get(`${keepRule.name}_01`);
  }

  of(shape: Shape): KeepRule {
    const key = shape.sharedSlots && shape.parent ? shape.slot : shape;
    return remembered(this.all, key, () => new KeepRule(shape.name, shape.slot, shape.path));
  }

  /** Grows with each name that is first met. */
  get learnt(): number {
    return [...this.all.values()].reduce((sum, { seen, ignored }) => sum + Number(seen) + ignored.size, 0);
  }

  allIgnored(): string[] {
    return [...this.all.values()].flatMap(({ ignored }) => [...ignored]);
  }

  private adopt(parent: KeepRule, shape: Shape): void {
    if (shape.axis === 'lookup' || shape.axis === 'up') return;
    (shape.isAttribute ? parent.attributes : parent.children).set(shape.key, this.of(shape));
  }

  /** What stands after `**` or `..` may lie under a node of any name. */
  private keepEverywhere(shapes: readonly Shape[], slots: SharedSlots): void {
    const deep = shapes.filter(({ axis }) => axis === 'deep');
    const unnamed = deep.length > 0 ? new KeepRule('', SharedSlots.UNNAMED, '**') : undefined;
    if (unnamed) this.all.set(unnamed.slot, unnamed);
    for (const shape of deep) {
      const keepRule = this.of(shape);
      if (keepRule.routeSlot === undefined) this.sought.push(keepRule);
      keepRule.routeSlot = slots.routesTo(shape.key);
    }
    const anywhere = [...deep, ...shapes.filter(({ parent }) => parent?.isClimbedTo)];
    for (const keepRule of this.all.values()) {
      for (const shape of anywhere) this.adopt(keepRule, shape);
      keepRule.unnamed = unnamed;
      const parts = [...keepRule.children.values(), ...keepRule.attributes.values()];
      // An array that has to grow takes several times the room.
      keepRule.slotCount = parts.reduce(
        (count, { slot, routeSlot = 0 }) => Math.max(count, slot + 1, routeSlot + 1),
        0,
      );
    }
  }
}
