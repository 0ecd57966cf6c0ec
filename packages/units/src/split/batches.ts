import { type Diagnostic, quote, type RunContext } from '@transloom/stream-core';
import type { OutputFile } from '@transloom/stream-core/files';
import { fileNameKey, HeldBytes, toOutputFile } from '@transloom/stream-core/internal';
import { Enveloper } from '../cut/enveloper.js';
import type { Between, Unit, UnitSink } from '../cut/unit.js';
import { errors } from '../errors.js';

/** A valid file that holds some of the input's transactions, messages or IDocs. */
export interface SplitFile extends OutputFile {
  /** How many it holds. */
  count: number;
  /** The type of the first, such as `850`, `ORDERS`, `ADT_A01`, `103` or `ORDERS05`. */
  type: string;
  /** The control numbers or the reference of the first. */
  ids: Readonly<Record<string, string>>;
}

/** How units are shared out, and who hears of the result. */
export interface BatchRules {
  count: number;
  byType: boolean;
  stem: string;
  extension: string;
  /** Whether a `$` may stand between units, as in SWIFT's RJE files. */
  hasSeparators: boolean;
  onFile(file: SplitFile): void;
  onFault(fault: Diagnostic): void;
}

/** Each type may hold a temporary file open. */
const MOST_TYPES = 200;
const LONGEST_TYPE = 40;
const NUMBER_WIDTH = 4;
const TAIL_LENGTH = 64;
const LAST_SEPARATOR = /(?<=\}[ \x03]*|[\r\n])\$\s*$/; // eslint-disable-line no-control-regex -- DOS-PCC ends a message with 0x03.

interface Batch {
  first: Unit;
  count: number;
  held: HeldBytes;
  enveloper: Enveloper;
  tail: string;
}

/** The files of one type, or of all. */
interface Series {
  label: string;
  number: number;
  batch?: Batch;
}

/** Gathers units into files. Each waits until its end shows that it is whole, and one that is not is left out. */
export class Batches implements UnitSink {
  private readonly series = new Map<string, Series>();
  private unit: HeldBytes | undefined;
  private lastDamage: Diagnostic | undefined;
  private units = 0;

  constructor(
    private readonly rules: BatchRules,
    private readonly context: RunContext,
  ) {}

  begin(): void {
    this.unit = new HeldBytes(this.context);
    this.lastDamage = undefined;
    this.units++;
  }

  bytes(bytes: Buffer): void {
    this.unit?.write(bytes);
  }

  end(unit: Unit, damage?: Diagnostic): void {
    const held = this.unit;
    if (damage) this.rules.onFault({ ...damage, reason: `${damage.reason} It is in none of the files.` });
    else if (held) this.add(unit, held);
    held?.close();
    this.unit = undefined;
  }

  between(_bytes: Buffer, { role, damage, remark }: Between): void {
    if (remark) this.context.warn(remark);
    // A long stretch of stray text comes in pieces, and is one fault.
    if (damage && !(role === 'other' && this.lastDamage)) this.rules.onFault(damage);
    if (role !== 'other' || damage) this.lastDamage = role === 'other' ? damage : undefined;
  }

  doubt(warning: Diagnostic): void {
    this.context.warn(warning);
  }

  finish(): void {
    if (this.units === 0) throw errors.error('SPLIT_NOTHING', 'The input holds no transaction, message or IDoc.');
    for (const series of this.series.values()) this.send(series);
  }

  dispose(): void {
    this.unit?.close();
    for (const { batch } of this.series.values()) batch?.held.close();
  }

  private add(unit: Unit, bytes: HeldBytes): void {
    const series = this.seriesOf(unit);
    const held = series.batch?.held ?? new HeldBytes(this.context);
    const batch = (series.batch ??= { first: unit, count: 0, held, enveloper: new Enveloper(held), tail: '' });
    batch.enveloper.enter(unit);
    for (const piece of bytes.pieces()) {
      held.write(piece);
      if (this.rules.hasSeparators)
        batch.tail = (batch.tail + piece.subarray(-TAIL_LENGTH).toString('latin1')).slice(-TAIL_LENGTH);
    }
    if (++batch.count >= this.rules.count) this.send(series);
  }

  private seriesOf({ type, line, column }: Unit): Series {
    const key = this.rules.byType ? type : '';
    const known = this.series.get(key);
    if (known) return known;
    if (this.series.size >= MOST_TYPES) {
      const reason = `The type ${quote(type)} comes after ${MOST_TYPES} others. Split by count instead.`;
      throw errors.error('SPLIT_TOO_MANY_TYPES', reason, { line, column });
    }
    const series = { label: this.rules.byType ? this.labelOf(type) : '', number: 0 };
    this.series.set(key, series);
    return series;
  }

  /** A type as part of a name: safe on any system, and unlike that of any other type. */
  private labelOf(type: string): string {
    const plain = `-${type.slice(0, LONGEST_TYPE).replace(/\W/g, '_') || 'unknown'}`;
    const taken = new Set([...this.series.values()].map(({ label }) => fileNameKey(label)));
    let label = plain;
    for (let copy = 2; taken.has(fileNameKey(label)); copy++) label = `${plain}_${copy}`;
    return label;
  }

  private send(series: Series): void {
    const { batch } = series;
    if (!batch) return;
    series.batch = undefined;
    batch.enveloper.close();
    const { stem, extension, count } = this.rules;
    const number = count === Infinity ? '' : `-${String(++series.number).padStart(NUMBER_WIDTH, '0')}`;
    const size = batch.held.size - (LAST_SEPARATOR.exec(batch.tail)?.[0].length ?? 0);
    const { type, ids } = batch.first;
    const file = toOutputFile(batch.held, stem + series.label + number + extension, size);
    this.rules.onFile({ ...file, count: batch.count, type, ids });
  }
}
