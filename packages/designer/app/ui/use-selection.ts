import { useState } from 'react';
import { type EditOfSeveral, outermost } from '../editing/several.js';
import { type Address, addressOf, type Edit, keyOf } from '../editing/tree.js';
import type { Row } from './rows.js';

/** The selected rows of a tree in which there can be several. The current row is always among them. */
export interface Selection<Node> {
  /** From top to bottom. A row that is out of sight is not selected, so that no command reaches it unseen. */
  rows: Row<Node>[];
  choose: (keys: string[], version?: unknown) => void;
}

/** `version` stands for the tree's content. Keys mean other rows once it changes, so the selection is then dropped. */
export function useSelection<Node>(rows: Row<Node>[], current: string | undefined, version: unknown): Selection<Node> {
  const [chosen, setChosen] = useState<{ keys: ReadonlySet<string | undefined>; version: unknown }>();
  const keys = chosen && chosen.version === version && chosen.keys.has(current) ? chosen.keys : new Set([current]);
  return {
    rows: rows.filter(({ key }) => keys.has(key)),
    choose: (wanted, of = version) => setChosen({ keys: new Set(wanted), version: of }),
  };
}

/** The selection of a tree that is edited. */
export interface EditedSelection<Node> extends Selection<Node> {
  addresses: Address[];
  /** What a drag takes along that starts at a row. */
  draggedFrom: (key: string) => Address[];
  /** Makes an edit, if there is one, and selects the nodes that it moved or added. */
  apply: (edit: EditOfSeveral<Node> | undefined) => void;
}

export function useEditedSelection<Node>(
  rows: Row<Node>[],
  { root, selected, apply }: Edit<Node> & { apply: (edit: Edit<Node>) => void },
  versionOf: (root: Node) => unknown = (same) => same,
): EditedSelection<Node> {
  const selection = useSelection(rows, keyOf(selected), versionOf(root));
  const keys = selection.rows.map(({ key }) => key);
  // The root can neither move nor go, so with others it does not count.
  const addresses = keys.length > 1 ? outermost(keys.filter(Boolean).map(addressOf)) : [selected];
  return {
    ...selection,
    addresses,
    draggedFrom: (key) => (keys.includes(key) ? addresses : [addressOf(key)]),
    apply(edit) {
      if (!edit) return;
      apply(edit);
      selection.choose(edit.several?.map(keyOf) ?? [], versionOf(edit.root));
    },
  };
}
