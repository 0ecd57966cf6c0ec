import type { Location, TreeNode } from '@transloom/stream-core';

/** A `Block4`. Without header blocks it notes its braces, so that the writer can keep them where its text needs them. */
export type TextNode = TreeNode & { hadBraces?: true };

/** Where something starts in the input. */
export interface Place {
  line: number;
  column: number;
}

/** A field of block 4. Its lines end in LF. */
export interface Field {
  tag: string;
  raw: string;
  location: Location;
}

/** Gets the parts of each message in turn. */
export interface MessageHandler {
  /** `preamble` is the lines that a bank puts above a statement without blocks. */
  startMessage(place: Place, preamble?: string): void;
  /** A block that is read whole: any but a block 4 of lines. */
  block(id: string, content: string, place: Place): void;
  startText(place: Place, inBraces: boolean): void;
  field(tag: string, raw: string, line: number): void;
  /** `cut` says that the input stopped within a line of the text. */
  endText(line: number, cut: boolean): void;
  endMessage(): void;
}
