import {
  type EventStage,
  isText,
  type Location,
  locationOf,
  quote,
  type Structure,
  type TreeNode,
} from '@transloom/stream-core';
import { Column, headerNames, namespaceClash, place, unknownColumn } from './columns.js';
import { errors } from './errors.js';
import type { Settings } from './options.js';
import type { RowOutput } from './row-output.js';

const DEEPEST = 16;

function isFlat({ open, children = [] }: Structure, depth = 0): boolean {
  return !open && depth < DEEPEST && children.every((child) => !child.repeats && isFlat(child, depth + 1));
}

function isRow(structure: Structure): boolean {
  return (structure.children?.length ?? 0) + (structure.attributes?.length ?? 0) > 0 && isFlat(structure);
}

/** The structures from the root to the parent of the rows, if rows of known columns are all that the tree can hold. */
export function pathToRows(root: Structure): Structure[] | undefined {
  const path = [root];
  for (let parent = root; path.length < DEEPEST;) {
    const [first, ...others] = parent.children ?? [];
    if (!first || parent.open || parent.attributes?.length) break;
    if (isRow(first) && others.every(isRow)) return path;
    if (others.length > 0) break;
    path.push((parent = first));
  }
  return undefined;
}

/** Writes each row as it comes, in the columns that the structure lists. */
export class KnownTable implements EventStage {
  private readonly header: readonly string[];
  private readonly rowDepth: number;
  private current = new Column('');
  private depth = 0;
  private values: (string | undefined)[] = [];
  private row: TreeNode = { name: '' };

  constructor(
    private readonly rows: RowOutput,
    settings: Settings,
    root: TreeNode,
    path: readonly Structure[],
  ) {
    this.rowDepth = path.length + 1;
    const parent = path.slice(1).reduce((outer, { name }) => outer.declared(name), this.current.declared(root.name));
    const kinds = (path.at(-1)?.children ?? []).map((structure) => {
      const row = parent.declared(structure.name);
      const columns = row.declare(structure);
      return { row, columns, names: headerNames(columns, root.rule !== undefined) };
    });
    this.header = settings.columns ?? [...new Set(kinds.flatMap(({ names }) => names))];
    for (const { row, columns, names } of kinds) {
      // With no header to agree with, each kind of row has its own columns, as in files of header and detail records.
      const header = settings.header || settings.columns ? this.header : names;
      place(columns, names, header);
      row.width = header.length;
    }
    if (settings.header) rows.write(this.header, root);
  }

  open(node: TreeNode): void {
    this.current = this.current.child(node);
    if (++this.depth <= this.rowDepth) {
      this.row = node;
      this.values = new Array<string | undefined>(this.current.width);
    }
    if (!node.attributes) return;
    for (const attribute of node.attributes) this.put(this.current.attribute(attribute), attribute.value, node);
  }

  node(node: TreeNode): void {
    if (node.kind) {
      if (isText(node)) this.putText(node);
    } else if (this.depth >= this.rowDepth && !node.children && !node.attributes) {
      this.put(this.current.child(node), node.text ?? '', node);
    } else {
      this.open(node);
      if (node.text) this.putText(node);
      if (node.children) for (const child of node.children) this.node(child);
      this.close();
    }
  }

  close(): void {
    if (this.depth-- === this.rowDepth && this.values.length > 0) this.rows.write(this.values, this.row);
    this.current = this.current.parent ?? this.current;
  }

  end(): void {
    // Every row has been written.
  }

  /** Between two rows, see `Sharing`. */
  state(): string | undefined {
    return this.depth < this.rowDepth ? String(this.depth) : undefined;
  }

  private putText(node: TreeNode): void {
    const { position } = this.current;
    if (position >= 0) this.values[position] = (this.values[position] ?? '') + (node.text ?? '');
    else this.put(this.current, node.text?.trim() ?? '', node);
  }

  private put(column: Column, value: string, node: TreeNode): void {
    const { position, name } = column;
    if (value === '') return;
    if (position < 0)
      throw namespaceClash(column, this.locate(node)) ?? unknownColumn(name, this.header, this.locate(node));
    if (this.values[position] !== undefined) {
      const reason = `A row holds ${quote(name)} twice, and a column takes one value. Give each its own name or row.`;
      throw errors.error('CSV_NOT_A_TABLE', reason, this.locate(node));
    }
    this.values[position] = value;
  }

  private locate(node: TreeNode): Location {
    return { ...locationOf(node.line === undefined ? this.row : node), rule: node.rule ?? this.row.rule };
  }
}
