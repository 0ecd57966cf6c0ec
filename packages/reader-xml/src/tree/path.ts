import { type Structure, type Wanted, wantEverything } from '@transloom/stream-core';
import { Backoff, ListSize, Literal, NextGuess } from '@transloom/stream-core/internal';
import { LONGEST_KEPT, type QualifiedName } from '../tokens/name-table.js';

// Real documents have a few thousand paths at most. A hostile one must not fill memory with them.
const MOST_KEPT = 8192;

/** What has been learnt of the elements, or the attributes, that have the same names from the root down. */
export class Path {
  readonly literal: Literal;
  /** The sibling after it, or the attribute after it. */
  readonly next = new NextGuess<Path>();
  readonly firstChild = new NextGuess<Path>();
  readonly firstAttribute = new NextGuess<Path>();
  /** For reading it whole. */
  readonly attempts = new Backoff();
  readonly childList = new ListSize();
  readonly attributeList = new ListSize();
  /** Its namespace, and whether it needs nothing else, while the scope has had this many changes. */
  namespace: string | undefined = undefined;
  isPlain = false;
  scopeChanges = -1;
  /** Of an attribute: the number of the last tag that had it. */
  latestTag = 0;
  /** Of an attribute: whether an earlier one has the same local name. */
  isTwin = false;
  structure: Structure | undefined = undefined;
  private children: Map<string, Path> | undefined = undefined;
  private attributes: Map<string, Path> | undefined = undefined;
  private localNames: Set<string> | undefined = undefined;

  static ofDocument(wanted: Wanted, root: Structure | undefined): Path {
    const path = new Path({ name: '', prefix: '', local: '', valid: true }, wanted, { left: MOST_KEPT }, true);
    path.structure = root && { name: '', repeats: false, children: [root] };
    return path;
  }

  private constructor(
    readonly name: QualifiedName,
    /** What the sink reads of it. */
    readonly wanted: Wanted | undefined,
    private readonly budget: { left: number },
    /** Whether its parent remembers it. Nothing else may, if not. */
    readonly isKept: boolean,
  ) {
    this.literal = new Literal(name.name);
  }

  child(name: QualifiedName): Path {
    const children = (this.children ??= new Map<string, Path>());
    const known = children.get(name.name);
    if (known) return known;
    const path = this.add(children, name, this.wanted?.child(name.local));
    path.structure = this.structure?.children?.findLast((child) => child.name === name.local);
    return path;
  }

  attribute(name: QualifiedName): Path {
    const attributes = (this.attributes ??= new Map<string, Path>());
    const known = attributes.get(name.name);
    if (known) return known;
    const isRead = this.wanted && (this.wanted.attribute?.(name.local) ?? true);
    const path = this.add(attributes, name, isRead ? wantEverything : undefined);
    const localNames = (this.localNames ??= new Set());
    path.isTwin = localNames.has(name.local);
    if (path.isKept) localNames.add(name.local);
    return path;
  }

  private add(known: Map<string, Path>, name: QualifiedName, wanted: Wanted | undefined): Path {
    const { budget } = this;
    const path = new Path(name, wanted, budget, this.isKept && name.name.length <= LONGEST_KEPT && budget.left > 0);
    if (!path.isKept) return path;
    budget.left--;
    known.set(name.name, path);
    return path;
  }
}
