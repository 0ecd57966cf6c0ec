/** The index of each node on the way down from the root. */
export type Address = readonly number[];

export type Direction = 'up' | 'down' | 'out' | 'in';

/** A changed tree, and the node that should be selected in it. */
export interface Edit<Node> {
  root: Node;
  selected: Address;
}

export const keyOf = (address: Address): string => address.join('.');
export const addressOf = (key: string): Address => (key === '' ? [] : key.split('.').map(Number));
export const parentOf = (address: Address): Address => address.slice(0, -1);
/** The address so many siblings further on. */
export const after = (address: Address, count = 1): Address => address.with(-1, (address.at(-1) ?? 0) + count);

/** Whether `inner` is `outer` or lies below it. */
export function isWithin(inner: Address, outer: Address): boolean {
  return outer.every((index, depth) => inner[depth] === index);
}

/** A name that is not taken: `Item`, `Item2`, `Item3`, ... */
export function freeName(name: string, taken: readonly string[]): string {
  const names = new Set(taken);
  let free = name;
  for (let count = 2; names.has(free); count++) free = `${name}${count}`;
  return free;
}

/** Edits that any kind of tree has. None of them changes its argument. */
export class TreeEditor<Node> {
  constructor(
    /** Gives `undefined` for a node that cannot have children. */
    readonly childrenOf: (node: Node) => readonly Node[] | undefined,
    private readonly withChildren: (node: Node, children: Node[]) => Node,
  ) {}

  at(root: Node, address: Address): Node | undefined {
    return address.reduce<Node | undefined>((node, index) => node && this.childrenOf(node)?.[index], root);
  }

  /** The address, or that of its nearest ancestor that is still there, as after an undo. */
  nearest(root: Node, address: Address): Address {
    return this.at(root, address) === undefined ? this.nearest(root, parentOf(address)) : address;
  }

  /** Every node with its address, parents first. */
  *walk(node: Node, address: Address = []): Generator<[Node, Address]> {
    yield [node, address];
    for (const [index, child] of (this.childrenOf(node) ?? []).entries()) yield* this.walk(child, [...address, index]);
  }

  update(root: Node, [index, ...rest]: Address, change: (node: Node) => Node): Node {
    if (index === undefined) return change(root);
    const children = this.childrenOf(root);
    const child = children?.[index];
    if (!children || !child) return root;
    const changed = this.update(child, rest, change);
    return changed === child ? root : this.withChildren(root, children.with(index, changed));
  }

  /** Puts a node in, so that it has that address. */
  insert(root: Node, address: Address, node: Node): Edit<Node> {
    return { root: this.splice(root, address, 0, node), selected: address };
  }

  /** Where a new node goes: last inside the node at the address if that can have children, and otherwise after it. */
  placeAt(root: Node, address: Address): Address {
    const node = this.at(root, address);
    const children = node && this.childrenOf(node);
    return children ? [...address, children.length] : [...parentOf(address), (address.at(-1) ?? 0) + 1];
  }

  remove(root: Node, address: Address): Edit<Node> {
    const index = address.at(-1);
    if (index === undefined) return { root, selected: address };
    const changed = this.splice(root, address, 1);
    const parent = parentOf(address);
    const neighbour = [address, [...parent, index - 1]].find((near) => this.at(changed, near));
    return { root: changed, selected: neighbour ?? parent };
  }

  /** Moves a node to a place that is given as the tree stands now. Nothing moves into itself. */
  move(root: Node, from: Address, to: Address): Edit<Node> {
    const node = this.at(root, from);
    const level = from.length - 1;
    if (!node || to.length === 0 || isWithin(to, from)) return { root, selected: from };
    const closesUp = isWithin(to, parentOf(from)) && (to[level] ?? -1) > (from[level] ?? 0);
    const target = closesUp ? to.with(level, (to[level] ?? 0) - 1) : to;
    return this.insert(this.splice(root, from, 1), target, node);
  }

  /** Where a step leads, as `move` takes it: past a sibling, out of the parent, or into the sibling before. */
  stepFrom(root: Node, address: Address, direction: Direction): Address | undefined {
    const [parent, index] = [parentOf(address), address.at(-1)];
    if (index === undefined) return undefined;
    const before = this.at(root, [...parent, index - 1]);
    switch (direction) {
      case 'up':
        return before && [...parent, index - 1];
      case 'down':
        return this.at(root, [...parent, index + 1]) && [...parent, index + 2];
      case 'out':
        return parent.length > 0 ? after(parent) : undefined;
      case 'in':
        return before && this.childrenOf(before) && this.placeAt(root, [...parent, index - 1]);
    }
  }

  private splice(root: Node, address: Address, count: number, ...added: Node[]): Node {
    return this.update(root, parentOf(address), (parent) => {
      const children = this.childrenOf(parent);
      return children ? this.withChildren(parent, children.toSpliced(address.at(-1) ?? 0, count, ...added)) : parent;
    });
  }
}
