import type { Diagnostic } from '@transloom/stream-core';
import { endOfText, piecesOf, type TextPlace } from '@transloom/stream-core/internal';
import type { Rules } from '../cut/cut.js';
import { type Ledger, START } from '../input/ledger.js';
import { Field } from '../input/pieces.js';
import { CHUNK_BYTES } from '../input/stored.js';

/** Pieces that follow each other in the input, or new bytes in place of the one piece `from`. */
interface Stretch {
  from: number;
  to: number;
  bytes?: Buffer;
  /** Where it starts in the selection. */
  place?: TextPlace;
}

/** A diagnostic with its place in the input, and the piece that stands there if that is known. */
export interface Finding {
  diagnostic: Diagnostic;
  piece?: number;
}

const isBefore = (a: TextPlace, b: TextPlace): boolean => a.line < b.line || (a.line === b.line && a.column < b.column);

/** Where a place lands when the text that starts at `origin` is moved to `target`. */
function moved({ line, column }: TextPlace, origin: TextPlace, target: TextPlace): TextPlace {
  return {
    line: line - origin.line + target.line,
    column: line === origin.line ? column - origin.column + target.column : column,
  };
}

/** A valid file of some of the units, with the way back from its places to those of the input. */
export class Selection {
  private readonly stretches: Stretch[] = [];
  private readonly open: { header: number; kept: number }[] = [];
  private hasUnit = false;
  private placed = 0;

  private constructor(
    private readonly ledger: Ledger,
    private readonly rules: Rules,
    /** Whether it is the file that a real run gets, and not a few units for a trial. */
    readonly isWhole = true,
  ) {}

  /** The input as it came. */
  static all(ledger: Ledger): Selection {
    const selection = new Selection(ledger, {});
    selection.stretches.push({ from: 1, to: ledger.pieces.end });
    return selection;
  }

  /** The input without what is set aside. */
  static rest(ledger: Ledger, rules: Rules): Selection {
    const { pieces } = ledger;
    if (ledger.rejected + ledger.otherFaults === 0) return Selection.all(ledger);
    const selection = new Selection(ledger, rules);
    for (let piece = 1; piece < pieces.end; piece++) {
      const kind = pieces.kindOf(piece);
      const parent = pieces.get(piece, Field.parent);
      if (kind === 'trailer') selection.close(piece, true);
      else if (kind !== 'joint' && !pieces.isSetAside(piece) && !(parent > 0 && pieces.isSetAside(parent)))
        selection.take(piece);
    }
    return selection;
  }

  /** The units among some pieces that are set aside, or those that are not. */
  static some(ledger: Ledger, rules: Rules, [from, to]: [number, number], areSetAside = false): Selection {
    const { pieces } = ledger;
    const selection = new Selection(ledger, rules, false);
    for (const frame of pieces.frames) if (frame < from) selection.append(frame);
    for (let piece = from; piece < to; piece++) {
      const kind = pieces.kindOf(piece);
      const isChosen = (kind === 'unit' || kind === 'stray') && pieces.isSetAside(piece) === areSetAside;
      if (kind === 'trailer') selection.close(piece, false);
      else if (kind === 'frame' || (isChosen && pieces.startOf(piece) < pieces.startOf(piece + 1)))
        selection.take(piece);
    }
    for (const { header, kept } of selection.open.toReversed()) selection.append(header, rules.trailer?.(header, kept));
    for (const frame of pieces.frames) if (frame >= to) selection.append(frame);
    return selection;
  }

  /** About how many bytes it has. */
  get size(): number {
    const { pieces } = this.ledger;
    return this.stretches.reduce((sum, { from, to }) => sum + pieces.startOf(to) - pieces.startOf(from), 0);
  }

  *chunks(): Generator<Buffer> {
    const { pieces, scanner } = this.ledger;
    let gathered: Buffer[] = [];
    let size = 0;
    for (const { from, to, bytes } of this.stretches) {
      const own = bytes ? [bytes] : this.rules.chunks?.(from, to);
      for (const chunk of own ?? piecesOf(scanner.file, pieces.startOf(from), pieces.startOf(to))) {
        gathered.push(chunk);
        size += chunk.length;
        if (size < CHUNK_BYTES) continue;
        yield gathered.length === 1 ? chunk : Buffer.concat(gathered);
        [gathered, size] = [[], 0];
      }
    }
    if (size > 0) yield Buffer.concat(gathered);
  }

