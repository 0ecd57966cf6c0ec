import type { RunContext, TempFile } from '@transloom/stream-core';

/**
 * What a stretch of the input is. Every selection of units needs each `frame`, such as a header row, and no `filler`,
 * such as a blank line. A `joint` stands between two units, and a `stray` is damaged and no unit.
 */
export const KINDS = ['unit', 'frame', 'filler', 'joint', 'header', 'trailer', 'stray'] as const;
export type Kind = (typeof KINDS)[number];

/** The numbers that are kept for each piece. Those that name a piece or a note are 0 for none. */
export const Field = {
  kind: 0,
  start: 1,
  /** The header of the envelope that it stands in, or that it closes. */
  parent: 2,
  /** A unit's number. For a header, how many units or envelopes stand directly inside it. */
  count: 3,
  line: 4,
  column: 5,
  /** The note with its ids. */
  label: 6,
  /** The note with the faults for which it is set aside. */
  faults: 7,
  /** In a file of blocks, how much of the block that it starts in is still to come. */
  leftInBlock: 8,
} as const;

const FIELDS = 9;
const PAGE_PIECES = 1024;
const PAGE_BYTES = PAGE_PIECES * FIELDS * Float64Array.BYTES_PER_ELEMENT;
const PAGES_KEPT = 64;

interface Page {
  number: number;
  values: Float64Array;
  isChanged: boolean;
}

/** The input as a table of pieces, numbered from 1, each of which ends where the next starts. Most of it is on disk. */
export class Pieces {
  /** The number after the last. */
  end = 1;
  units = 0;
  readonly frames: number[] = [];
  private readonly pages: Page[] = [];
  private file: TempFile | undefined;

  constructor(
    private readonly context: RunContext,
    private readonly inputSize: number,
  ) {}

  add(kind: Kind, start: number, parent = 0): number {
    const piece = this.end++;
    if (kind !== 'unit') this.set(piece, Field.kind, KINDS.indexOf(kind));
    else this.set(piece, Field.count, ++this.units);
    this.set(piece, Field.start, start);
    if (kind === 'frame') this.frames.push(piece);
    if (parent === 0) return piece;
    this.set(piece, Field.parent, parent);
    if (kind === 'unit' || kind === 'header') this.set(parent, Field.count, this.get(parent, Field.count) + 1);
    return piece;
  }

  kindOf(piece: number): Kind {
    // An empty input has no piece, yet a message may have a place in it.
    return piece < this.end ? (KINDS[this.get(piece, Field.kind)] ?? 'unit') : 'filler';
  }

  startOf(piece: number): number {
    return piece < this.end ? this.get(piece, Field.start) : this.inputSize;
  }

  isSetAside(piece: number): boolean {
    return this.get(piece, Field.faults) !== 0;
  }

  get(piece: number, field: number): number {
    return this.pageOf(piece).values[(piece % PAGE_PIECES) * FIELDS + field] ?? 0;
  }

  set(piece: number, field: number, value: number): void {
    const page = this.pageOf(piece);
    page.values[(piece % PAGE_PIECES) * FIELDS + field] = value;
    page.isChanged = true;
  }

  private pageOf(piece: number): Page {
    const number = Math.floor(piece / PAGE_PIECES);
    const page = (this.pages[number % PAGES_KEPT] ??= {
      number,
      values: new Float64Array(PAGE_PIECES * FIELDS),
      isChanged: false,
    });
    if (page.number === number) return page;
    const file = (this.file ??= this.context.createTempFile());
    const bytes = Buffer.from(page.values.buffer);
    if (page.isChanged) file.write(bytes, page.number * PAGE_BYTES);
    file.read(bytes, number * PAGE_BYTES);
    page.number = number;
    page.isChanged = false;
    return page;
  }
}
