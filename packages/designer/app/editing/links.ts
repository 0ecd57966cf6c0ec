import type { Rule } from '@transloom/mapping-core';
import type { InputNode, InputStructure } from './input-structure.js';
import { partsOfStep, type WrittenPath, writtenPaths } from './path-text.js';
import { enter, placesOf, type Scope } from './scope.js';

/** A rule's use of an input node. All but those in a predicate are mapping lines. */
export interface Link {
  /** The key of the rule's address. */
  rule: string;
  input: string;
  kind: 'value' | 'context' | 'filter' | 'predicate';
}

type Use = Omit<Link, 'rule'>;

/** The uses of the nodes of `shown`, which is the input or a side input. */
function usesIn(expression: string | undefined, kind: Link['kind'], scope: Scope, shown: InputStructure): Use[] {
  const find = (path: WrittenPath): InputNode[] => {
    if (shown.sideInput === undefined) return placesOf(path, scope);
    const [name, ...steps] = path.steps;
    return path.from === 'side input' && name === shown.sideInput ? shown.follow(undefined, steps) : [];
  };
  const tested = (path: WrittenPath, step: string, at: number): InputNode[] =>
    partsOfStep(step)
      .predicates.flatMap(writtenPaths)
      .flatMap((inner) => {
        const own =
          inner.from === 'name' ? find({ ...path, steps: [...path.steps.slice(0, at + 1), ...inner.steps] }) : [];
        return own.length > 0 ? own : find(inner);
      });
  return writtenPaths(expression ?? '').flatMap((path) => [
    ...find(path).map(({ key }) => ({ kind, input: key })),
    ...path.steps
      .flatMap((step, at) => tested(path, step, at))
      .map(({ key }): Use => ({ kind: 'predicate', input: key })),
  ]);
}

interface Known {
  outer: Scope;
  shown: InputStructure;
  scope: Scope;
  uses: Use[];
}

// An edit leaves most rules as they were, so their expressions need not be read again.
const known = new WeakMap<Rule, Known>();

function usesOf(rule: Rule, outer: Scope, shown: InputStructure): Known {
  const cached = known.get(rule);
  const isSame = cached?.outer.structure === outer.structure && cached.outer.contexts.join() === outer.contexts.join();
  if (isSame && cached.shown === shown) return cached;
  const scope = rule.kind === 'group' ? enter(outer, rule.context) : outer;
  const own =
    rule.kind === 'group'
      ? [
          ...usesIn(rule.context, 'context', outer, shown),
          ...usesIn(rule.key, 'context', scope, shown),
          ...usesIn(rule.file, 'value', scope, shown),
        ]
      : usesIn(rule.value, 'value', scope, shown);
  const found = { outer, shown, scope, uses: [...own, ...usesIn(rule.filter, 'filter', scope, shown)] };
  known.set(rule, found);
  return found;
}

export function linksOf(root: Rule, top: Scope, shown = top.structure): Link[] {
  const links: Link[] = [];
  const visit = (rule: Rule, key: string, outer: Scope): void => {
    const { scope, uses } = usesOf(rule, outer, shown);
    for (const use of uses) links.push({ ...use, rule: key });
    if (rule.kind === 'group')
      rule.rules.forEach((child, index) => visit(child, key ? `${key}.${index}` : `${index}`, scope));
  };
  visit(root, '', top);
  return links;
}

const withoutQualifiers = (key: string): string => key.replace(/\[[^\]]*\]/g, '');

/** Tells whether the sample has a value at a place that no rule reads. */
export function unreadTest(links: readonly Link[]): (place: InputNode) => boolean {
  const read = new Set(links.filter(({ kind }) => kind !== 'context').map(({ input }) => input));
  return ({ key, node }) =>
    node.inSample === true && Boolean(node.example?.trim()) && !read.has(key) && !read.has(withoutQualifiers(key));
}
