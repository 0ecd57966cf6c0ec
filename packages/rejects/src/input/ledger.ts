import { type Diagnostic, type RunContext, TextPosition } from '@transloom/stream-core';
import { HeldValues, type TextPlace } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { Field, KINDS, Pieces } from './pieces.js';
import type { Scanner } from './scanner.js';
import { CHUNK_BYTES } from './stored.js';

/** What tells a unit from the others. */
export interface Label {
  type?: string;
  ids: Record<string, string>;
}

/** Where a text starts. */
export const START: TextPlace = { line: 1, column: 1 };

const FAULTS_SHOWN = 3;

/** What is known of the stored input: its pieces, their names and places, and which are set aside. */
export class Ledger {
  readonly pieces: Pieces;
  /** What a unit without a label of its own is called. */
  unitName = 'record';
  /** Whether the reader's columns count bytes rather than characters. */
  countsBytes = false;
  rejected = 0;
  otherFaults = 0;
  private readonly labels: HeldValues<Label>;
  private readonly faults: HeldValues<Diagnostic[]>;
  private readonly position = new TextPosition();
  /** The first piece whose place is not known yet. Places are worked out only when a message needs one. */
  private unplaced = 1;

  constructor(
    readonly scanner: Scanner,
    readonly context: RunContext,
  ) {
    this.pieces = new Pieces(context, scanner.file.size);
    this.labels = new HeldValues(context);
    this.faults = new HeldValues(context);
  }

  label(piece: number, label: Label): void {
    this.pieces.set(piece, Field.label, this.labels.add(label));
  }

  labelOf(piece: number): Label {
    const { pieces } = this;
    const note = pieces.get(piece, Field.label);
    if (note > 0) return this.labels.get(note);
    return { ids: pieces.kindOf(piece) === 'unit' ? { [this.unitName]: String(pieces.get(piece, Field.count)) } : {} };
  }

  /** A diagnostic as plain data, with the name of the unit that it is about. */
  named(piece: number, { code, reason, location, excerpt }: Diagnostic): Diagnostic {
    const ids = Object.entries(this.labelOf(piece).ids).map((pair) => pair.join(' ').replace(/\p{Cc}/gu, '?'));
    const isUnit = this.pieces.kindOf(piece) === 'unit';
    const unit = ids.join(', ') || (isUnit ? `unit ${this.pieces.get(piece, Field.count)}` : undefined);
    return { code, reason, location: { ...location, file: this.context.file, unit }, excerpt };
  }

  /** Returns whether that is new. */
  setAside(piece: number, faults: readonly Diagnostic[]): boolean {
    const { pieces } = this;
    if (pieces.isSetAside(piece)) return false;
    pieces.set(piece, Field.faults, this.faults.add(faults.map((fault) => this.named(piece, fault))));
    const kind = pieces.kindOf(piece);
    if (kind === 'unit') this.rejected++;
    if (kind === 'stray') this.otherFaults++;
    return true;
  }

  /** Takes a unit back, and gives the note with the faults for which it was set aside. */
  restore(unit: number): number {
    const note = this.pieces.get(unit, Field.faults);
    this.pieces.set(unit, Field.faults, 0);
    this.rejected--;
    return note;
  }

  /** Sets aside something that is no unit. */
  makeStray(piece: number, faults: readonly Diagnostic[]): boolean {
    this.pieces.set(piece, Field.kind, KINDS.indexOf('stray'));
    return this.setAside(piece, faults);
  }

  faultsOf(piece: number): Diagnostic[] {
    return this.faultsIn(this.pieces.get(piece, Field.faults));
  }

  faultsIn(note: number): Diagnostic[] {
    return this.faults.get(note);
  }

  /** Ends the run if more than `most` units are set aside. */
  checkLimit(most: number): void {
    if (this.rejected <= most) return;
    const reason = `More than ${most} of the ${this.pieces.units} units are bad, which is past the limit on rejects. Nothing was written. Among the faults:`;
    const problems: Diagnostic[] = [];
    for (let piece = 1; piece < this.pieces.end && problems.length < FAULTS_SHOWN; piece++)
      if (this.pieces.isSetAside(piece)) problems.push(...this.faultsOf(piece).slice(0, 1));
    throw errors.error('REJECTS_TOO_MANY', reason, {}, { problems });
  }

  /** Where a piece starts, or the input ends. */
  placeOf(piece: number): TextPlace {
    const { pieces, position, scanner } = this;
    for (; pieces.get(piece, Field.line) === 0; this.unplaced++) {
      const end = Math.floor(pieces.startOf(this.unplaced) / scanner.width);
      const start = this.unplaced > 1 ? pieces.startOf(this.unplaced - 1) / scanner.width : 0;
      for (let at = Math.max(start, scanner.start); at < end; at += CHUNK_BYTES) {
        scanner.reach(at);
        const raw = scanner.slice(at, Math.min(end, at + CHUNK_BYTES));
        position.advance(this.countsBytes ? raw : scanner.columnsOf(raw));
      }
      this.place(this.unplaced, position);
    }
    return { line: pieces.get(piece, Field.line), column: pieces.get(piece, Field.column) };
  }

  place(piece: number, { line, column }: TextPlace): void {
    this.pieces.set(piece, Field.line, line);
    this.pieces.set(piece, Field.column, column);
  }
}
