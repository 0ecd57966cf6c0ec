/** A line and a column, from 1. */
export interface TextPlace {
  line: number;
  column: number;
}

/** Follows the line and column through text that comes in pieces. A line ends at LF, CRLF or CR. */
export class TextPosition {
  line = 1;
  column = 1;
  private afterCarriageReturn = false;

  advance(text: string): void {
    if (text === '') return;
    let lineStart = -1;
    for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
      this.line++;
      lineStart = at + 1;
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (!(at === 0 ? this.afterCarriageReturn : text[at - 1] === '\r')) this.line++;
      lineStart = Math.max(lineStart, at + 1);
    }
    this.column = lineStart < 0 ? this.column + text.length : text.length - lineStart + 1;
    this.afterCarriageReturn = text.endsWith('\r');
  }
}

/** Where a text ends that starts at a place. */
export function endOfText(text: string, { line, column }: TextPlace): TextPlace {
  const position = Object.assign(new TextPosition(), { line, column });
  position.advance(text);
  return { line: position.line, column: position.column };
}
