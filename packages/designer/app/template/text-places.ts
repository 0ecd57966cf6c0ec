import type { Rule } from '@transloom/mapping-core';
import type { Problem } from '../../src/protocol.js';
import { ruleTree } from '../editing/rules.js';

/** How many characters of the file spell the first `count` of a value, in which `&lt;` is one. */
function speltLength(value: string, count: number): number {
  return (value.match(/&#?\w+;|[^]/g) ?? []).slice(0, count).join('').length;
}

/** The problem, placed in a text whose rules stand where `root` says. Any other place in the template is stale. */
export function placeInText(problem: Problem, root: Rule | undefined, lines: string[]): Problem {
  const { ruleIndexes, property = '', start = 0, end } = problem;
  const source = ruleIndexes && root && ruleTree.at(root, ruleIndexes)?.source;
  const value = source?.properties?.[property];
  const { line, column = 1 } = value ?? source ?? {};
  if (line === undefined) return { ...problem, location: {} };
  const rest = value ? (lines[line - 1] ?? '').slice(column - 1) : '';
  const from = speltLength(rest, start);
  const length = value && end !== undefined ? speltLength(rest, end) - from : undefined;
  return { ...problem, location: { line, column: column + from }, start: 0, end: length };
}
