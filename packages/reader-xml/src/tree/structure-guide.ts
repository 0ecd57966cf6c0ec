import { locationOf, quote, type RunContext, type Structure, type TreeNode } from '@transloom/stream-core';
import { FirstTimes } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';

interface Level {
  children: Map<string, { structure: Structure; index: number }> | undefined;
  ordered: boolean;
  latestIndex: number;
  seen: Set<Structure>;
}

/** Tells a node what its structure knows of it. */
export function label(node: TreeNode, structure: Structure): void {
  node.repeats = structure.repeats;
  if (structure.type) node.type = structure.type;
  if (structure.children) node.structure = structure;
}

/** Follows a document through its structure, and tells each node what the structure knows of it. */
export class StructureGuide {
  private readonly levels: Level[] = [];
  private readonly indexes = new Map<Structure, Level['children']>();
  private readonly reported = new FirstTimes<Structure>();

  constructor(
    root: Structure,
    private readonly context: RunContext,
  ) {
    this.enter({ name: '', repeats: false, children: [root] }, 0);
  }

  /** Takes the element that starts at `depth`, where the root has 1. */
  describe(node: TreeNode, depth: number): void {
    const level = this.levels[depth - 1];
    const found = level?.children?.get(node.name);
    this.enter(found?.structure, depth);
    if (!level || !found) return;
    const { structure, index } = found;
    if (!structure.repeats && level.seen.has(structure)) this.report(node, structure, 'repeats');
    else if (level.ordered && index < level.latestIndex) this.report(node, structure, 'comes after a later element');
    level.seen.add(structure);
    level.latestIndex = index;
    label(node, structure);
    for (const attribute of node.attributes ?? []) {
      const type = structure.attributes?.find(({ name }) => name === attribute.name)?.type;
      if (type) attribute.type = type;
    }
  }

  /** How far the open element at `depth` has come through its structure. */
  stateAt(depth: number): string {
    const level = this.levels[depth];
    return level?.children ? `${level.latestIndex} ${level.seen.size}` : '';
  }

  private enter(structure: Structure | undefined, depth: number): void {
    const level = (this.levels[depth] ??= { children: undefined, ordered: false, latestIndex: 0, seen: new Set() });
    level.children = structure?.children && this.indexOf(structure);
    if (!level.children) return;
    level.ordered = structure?.ordered ?? false;
    level.latestIndex = 0;
    level.seen.clear();
  }

  private indexOf(parent: Structure): Level['children'] {
    let children = this.indexes.get(parent);
    if (!children) {
      children = new Map(parent.children?.map((structure, index) => [structure.name, { structure, index }]));
      this.indexes.set(parent, children);
    }
    return children;
  }

  private report(node: TreeNode, structure: Structure, fault: string): void {
    if (!this.reported.isNew(structure)) return;
    const reason =
      `The element ${quote(node.name)} ${fault}, which its structure rules out, so a mapping may miss it. ` +
      'Correct the input or the structure.';
    this.context.warn(errors.diagnostic('XML_OUTSIDE_STRUCTURE', reason, locationOf(node)));
  }
}
