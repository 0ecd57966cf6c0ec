import {
  type Diagnostic,
  type Location,
  quote,
  type RunContext,
  type TreeNode,
  type Wanted,
} from '@transloom/stream-core';
import {
  type Column,
  isBinary,
  type FileFormat,
  missingValue,
  type RecordLayout,
  type Units,
} from '@transloom/syntax-fixedwidth';
import { errors } from './errors.js';
import { Nesting } from './nesting.js';
import { hexOf, looksReversed, readNumber } from './numbers.js';
import type { FixedWidthReaderOptions } from './options.js';
import { ENCODING_ADVICE, type RecordInput } from './record-input.js';
import { type RecordText, unpad } from './record-text.js';

/** What the columns' reader needs of its run. */
export interface Surroundings {
  locate(): Location;
  warnOnce(warning: Diagnostic, subject: string): void;
}

const NOT_ASCII = /[\x80-\xff]/;
const CONTROL = /[^\P{Cc}\t]/u;

/** Reads the values of a record. */
export class ColumnReader {
  private readonly units: Units;
  private readonly nesting: Nesting | undefined;

  constructor(
    private readonly machine: FileFormat,
    private readonly input: RecordInput,
    private readonly options: FixedWidthReaderOptions,
    private readonly context: RunContext,
    private readonly run: Surroundings,
  ) {
    this.units = machine.units;
    if (options.nested ?? machine.dictionary.nested) this.nesting = new Nesting();
  }

  /** Every number is checked, wanted or not. */
  read(record: RecordText, layout: RecordLayout, wanted: Wanted | undefined): TreeNode[] {
    if (record.length !== layout.length) this.checkLength(record, layout);
    const { validate } = this.options;
    const nodes: TreeNode[] = [];
    const { nesting } = this;
    nesting?.start(nodes);
    for (const column of layout.columns) {
      const isWanted = wanted !== undefined && (nesting !== undefined || wanted.child(column.name) !== undefined);
      if (!isWanted && !column.isNumeric && !validate) continue;
      const raw = record.slice(column.from, column.to);
      if (column.isTentative && !this.holds(raw, column)) continue;
      const node: TreeNode = column.isNumeric
        ? this.number(raw, column)
        : { name: column.name, text: this.text(raw, column), repeats: false, type: undefined };
      if (validate && column.required && node.text?.trim() === '') {
        this.context.fault(missingValue(column, layout, this.locate(column)));
      }
      if (!isWanted) continue;
      if (nesting) nesting.add(column, node);
      else nodes.push(node);
    }
    return nodes;
  }

  /** Whether the units are a value of the column's kind. */
  private holds(raw: string, column: Column): boolean {
    if (column.isNumeric) {
      const number = raw.length === column.length ? readNumber(raw, { ...column, scale: 0 }, this.machine) : undefined;
      return number !== undefined && number.replace(/^[-0.]+|\./g, '').length <= (column.digits ?? Infinity);
    }
    const decode = this.input.charset?.createDecoder();
    const decoded = decode?.(Buffer.from(raw, 'latin1')) ?? { text: raw, valid: true };
    return decoded.valid && decode?.().valid !== false && !CONTROL.test(unpad(decoded.text, column));
  }

  private text(raw: string, column: Column): string {
    const { charset } = this.input;
    let text = raw;
    if (charset && NOT_ASCII.test(raw)) {
      const decode = charset.createDecoder();
      const decoded = decode(Buffer.from(raw, 'latin1'));
      if (!decoded.valid || !decode().valid) {
        const reason = `This column is not valid ${charset.name.toUpperCase()}, or its edge cuts a character. ${ENCODING_ADVICE}`;
        throw errors.error('FIXED_BAD_TEXT', reason, this.locate(column));
      }
      text = decoded.text;
    }
    const value = unpad(text, column);
    if (this.units.kind !== 'characters' && CONTROL.test(value)) {
      const reason = `The text ${quote(value)} holds control characters. Check that the layout fits this record.`;
      this.run.warnOnce(errors.diagnostic('FIXED_LAYOUT_SUSPECT', reason, this.locate(column)), column.name);
    }
    return this.options.trim === false ? text + ' '.repeat(Math.max(0, column.length - raw.length)) : value;
  }

