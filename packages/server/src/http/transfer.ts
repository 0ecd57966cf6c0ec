import type { Settings } from '../options.js';
import type { Version } from '../store/store.js';
import { PIECE_BYTES, type Report, type RunTask } from '../threads/messages.js';
import type { Pool } from '../threads/pool.js';
import type { Job } from '../threads/thread.js';
import type { Exchange } from './exchange.js';
import { RequestBody } from './request-body.js';
import { Result } from './result.js';
import type { RunRequest } from './run-request.js';

/** Carries a posted document to a thread, and its result back. */
export class Transfer {
  private readonly body: RequestBody;
  private readonly result: Result;
  private job: Job | undefined;
  private piecesWanted = 0;
  private hasSentAll = false;

  constructor(
    private readonly exchange: Exchange,
    private readonly version: Version,
    private readonly asked: RunRequest,
    private readonly pool: Pool,
    settings: Settings,
  ) {
    this.body = new RequestBody(exchange, settings.maxBody, () => (this.job ? this.feed(this.job) : this.submit()));
    // Many clients read nothing until they have sent everything. Each side would wait for the other for ever.
    this.result = new Result(exchange, settings, () => this.body.spill(settings.tempDirectory));
  }

  /** A small document takes no thread until all of it is here. */
  private submit(): void {
    const { body, exchange, pool } = this;
    if (!body.hasArrived && body.queuedBytes <= PIECE_BYTES) return;
    const { name, file, sha256 } = this.version;
    const { registers, strict } = this.asked;
    const start = body.takeQueued().reduce((text, bytes) => text + bytes.toString('latin1'), '');
    const task: RunTask = { type: 'run', name, file, sha256, registers, strict, start, hasMore: !body.hasArrived };
    const job: Job = { task, onReport: (report) => exchange.attempt(() => this.hear(job, report)) };
    this.job = job;
    exchange.onOver(() => pool.cancel(job));
    pool.submit(job);
  }

  private feed(job: Job): void {
    for (; this.piecesWanted > 0 && !this.hasSentAll; this.piecesWanted--) {
      const piece = this.body.take();
      if (!piece && !this.body.hasArrived) return;
      this.hasSentAll = !piece;
      // A piece that shares its memory is copied, and any other is handed over.
      const bytes = piece && (piece.length === piece.buffer.byteLength ? piece : new Uint8Array(piece));
      job.seat?.thread.signal(job, { type: 'input', bytes }, bytes && [bytes.buffer as ArrayBuffer]);
    }
  }

  private hear(job: Job, report: Report): void {
    if (report.type === 'done') this.result.end(report.rest, report.summary);
    else if (report.type === 'failed') this.exchange.fail(report.failure);
    else if (report.type === 'output') {
      // Headers can be right only once the last rule that may set one has run.
      const hold = this.asked.hold || report.mayEmit;
      this.result.write(report.bytes, report.summary, hold, () => job.seat?.thread.signal(job, { type: 'taken' }));
    } else if (report.type === 'more') {
      this.piecesWanted++;
      this.feed(job);
    }
  }
}
