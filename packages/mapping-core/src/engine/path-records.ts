import { type Diagnostic, didYouMean } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { pathStep, textLiteral } from '../expression/quoting.js';
import type { Track } from '../input/track.js';
import type { RulePlan } from '../plan/plan.js';
import type { Shape } from '../plan/shape.js';
import type { Path } from '../plan/term.js';
import type { Scope } from './scope.js';

export interface PathRecord {
  matched: boolean;
  /** Whether it was ever tried in vain. */
  missed: boolean;
}

/** A bare name is a path from the root, which is seldom what was meant. */
function adviceOn({ target: { lineage, name }, fromStep }: Path): string {
  if (fromStep || lineage.length !== 1) return '';
  return ` Write ./${pathStep(name)} for a child of the context, or ${textLiteral(name)} for text.`;
}

/** Notices the paths that matched nothing in a whole run, which are usually misspelt. */
export class PathRecords {
  private readonly records = new Map<string, PathRecord & { path: Path; rule: RulePlan }>();
  private readonly contexts = new Set<Path>();

  /** What a structure has and a rule tests for is spelt right, and may well be missing. */
  private readonly optional = new Set<Shape>();

  constructor(private readonly tracks: ReadonlyMap<Shape, Track>) {}

  recordOf(path: Path, { rule }: Scope): PathRecord {
    const record = this.records.get(path.text) ?? { path, rule, matched: false, missed: false };
    this.records.set(path.text, record);
    return record;
  }

  recordOfContext(path: Path, scope: Scope): PathRecord {
    this.contexts.add(path);
    return this.recordOf(path, scope);
  }

  noteTest({ target }: Path): void {
    if (target.structure) this.optional.add(target);
  }

  *warnings(): Generator<Diagnostic> {
    const isSeen = (shape: Shape): boolean => this.tracks.get(shape)?.seen ?? false;
    const emptyContexts = [...this.contexts].map(({ target }) => target).filter((shape) => !isSeen(shape));
    for (const { path, rule, matched, missed } of this.records.values()) {
      const unseen = path.target.lineage.find((shape) => !isSeen(shape));
      if (matched || !(missed || unseen)) continue;
      if (path.target.structure && path.target.lineage.some((shape) => this.optional.has(shape) && !isSeen(shape)))
        continue;
      // The warning for a context covers the paths below it.
      if (emptyContexts.some((context) => context !== path.target && context.contains(path.target))) continue;
      const names = unseen?.parent && this.tracks.get(unseen.parent)?.ignored;
      const hint = (names && didYouMean(unseen.name, names)) ?? '';
      const reason = `${path.text} matched nothing in the input.${hint || adviceOn(path)}`;
      const { file, line, column } = rule.source ?? {};
      yield errors.diagnostic('PATH_NEVER_MATCHED', reason, { file, line, column, rule: rule.label });
    }
  }
}
