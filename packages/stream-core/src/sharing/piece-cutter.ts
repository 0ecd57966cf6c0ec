import { isAscii } from 'node:buffer';
import { TextPosition } from '../text/position.js';
import { bufferOf, type Piece, type TextPlace } from './sharing.js';

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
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
  private readonly position = new TextPosition();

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
    return { bytes, start: this.place(), end: this.advance(bytes) };
  }

  private place(): TextPlace {
    return { line: this.position.line, column: this.position.column };
  }

  /** Only the last line's characters count, and the reader later shows whether they were counted rightly. */
  private advance(bytes: Buffer): TextPlace {
    const lastLine = bytes.lastIndexOf(LINE_FEED) + 1;
    this.position.advance(bytes.toString('latin1', 0, lastLine));
    this.position.advance(bytes.toString(isAscii(bytes.subarray(lastLine)) ? 'latin1' : 'utf8', lastLine));
    return this.place();
  }

  private allocate(): Buffer {
    return this.spare.pop() ?? bufferOf(new Uint8Array(new SharedArrayBuffer(this.pieceBytes)));
  }
}
