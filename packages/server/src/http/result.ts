import { piecesOf, TempFile } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { Settings } from '../options.js';
import type { Facts } from '../threads.js';
import type { Exchange } from './exchange.js';
import { emittedHeaders, type Headers, type Summary, unitHeaders, warningHeaders } from './result-headers.js';

const STALL_MS = 1000;

/** Sends a run's output: in one piece if it is small, from disk if it is held, and otherwise as it comes. */
export class Result {
  private held: TempFile | undefined;
  private sentRegisters = '';
  private readonly awaitingDrain: (() => void)[] = [];
  private stall: NodeJS.Timeout | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly settings: Settings,
    /** Called when the client has stopped reading. */
    private readonly onStall: () => void,
  ) {}

  /** Takes a piece that is not the last. `onTaken` is called when there is room for another. */
  write(bytes: Uint8Array, summary: Facts, hold: boolean, onTaken: () => void): void {
    const { exchange } = this;
    if (hold) {
      this.hold(bytes);
      onTaken();
      return;
    }
    if (!exchange.response.headersSent) {
      this.sentRegisters = JSON.stringify(summary.emitted ?? []);
      this.start(summary, { trailer: 'transloom-warning-count, transloom-warnings' });
    }
    this.send(bytes, onTaken);
  }

  /** `rest` has one byte in each character. */
  end(rest: string, summary: Summary): void {
    const { exchange, held } = this;
    const { response } = exchange;
    exchange.warningCount = summary.warningCount;
    const warnings = warningHeaders(summary, exchange.host.toJson);
    if (!response.headersSent) this.start(summary, { 'content-length': (held?.size ?? 0) + rest.length, ...warnings });
    else if (JSON.stringify(summary.emitted ?? []) === this.sentRegisters) response.addTrailers(warnings);
    else throw errors.error('SERVER_LATE_HEADER', 'A function changed an emit-header register after the first byte.');
    const pieces = held && piecesOf(held);
    const sendNext = (): void => {
      const piece = pieces?.next().value;
      // The pause lets other requests in, and keeps the stack flat.
      if (piece) this.send(piece, () => setImmediate(() => exchange.attempt(sendNext)));
      else {
        exchange.bytesOut += rest.length;
        response.end(rest, 'latin1');
      }
    };
    sendNext();
  }

  private start(summary: Facts, framing: Headers): void {
    const { id, transform, response } = this.exchange;
    response.writeHead(200, {
      'content-type': summary.contentType,
      'x-content-type-options': 'nosniff',
      'transloom-request-id': id,
      'transloom-version': transform?.version,
      ...(summary.units && unitHeaders(summary.units)),
      ...framing,
      ...(summary.emitted && emittedHeaders(summary)),
    });
  }

  private hold(bytes: Uint8Array): void {
    const { tempDirectory, maxHeld } = this.settings;
    if (!this.held) {
      const held = (this.held = new TempFile(tempDirectory));
      this.exchange.onOver(() => held.close());
    }
    if (this.held.size + bytes.length > maxHeld) {
      const reason = `This result has to wait for the end of its run, and is past the server's limit of ${maxHeld} bytes for that.`;
      throw errors.error('SERVER_RESULT_TOO_LARGE', reason);
    }
    this.held.write(bytes);
  }

  private send(bytes: Uint8Array, onTaken: () => void): void {
    const { exchange } = this;
    exchange.bytesOut += bytes.length;
    if (exchange.response.write(bytes)) onTaken();
    else if (this.awaitingDrain.push(onTaken) === 1) {
      this.stall = setTimeout(() => exchange.attempt(this.onStall), STALL_MS).unref();
      exchange.response.once('drain', () => {
        clearTimeout(this.stall);
        for (const waiting of this.awaitingDrain.splice(0)) waiting();
      });
    }
  }
}
