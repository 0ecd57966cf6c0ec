import {
  didYouMean,
  type EventStage,
  isText,
  locationOf,
  type NumberMarks,
  type Output,
  quote,
  type RunContext,
  TreeBuilder,
  type TreeNode,
} from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import { type FileFormat, type LoopLayout, LoopWalker, type RecordLayout } from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';
import type { FixedWidthWriterOptions } from './options.js';
import { offeredColumns } from './record-values.js';
import { RecordWriter } from './record-writer.js';

type Part = LoopLayout | RecordLayout;

/** The header and the control record of a NACHA file, and of a batch. */
const NACHA_LEVELS = [
  ['Record_1', 'Record_9'],
  ['Record_5', 'Record_8'],
];

/** The loops and records below a loop by name, the nearest first, since a tree may leave loops out. */
function partsOf(loop: LoopLayout, header: RecordLayout | undefined): Map<string, Part[]> {
  const parts: Part[] = [...(header ? [header] : []), ...loop.children];
  for (const part of parts) if (part.kind === 'loop') parts.push(...part.children);
  const byName = groupBy(parts, ({ name }) => name);
  // iWay's output trees name a record by its type alone, and the header `HEADER`.
  for (const [name, namesakes] of [...byName]) {
    const bare = name === header?.name ? 'HEADER' : name.replace(/^(Record|Loop)_/, '');
    if (!byName.has(bare)) byName.set(bare, namesakes);
  }
  return byName;
}

/** Of layouts with one name, the first that has a column for each value. */
function choose(namesakes: readonly RecordLayout[], { children = [] }: TreeNode): RecordLayout | undefined {
  const holds = (layout: RecordLayout): boolean =>
    children.every((child) => child.kind ?? offeredColumns(layout).some(({ name }) => name === child.name));
  return namesakes.length > 1 ? (namesakes.find(holds) ?? namesakes[0]) : namesakes[0];
}

/** One run: finds the layout of each record in the tree. */
export class FixedWidthWriter implements EventStage {
  private readonly records: RecordWriter;
  private readonly walker: LoopWalker | undefined;
  private readonly builder = new TreeBuilder((node) => this.writeRecord(node));
  private readonly loops: LoopLayout[] = [];
  private readonly parts = new Map<LoopLayout, Map<string, Part[]>>();
  private namesakes: RecordLayout[] = [];
  /** How the input spells its numbers, which a reader says on its root. */
  private marks: NumberMarks | undefined;
  private headersLeft: number;
  /** The NACHA control records that must still come, the outermost first. */
  private readonly controlsDue: (string | undefined)[] = [];

  constructor(
    output: Output,
    context: RunContext,
    private readonly format: FileFormat,
    options: FixedWidthWriterOptions,
  ) {
    this.records = new RecordWriter(output, context, format, options);
    this.headersLeft = format.header?.max ?? 0;
    if (!options.validate) return;
    this.walker = new LoopWalker(format.root, {
      openLoop: () => undefined,
      closeLoop: () => undefined,
      problem: (problem) => context.fault(problem),
      locate: () => this.records.locate(),
    });
  }

  open(node: TreeNode): void {
    if (this.builder.depth > 0 || this.startsRecord(node)) this.builder.open(node);
  }

  node(node: TreeNode): void {
    if (this.builder.depth > 0) this.builder.node(node);
    else if (node.kind) this.refuseText(node, isText(node) ? node.text : '');
    else if (this.startsRecord(node)) this.writeRecord(node);
    else {
      this.refuseText(node, node.text);
      for (const child of node.children ?? []) this.node(child);
      this.close();
    }
  }

  close(): void {
    if (this.builder.depth > 0) this.builder.close();
    else this.loops.pop();
  }

  end(): void {
    this.completeHeader();
    this.addControls(0);
    this.walker?.end();
    this.records.end();
  }

  /** Whether a node is a record. If not, it is the root or a loop, which this opens. */
  private startsRecord(node: TreeNode): boolean {
    const { root, header } = this.format;
    const loop = this.loops.at(-1);
    if (node.line !== undefined || node.rule !== undefined) this.records.source = locationOf(node);
    let parts: Part[] | undefined = [root];
    if (!loop) this.marks = node.numberMarks;
    if (loop) {
      const byName = this.parts.get(loop) ?? partsOf(loop, loop === root ? header : undefined);
      this.parts.set(loop, byName);
      parts = byName.get(node.name);
      // With one kind of record there is no doubt, so rows of any name will do.
      if (!parts && root.records.size === 1 && !/^(Record|Loop)/.test(node.name)) parts = [...root.records];
      if (!parts) {
        const known = loop.structure.children?.map(({ name }) => name) ?? [];
        const hint = didYouMean(node.name, known) || ` It holds: ${known.join(', ')}.`;
        throw this.unknown(`${loop.name} has no record or loop ${quote(node.name)}.${hint}`);
      }
    }
    if (parts[0]?.kind !== 'loop') {
      this.namesakes = parts.filter((part) => part.kind === 'record');
      return true;
    }
    this.loops.push(parts[0]);
    if (loop) this.refuseText(node, node.attributes?.map(({ value }) => value).join(''));
    return false;
  }

  private writeRecord(node: TreeNode): void {
    const layout = choose(this.namesakes, node);
    if (!layout) return;
    const isHeader = layout === this.format.header;
    if (!isHeader) this.completeHeader();
    else if (this.headersLeft-- === 0) {
      throw this.unknown(`A file has ${layout.max} ${layout.name}, before all other records. Move or remove this one.`);
    }
    if (this.format.dictionary.controlTotals) this.followControls(layout.name);
    this.records.write(node, layout, this.marks);
    if (!isHeader) this.walker?.place([layout]);
  }

  /** Adds the control records that the tree left out before this record, and notes the one that it calls for. */
  private followControls(name: string): void {
    const depth = NACHA_LEVELS.findIndex((level) => level.includes(name));
    const [opener, closer] = NACHA_LEVELS[depth] ?? [];
    if (closer === undefined) return;
    this.addControls(depth + 1);
    if (name === opener) this.addControls(depth);
    this.controlsDue[depth] = name === opener ? closer : undefined;
  }

  private addControls(depth: number): void {
    for (const name of this.controlsDue.splice(depth).reverse()) {
      const layout = [...this.format.root.records].find((record) => record.name === name);
      if (!layout) continue;
      this.records.write({ name: layout.name }, layout);
      this.walker?.place([layout]);
    }
  }

  /** A reader takes the first records for the header, so they must be there even when the tree has none. */
  private completeHeader(): void {
    const { header } = this.format;
    for (; header && this.headersLeft > 0; this.headersLeft--) this.records.write({ name: header.name }, header);
  }

  private refuseText(node: TreeNode, text = ''): void {
    if (text.trim() === '') return;
    if (node.line !== undefined || node.rule !== undefined) this.records.source = locationOf(node);
    throw this.unknown(`The value ${quote(text)} stands outside any record. Move it into a column.`);
  }

  private unknown(reason: string): Error {
    return errors.error('FIXED_UNKNOWN_NODE', reason, { ...this.records.locate(), record: undefined });
  }
}
