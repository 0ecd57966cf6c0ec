import type { TextPlace } from '../text/position.js';
import { placeAfter } from './place-after.js';
import { bufferOf, type Piece } from './sharing.js';

const CARRIAGE_RETURN = 0x0d;
/** The first pieces are small, because every helper has to read them. */
const FIRST_SHARE = 1 / 16;

/** Cuts the input into pieces, in memory that threads share and that is used again. */
export class PieceCutter {
  /** The part of a piece, from its end, in which a border is looked for. */
  searchedShare = FIRST_SHARE;
  private readonly spare: Buffer[] = [];
  private memory: Buffer;
  private size = 0;
  private wanted: number;
  private readonly smallest: number;
  private place: TextPlace = { line: 1, column: 1 };

  constructor(
    private readonly pieceBytes: number,
    private readonly lastBorder: (bytes: Buffer) => number,
  ) {
    this.memory = this.allocate();
    this.wanted = this.smallest = Math.ceil(pieceBytes * FIRST_SHARE);
  }

  /** `nextSize` is given the size that the last piece was meant to have. */
  *add(bytes: Buffer, nextSize: (size: number) => number): Generator<Piece, void, void> {
    for (let at = 0; at < bytes.length;) {
      const copied = bytes.copy(this.memory, this.size, at, at + this.wanted - this.size);
      at += copied;
      this.size += copied;
      if (this.size < this.wanted) return;
      yield this.cut(this.findBorder());
      this.wanted = Math.min(this.pieceBytes, Math.ceil(Math.max(nextSize(this.wanted), this.smallest, 2 * this.size)));
    }
  }

  /** What is left when the input has ended. */
  rest(): Piece {
    return this.cut(this.size);
  }

  /** Takes back the memory of a piece that nobody reads any more. */
  recycle({ bytes }: Piece): void {
    this.spare.push(Buffer.from(bytes.buffer));
  }

  private findBorder(): number {
    const { memory, size } = this;
    const start = Math.max(0, size - Math.ceil(this.pieceBytes * this.searchedShare));
    const border = this.lastBorder(memory.subarray(start, size));
    // A reader that is moved forgets a carriage return, and would count the line feed after it too.
    return border > 0 ? start + border : size - Number(size > 1 && memory[size - 1] === CARRIAGE_RETURN);
  }

  private cut(length: number): Piece {
    const { memory, size } = this;
    this.memory = this.allocate();
    this.size = memory.copy(this.memory, 0, length, size);
    const bytes = memory.subarray(0, length);
    const start = this.place;
    this.place = placeAfter(bytes, start);
    return { bytes, start, end: this.place };
  }

  private allocate(): Buffer {
    return this.spare.pop() ?? bufferOf(new Uint8Array(new SharedArrayBuffer(this.pieceBytes)));
  }
}
