import type { Diagnostic } from '@transloom/stream-core';
import { ignore, rememberedAWhile } from '@transloom/stream-core/internal';
import {
  type Between,
  createCutter,
  type CutFormat,
  type Envelope,
  type Unit,
  type UnitSink,
} from '@transloom/units/internal';
import type { Ledger } from '../input/ledger.js';
import { Field } from '../input/pieces.js';
import { passingChunksOf } from '../input/stored.js';
import type { Cut, Cutting } from './cut.js';

/** Enters units and envelopes in the ledger, and sets aside at once what lacks its start or its end. */
class Entries implements UnitSink {
  readonly closings = new Map<number, Buffer>();
  private readonly open: number[] = [];
  private offset = 0;
  /** Whether the latest bytes are set aside, which then accounts for the trailers that are missing after them. */
  private followsDamage = false;

  constructor(private readonly ledger: Ledger) {}

  begin({ type, ids }: Unit): void {
    const piece = this.ledger.pieces.add('unit', this.offset, this.open.at(-1));
    this.ledger.label(piece, { type: type || undefined, ids });
  }

  bytes({ length }: Buffer): void {
    this.offset += length;
  }

  end({ closing }: Unit, damage?: Diagnostic): void {
    const piece = this.ledger.pieces.end - 1;
    if (closing) this.closings.set(piece, closing);
    if (damage) this.ledger.setAside(piece, [damage]);
    this.followsDamage = damage !== undefined;
  }

  between({ length }: Buffer, { role, damage }: Between): void {
    const { ledger, open, offset } = this;
    const { pieces } = ledger;
    if (damage && (role === 'other' || !this.followsDamage))
      ledger.setAside(pieces.add('stray', offset, open.at(-1)), [damage]);
    if (role === 'header') open.push(pieces.add('header', offset, open.at(-1)));
    else if (role === 'trailer') pieces.add('trailer', offset, open.pop());
    else if (!damage) pieces.add('filler', offset, open.at(-1));
    if (damage ?? length > 0) this.followsDamage = damage !== undefined;
    this.offset += length;
  }
}

/** X12 transactions, EDIFACT, HL7 and SWIFT messages, and IDocs are the units. */
export function* cutMessages(format: CutFormat, { ledger, options: given }: Cutting): Cut {
  const { pieces, scanner, context } = ledger;
  // Text in ISO 2022 cannot be encoded again to the same bytes, so its mask is cut.
  const isShifting = scanner.encoding.includes('2022');
  const encoding = isShifting ? 'latin1' : scanner.isDecoded ? scanner.encoding : given.encoding;
  const options = { ...given, encoding: encoding as string | undefined };
  ledger.countsBytes = format === 'edi' && !scanner.isDecoded && !isShifting;
  const entries = new Entries(ledger);
  const cutter = createCutter(format, options, entries, context);
  for (const chunk of passingChunksOf(isShifting ? scanner.masked : scanner.file)) {
    cutter.write(chunk);
    yield;
  }
  cutter.end();

  const bytesOf = (piece: number): Buffer => scanner.bytes(pieces.startOf(piece), pieces.startOf(piece + 1));
  /** A file may have more envelopes than fit in memory, so one is read again from its headers when it is needed. */
  function readEnvelope(header: number): Envelope | undefined {
    const headers: Buffer[] = [];
    for (let piece = header; piece > 0; piece = pieces.get(piece, Field.parent)) headers.unshift(bytesOf(piece));
    const found: (Envelope | undefined)[] = [];
    const between = (_: Buffer, { role, envelope }: Between): unknown => role === 'header' && found.push(envelope);
    // An envelope alone, such as a byte-order mark, shows no format. It has no trailer either.
    if ((headers.at(-1)?.length ?? 0) > 4) {
      const again = createCutter(format, options, { begin: ignore, bytes: ignore, end: ignore, between }, context);
      again.write(Buffer.concat(headers));
      again.end();
    }
    return found[headers.length - 1];
  }
  const known = new Map<number, Envelope | undefined>();

  return {
    isSelfContained: true,
    closings: entries.closings,
    trailer(header, kept, original) {
      const envelope = rememberedAWhile(known, header, () => readEnvelope(header));
      if (original) return envelope?.recount(original.bytes, original.removed) ?? original.bytes;
      return envelope?.trailer(kept) ?? Buffer.alloc(0);
    },
  };
}
