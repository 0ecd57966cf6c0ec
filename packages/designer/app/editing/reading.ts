// What the rules of a mapping read of the input.
import type { GroupRule, Rule } from '@transloom/mapping-core';
import { type InputNode, lineOf } from './input-structure.js';
import { writtenPaths } from './path-text.js';
import { enter, placesOf, type Scope } from './scope.js';
import type { Address } from './tree.js';

/** A mapping with what is known around it. */
export interface Ground {
  root: Rule;
  /** The scope of the root. That of a fragment is the scope of a group that uses it. */
  top: Scope;
  /** What the output's dictionary or schema says, where it has one. */
  mayRepeat?: (address: Address) => boolean | undefined;
}

/** The input nodes that an expression names. */
export const placesIn = (expression: string | undefined, scope: Scope): InputNode[] =>
  writtenPaths(expression ?? '').flatMap((path) => placesOf(path, scope));

/** Every rule at and below one, with the scope inside it. It leaves out the groups below that `skips` holds for. */
export function* rulesIn(
  rule: Rule,
  address: Address,
  scope: Scope,
  skips: (group: GroupRule, address: Address) => boolean = () => false,
): Generator<{ rule: Rule; address: Address; scope: Scope }> {
  yield { rule, address, scope };
  for (const [index, child] of rule.kind === 'group' ? rule.rules.entries() : []) {
    const at = [...address, index];
    if (child.kind === 'leaf') yield { rule: child, address: at, scope };
    else if (!skips(child, at)) yield* rulesIn(child, at, enter(scope, child.context), skips);
  }
}

/** The input nodes that the leaves at and below a rule name. */
export const valuesIn = (...walk: Parameters<typeof rulesIn>): InputNode[] =>
  [...rulesIn(...walk)].flatMap(({ rule, scope }) => (rule.kind === 'leaf' ? placesIn(rule.value, scope) : []));

export const hasTotal = (expression: string): boolean => /@(SUM|AVERAGE|MIN|MAX|COUNT_OF|JOIN)\s*\(/i.test(expression);

/** What an expression works out for each value, if it joins the results and does no more. */
export function joinedIn(expression: string): string | undefined {
  const each = /^@JOIN\((.*), ', '\)$/su.exec(expression)?.[1];
  return each && !hasTotal(each) ? each : undefined;
}

/** The nearest list that a place is, or is in. */
export const listOf = (place: InputNode): InputNode | undefined =>
  lineOf(place).findLast(({ node, parent }) => parent && (node.isRecord ?? node.several));

/** Whether it is one value of a list's member, and so could be a key. */
export const isField = (place: InputNode): boolean => place.node.children.length === 0 && listOf(place) !== place;
