import { quote } from '@transloom/stream-core';
import { notDeclared } from '../errors.js';
import type { Fragment, GroupRule, Mapping } from '../mapping.js';
import type { Problems, Subject } from './problems.js';
import type { Shape } from './shape.js';

/** A fragment whose rules are being planned, and the context that they are read from. */
export interface FragmentUse {
  fragment: Fragment;
  context: Shape | undefined;
}

function goesDown(from: Shape | undefined, to: Shape | undefined): boolean {
  if (!from || !to) return to !== undefined;
  const steps = to.lineage.slice(from.lineage.length);
  return from.contains(to) && steps.length > 0 && steps.every(({ axis }) => axis !== 'up');
}

/**
 * Decides how far a fragment that uses itself is planned before a run: until each use has been seen under each name,
 * which tells what to keep of the input. Deeper levels are planned when the input has them.
 */
export class Fragments {
  isRecursive = false;
  private readonly planned = new Map<GroupRule, Set<string | undefined>>();

  constructor(
    private readonly mapping: Mapping,
    private readonly problems: Problems,
  ) {}

  /** The fragment that a group uses, unless it has none or that is a mistake. */
  find(
    rule: GroupRule,
    subject: Subject,
    context: Shape | undefined,
    uses: readonly FragmentUse[],
  ): { fragment: Fragment; waits: boolean } | undefined {
    if (!rule.use) return undefined;
    const { fragments = [] } = this.mapping;
    const fragment = fragments.find(({ name }) => name === rule.use);
    if (!fragment) {
      this.problems.add(subject, 'use', notDeclared('fragment', rule.use, fragments));
      return undefined;
    }
    const outer = uses.findLast((use) => use.fragment === fragment);
    if (!outer) return { fragment, waits: false };
    if (!goesDown(outer.context, context)) {
      const reason = `The fragment ${quote(rule.use)} uses itself without end. That needs a context that goes down, such as ./part.`;
      this.problems.add(subject, 'use', reason);
      return undefined;
    }
    this.isRecursive = true;
    const names = this.planned.get(rule) ?? new Set();
    const waits = names.has(context?.key);
    this.planned.set(rule, names.add(context?.key));
    return { fragment, waits };
  }
}
