import { type EventSink, locationOf, type TreeNode } from '@transloom/stream-core';
import { placeOf, RowFinder } from './row-finder.js';
import { insertStatement, type SqlDialect } from './sql.js';

/** What a request says beside its statements. */
export interface RequestSettings {
  agent?: string;
  dsn?: string;
  user?: string;
  password?: string;
  table?: string;
  dialect?: SqlDialect;
}

export const DEFAULT_AGENT = 'XDJdbcAgent';
const ENVELOPE = 'iway';

/** Turns a tree of rows into `iway/request/connection/sql/query`. A tree that is such a request passes unchanged. */
export class RequestBuilder implements EventSink {
  private readonly rows: RowFinder;
  /** Where events go, once the first elements have shown which kind of tree this is. */
  private target: EventSink | undefined;
  private root: TreeNode | undefined;
  private depth = 0;

  constructor(
    private readonly sink: EventSink,
    private readonly settings: RequestSettings,
    private readonly isEmbedded: boolean,
  ) {
    this.rows = new RowFinder((node, columns) => {
      const table = settings.table ? settings.table.split('.') : [node.name];
      const text = insertStatement(table, columns, settings.dialect, placeOf(node));
      sink.node({ name: 'sql', children: [{ name: 'query', text, ...locationOf(node) }] });
    });
  }

  open(node: TreeNode): void {
    if (this.depth++ > 0) this.choose(node).open(node);
    else [this.root, this.target] = [node, undefined];
  }

  node(node: TreeNode): void {
    if (node.kind && !this.target && !node.text?.trim()) return;
    if (node.kind === 'comment' || node.kind === 'instruction') this.target?.node(node);
    else if (this.depth > 0) this.choose(node).node(node);
    else {
      const { text, children = [], ...root } = node;
      this.open(root);
      if (text) this.node({ name: '#text', kind: 'text', text });
      for (const child of children) this.node(child);
      this.close();
    }
  }

  close(): void {
    const target = this.choose();
    target.close();
    if (--this.depth > 0 || target !== this.rows) return;
    for (let left = this.isEmbedded ? 4 : 3; left > 0; left--) this.sink.close();
  }

  private choose(firstChild?: TreeNode): EventSink {
    if (this.target) return this.target;
    const { root = { name: ENVELOPE } } = this;
    const isRequest = (this.isEmbedded ? firstChild : root)?.name === ENVELOPE;
    if (!isRequest) this.openEnvelope(root);
    this.target = isRequest ? this.sink : this.rows;
    this.target.open(root);
    return this.target;
  }

  private openEnvelope(root: TreeNode): void {
    const { sink, settings } = this;
    if (this.isEmbedded) sink.open({ name: root.name });
    sink.open({ name: ENVELOPE });
    sink.open({ name: 'request', attributes: [{ name: 'agent', value: settings.agent || DEFAULT_AGENT }] });
    sink.open({ name: 'connection' });
    for (const name of ['dsn', 'user', 'password'] as const) sink.node({ name, text: settings[name] ?? '' });
  }
}
