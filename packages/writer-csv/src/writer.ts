import type { EventStage, Output, RunContext, TreeNode } from '@transloom/stream-core';
import type { Sharing } from '@transloom/stream-core/internal';
import { FoundTable } from './found-table.js';
import { KnownTable, pathToRows } from './known-table.js';
import type { Settings } from './options.js';
import { RowOutput } from './row-output.js';

/** One run. The root decides whether rows can stream, or wait until their columns are known. */
export class CsvWriter implements EventStage {
  private readonly rows: RowOutput;
  private table: EventStage | undefined;

  constructor(
    output: Output,
    private readonly context: RunContext,
    private readonly settings: Settings,
  ) {
    this.rows = new RowOutput(output, context, settings);
  }

  open(node: TreeNode): void {
    (this.table ?? this.start(node)).open(node);
  }

  node(node: TreeNode): void {
    if (this.table) this.table.node(node);
    else if (!node.kind) this.start(node).node(node);
  }

  close(): void {
    this.table?.close();
  }

  end(): void {
    this.table?.end();
  }

  pump(): boolean {
    const hasMore = this.table?.pump?.() === true;
    this.rows.flush();
    return hasMore;
  }

  share(): Sharing {
    return { state: () => (this.table instanceof KnownTable ? this.table.state() : this.table ? undefined : '') };
  }

  private start(root: TreeNode): EventStage {
    const path = root.structure && pathToRows(root.structure);
    this.table = path
      ? new KnownTable(this.rows, this.settings, root, path)
      : new FoundTable(this.rows, this.context, this.settings, root);
    return this.table;
  }
}
