import type { Diagnostic, Output, RunContext } from '@transloom/stream-core';
import { contextWith, counted, HeldBytes } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

/** Keeps all output back, in memory and then on disk, until the whole document is known to have no fault. */
export class ValidOutput implements Output {
  /** The run's context, through which this sees each fault. */
  readonly context: RunContext;
  private readonly faults: Diagnostic[] = [];
  private faultCount = 0;
  private readonly held: HeldBytes;
  /** What is still to be sent, once it may go. */
  private pieces: Iterator<Buffer, void> | undefined;

  constructor(
    private readonly output: Output,
    run: RunContext,
  ) {
    const fault = (found: Diagnostic): void => {
      if (++this.faultCount <= run.limits.faults) this.faults.push(found);
      run.fault(found);
    };
    this.context = contextWith(run, { fault });
    this.held = new HeldBytes(run, Math.floor(run.memoryBudget / 8));
  }

  write(data: string | Buffer): void {
    if (this.faultCount === 0) this.held.write(data);
  }

  end(): void {
    if (this.faultCount > 0) {
      const reason = `Nothing was written, because validation found ${counted(this.faultCount, 'fault')}.`;
      throw errors.error('EDI_NOT_WRITTEN', reason, {}, { problems: this.faults });
    }
    this.pieces = this.held.pieces();
  }

  /** Sends the next piece, and tells whether there may be more. */
  pump(): boolean {
    const piece = this.pieces?.next().value;
    if (piece) this.output.write(piece);
    return piece !== undefined;
  }
}
