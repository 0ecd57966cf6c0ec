import {
  ArrowDown,
  ArrowUp,
  ChevronsDownUp,
  ChevronsUpDown,
  ClipboardPaste,
  Copy,
  IndentDecrease,
  IndentIncrease,
  Scissors,
  Trash2,
} from 'lucide-react';
import { type Move, nudgeAll, removeAll } from '../editing/several.js';
import { type Address, after, type Direction, type TreeEditor } from '../editing/tree.js';
import type { Command } from './commands.js';
import type { DropPlace } from './Tree.js';
import type { Rows } from './use-rows.js';
import type { EditedSelection } from './use-selection.js';

interface TreeActions<Node> {
  tree: TreeEditor<Node>;
  root: Node;
  selection: EditedSelection<Node>;
  copy: (nodes: Node[]) => void;
  /** Left out, there is nothing to paste here. */
  paste?: () => void;
  move: Move<Node>;
}

/** The commands that every editable tree has. They apply to all that is selected. */
export function treeCommands<Node>({
  tree,
  root,
  selection: { addresses, apply },
  copy,
  paste,
  move,
}: TreeActions<Node>): Record<'edit' | 'move', Command[]> {
  const nodes = addresses.map((address) => tree.at(root, address) ?? root);
  const disabled = nodes.includes(root);
  const remove = (): void => apply(removeAll(tree, root, addresses));
  const nudge = (direction: Direction): Pick<Command, 'disabled' | 'run'> => {
    const edit = nudgeAll(tree, root, addresses, direction, move);
    return { disabled: !edit, run: () => apply(edit) };
  };
  const cut = (): void => {
    copy(nodes);
    remove();
  };
  return {
    edit: [
      { label: 'Cut', icon: Scissors, keys: 'Ctrl+X', disabled, run: cut },
      { label: 'Copy', icon: Copy, keys: 'Ctrl+C', run: () => copy(nodes) },
      { label: 'Paste', icon: ClipboardPaste, keys: 'Ctrl+V', disabled: !paste, run: () => paste?.() },
      { label: 'Delete', icon: Trash2, keys: 'Delete', disabled, run: remove },
    ],
    move: [
      { label: 'Move up', icon: ArrowUp, keys: 'Alt+Up', ...nudge('up') },
      { label: 'Move down', icon: ArrowDown, keys: 'Alt+Down', ...nudge('down') },
      { label: 'Move out of its parent', icon: IndentDecrease, keys: 'Alt+Left', ...nudge('out') },
      { label: 'Move into the node above', icon: IndentIncrease, keys: 'Alt+Right', ...nudge('in') },
    ],
  };
}

/** The address that a node gets when it is dropped at a row. Just below an open parent, it becomes the first child. */
export function dropAddress<Node>(
  tree: TreeEditor<Node>,
  root: Node,
  at: Address,
  place: DropPlace,
  isOpen: boolean,
): Address {
  if (place === 'after' && isOpen) return [...at, 0];
  if (place === 'on' || at.length === 0) return tree.placeAt(root, at);
  return place === 'after' ? after(at) : at;
}

export function foldCommands({ foldAll }: Pick<Rows<never>, 'foldAll'>): Command[] {
  return [
    { label: 'Expand all', icon: ChevronsUpDown, run: () => foldAll(true) },
    { label: 'Collapse all', icon: ChevronsDownUp, run: () => foldAll(false) },
  ];
}
