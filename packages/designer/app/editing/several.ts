// Edits of several nodes at once, for any kind of tree.
import { type Address, after, type Direction, type Edit, isWithin, keyOf, parentOf, type TreeEditor } from './tree.js';

/** An edit after which several nodes are selected. `selected` is one of them. */
export interface EditOfSeveral<Node> extends Edit<Node> {
  several?: Address[];
}

/** Moves one node, or gives `undefined` where it cannot stand. */
export type Move<Node> = (root: Node, from: Address, to: Address) => Edit<Node> | undefined;

function inTreeOrder(a: Address, b: Address): number {
  const depth = a.findIndex((index, level) => index !== b[level]);
  return depth < 0 || depth >= b.length ? a.length - b.length : (a[depth] ?? 0) - (b[depth] ?? 0);
}

/** The addresses from top to bottom, without those that go along with another because they lie in it. */
export function outermost(addresses: readonly Address[]): Address[] {
  const kept: Address[] = [];
  for (const address of addresses.toSorted(inTreeOrder)) {
    const before = kept.at(-1);
    if (!before || !isWithin(address, before)) kept.push(address);
  }
  return kept;
}

/** What becomes of an address when a node is put in (1) or taken out (-1) at another. */
function shifted(address: Address, at: Address, step: 1 | -1): Address {
  const level = at.length - 1;
  const index = address[level];
  const follows = index !== undefined && isWithin(address, parentOf(at)) && index >= (at[level] ?? 0);
  return follows ? address.with(level, index + step) : address;
}

/** Removes the nodes at addresses that `outermost` gave. */
export function removeAll<Node>(tree: TreeEditor<Node>, root: Node, addresses: readonly Address[]): Edit<Node> {
  return addresses.reduceRight<Edit<Node>>((edit, address) => tree.remove(edit.root, address), { root, selected: [] });
}

/** Puts nodes in one after another. */
export function insertAll<Node>(
  root: Node,
  first: Address,
  nodes: readonly Node[],
  insert: (root: Node, address: Address, node: Node) => Edit<Node>,
): EditOfSeveral<Node> {
  let edit: Required<EditOfSeveral<Node>> = { root, selected: first, several: [] };
  for (const [index, node] of nodes.entries()) {
    const made = insert(edit.root, index === 0 ? first : after(edit.selected), node);
    edit = { ...made, several: [...edit.several.map((each) => shifted(each, made.selected, 1)), made.selected] };
  }
  return edit;
}

/** Gathers nodes at a place that is given as the tree stands now, in their order. All of them move, or none. */
export function moveAll<Node>(
  root: Node,
  addresses: readonly Address[],
  to: Address,
  move: Move<Node>,
): EditOfSeveral<Node> | undefined {
  if (addresses.some((address) => isWithin(parentOf(to), address))) return undefined;
  let [edit, several]: [Edit<Node>, Address[]] = [{ root, selected: to }, [...addresses]];
  for (const index of addresses.keys()) {
    const from = several[index] ?? [];
    const moved = move(edit.root, from, index === 0 ? to : after(edit.selected));
    if (!moved) return undefined;
    several = several.map((each, other) =>
      other === index ? moved.selected : shifted(shifted(each, from, -1), moved.selected, 1),
    );
    edit = moved;
  }
  return { ...edit, several };
}

/** Moves siblings by one step. Up and down, each passes its own neighbour. */
export function nudgeAll<Node>(
  tree: TreeEditor<Node>,
  root: Node,
  addresses: readonly Address[],
  direction: Direction,
  move: Move<Node>,
): EditOfSeveral<Node> | undefined {
  const [first] = addresses;
  if (!first || addresses.some((each) => keyOf(parentOf(each)) !== keyOf(parentOf(first)))) return undefined;
  if (direction === 'in' || direction === 'out') {
    const to = tree.stepFrom(root, first, direction);
    return to && moveAll(root, addresses, to, move);
  }
  let edit: Required<EditOfSeveral<Node>> = { root, selected: first, several: [] };
  for (const from of direction === 'up' ? addresses : addresses.toReversed()) {
    const to = tree.stepFrom(edit.root, from, direction);
    const moved = to && move(edit.root, from, to);
    if (!moved) return undefined;
    edit = { ...moved, several: [...edit.several, moved.selected] };
  }
  return edit;
}
