import type { RunOptions } from '../options/run-options.js';
import { Chain } from '../stages/chain.js';
import type { Stages } from '../stages/stage.js';
import { ChainSharing } from './chain-sharing.js';
import { bufferOf, type Piece, type PieceResult, type PieceTask } from './sharing.js';

const MOST_OUTPUT_BYTES = 4 * 1024 * 1024;

/**
 * A helper's run. It reads the primer and then some of the pieces, as if the others were not there. It reports nothing:
 * a piece with anything to report is left to the main run, and the helper starts afresh.
 */
export class PieceRunner {
  private chain: Chain | undefined;
  private sharing: ChainSharing | undefined;
  private primed = 0;
  private messages = 0;

  constructor(
    private readonly stages: () => Stages | Promise<Stages>,
    private readonly options: RunOptions,
    /** Is asked once the primer has been read: whether the stages are still those of the main run. */
    private readonly isSameJob: () => boolean = () => true,
  ) {}

  async run({ primer, piece }: PieceTask): Promise<PieceResult | undefined> {
    let result;
    try {
      await this.prime(primer);
      result = await this.runPiece(piece);
    } catch {
      // The main run meets the same error, if it is real.
    }
    if (!result) await this.close();
    return result;
  }

  async close(): Promise<void> {
    const { chain } = this;
    this.chain = undefined;
    await chain?.abandon();
  }

  private async prime(primer: readonly Piece[]): Promise<void> {
    if (!this.chain) {
      const count = (): number => this.messages++;
      this.chain = new Chain(await this.stages(), { ...this.options, onWarning: count, onFault: count });
      this.sharing = ChainSharing.of(this.chain.stages);
      this.primed = 0;
    }
    if (this.primed === primer.length) return;
    for (const piece of primer.slice(this.primed)) await this.read(piece);
    if (!this.isSameJob()) throw new Error('A file of the job has changed.');
    this.primed = primer.length;
    this.sharing?.take();
  }

  private async runPiece(piece: Piece): Promise<PieceResult | undefined> {
    const { sharing, messages } = this;
    const before = sharing?.state();
    if (!sharing || before === undefined) return undefined;
    const output = await this.read(piece);
    if (this.messages > messages || sharing.state() !== before) return undefined;
    const { line, column } = sharing.reader.place();
    const taken = line === piece.end.line && column === piece.end.column ? sharing.take() : undefined;
    return taken && { output, taken };
  }

  private async read({ bytes, start }: Piece): Promise<Uint8Array> {
    const { chain, sharing } = this;
    const outputs: Buffer[] = [];
    let size = 0;
    if (sharing?.state() !== undefined) sharing.reader.moveTo(start);
    for (const waiting of chain?.writeBytes(bufferOf(bytes)) ?? []) {
      const output = chain?.take() as Buffer | undefined;
      if (output) outputs.push(output);
      if ((size += output?.length ?? 0) > MOST_OUTPUT_BYTES) throw new RangeError('The output is too long to hold.');
      if (waiting) await waiting;
    }
    // Memory of its own can be handed over.
    const whole = Buffer.allocUnsafeSlow(size);
    outputs.reduce((offset, each) => offset + each.copy(whole, offset), 0);
    return whole;
  }
}
