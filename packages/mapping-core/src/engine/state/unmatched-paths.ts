import { type Diagnostic, didYouMean } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { errors } from '../../errors.js';
import { pathStep, textLiteral } from '../../expression/quoting.js';
import type { KeepRules } from '../../input/keep-rules.js';
import type { RulePlan } from '../../plan/plan.js';
import { placeInTemplate } from '../../plan/problems.js';
import type { Shape } from '../../plan/shape.js';
import type { Path } from '../../plan/term.js';

export interface PathRecord {
  matched: boolean;
  /** Whether it was ever tried in vain. */
  missed: boolean;
}

/** A bare name is a path from the root, which is seldom what was meant. */
function adviceOn({ target: { lineage, name }, fromStep }: Path): string {
  if (fromStep || lineage.length !== 1 || lineage[0]?.axis !== 'child') return '';
  return ` Write ./${pathStep(name)} for a child of the context, or ${textLiteral(name)} for text.`;
}

/** Notices the paths that matched nothing in a whole run, which are usually misspelt. */
export class UnmatchedPaths {
  private readonly records = new Map<string, PathRecord & { path: Path; rule: RulePlan }>();
  private readonly contexts = new Set<Path>();

  /** What a structure has and a rule tests for is spelt right, and may well be missing. */
  private readonly optional = new Set<Shape>();

  constructor(private readonly keepRules: KeepRules) {}

  recordOf(path: Path, rule: RulePlan): PathRecord {
    // A fragment's path has to match in only one of its uses, and the deepest level of a recursion never does.
    const key = path.fragmentPlace ?? path.text;
    return remembered(this.records, key, () => ({ path, rule, matched: false, missed: false }));
  }

  recordOfContext(path: Path, rule: RulePlan): PathRecord {
    this.contexts.add(path);
    return this.recordOf(path, rule);
  }

  noteTest({ target }: Path): void {
    if (target.structure) this.optional.add(target);
  }

  /** Changes whenever the warnings would. */
  state(): string {
    const unmatched = [...this.records.values()].filter(({ matched }) => !matched);
    return unmatched.length > 0 ? `${unmatched.map(({ missed }) => missed).join()} ${this.keepRules.learnt}` : '';
  }

  *warnings(): Generator<Diagnostic> {
    const unmatched = [...this.records.values()].filter(({ matched }) => !matched);
    if (unmatched.length === 0) return;
    const isSeen = (shape: Shape): boolean =>
      shape.axis === 'up' || shape.axis === 'lookup' || this.keepRules.of(shape).seen;
    const emptyContexts = [...this.contexts].map(({ target }) => target).filter((shape) => !isSeen(shape));
    for (const { path, rule, missed } of unmatched) {
      const unseen = path.target.lineage.find((shape) => !isSeen(shape));
      if (!(missed || unseen)) continue;
      if (path.target.structure && path.target.lineage.some((shape) => this.optional.has(shape) && !isSeen(shape)))
        continue;
      // The warning for a context covers the paths below it.
      if (emptyContexts.some((context) => context !== path.target && context.contains(path.target))) continue;
      const names =
        unseen?.parent &&
        (unseen.axis === 'deep' ? this.keepRules.allIgnored() : this.keepRules.of(unseen.parent).ignored);
      const hint = (names && didYouMean(unseen.name, names)) ?? '';
      const reason = `${path.text} matched nothing in the input.${hint || adviceOn(path)}`;
      yield errors.diagnostic('PATH_NEVER_MATCHED', reason, placeInTemplate(rule));
    }
  }
}
