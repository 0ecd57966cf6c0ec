import type { LeafRule } from '@transloom/mapping-core';
import { writtenPaths } from './path-text.js';

/** A filter that only asks whether a leaf's input is there follows the leaf to its new input. */
export function withValue(rule: LeafRule, value: string): LeafRule {
  const tested = /^@EXISTS\((.*)\)$/su.exec(rule.filter?.trim() ?? '')?.[1]?.trim();
  const reads = (expression: string): boolean => writtenPaths(expression).some(({ text }) => text === tested);
  if (rule.filterAction === 'Hide' || !reads(rule.value) || reads(value)) return { ...rule, value };
  const [path, other] = writtenPaths(value);
  return { ...rule, value, filter: path && !other ? `@EXISTS(${path.text})` : undefined };
}
