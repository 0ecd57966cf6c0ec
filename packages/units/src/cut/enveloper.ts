import type { Output } from '@transloom/stream-core';
import type { Envelope, Unit } from './unit.js';

/** Makes a valid file of any of an input's units, in their order: each in its envelopes, with their new counts. */
export class Enveloper {
  private readonly open: { envelope: Envelope; count: number }[] = [];
  private last: Unit | undefined;

  /** `output` gets the file's bytes. Give it each unit's own after `enter`. */
  constructor(private readonly output: Output) {}

  /** Closes and opens envelopes until the unit fits, and counts it. */
  enter(unit: Unit): void {
    const { open } = this;
    const { envelopes } = unit;
    let shared = 0;
    while (shared < open.length && open[shared]?.envelope === envelopes[shared]) shared++;
    this.closeDownTo(shared);
    for (const envelope of envelopes.slice(shared)) {
      this.countOne();
      open.push({ envelope, count: 0 });
      this.output.write(envelope.header);
    }
    this.countOne();
    this.last = unit;
  }

  close(): void {
    this.closeDownTo(0);
  }

  private countOne(): void {
    const innermost = this.open.at(-1);
    if (innermost) innermost.count++;
  }

  private closeDownTo(depth: number): void {
    if (this.last?.closing) this.output.write(this.last.closing);
    this.last = undefined;
    for (const { envelope, count } of this.open.splice(depth).reverse()) this.output.write(envelope.trailer(count));
  }
}