  /** Takes a diagnostic about this selection back to the input. */
  trace(diagnostic: Diagnostic): Finding {
    const { ledger } = this;
    const { code, reason, excerpt, location } = diagnostic;
    const { line, column, file, offset, record } = location;
    if (line === undefined || file !== ledger.context.file) return { diagnostic };
    const given = { line, column: column ?? 1 };
    const stretch = this.stretchAt(given);
    if (!stretch?.place) return { diagnostic };
    const origin = ledger.placeOf(stretch.from);
    const place = stretch.bytes ? origin : moved(given, stretch.place, origin);
    const piece = this.pieceAt(place, stretch);
    const isMoved = stretch !== this.stretches[0] || stretch.from > 1;
    const row = ledger.unitName === 'row' ? ledger.pieces.get(piece, Field.count) : undefined;
    const traced = {
      ...location,
      line: place.line,
      column: column && place.column,
      offset: isMoved ? undefined : offset,
      record: isMoved ? record && row : record,
    };
    // A line alone does not tell which of the pieces on it is meant.
    const isShared = column === undefined && piece + 2 < stretch.to && ledger.placeOf(piece + 2).line === place.line;
    return { diagnostic: { code, reason, excerpt, location: traced }, piece: isShared ? undefined : piece };
  }

  private take(piece: number): void {
    const { pieces } = this.ledger;
    const kind = pieces.kindOf(piece);
    const parent = pieces.get(piece, Field.parent);
    if (parent > 0 && this.open.at(-1)?.header !== parent) this.take(parent);
    const around = this.open.at(-1);
    if (around && (kind === 'unit' || kind === 'header')) around.kept++;
    if (kind === 'header') this.open.push({ header: piece, kept: 0 });
    if (kind === 'unit' && this.hasUnit && pieces.kindOf(piece - 1) === 'joint') this.append(piece - 1);
    this.hasUnit ||= kind === 'unit';
    this.append(piece);
    const closing = this.rules.closings?.get(piece);
    if (closing) this.append(piece, closing);
  }

  /** With `corrects`, a count that was wrong stays wrong by as much. */
  private close(trailer: number, corrects: boolean): void {
    const { pieces, scanner } = this.ledger;
    const envelope = this.open.at(-1);
    if (envelope?.header !== pieces.get(trailer, Field.parent)) return;
    this.open.pop();
    const { header, kept } = envelope;
    const removed = pieces.get(header, Field.count) - kept;
    const bytes = scanner.bytes(pieces.startOf(trailer), pieces.startOf(trailer + 1));
    if (bytes.length > 0 && removed === 0) this.append(trailer);
    else {
      const original = corrects && bytes.length > 0 ? { bytes, removed } : undefined;
      this.append(trailer, this.rules.trailer?.(header, kept, original));
    }
  }

  private append(piece: number, bytes?: Buffer): void {
    const last = this.stretches.at(-1);
    if (!bytes && last && !last.bytes && last.to === piece) last.to++;
    else this.stretches.push({ from: piece, to: piece + 1, bytes });
  }

  private stretchAt(place: TextPlace): Stretch | undefined {
    const { stretches } = this;
    for (; this.placed < stretches.length; this.placed++) {
      const [before, stretch] = [stretches[this.placed - 1], stretches[this.placed]];
      if (stretch) stretch.place = before ? this.endOf(before) : START;
    }
    return stretches[lastWhere(0, stretches.length, (index) => !isBefore(place, stretches[index]?.place ?? place))];
  }

  private endOf({ from, to, bytes, place = START }: Stretch): TextPlace {
    if (!bytes) return moved(this.ledger.placeOf(to), this.ledger.placeOf(from), place);
    return endOfText(this.ledger.scanner.textOf(bytes), place);
  }

  private pieceAt(place: TextPlace, { from, to }: Stretch): number {
    const hasStarted = (piece: number): boolean => !isBefore(place, this.ledger.placeOf(piece));
    // Doubling first keeps an early message from having every place worked out.
    let reach = 1;
    while (from + reach < to && hasStarted(from + reach)) reach *= 2;
    return lastWhere(from, Math.min(to, from + reach), hasStarted);
  }
}

/** The last number in a range for which a test holds that holds up to some point, or else the first. */
function lastWhere(from: number, to: number, holds: (index: number) => boolean): number {
  let [low, high] = [from, to];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}
