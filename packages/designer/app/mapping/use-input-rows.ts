import { useMemo } from 'react';
import { STEP_SEPARATOR } from '../editing/expression-text.js';
import type { InputNode, InputStructure } from '../editing/input-structure.js';
import type { Link } from '../editing/links.js';
import { matches, parentKey, type Row, withAncestors } from '../ui/rows.js';
import { type Rows, useRows } from '../ui/use-rows.js';

/** A structure of up to this many nodes opens whole. */
const SMALL = 32;

const above = (keys: string[]): Set<string> =>
  withAncestors(
    keys.flatMap((key) => parentKey(key, STEP_SEPARATOR) ?? []),
    STEP_SEPARATOR,
  );

function isEndless({ node, parent }: Row<InputNode>): boolean {
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) if (ancestor.node.index === node.index) return true;
  return false;
}

/** At first the tree is open down to the sample's segments or records, and to all that is mapped. */
export function useInputRows(
  structure: InputStructure,
  links: Link[],
  selected: string | undefined,
  search: string,
): Rows<InputNode> & { firstFound?: string } {
  const found = useMemo(() => {
    if (!search.trim()) return undefined;
    return structure
      .all()
      .filter(({ node }) => matches(search, node.name, node.description, node.example))
      .map(({ key }) => key);
  }, [structure, search]);
  const options = useMemo(() => {
    const { nodes } = structure;
    const mapped = above(links.map(({ input }) => input));
    const isSmall = nodes.filter(({ inSample }) => inSample).length <= SMALL;
    const isOpen = ({ key, depth, siblings, node: { node } }: Row<InputNode>): boolean => {
      if (depth === 0 || mapped.has(key)) return true;
      if (!node.inSample) return depth < 3 && siblings === 1;
      return isSmall || (depth === 1 && siblings === 1) || node.children.some((index) => nodes[index]?.children.length);
    };
    return {
      childrenOf: (node: InputNode) => structure.childrenOf(node),
      keyOf: (node: InputNode) => node.key,
      isOpen,
      isEndless,
      only: found && withAncestors(found, STEP_SEPARATOR),
      revealed: above(selected === undefined ? [] : [selected]),
    };
  }, [structure, links, selected, found]);
  return { ...useRows(structure.root, options), firstFound: found?.[0] };
}
