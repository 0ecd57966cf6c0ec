import type { Rule } from '@transloom/mapping-core';
import { useMemo } from 'react';
import { ruleTree } from '../editing/rules.js';
import { addressOf, keyOf } from '../editing/tree.js';
import type { Session } from '../template/session.js';
import { type Outline, useOutline } from '../ui/use-outline.js';
import { isLeftOut } from './target-structure.js';

/** The headers, which say little that a user has to give. */
const HEADER = /^(ISA|GS|ST|UNB|UNH|MSH)$/;
/** A small structure is shown whole, and a large one only as far as it is written. */
const FEW_RULES = 120;

/** The rows of the output tree. A search finds a node by its name in words too. */
export function useOutputRows(
  { root, selected, target }: Session,
  search: string,
): ReturnType<typeof useOutline<Rule>> {
  const outline = useMemo((): Outline<Rule> => {
    const all = [...ruleTree.walk(root)];
    let titles: Map<Rule, string | undefined> | undefined;
    const titleOf = (rule: Rule): string | undefined =>
      (titles ??= new Map(all.map(([each, address]) => [each, target.at(address)?.description]))).get(rule);
    return {
      tree: ruleTree,
      nameOf: ({ name }) => name,
      textsOf: (rule) => [
        rule.kind === 'leaf' ? rule.value : rule.context,
        rule.filter,
        rule.kind === 'group' ? rule.file : undefined,
        titleOf(rule),
      ],
      isOpen({ node, key }) {
        if (all.length < FEW_RULES) return true;
        const isSegment = target.at(addressOf(key))?.isSegment;
        return !isLeftOut(node) && !(isSegment && (HEADER.test(node.name) || node.optional));
      },
    };
  }, [root, target]);
  return useOutline(outline, root, keyOf(selected), search);
}