  private number(raw: string, column: Column): TreeNode {
    // A line that ends inside a right-aligned number has lost digits, unless the missing place is that of a sign.
    const mayEndEarly = column.align === 'left' || (column.signPosition === 'trailing' && column.type === 'number');
    const isCut = raw.length < column.length && (isBinary(column) ? raw : raw.trim()) !== '' && !mayEndEarly;
    let text: string | undefined = '';
    if (raw !== '') text = isCut ? undefined : readNumber(raw.padEnd(column.length), column, this.machine);
    if (column.type === 'binary' && text && looksReversed(raw, column, this.machine)) {
      const reason = `${text} is very large for this column. If the file comes from a PC, set the option "byteOrder" to little, and otherwise to big.`;
      this.run.warnOnce(errors.diagnostic('FIXED_LAYOUT_SUSPECT', reason, this.locate(column)), 'byteOrder');
    }
    if (text !== undefined) return { name: column.name, text, repeats: false, type: 'number' };
    const kind = `${column.signed === false ? 'an unsigned' : 'a'} ${column.type === 'number' ? 'plain' : (column.type ?? '')} number`;
    const kept = isBinary(column) ? hexOf(raw, this.units) : unpad(raw, {});
    const found = `${isBinary(column) ? `the bytes ${kept}` : quote(raw)}${isCut ? ' and the end of the line' : ''}`;
    const reason = `Expected ${kind} of length ${column.length}, found ${found}.`;
    if (this.options.badNumbers !== 'text') {
      const advice = ' Check the layout and the option "encoding", or set "badNumbers" to text to keep such values.';
      const problem = errors.diagnostic('FIXED_BAD_NUMBER', reason + advice, this.locate(column));
      if (!this.options.validate) throw errors.error('FIXED_BAD_NUMBER', problem.reason, problem.location);
      this.context.fault(problem);
    } else {
      const warning = errors.diagnostic('FIXED_BAD_NUMBER', `${reason} It is kept as text.`, this.locate(column));
      this.run.warnOnce(warning, column.name);
    }
    return { name: column.name, text: kept, repeats: false, type: 'string' };
  }

  private checkLength(record: RecordText, { name, length, isLengthStated, variants }: RecordLayout): void {
    const rest = unpad(record.slice(length), {});
    if (rest !== '') {
      const location = { ...this.run.locate(), column: length + 1 };
      const found = `${name} ends at ${length}, but this record goes on with ${quote(rest)}.`;
      if (isLengthStated) {
        throw errors.error(
          'FIXED_RECORD_LENGTH',
          `${found} Check its length, and the options ${variants ? '"tables", "views", ' : ''}"widths" and "encoding".`,
          location,
        );
      }
      const reason = `${found} That is not read. Add columns for it, or state the RecordLength in the dictionary.`;
      this.run.warnOnce(errors.diagnostic('FIXED_TEXT_UNREAD', reason, location), name);
    } else if (this.units.kind === 'characters') this.checkCounting(record, length);
  }

  /** A record of another length may have been laid out by another count than ours, which moves its later columns. */
  private checkCounting({ text }: RecordText, length: number): void {
    const bytes = Buffer.byteLength(text);
    if (bytes === text.length) return;
    let reason: string;
    if (bytes === length) {
      reason = `This record has its ${length} places only if they count bytes. If so, set the option "widths" to bytes.`;
    } else if (text.normalize().length < text.length) {
      reason =
        'This record has accents as characters of their own, and each takes a place. ' +
        'If they took none when it was written, convert the file to Unicode NFC.';
    } else return;
    this.run.warnOnce(errors.diagnostic('FIXED_LAYOUT_SUSPECT', reason, this.run.locate()), 'widths');
  }

  private locate({ name, start }: Column): Location {
    return { ...this.run.locate(), column: start, field: name };
  }
}
