import {
  didYouMean,
  type Location,
  type Output,
  quote,
  type RunContext,
  textOf,
  type TreeNode,
} from '@transloom/stream-core';
import {
  type Column,
  delimiterUnits,
  type FileFormat,
  missingValue,
  type RecordLayout,
} from '@transloom/syntax-fixedwidth';
import { ColumnWriter, singleUnit, withoutTrailingSpaces } from './column-writer.js';
import { errors } from './errors.js';
import type { FixedWidthWriterOptions } from './options.js';

/** A record's columns from left to right, with its ID among them. */
interface Plan {
  columns: Column[];
  byName: Map<string, Column>;
  /** The columns that share a place with another, and give way when they are empty. */
  overlapping: Set<Column>;
}

/** Builds records and writes them. */
export class RecordWriter {
  /** Where the current record comes from. */
  source: Location = {};
  private readonly columns: ColumnWriter;
  private readonly delimiter: string;
  private readonly lineEnds: RegExp | undefined;
  private readonly plans = new Map<RecordLayout, Plan>();
  private count = 0;
  private lastLength = 0;

  constructor(
    private readonly output: Output,
    private readonly context: RunContext,
    private readonly format: FileFormat,
    private readonly options: FixedWidthWriterOptions,
  ) {
    const { units, delimiter, recordLength, hasBinary } = format;
    this.columns = new ColumnWriter(units, options, context, (column) => this.locate(column.name));
    this.delimiter = delimiterUnits(units, delimiter ?? (hasBinary || recordLength !== undefined ? '' : '\n'));
    if (!hasBinary && delimiter !== '') this.lineEnds = units.kind === 'ebcdic' ? /[\r\n\x85]/ : /[\r\n]/;
    if (units.kind === 'characters' && units.charset.name.startsWith('utf-16')) this.emit('\uFEFF');
  }

  write(node: TreeNode, layout: RecordLayout): void {
    this.count++;
    const plan = this.planOf(layout);
    const values = this.gather(node, layout, plan);
    const { padding } = this.columns;
    let record = '';
    let end = 0;
    for (const column of plan.columns) {
      const value = values.get(column) ?? column.default ?? '';
      if (value === '' && column.required && this.options.validate) {
        this.context.fault(missingValue(column, layout, this.locate(column.name)));
      }
      if (value === '' && plan.overlapping.has(column)) continue;
      const units = this.columns.fit(value, column);
      if (this.lineEnds?.test(units)) throw this.endsRecord(value, column.name);
      if (column.from < end) record += this.overlay(record, units, column, value);
      else record += column.from > end ? padding.repeat(column.from - end) + units : units;
      end = Math.max(end, column.to);
    }
    this.lastLength = layout.length;
    this.endRecord(record + padding.repeat(layout.length - end));
  }

  /** Fills the last block. */
  end(): void {
    const { dictionary, units, recordLength = this.lastLength } = this.format;
    const { blockSize = dictionary.blockSize ?? 0, blockFiller = dictionary.blockFiller } = this.options;
    if (blockSize === 0) return;
    const filler = singleUnit(units, blockFiller, 'The block filler').repeat(recordLength);
    for (; this.count % blockSize !== 0; this.count++) this.emit(filler + this.delimiter);
  }

  locate(field?: string): Location {
    const { line, column, rule } = this.source;
    return { line, column, rule, record: this.count || undefined, field };
  }

  private planOf(layout: RecordLayout): Plan {
    let plan = this.plans.get(layout);
    if (plan) return plan;
    const id = layout.id && this.options.recordId !== false ? [layout.id] : [];
    const columns = [...id, ...layout.columns].sort((a, b) => a.from - b.from);
    const overlapping = new Set<Column>();
    let furthest: Column | undefined;
    for (const column of columns) {
      if (furthest && column.from < furthest.to) overlapping.add(furthest).add(column);
      if (!furthest || column.to > furthest.to) furthest = column;
    }
    plan = { columns, overlapping, byName: new Map(layout.columns.map((column) => [column.name, column])) };
    this.plans.set(layout, plan);
    return plan;
  }

  /** The values that are not empty. They may come as attributes, and in groups. */
  private gather(
    node: TreeNode,
    layout: RecordLayout,
    plan: Plan,
    values = new Map<Column, string>(),
  ): Map<Column, string> {
    const put = (name: string, text: string): void => {
      const column = plan.byName.get(name) ?? plan.byName.get(name.trim());
      const value = column ? this.columns.clean(text, column) : text.trim();
      if (value === '') return;
      if (!column) {
        const hint = didYouMean(name, plan.byName.keys()) || ' Add it to the dictionary, or leave it out.';
        throw errors.error('FIXED_UNKNOWN_NODE', `${layout.name} has no column ${quote(name)}.${hint}`, this.locate());
      }
      if (values.has(column)) {
        const reason = `${layout.name} got two values for one column. Give each a record of its own.`;
        throw errors.error('FIXED_VALUES_CLASH', reason, this.locate(name));
      }
      values.set(column, value);
    };
    for (const { name, value } of node.attributes ?? []) put(name, value);
    put(node.name, textOf(node));
    for (const child of node.children ?? []) {
      if (child.kind) continue;
      if (child.children ?? child.attributes) this.gather(child, layout, plan, values);
      else put(child.name, child.text ?? '');
    }
    return values;
  }

  /** What a column adds to a record that already reaches into it. Where they meet, they must agree. */
  private overlay(record: string, units: string, column: Column, value: string): string {
    const earlier = Array.from(record).slice(column.from, column.to).join('');
    if (units.startsWith(earlier)) return units.slice(earlier.length);
    const reason =
      `${quote(value)} goes where the record ID or another column has put ${quote(earlier)}. ` +
      'Make them agree, leave one empty, or turn the option "recordId" off.';
    throw errors.error('FIXED_VALUES_CLASH', reason, this.locate(column.name));
  }

  private endRecord(whole: string): void {
    const { delimiter } = this;
    const isDelimited = delimiter !== '' && !this.format.hasBinary;
    const record = isDelimited && this.options.trimRecords ? withoutTrailingSpaces(whole) : whole;
    const line = record + delimiter;
    if (isDelimited && line.indexOf(delimiter) < record.length) throw this.endsRecord(record);
    this.emit(line);
  }

  private endsRecord(value: string, field?: string): Error {
    const reason = `${quote(value)} holds a line end or the record delimiter, which would split its record. Remove that.`;
    return errors.error('FIXED_NOT_WRITABLE', reason, this.locate(field));
  }

  private emit(text: string): void {
    const { units } = this.format;
    let data: string | Buffer | undefined;
    if (units.kind === 'ebcdic') data = units.page.encode(text);
    else if (units.kind === 'bytes') data = Buffer.from(text, 'latin1');
    else data = units.charset.name === 'utf-8' ? text : units.charset.encode(text);
    if (data !== undefined) this.output.write(data);
    else
      throw errors.error('FIXED_NOT_WRITABLE', 'The encoding cannot carry this record. Choose another.', this.locate());
  }
}
