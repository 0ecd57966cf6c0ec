const SHORT_LENGTH = 4096;
const PIECES_PER_JOIN = 4096;

/** Text made of any number of lines, at about one byte a character: a chain of tiny strings costs far more. */
export class GrowingText {
  length = 0;
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.length < SHORT_LENGTH) this.joined += piece;
    else if (this.pieces.push(piece) === PIECES_PER_JOIN) this.join();
  }

  /** Hands over the text, and starts afresh. */
  take(): string {
    if (this.pieces.length > 0) this.join();
    const text = this.joined;
    this.joined = '';
    this.length = 0;
    return text;
  }

  private join(): void {
    this.joined += this.pieces.join('');
    this.pieces = [];
  }
}
