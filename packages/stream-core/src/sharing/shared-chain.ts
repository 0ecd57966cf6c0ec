import type { Transform } from 'node:stream';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ProcessWarnings } from '../diagnostics/process-warnings.js';
import type { RunOptions } from '../options/run-options.js';
import { Chain, type Work } from '../stages/chain.js';
import type { Stages } from '../stages/stage.js';
import { type Driven, StageStream } from '../stages/stage-stream.js';
import { ChainSharing } from './chain-sharing.js';
import { PieceCutter } from './piece-cutter.js';
import { bufferOf, type Helpers, type Piece, type PieceResult } from './sharing.js';

const PIECE_BYTES = 256 * 1024;
/** Results wait in memory, so pieces are smaller where the output is many times the input. */
const PIECE_OUTPUT_BYTES = 512 * 1024;
/** The main run keeps so many pieces of its own ahead of any that it hands over, which are then done in time. */
const OWN_AHEAD = 3;
/** Handing output on costs this thread time, so it does that about once for a piece. */
const STEPS_FOR_AN_OUTPUT = 17;
const QUEUED_FOR_A_HELPER = 8;
/** An input whose state changes more often than this is not worth sharing. */
const MOST_PRIMER_PIECES = 48;

interface Queued {
  piece: Piece;
  /** The length of the primer when a helper took it. */
  primed: number | undefined;
  isBusy: boolean;
  result: PieceResult | undefined;
  /** Who still needs its memory. */
  readers: number;
}

/**
 * A run whose input is cut into pieces, of which helpers do some. Every border is a guess until the stages before it
 * have come to rest there. A helper's result counts only if this run rests at the piece's start, in the state that the
 * helper had. Any other piece is read here, so all messages are this run's own.
 */
class SharedChain implements Driven {
  private readonly chain: Chain;
  private readonly sharing: ChainSharing | undefined;
  private readonly cutter: PieceCutter;
  private readonly queue: Queued[] = [];
  private readonly primer: Piece[] = [];
  /** The pieces that were read here since the stages last rested. */
  private unsettled: Queued[] = [];
  private state: string | undefined;
  /** A stage may give each kind of message only once, so a first one changes its state. */
  private readonly kindsOfMessage = new Set<string>();
  private settledKinds = 0;
  private isSharing: boolean;
  /** Whether helpers are worth starting, once the input has shown that. */
  private repays: boolean | undefined;
  private bytesRead = 0;
  /** After pieces that helpers could not do, more and more are not offered. */
  private pause = { left: 0, next: 1 };
  private output: Buffer | undefined;
  private outputBytes = 0;
  /** While a piece is read here. */
  private stepsHeld: number | undefined;
  /** The bytes of output for each byte of the latest piece. */
  private growth = 1;

  constructor(
    stages: Stages,
    options: RunOptions,
    private readonly helpers: Helpers,
    private readonly pieceBytes: number,
  ) {
    const processWarnings = new ProcessWarnings();
    const { onWarning = (warning: Diagnostic) => processWarnings.emit(warning) } = options;
    const noting = (warning: Diagnostic): void => {
      this.kindsOfMessage.add(`${warning.code} ${warning.location.rule}`);
      onWarning(warning);
    };
    this.chain = new Chain(stages, { ...options, onWarning: noting });
    const sharing = (this.sharing = ChainSharing.of(this.chain.stages));
    this.isSharing = sharing !== undefined;
    this.cutter = new PieceCutter(pieceBytes, (bytes) => sharing?.reader.lastBorder(bytes) ?? 0);
  }

  *write(chunk: unknown): Work {
    if (!this.isSharing) return yield* this.chain.write(chunk);
    for (const piece of this.cutter.add(this.chain.toBytes(chunk), (size) => this.sizeAfter(size))) {
      this.enqueue(piece);
      while (this.isFirstDue()) {
        const [before, length = 1] = [this.outputBytes, this.queue[0]?.piece.bytes.length];
        yield* this.finishFirst();
        this.growth = (this.outputBytes - before) / length;
      }
    }
    const hasChangedOften = this.primer.length + this.unsettled.length > MOST_PRIMER_PIECES;
    if (hasChangedOften || this.repays === false) yield* this.stopSharing();
  }

  *end(): Work {
    if (this.isSharing) yield* this.stopSharing();
    yield* this.chain.end();
  }

  take(): ReturnType<Chain['take']> {
    if (this.stepsHeld !== undefined && ++this.stepsHeld % STEPS_FOR_AN_OUTPUT !== 0) return undefined;
    const output = this.output ?? this.chain.take();
    this.output = undefined;
    this.outputBytes += output?.length ?? 0;
    return output;
  }

