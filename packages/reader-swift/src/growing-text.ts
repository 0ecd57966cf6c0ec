const PIECES_PER_JOIN = 4096;

/** Text made of any number of lines, at about one byte a character: a chain of tiny strings costs far more. */
export class GrowingText {
  length = 0;
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.pieces.push(piece) < PIECES_PER_JOIN) return;
    this.joined += this.pieces.join('');
    this.pieces = [];
  }

  /** Hands over the text, and starts afresh. */
  take(): string {
    const text = this.joined + this.pieces.join('');
    this.joined = '';
    this.pieces = [];
    this.length = 0;
    return text;
  }
}
