import type { TextPlace } from '../text/position.js';

/** How a stage lets several runs share the records of one input, each doing some and passing over the rest. */
export interface Sharing {
  /**
   * Between two records, with nothing held back: a text that changes with all that later output or messages depend on.
   * Anywhere else, `undefined`.
   */
  state(): string | undefined;
  /** It sends nothing on until its input has ended, so the stages after it need not take part. */
  readonly isSilent?: boolean;
  /** Is asked once, before helpers start: whether the records so far promise that they would save time. */
  repays?(): boolean;
  /** What the records since the last call have left behind, as plain data, or `undefined` if that cannot be passed on. */
  take?(): unknown;
  /** Takes over what those records left behind in another run. */
  add?(taken: unknown): void;
}

/** A reader's `Sharing`. The reader must keep none of the bytes that it is given. */
export interface ReaderSharing extends Sharing {
  /** Guesses where the last record in some bytes ends, or gives 0. `state` later shows whether that was right. */
  lastBorder(bytes: Buffer): number;
  /** That of the next character. */
  place(): TextPlace;
  moveTo(place: TextPlace): void;
}

/** A stretch of the input. */
export interface Piece {
  bytes: Uint8Array;
  start: TextPlace;
  end: TextPlace;
}

/** Asks for a piece to be run. The primer is all the pieces that have changed a state, and it only grows. */
export interface PieceTask {
  primer: readonly Piece[];
  piece: Piece;
}

/** What a piece gave, where it changed no state and raised no message. */
export interface PieceResult {
  output: Uint8Array;
  /** From each stage. */
  taken: unknown[];
}

/** Other runs of the same stages. */
export interface Helpers {
  readonly count: number;
  /** The input has turned out to have records that can be shared. */
  start(): void;
  /** Hands a task over, if one of them has room for it. `onResult` is then called once. */
  offer(task: PieceTask, onResult: (result: PieceResult | undefined) => void): boolean;
  close(): Promise<void>;
}

export const bufferOf = ({ buffer, byteOffset, length }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, length);
