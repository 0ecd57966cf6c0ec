// A relative path starts at the nearest context, so under another context the same text would read another node.
import { dots, onlyPath, partsOfStep, replacePaths, type WrittenPath } from './path-text.js';

/** A context as a path from the root, step by step as it is written, with its predicates. */
export type Anchor = readonly string[];

/** Says where a path starts from, when a `**` hides that from the text alone. */
type Locate = (path: WrittenPath) => string | undefined;

/** The dots of a path that stood under `from`, as they are under `to`. A `**` is no level that `..` could count. */
function startUnder(up: number, from: Anchor, to: Anchor): string | undefined {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (from[shared - 1] === '**') shared--;
  const [left, entered] = [from.slice(shared), to.slice(shared)];
  const canClimb = shared > 0 && !entered.includes('**');
  if (canClimb && up >= left.length && !left.includes('**')) return dots(up - left.length + entered.length);
  const kept = from.length - up;
  if (kept < 1 || from.slice(kept - 1).includes('**')) return undefined;
  return (canClimb ? [dots(entered.length), ...from.slice(shared, kept)] : from.slice(0, kept)).join('/');
}

/** Rewrites the relative paths of an expression that stood under `from`, to name the same nodes under `to`. */
export function rebase(expression: string, from: Anchor, to: Anchor, locate?: Locate): string {
  const rewrite = (text: string, isPredicate: boolean): string =>
    replacePaths(text, (path) => {
      const steps = path.steps.map((step) => {
        const { written, predicates } = partsOfStep(step);
        return written + predicates.map((predicate) => `[${rewrite(predicate, true)}]`).join('');
      });
      let rest = path.text;
      for (const [index, step] of path.steps.entries()) rest = rest.replace(step, () => steps[index] ?? step);
      // In a predicate, a dot alone is the predicate's own step.
      if (path.from !== 'context' || (isPredicate && path.text === '.')) return rest;
      const anywhere = from.includes('**') && steps.length > 0 ? '**' : undefined;
      const start = startUnder(path.up, from, to) ?? locate?.(path) ?? anywhere;
      return start === undefined ? rest : [start, ...steps].join('/');
    });
  return rewrite(expression, false);
}

/** Where nested `context` properties lead, outermost first. */
export function anchorOf(contexts: readonly string[]): Anchor {
  return contexts.reduce<Anchor>((outer, context) => {
    const path = onlyPath(rebase(context, outer, []));
    const steps = (path?.steps ?? []).map((step, at) => (at === 0 && path?.from === 'side input' ? `$${step}` : step));
    // A path from the root passes through the nodes that the outer context has chosen.
    const isBound = (step: string, at: number): boolean =>
      step === outer[at] || (!step.endsWith(']') && partsOfStep(step).name === partsOfStep(outer[at] ?? '').name);
    const parting = steps.findIndex((step, at) => !isBound(step, at));
    const shared = parting < 0 ? steps.length : parting;
    return [...outer.slice(0, shared), ...steps.slice(shared)];
  }, []);
}
