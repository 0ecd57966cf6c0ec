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
import type { Address, Direction, Edit, TreeEditor } from '../editing/tree.js';
import type { Command } from './commands.js';
import type { DropPlace } from './Tree.js';
import type { Rows } from './use-rows.js';

interface TreeActions<Node> {
  tree: TreeEditor<Node>;
  root: Node;
  selected: Address;
  apply: (edit: Edit<Node>) => void;
  copy: (node: Node) => void;
  /** Left out, there is nothing to paste here. */
  paste?: () => void;
  move: (root: Node, from: Address, to: Address) => Edit<Node> | undefined;
  /** For a tree in which not every node can stand everywhere. */
  canMove?: (root: Node, from: Address, to: Address) => boolean;
}

/** The commands that every editable tree has. */
export function treeCommands<Node>({
  tree,
  root,
  selected,
  apply,
  copy,
  paste,
  move,
  canMove = () => true,
}: TreeActions<Node>): Record<'cut' | 'copy' | 'paste' | 'remove' | 'up' | 'down' | 'outOf' | 'into', Command> {
  const node = tree.at(root, selected) ?? root;
  const disabled = selected.length === 0;
  const remove = (): void => apply(tree.remove(root, selected));
  const nudge = (direction: Direction): Pick<Command, 'disabled' | 'run'> => {
    const to = tree.stepFrom(root, selected, direction);
    const run = (): void => {
      const edit = to && move(root, selected, to);
      if (edit) apply(edit);
    };
    return { disabled: !to || !canMove(root, selected, to), run };
  };
  const cut = (): void => {
    copy(node);
    remove();
  };
  return {
    cut: { label: 'Cut', icon: Scissors, keys: 'Ctrl+X', disabled, run: cut },
    copy: { label: 'Copy', icon: Copy, keys: 'Ctrl+C', run: () => copy(node) },
    paste: { label: 'Paste', icon: ClipboardPaste, keys: 'Ctrl+V', disabled: !paste, run: () => paste?.() },
    remove: { label: 'Delete', icon: Trash2, keys: 'Delete', disabled, run: remove },
    up: { label: 'Move up', icon: ArrowUp, keys: 'Alt+Up', ...nudge('up') },
    down: { label: 'Move down', icon: ArrowDown, keys: 'Alt+Down', ...nudge('down') },
    outOf: { label: 'Move out of its parent', icon: IndentDecrease, keys: 'Alt+Left', ...nudge('out') },
    into: { label: 'Move into the node above', icon: IndentIncrease, keys: 'Alt+Right', ...nudge('in') },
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
  return at.with(-1, (at.at(-1) ?? 0) + (place === 'after' ? 1 : 0));
}

export function foldCommands({ foldAll }: Pick<Rows<never>, 'foldAll'>): Command[] {
  return [
    { label: 'Expand all', icon: ChevronsUpDown, run: () => foldAll(true) },
    { label: 'Collapse all', icon: ChevronsDownUp, run: () => foldAll(false) },
  ];
}
