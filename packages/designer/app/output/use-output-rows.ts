import type { Rule } from '@transloom/mapping-core';
import { ListFilter } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ruleTree } from '../editing/rules.js';
import { addressOf, isWithin, keyOf } from '../editing/tree.js';
import type { Session } from '../template/session.js';
import type { Command } from '../ui/commands.js';
import type { Row } from '../ui/rows.js';
import { type Outline, useOutline } from '../ui/use-outline.js';
import type { SearchedRows } from '../ui/use-rows.js';
import { isLeftOut } from './target-structure.js';

/** The headers, which say little that a user has to give. */
const HEADER = /^(ISA|GS|ST|UNB|UNH|MSH)$/;
/** A small structure is shown whole, and a large one only as far as it is written. */
const FEW_RULES = 120;

export const isWritten = ({ node, parent }: Row<Rule>): boolean => !parent || (!isLeftOut(node) && isWritten(parent));

/** `writtenOnly` is there if some nodes are not written. */
export type OutputRows = SearchedRows<Rule> & { writtenOnly?: Command };

/** The rows of the output tree. A search finds a node by its name in words too. */
export function useOutputRows({ root, selected, target }: Session): OutputRows {
  const [isNarrow, setNarrow] = useState(false);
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
        return !isLeftOut(node) && !(isSegment && HEADER.test(node.name));
      },
    };
  }, [root, target]);
  const model = useOutline(outline, root, keyOf(selected));
  const written = useMemo(
    () => model.rows.filter((row) => isWritten(row) || isWithin(selected, addressOf(row.key))),
    [model.rows, selected],
  );
  if (written.length === model.rows.length) return model;
  const writtenOnly = {
    label: 'Only what is written',
    icon: ListFilter,
    pressed: isNarrow,
    run: () => setNarrow(!isNarrow),
  };
  return { ...model, rows: isNarrow && !model.search ? written : model.rows, writtenOnly };
}
