import { ediAckReader, type EdiAckOptions } from '@transloom/reader-edi';
import {
  type Diagnostic,
  type Reader,
  type RunContext,
  type RunOptions,
  sendEvents,
  type TreeEvent,
  type Writer,
} from '@transloom/stream-core';
import { HeldValues, ignore, piecesOf } from '@transloom/stream-core/internal';
import { ediWriter } from '@transloom/writer-edi';
import { errors } from './errors.js';
import type { Ledger } from './input/ledger.js';
import { Field } from './input/pieces.js';
import type { Stored } from './input/stored.js';
import type { AckOptions, RejectingJob } from './options.js';
import { Attempt, settingsOf } from './sift/attempt.js';
import type { Selection } from './sift/selection.js';

const REFUSED = errors.diagnostic(
  'REJECTS_REFUSED',
  'The acknowledgement rejects the group or the interchange that this unit is in. It says why.',
);

/** Keeps an acknowledgement and the output in agreement: each rejects all that the other does. */
export class Acknowledgement {
  refuses = false;
  /** What the review found, in order: each fault, and the numbers of the first and last unit of each refusal. */
  private readonly findings: HeldValues<Diagnostic | [number, number]>;
  /** The acknowledgement as the review made it, which stands unless a unit is set aside. */
  private readonly events: HeldValues<TreeEvent>;
  /** The piece that was looked up last. Units are asked for nearly in order. */
  private cursor = 1;

  constructor(
    private readonly input: Stored,
    private readonly job: RejectingJob,
    private readonly ack: AckOptions,
    private readonly options: RunOptions,
    private readonly context: RunContext,
  ) {
    this.findings = new HeldValues(context);
    this.events = new HeldValues(context);
  }

  async review(): Promise<void> {
    const { findings, events } = this;
    const onRefused = (first: number, last: number): void => {
      this.refuses = true;
      findings.add([first, last]);
    };
    const keeper: Writer = () => ({
      open: (node) => events.add({ type: 'open', node }),
      node: (node) => events.add({ type: 'node', node }),
      close: () => events.add({ type: 'close' }),
      end: ignore,
    });
    const options = { ...settingsOf(this.options), onFault: (fault: Diagnostic) => findings.add(fault) };
    const error = await new Attempt({ reader: this.reader({ onRefused }), writer: keeper }, options).end(
      piecesOf(this.input),
    );
    if (error) throw error;
  }

  /** Sets aside the units that the review did not accept. */
  setAsideIn(ledger: Ledger, all: Selection): void {
    const found = new Map<number, Diagnostic[]>();
    for (const finding of this.findings) {
      if (Array.isArray(finding)) {
        for (let index = finding[0]; index <= Math.min(finding[1], ledger.pieces.units); index++) {
          const piece = this.pieceOf(index, ledger);
          ledger.setAside(piece, found.get(piece) ?? [REFUSED]);
          found.delete(piece);
        }
        continue;
      }
      const { piece = 0, diagnostic } = all.trace(finding);
      const earlier = found.get(piece) ?? [];
      if (earlier.length < this.context.limits.faults) earlier.push(diagnostic);
      found.set(piece, earlier);
    }
  }

  /** Writes it, with a rejection for each unit that is set aside. */
  async write(ledger?: Ledger): Promise<void> {
    const { ack, context } = this;
    const setAside = (index: number): boolean =>
      !!ledger && index <= ledger.pieces.units && ledger.pieces.isSetAside(this.pieceOf(index, ledger));
    const stands = !ledger?.rejected;
    const stages = {
      reader: stands ? this.replay() : this.reader({ setAside }),
      writer: ack.writer ?? ediWriter.stage(),
    };
    const output = context.createTempFile();
    const attempt = new Attempt(stages, settingsOf(this.options), (bytes) => output.write(bytes));
    const error = await attempt.end(stands ? [] : piecesOf(this.input));
    if (error) throw error;
    for (const chunk of piecesOf(output)) await ack.onBytes(chunk);
  }

  private reader(own: EdiAckOptions): Reader {
    const { kind: ack, now } = this.ack;
    return ediAckReader.stage({ ...this.job.input.options, ...own, ack, now, rejectUnreadable: true });
  }

  private replay(): Reader {
    const events = this.events[Symbol.iterator]();
    return (sink) => ({
      write: ignore,
      end: ignore,
      pump() {
        const next = events.next();
        if (!next.done) sendEvents([next.value], sink);
        return !next.done;
      },
    });
  }

  private pieceOf(index: number, { pieces }: Ledger): number {
    for (let step = 1; ; this.cursor += step) {
      if (this.cursor >= pieces.end) step = -1;
      else if (pieces.kindOf(this.cursor) === 'unit') {
        step = Math.sign(index - pieces.get(this.cursor, Field.count));
        if (step === 0) return this.cursor;
      }
    }
  }
}
