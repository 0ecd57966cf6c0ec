// A relative path starts at the nearest context, so under another context the same text would read another node.
import { firstToken, plainStep } from './expression-text.js';

/** A context as a path from the root, step by step as it is written, with its predicates. */
export type Anchor = readonly string[];

/** The words of an expression, each with the number of predicates that it stands in. */
function* wordsOf(expression: string): Generator<{ text: string; isPath: boolean; depth: number }> {
  let depth = 0;
  for (let rest = expression; rest;) {
    const { kind, text } = firstToken(rest);
    if (text === ']') depth--;
    yield { text, isPath: kind === 'path', depth };
    if (text === '[') depth++;
    rest = rest.slice(text.length);
  }
}

/** The shortest way to write `target` under the context `from`. */
function pathTo(target: Anchor, from: Anchor): string {
  let shared = 0;
  while (shared < from.length && from[shared] === target[shared]) shared++;
  if (shared === 0) return target.join('/');
  const start = shared === from.length ? ['.'] : from.slice(shared).map(() => '..');
  return [...start, ...target.slice(shared)].join('/');
}

/** Rewrites the relative paths of an expression that stood under `from`, to name the same nodes under `to`. */
export function rebase(expression: string, from: Anchor, to: Anchor): string {
  let result = '';
  for (const { text, isPath, depth } of wordsOf(expression)) {
    const [dots] = (isPath && !result.endsWith('/') && /^\.\.?(?:\/\.\.)*/.exec(text)) || [];
    const kept = from.length - ((dots ?? '').split('..').length - 1);
    // In a predicate, a dot alone is the predicate's own step.
    if (dots === undefined || kept < 1 || (depth > 0 && text === '.')) {
      result += text;
      continue;
    }
    result += pathTo(from.slice(0, kept), to) + text.slice(dots.length);
  }
  return result;
}

function stepsOf(path: string): string[] {
  const steps = [''];
  for (const { text, depth } of wordsOf(path.trim())) {
    const [first = '', ...others] = depth > 0 ? [text] : text.split(/\/(?=(?:[^"]*"[^"]*")*[^"]*$)/);
    steps.push(`${steps.pop() ?? ''}${first}`, ...others);
  }
  return steps.reduce<string[]>(
    (kept, step) => (step === '..' ? kept.slice(0, -1) : step ? [...kept, step] : kept),
    [],
  );
}

const nameOf = (step = ''): string => plainStep(step.replace(/\[[^]*/, ''));

/** Where nested `context` properties lead, outermost first. */
export function anchorOf(contexts: readonly string[]): Anchor {
  return contexts.reduce<Anchor>((outer, context) => {
    const steps = stepsOf(rebase(context, outer, []));
    // A path from the root passes through the nodes that the outer context has chosen.
    const parting = steps.findIndex((step, at) => step !== outer[at] && plainStep(step) !== nameOf(outer[at]));
    const shared = parting < 0 ? steps.length : parting;
    return [...outer.slice(0, shared), ...steps.slice(shared)];
  }, []);
}