  explain(error: unknown): unknown {
    return this.chain.explain(error);
  }

  async dispose(): Promise<void> {
    await Promise.all([this.helpers.close(), this.chain.dispose()]);
  }

  private *stopSharing(): Work {
    while (this.queue.length > 0) yield* this.finishFirst();
    this.isSharing = false;
    void this.helpers.close();
    yield* this.chain.writeBytes(bufferOf(this.cutter.rest().bytes));
  }

  /** The first pieces grow slowly, because every helper has to read them. */
  private sizeAfter(size: number): number {
    return this.primer.length === 0 ? 1.5 * size : Math.min(2 * size, PIECE_OUTPUT_BYTES / this.growth);
  }

  private get ownCount(): number {
    return this.queue.filter(({ primed }) => primed === undefined).length;
  }

  private enqueue(piece: Piece): void {
    const { primer, pause } = this;
    const queued: Queued = { piece, primed: undefined, isBusy: true, result: undefined, readers: 1 };
    const isOffered = this.repays === true && this.ownCount >= OWN_AHEAD && pause.left-- <= 0;
    const onResult = (result: PieceResult | undefined): void => {
      Object.assign(queued, { isBusy: false, result });
      this.pause = result ? { left: 0, next: 1 } : { left: this.pause.next, next: 2 * this.pause.next };
      this.release(queued);
    };
    if (isOffered && this.helpers.offer({ primer: [...primer], piece }, onResult)) {
      queued.primed = primer.length;
      queued.readers++;
    }
    this.queue.push(queued);
  }

  private isFirstDue(): boolean {
    const { queue } = this;
    if (queue.length === 0) return false;
    const isFull = this.ownCount > OWN_AHEAD || queue.length > QUEUED_FOR_A_HELPER * this.helpers.count + OWN_AHEAD;
    return isFull || queue[0]?.isBusy === false || this.repays === undefined;
  }

  /** It never waits for a helper, which may still be starting. */
  private *finishFirst(): Work {
    const queued = this.queue.shift() as Queued;
    const { piece, result, primed } = queued;
    const { sharing } = this;
    if (sharing && result && primed === this.primer.length && this.unsettled.length === 0) {
      sharing.reader.moveTo(piece.end);
      sharing.add(result.taken);
      this.release(queued);
      if (result.output.length > 0) this.output = bufferOf(result.output);
      yield;
      return;
    }
    this.stepsHeld = 0;
    try {
      yield* this.chain.writeBytes(bufferOf(piece.bytes));
    } finally {
      this.stepsHeld = undefined;
      yield;
    }
    this.settle(queued);
    // The helpers' results come between two turns of the event loop.
    yield new Promise((resolve) => setImmediate(resolve));
  }

  private settle(queued: Queued): void {
    const { primer, unsettled, cutter } = this;
    unsettled.push(queued);
    this.bytesRead += queued.piece.bytes.length;
    const state = this.stateAt(queued.piece);
    if (primer.length > 0 && state !== this.state) cutter.searchedShare = Math.min(1, 2 * cutter.searchedShare);
    if (state === undefined) return;
    this.unsettled = [];
    if (this.repays === undefined && this.bytesRead >= this.pieceBytes / 2) {
      this.repays = this.sharing?.repays();
      if (this.repays) this.helpers.start();
    }
    if (state !== this.state || this.kindsOfMessage.size > this.settledKinds) {
      primer.push(...unsettled.map(({ piece }) => piece));
      this.state = state;
      this.settledKinds = this.kindsOfMessage.size;
    } else for (const each of unsettled) this.release(each);
  }

  /** The state after a piece. A reader that counts lines otherwise than the cutter cannot be moved. */
  private stateAt({ end }: Piece): string | undefined {
    const state = this.sharing?.state();
    const place = state === undefined ? undefined : this.sharing?.reader.place();
    return place?.line === end.line && place.column === end.column ? state : undefined;
  }

  private release(queued: Queued): void {
    if (--queued.readers === 0) this.cutter.recycle(queued.piece);
  }
}

/** Like `createStageStream`, for stages with a reader and a writer. The result does not depend on the helpers. */
export function createSharedStream(
  stages: Stages,
  options: RunOptions,
  helpers: Helpers,
  pieceBytes = PIECE_BYTES,
): Transform {
  return new StageStream(new SharedChain(stages, options, helpers, pieceBytes), stages, options);
}
