import { ItemList } from '../../input/input-node.js';
import { type GroupPlan, type LeafPlan, termsOf } from '../../plan/plan.js';
import { hasTotal, outerPaths } from '../../plan/term.js';
import { Unpacker } from '../../spill/packing.js';
import { compileLeaf, evaluateLeaf, evaluateUnfiltered, filtered } from '../rules/leaves.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { Cursor } from '../state/node-pointer.js';
import { type Iteration, type Members, NO_POINTERS, type Scope } from '../state/scope.js';
import { loop, sequence, type Step } from '../state/steps.js';
import { Evaluation } from '../state/suspension.js';
import { First } from '../walking/cursors.js';
import { PointerCopies, PointerSaver } from '../walking/saved-pointers.js';
import { MergedNodes, type Merging, writingDistinct } from './merged-nodes.js';

/** Merges by noting each member as a bookmark of the nodes that it binds. A merged node's rules go back to those. */
export class BookmarkMerging implements Merging {
  readonly nodes: MergedNodes;
  readonly scope: Scope;
  readonly collect: Step;
  private readonly run: MapperRun;
  private readonly round = new Evaluation();

  constructor(
    group: GroupPlan,
    private readonly instances: Iteration,
    private readonly outer: Scope,
  ) {
    const { run } = outer;
    this.run = run;
    const nodes = (this.nodes = new MergedNodes(group.mergeBy ?? [], run));
    const saver = new PointerSaver(instances.pointers);
    const member = filtered(group, instances.scope, () =>
      sequence([...nodes.compileKeys(instances.scope), () => nodes.add(nodes.packKey(), saver.mark())]),
    );
    this.collect = loop(run, instances.cursor, member);
    this.scope = { ...outer, exclusive: NO_POINTERS, members: this.membersOf(() => nodes.notes) };
  }

  compileLeaf(leaf: LeafPlan): Step {
    const { run } = this;
    if (termsOf(leaf).some(hasTotal)) return sequence([() => this.round.stamp++, this.compileTotalLeaf(leaf)]);
    const { cursor, scope } = this.iterateMembers(() => this.nodes.notes);
    if (leaf.type === 'Variable' || leaf.repeat) return loop(run, cursor, compileLeaf(leaf, scope));
    return writingDistinct(leaf, run, (write) => loop(run, cursor, evaluateLeaf(leaf, scope, write)));
  }

  /** Its totals run over the members that pass its filter, and its other paths read the first of those. */
  private compileTotalLeaf(leaf: LeafPlan): Step {
    const { run } = this;
    const write = (text: string): void => run.write(leaf, text);
    const all = this.iterateMembers(() => this.nodes.notes);
    const amongAll = { ...all.scope, members: this.scope.members };
    if (!leaf.filter || outerPaths(leaf.filter.condition).length === 0) {
      return loop(run, new First(all.cursor), evaluateLeaf(leaf, amongAll, write));
    }
    let passing = new ItemList(run.overflow);
    const choose = filtered(leaf, amongAll, () => () => passing.push(all.bookmark()));
    const first = this.iterateMembers(() => passing);
    const amongPassing = { ...first.scope, members: this.membersOf(() => passing) };
    return sequence([
      () => (passing = new ItemList(run.overflow)),
      loop(run, all.cursor, choose),
      loop(run, new First(first.cursor), evaluateUnfiltered(leaf, amongPassing, write)),
    ]);
  }

  private membersOf(list: () => ItemList): Members {
    const areInOrder = !this.outer.members && !this.run.plan.document.sharedSlots;
    return { iterate: () => this.iterateMembers(list), areInOrder, round: this.round };
  }

  /** A pass over some of the present merged node's members, with pointers of its own. */
  private iterateMembers(list: () => ItemList): Iteration & { bookmark: () => string } {
    const copies = new PointerCopies(this.instances.pointers, this.run.overflow);
    let at = 0;
    let latest = '';
    const cursor: Cursor = {
      reset: () => (at = 0),
      next: () => {
        const bookmark = list().at(at++);
        if (typeof bookmark !== 'string') return false;
        copies.restore(new Unpacker((latest = bookmark)));
        return true;
      },
    };
    const bound = this.instances.scope.instance;
    const instance = {
      ...bound,
      pointers: new Map([...bound.pointers].map(([shape, pointer]) => [shape, copies.of(pointer)])),
      loose: bound.loose.map((pointer) => copies.of(pointer)),
    };
    const scope = { ...this.outer, instance, exclusive: NO_POINTERS, members: undefined };
    return { cursor, pointers: copies.pointers, scope, bookmark: () => latest };
  }
}
