import { useMemo, useState } from 'react';
import { addressOf, keyOf, parentOf, type TreeEditor } from '../editing/tree.js';
import { matches, type Row, withAncestors } from './rows.js';
import { type SearchedRows, useRows } from './use-rows.js';

/** How one kind of addressed tree is shown. */
export interface Outline<Node> {
  tree: Pick<TreeEditor<Node>, 'childrenOf' | 'walk'>;
  nameOf: (node: Node) => string;
  /** What a search looks at, beside the name. */
  textsOf: (node: Node) => (string | undefined)[];
  isOpen: (row: Row<Node>) => boolean;
  /** For a tree in which many siblings share a name. */
  foldsByAddress?: boolean;
}

/** The rows of a tree whose keys are addresses, narrowed by a search, and open down to the selection. */
export function useOutline<Node>(
  outline: Outline<Node>,
  root: Node | undefined,
  selected: string | undefined,
): SearchedRows<Node> {
  const [search, setSearch] = useState('');
  const found = useMemo(() => {
    if (!search.trim() || root === undefined) return undefined;
    const all = [...outline.tree.walk(root)];
    return all
      .filter(([node]) => matches(search, outline.nameOf(node), ...outline.textsOf(node)))
      .map(([, address]) => keyOf(address));
  }, [outline, root, search]);
  const options = useMemo(() => {
    // By names, so that a fold stays with its node when others are put before it.
    const foldKey = (row: Row<Node>): string => `${row.parent ? foldKey(row.parent) : ''}/${outline.nameOf(row.node)}`;
    return {
      childrenOf: outline.tree.childrenOf,
      isOpen: outline.isOpen,
      foldKey: outline.foldsByAddress ? undefined : foldKey,
      only: found && withAncestors(selected === undefined ? found : [...found, selected]),
      search,
      revealed: withAncestors(selected ? [keyOf(parentOf(addressOf(selected)))] : []),
    };
  }, [outline, found, selected]);
  return { ...useRows(root, options), search, setSearch, firstFound: found?.[0] };
}
