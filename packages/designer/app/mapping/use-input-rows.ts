import { useMemo, useState } from 'react';
import { STEP_SEPARATOR } from '../editing/expression-text.js';
import { findPlaces, matchesWords } from '../editing/input-search.js';
import { holdsItself, type InputNode, type InputStructure } from '../editing/input-structure.js';
import type { Link } from '../editing/links.js';
import { parentKey, type Row, withAncestors } from '../ui/rows.js';
import { type SearchedRows, useRows } from '../ui/use-rows.js';

/** A structure of up to this many nodes opens whole. */
const SMALL = 32;

const above = (keys: string[]): Set<string> =>
  withAncestors(
    keys.flatMap((key) => parentKey(key, STEP_SEPARATOR) ?? []),
    STEP_SEPARATOR,
  );

/**
 * At first the tree is open down to the sample's segments or records, and to all that is mapped. A search narrows it,
 * and so does `only`.
 */
export function useInputRows(
  structure: InputStructure,
  links: Link[],
  selected: string | undefined,
  only: ((place: InputNode) => boolean) | undefined,
): SearchedRows<InputNode> {
  const [search, setSearch] = useState('');
  const found = useMemo(() => {
    if (!search.trim() && !only) return undefined;
    return findPlaces(structure, (place) => matchesWords(search, place) && (only?.(place) ?? true)).map(
      ({ key }) => key,
    );
  }, [structure, search, only]);
  const options = useMemo(() => {
    const { nodes } = structure;
    const linked = links.filter(({ kind }) => kind !== 'predicate').map(({ input }) => input);
    const [mapped, used] = [above(linked), withAncestors(linked, STEP_SEPARATOR)];
    const isSmall = nodes.filter(({ inSample }) => inSample).length <= SMALL;
    const isInWords = nodes.some(({ valueType }) => valueType);
    const isOpen = ({ key, depth, siblings, node: { node } }: Row<InputNode>): boolean => {
      if (depth === 0 || mapped.has(key)) return true;
      if (!node.inSample) return depth < 3 && siblings === 1;
      if (isInWords) return node.isRecord === true && !node.variants?.length;
      return isSmall || (depth === 1 && siblings === 1) || node.children.some((index) => nodes[index]?.children.length);
    };
    // Beside its only variant, the node for all the repeats would show the same again.
    const isNeeded = ({ key, node }: InputNode): boolean =>
      node.variants?.length !== 1 || used.has(key) || (node.several === true && !node.anyDepth);
    return {
      childrenOf: (node: InputNode) => structure.kindsIn(node).filter(isNeeded),
      keyOf: (node: InputNode) => node.key,
      isOpen,
      isEndless: ({ node }: Row<InputNode>) => holdsItself(node),
      only: found && withAncestors(found, STEP_SEPARATOR),
      search,
      separator: STEP_SEPARATOR,
      revealed: above(selected === undefined ? [] : [selected]),
    };
  }, [structure, links, selected, found]);
  return { ...useRows(structure.root, options), search, setSearch, firstFound: found?.[0] };
}
