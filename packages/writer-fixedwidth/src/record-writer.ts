import {
  type Diagnostic,
  type Location,
  type NumberMarks,
  type Output,
  quote,
  type RunContext,
  TransloomError,
  type TreeNode,
} from '@transloom/stream-core';
import { withoutTrailingSpaces } from '@transloom/stream-core/internal';
import {
  type Column,
  delimiterUnits,
  type FileFormat,
  missingValue,
  type RecordLayout,
} from '@transloom/syntax-fixedwidth';
import { cut } from '@transloom/syntax-fixedwidth/internal';
import { ColumnWriter, singleUnit } from './column-writer.js';
import { DEFAULT_BLOCK_LENGTH, DescriptorWriter } from './descriptors.js';
import { errors } from './errors.js';
import { NachaFiller } from './nacha-filler.js';
import type { FixedWidthWriterOptions } from './options.js';
import { RecordValues, type Values } from './record-values.js';

/** A record's columns from left to right, with its ID among them. */
interface Plan {
  columns: Column[];
  /** The unit at each place that a constant covers, or why that cannot be written, should it be needed. */
  constants?: (string | TransloomError | undefined)[];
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
  private readonly finders = new Map<RecordLayout, RecordValues>();
  /** The latest record of each kind, which may choose the views of later ones. */
  private readonly latest = new Map<string, { record: string; values: Values }>();
  private readonly descriptors: DescriptorWriter | undefined;
  private readonly nacha: NachaFiller | undefined;
  private count = 0;
  private lastLength = 0;

  constructor(
    private readonly output: Output,
    private readonly context: RunContext,
    private readonly format: FileFormat,
    private readonly options: FixedWidthWriterOptions,
  ) {
    const { units, delimiter, recordLength, hasBinary, descriptors } = format;
    this.columns = new ColumnWriter(format, options, context, (column) => this.locate(column.name));
    this.delimiter = delimiterUnits(units, delimiter ?? (hasBinary || recordLength !== undefined ? '' : '\n'));
    if (!hasBinary && delimiter !== '') this.lineEnds = units.kind === 'ebcdic' ? /[\r\n\x85]/ : /[\r\n]/;
    const { blockLength = DEFAULT_BLOCK_LENGTH } = options;
    if (descriptors)
      this.descriptors = new DescriptorWriter(descriptors, units, blockLength, (text) => this.emit(text));
    const report = (problem: Diagnostic): void => (options.validate ? context.fault(problem) : context.warn(problem));
    if (format.dictionary.controlTotals) this.nacha = new NachaFiller((record) => this.endRecord(record), report);
    if (units.kind === 'characters' && units.charset.name.startsWith('utf-16')) this.emit('\uFEFF');
  }

  write(node: TreeNode, kind: RecordLayout, marks?: NumberMarks): void {
    this.count++;
    const finder = this.finders.get(kind) ?? new RecordValues(kind, this.columns, (field) => this.locate(field));
    this.finders.set(kind, finder);
    const values = finder.gather(node, marks);
    const layout = finder.shape(values, this.format.units, (name, column) => this.earlierValue(name, column));
    const record = this.build(values, layout);
    this.latest.set(kind.name, { record, values });
    if (this.nacha) this.nacha.write(record, this.locate());
    else this.endRecord(record);
  }

  /** Fills the last block. */
  end(): void {
    const { dictionary, units, recordLength = this.lastLength } = this.format;
    const { blockSize = dictionary.blockSize ?? 0, blockFiller = dictionary.blockFiller } = this.options;
    this.nacha?.end();
    if (blockSize > 0) {
      const filler = singleUnit(units, blockFiller, 'The block filler').repeat(recordLength);
      for (; this.count % blockSize !== 0; this.count++) this.send(filler + this.delimiter);
    }
    this.descriptors?.end();
  }

  locate(field?: string): Location {
    const { line, column, rule } = this.source;
    return { line, column, rule, record: this.count || undefined, field };
  }

  /** A number is taken as it was given, since its units may be packed, or leave out its point. */
  private earlierValue(name: string, column: Column): string {
    const { record = '', values } = this.latest.get(name) ?? {};
    const number = column.isNumeric && (values?.get(column.name) || column.default);
    return number || cut(record, column.start, column.length);
  }

  private build(values: Values, layout: RecordLayout): string {
    const plan = this.planOf(layout);
    let record = '';
    let end = 0;
    for (const column of plan.columns) {
      const given = values.get(column.name);
      const value = given === undefined || given === '' || column === layout.id ? (column.default ?? '') : given;
      // Text that is given as empty stays blank, or a record would change by being read and written.
      if (value === '' && (given === undefined || column.isNumeric) && plan.constants?.[column.from] !== undefined)
        continue;
      if (value === '' && column.required && this.options.validate) {
        this.context.fault(missingValue(column, layout, this.locate(column.name)));
      }
      if (value === '' && plan.overlapping.has(column)) continue;
      const units = this.columns.fit(value, column);
      if (this.lineEnds?.test(units)) throw this.endsRecord(value, column.name);
      if (column.from < end) record += this.overlay(record, units, column, value);
      else record += column.from > end ? this.gap(plan, end, column.from) + units : units;
      end = Math.max(end, column.to);
    }
    this.lastLength = this.lengthOf(layout);
    return record + this.gap(plan, end, this.lastLength);
  }

  /** Records that vary are filled up to a stated record length. */
  private lengthOf({ length, isVarying }: RecordLayout): number {
    const { recordLength, descriptors } = this.format;
    if (!isVarying || descriptors || recordLength === undefined) return length;
    if (length <= recordLength) return recordLength;
    const reason = `This record has the length ${length}, which is more than the record length of ${recordLength}.`;
    throw errors.error('FIXED_VALUE_TOO_LONG', reason, this.locate());
  }

  private gap({ constants }: Plan, from: number, to: number): string {
    const { padding } = this.columns;
    if (!constants) return padding.repeat(to - from);
    let gap = '';
    for (let at = from; at < to; at++) {
      const unit = constants[at] ?? padding;
      if (typeof unit !== 'string') throw unit;
      gap += unit;
    }
    return gap;
  }

  private unitsOf(constant: Column): (string | TransloomError)[] {
    try {
      return Array.from(this.columns.fit(constant.default ?? '', constant));
    } catch (error) {
      if (!(error instanceof TransloomError)) throw error;
      return new Array<TransloomError>(constant.length).fill(error);
    }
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
    plan = { columns, overlapping };
    for (const constant of layout.constants ?? []) {
      const units = this.unitsOf(constant);
      for (const [at, unit] of units.entries()) (plan.constants ??= [])[constant.from + at] = unit;
    }
    if (!layout.variants) this.plans.set(layout, plan);
    return plan;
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
    this.send(line);
  }

  private send(line: string): void {
    if (this.descriptors) this.descriptors.write(line, () => this.locate());
    else this.emit(line);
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
