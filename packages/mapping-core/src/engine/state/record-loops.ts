import type { InputNode } from '../../input/input-node.js';
import type { GroupPlan, RulePlan } from '../../plan/plan.js';
import { anchorOf } from '../../plan/tallying.js';
import { isLocal } from '../../plan/term.js';
import type { NodePointer } from './node-pointer.js';

/** What a group that waits for all its instances has gathered, as plain data that another run can add to its own. */
export interface Gathering {
  /** Gives nothing where the other run should read those records itself. */
  take(): unknown;
  add(gathered: unknown): void;
  /** See `Sharing`. */
  repays?(): boolean;
}

/** One cursor's pass over a list of the input. */
export interface ListPass {
  pointer: NodePointer;
  rule: RulePlan;
  /** Whether it comes to each node at most once. */
  once: boolean;
  cursor: { readonly isWaiting: boolean; waitsIn(parent: InputNode): boolean };
}

/** A list that one group goes through, and that nothing else reads. Its nodes can thus be mapped apart. */
export interface RecordLoop {
  group: GroupPlan;
  pass: ListPass;
  gathering: Gathering | undefined;
}

interface GroupLoop {
  group: GroupPlan;
  pointers: readonly NodePointer[];
  gathering: Gathering | undefined;
}

/** Whether threads can share the instances of a group. */
export interface ThreadsExplanation {
  /** The output names from the root, with slashes. */
  rule: string;
  /** Why they cannot, as a sentence. */
  obstacle: string | undefined;
  /** It writes nothing until all its instances have come, so the writer takes no part. */
  waits: boolean;
}

const isWrapper = ({ instances, children }: GroupPlan): boolean =>
  instances.kind === 'cycles' && instances.cycles.branches.size === 0 && children.some(({ kind }) => kind === 'group');

/** Finds the loops of a run whose records do not depend on each other. */
export class RecordLoops {
  private readonly passes: ListPass[] = [];
  private readonly groups: GroupLoop[] = [];
  private loops: RecordLoop[] | undefined;

  addPass(pass: ListPass): void {
    if (!this.loops) this.passes.push(pass);
  }

  addGroup(group: GroupPlan, moved: readonly NodePointer[], gathering: Gathering | undefined): void {
    const anchor = anchorOf(group);
    const pointers = moved.filter(
      ({ shape }) => anchor && shape.contains(anchor) && !shape.isRoot && !shape.isInLookup,
    );
    if (!this.loops && pointers.length > 0) this.groups.push({ group, pointers, gathering });
  }

  /** The loop that has done all its records so far, and waits for the next. */
  waiting(): RecordLoop | undefined {
    this.loops ??= this.groups.flatMap((each) =>
      each.pointers.flatMap((pointer) => {
        const pass = this.passOf(each, pointer);
        return typeof pass === 'string' ? [] : { group: each.group, pass, gathering: each.gathering };
      }),
    );
    return this.loops.find(({ pass }) => pass.cursor.isWaiting);
  }

  /** For each group that loops over the input and stands in no other. */
  explain(): ThreadsExplanation[] {
    const groups = this.groups.filter(({ group }) => !isWrapper(group) || group.mergeBy || group.sort.length > 0);
    const isInside = (inner: GroupPlan): boolean =>
      groups.some(({ group }) => inner.label.startsWith(`${group.label}/`));
    return groups
      .filter(({ group }) => !isInside(group))
      .map((each) => {
        const pass = this.passOf(each, each.pointers.at(-1) as NodePointer);
        const obstacle = typeof pass === 'string' ? pass : undefined;
        return { rule: each.group.label, obstacle, waits: each.gathering !== undefined };
      });
  }

  /** The group's pass over a list, or else why that list's nodes depend on each other. */
  private passOf({ group, gathering }: GroupLoop, pointer: NodePointer): ListPass | string {
    const { path } = pointer.shape;
    if (group.unique.length > 0) return 'Its "unique" compares each instance with all before it.';
    if (group.mergeBy && !gathering) return 'It goes back to the members of each merged node.';
    const steps = group.instances.kind === 'context' ? group.instances.path.steps : [];
    const predicates = steps.find(({ shape }) => shape === pointer.shape)?.predicates ?? [];
    if (!predicates.every((each) => typeof each !== 'number' && isLocal(each)))
      return `Its predicate on ${path} depends on more than that node.`;
    const passes = this.passes.filter((each) => each.pointer.shape === pointer.shape);
    const other = passes.find((each) => each.pointer !== pointer);
    if (other) return `${other.rule.label} goes through ${path} too, which ties its nodes together.`;
    return passes[0]?.once ? passes[0] : `It goes through ${path} more than once.`;
  }
}
