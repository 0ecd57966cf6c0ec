/** One visible line of a tree. */
export interface Row<Node> {
  key: string;
  node: Node;
  depth: number;
  parent?: Row<Node>;
  position: number;
  siblings: number;
  expandable: boolean;
  expanded: boolean;
}

export interface TreeShape<Node> {
  childrenOf: (node: Node) => readonly Node[] | undefined;
  /** The default is the key of the node's address. */
  keyOf?: (node: Node) => string;
  isOpen: (row: Row<Node>) => boolean;
  /** Leaves out the rows whose keys it does not have. */
  only?: ReadonlySet<string>;
  /** Rows that show all that is in them, whatever `only` has. */
  showsAll?: (row: Row<Node>) => boolean;
}

export function flatten<Node>(
  root: Node | undefined,
  { childrenOf, keyOf, isOpen, only, showsAll }: TreeShape<Node>,
): Row<Node>[] {
  const rows: Row<Node>[] = [];
  const visit = (node: Node, position: number, siblings: number, parent?: Row<Node>, isFree = false): void => {
    const key = keyOf?.(node) ?? (parent ? (parent.key ? `${parent.key}.${position}` : `${position}`) : '');
    if (only && !isFree && !only.has(key)) return;
    const children = childrenOf(node) ?? [];
    const row = {
      key,
      node,
      depth: parent ? parent.depth + 1 : 0,
      parent,
      position,
      siblings,
      expandable: children.length > 0,
      expanded: false,
    };
    rows.push(row);
    row.expanded = row.expandable && isOpen(row);
    const frees = isFree || showsAll?.(row);
    if (row.expanded) children.forEach((child, index) => visit(child, index, children.length, row, frees));
  };
  if (root !== undefined) visit(root, 0, 1);
  return rows;
}

/** The key of a row's parent, for keys that are made by joining. An address's root has the empty key. */
export function parentKey(key: string, separator = '.'): string | undefined {
  return key === '' ? undefined : key.slice(0, Math.max(key.lastIndexOf(separator), 0));
}

/** The keys, and those of all their ancestors. */
export function withAncestors(keys: Iterable<string>, separator?: string): Set<string> {
  const all = new Set<string>();
  for (const start of keys) {
    for (let key: string | undefined = start; key !== undefined && !all.has(key); key = parentKey(key, separator))
      all.add(key);
  }
  return all;
}

/** Whether any of the texts holds what the user searches for. */
export function matches(search: string, ...texts: (string | undefined)[]): boolean {
  const wanted = search.trim().toLowerCase();
  return texts.some((text) => text?.toLowerCase().includes(wanted));
}
