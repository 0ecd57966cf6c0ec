import type { TreeNode } from '../tree/node.js';

/** For each name that stands in several namespaces among siblings, the key of each namespace. */
export type DistinctKeys = Map<string, Map<string | undefined, string>>;

function hasOneNamespace(children: readonly TreeNode[]): boolean {
  const namespace = children.find((child) => !child.kind)?.namespace;
  return children.every((child) => child.namespace === namespace || child.kind);
}

/** Keys that keep children apart where only their namespaces differ. One in its parent's namespace keeps its name. */
export function distinctKeys({ children, namespace: own }: TreeNode): DistinctKeys | undefined {
  if (!children || hasOneNamespace(children)) return undefined;
  const keys: DistinctKeys = new Map();
  const taken = new Set<string>();
  for (const { kind, name, namespace, prefix } of children) {
    const ofName = keys.get(name) ?? new Map<string | undefined, string>();
    if (kind || ofName.has(namespace)) continue;
    const qualified = prefix && !taken.has(`${prefix}:${name}`) ? `${prefix}:${name}` : `{${namespace ?? ''}}${name}`;
    const key = namespace === own ? name : qualified;
    taken.add(key);
    keys.set(name, ofName.set(namespace, key));
  }
  for (const [name, ofName] of keys) if (ofName.size === 1) keys.delete(name);
  return keys;
}

// Keys may be data, as in a JSON object of ids.
const MOST_KEYS = 10_000;

/** Follows one key through all records, to notice when it comes to stand for an element of another namespace. */
export class KeyWatch {
  private readonly children = new Map<string, KeyWatch>();

  constructor(
    private readonly onChange: (node: TreeNode, earlier: string | undefined) => void,
    private readonly namespace?: string,
    private readonly room = { keys: MOST_KEYS },
  ) {}

  /** Checks the node that a key below this one holds, and returns the watch of that key. */
  enter(key: string, node: TreeNode): KeyWatch | undefined {
    let watch = this.children.get(key);
    if (watch) {
      if (watch.namespace !== node.namespace) this.onChange(node, watch.namespace);
    } else if (this.room.keys-- > 0) {
      this.children.set(key, (watch = new KeyWatch(this.onChange, node.namespace, this.room)));
    }
    return watch;
  }
}
