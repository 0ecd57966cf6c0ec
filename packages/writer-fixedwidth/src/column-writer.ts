import { type Location, type NumberMarks, quote, type RunContext } from '@transloom/stream-core';
import { FirstTimes, Marks, withoutTrailingSpaces } from '@transloom/stream-core/internal';
import { characterCount, type Column, fromBytes, toUnits, type Units } from '@transloom/syntax-fixedwidth';
import type { Machine } from '@transloom/syntax-fixedwidth/internal';
import { errors } from './errors.js';
import { needsEditing, storeNumber } from './numbers.js';
import type { FixedWidthWriterOptions } from './options.js';

/** One character as one unit. A blank option means a space. */
export function singleUnit(units: Units, character: string | undefined, what: string): string {
  const unit = toUnits(units, character === undefined || character === '' ? ' ' : character);
  if (unit?.length === 1 && !/[\r\n]/.test(unit)) return unit;
  const reason = `${what} must be one character that takes one place in the encoding, not ${quote(character ?? '')}.`;
  throw errors.error('FIXED_BAD_WRITER_OPTION', reason);
}

/** Fits values to their columns. */
export class ColumnWriter {
  /** What fills the gaps between columns. */
  readonly padding: string;
  private readonly units: Units;
  private readonly warned = new FirstTimes();

  constructor(
    private readonly machine: Machine,
    private readonly options: FixedWidthWriterOptions,
    private readonly context: RunContext,
    private readonly locate: (column: Column) => Location,
  ) {
    const units = (this.units = machine.units);
    this.padding = singleUnit(units, options.padding, 'The option "padding"');
    if (options.replacement) singleUnit(units, options.replacement, 'The option "replacement"');
  }

  /** A value as its column sees it: `''` when there is nothing to write. */
  clean(sent: string, column: Column, marks?: NumberMarks): string {
    const value =
      marks && (column.isNumeric || needsEditing(sent.trim(), column)) ? this.withPoint(sent, column, marks) : sent;
    if (column.isNumeric) return value.trim();
    return this.options.trim === false ? value : withoutTrailingSpaces(value);
  }

  /** The units of a whole column. */
  fit(value: string, column: Column): string {
    if (column.bytes !== undefined) return fromBytes(this.units, Buffer.alloc(column.length, column.bytes, 'hex'));
    if (!column.isNumeric && !needsEditing(value, column)) return this.pad(this.encode(value, column), column);
    // An empty number stays blank, since zero would be a value that nobody gave. No bytes are blank in binary.
    if (value === '' && column.type !== 'binary' && column.type !== 'float') return ' '.repeat(column.length);
    const stored = storeNumber(value, column, this.machine);
    if (typeof stored === 'string') return stored;
    const advice = value === '' ? 'Give it a value, or the column a Default.' : 'Mend the value, or change the column.';
    throw errors.error(
      stored.code,
      `Expected ${stored.expected}, found ${quote(value)}. ${advice}`,
      this.locate(column),
    );
  }

  /** A number that the input spells with other marks, such as `1.200,50`, as a column takes it. */
  private withPoint(sent: string, column: Column, given: NumberMarks): string {
    const marks = Marks.of(given);
    const number = marks.read(sent);
    const misfit = number === undefined ? marks.misfitOf(sent) : undefined;
    if (misfit?.isAmbiguous) throw errors.error('FIXED_NOT_A_NUMBER', misfit.reason, this.locate(column));
    return number ?? sent;
  }

  private encode(value: string, column: Column): string {
    const whole = toUnits(this.units, value);
    if (whole !== undefined && (whole.length <= column.length || characterCount(whole) <= column.length)) return whole;
    let fitted = '';
    let count = 0;
    // An accent that came as a character of its own may have a composed form that the encoding has.
    for (const character of whole === undefined ? value.normalize() : value) {
      const units = toUnits(this.units, character) ?? this.replace(character, column);
      count += characterCount(units);
      if (count <= column.length) fitted += units;
      else {
        const kind = this.units.kind === 'bytes' ? 'bytes' : 'characters';
        const reason = `${quote(value)} is longer than the ${column.length} ${kind} of its column.`;
        if (this.options.truncate) this.warnOnce('FIXED_VALUE_TOO_LONG', `${reason} It is cut.`, column);
        else
          throw errors.error(
            'FIXED_VALUE_TOO_LONG',
            `${reason} Shorten it, or set the option "truncate".`,
            this.locate(column),
          );
        break;
      }
    }
    return fitted;
  }

  private replace(character: string, column: Column): string {
    const { units } = this;
    const reason = `${units.kind === 'ebcdic' ? units.page.name : units.charset.name} has no ${quote(character)}.`;
    if (!this.options.replacement) {
      const advice = 'Change the value, or set the option "encoding" or "replacement".';
      throw errors.error('FIXED_NOT_WRITABLE', `${reason} ${advice}`, this.locate(column));
    }
    this.warnOnce('FIXED_NOT_WRITABLE', `${reason} It is replaced.`, column);
    return singleUnit(units, this.options.replacement, 'The option "replacement"');
  }

  private pad(units: string, column: Column): string {
    const missing = column.length - characterCount(units);
    if (missing === 0) return units;
    const pad = column.padding === undefined ? this.padding : singleUnit(this.units, column.padding, 'Padding');
    const padding = pad.repeat(missing);
    if ((column.align ?? this.options.align) !== 'right') return units + padding;
    // Zeros go behind a sign.
    return pad === '0' && /^[-+][\d.]/.test(units) ? units.charAt(0) + padding + units.slice(1) : padding + units;
  }

  private warnOnce(code: keyof typeof errors.codes, reason: string, column: Column): void {
    if (this.warned.isNew(`${code} ${column.name}`))
      this.context.warn(errors.diagnostic(code, reason, this.locate(column)));
  }
}
