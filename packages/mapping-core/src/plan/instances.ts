import { cyclesOf, holderOf } from './looping.js';
import { type GroupPlan, termsOf } from './plan.js';
import { commonAncestor } from './shape.js';
import { ownPaths, type Path } from './term.js';

/** Applies the looping rules to a group whose children are planned. */
export function planInstances(group: GroupPlan, context: Path | undefined, isFalse: boolean): void {
  if (context) {
    group.instances = { kind: 'context', path: context, firstOnly: !group.loops };
    group.anchorForWrapper = holderOf(context);
    return;
  }
  const leaves = [...group.attributes, ...group.children.filter((rule) => rule.kind === 'leaf')];
  const groups = group.children.filter((rule) => rule.kind === 'group');
  const own = cyclesOf([group, ...leaves].flatMap(termsOf).flatMap(ownPaths));
  const anchor = own?.anchor ?? commonAncestor(groups.flatMap((child) => child.anchorForWrapper ?? []));
  group.anchorForWrapper = group.loops ? (anchor?.parent ?? anchor) : anchor;
  if (group.loops && anchor) group.instances = { kind: 'cycles', cycles: own ?? { anchor, branches: new Set() } };
  else if (isFalse && own && groups.length === 0) group.instances = { kind: 'innerCycles', cycles: own };
}
