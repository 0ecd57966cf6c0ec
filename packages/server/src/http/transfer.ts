import {
  type Assignment,
  PIECE_BYTES,
  type Pool,
  type Report,
  type RunTask,
  sendInput,
  signalTo,
} from '@transloom/runner';
import type { Diagnostic } from '@transloom/stream-core';
import type { Settings } from '../options.js';
import { inOwnWords } from '../problem.js';
import type { Version } from '../store/store.js';
import type { Facts } from '../threads.js';
import type { Exchange } from './exchange.js';
import { RequestBody } from './request-body.js';
import { Result } from './result.js';
import type { RunRequest } from './run-request.js';

const MOST_WARNINGS = 20;

/** Carries a posted document to a thread, and its result back. */
export class Transfer {
  private readonly body: RequestBody;
  private readonly result: Result;
  private assignment: Assignment | undefined;
  private readonly warnings: Diagnostic[] = [];
  private readonly tempDirectory: string | undefined;
  private piecesWanted = 0;
  private hasSentAll = false;

  constructor(
    private readonly exchange: Exchange,
    private readonly version: Version,
    private readonly asked: RunRequest,
    private readonly pool: Pool,
    settings: Settings,
  ) {
    this.tempDirectory = settings.tempDirectory;
    this.body = new RequestBody(exchange, settings.maxBody, () =>
      this.assignment ? this.feed(this.assignment) : this.submit(),
    );
    // Many clients read nothing until they have sent everything. Each side would wait for the other for ever.
    this.result = new Result(exchange, settings, () => this.body.spill(settings.tempDirectory));
  }

  /** A small document takes no thread until all of it is here. */
  private submit(): void {
    const { body, exchange, pool, tempDirectory } = this;
    if (!body.hasArrived && body.queuedBytes <= PIECE_BYTES) return;
    const { name, file, sha256 } = this.version;
    const { registers, strict, rejects, encoding } = this.asked;
    const start = body.takeQueued().reduce((text, bytes) => text + bytes.toString('latin1'), '');
    const task: RunTask = {
      type: 'run',
      key: file + sha256 + (encoding ?? ''),
      spec: encoding ? { name, file, sha256, encoding } : { name, file, sha256 },
      // Each property costs time to send, even one without a value.
      settings:
        (registers ?? rejects) ? { registers: Object.fromEntries(registers ?? []), rejects, tempDirectory } : {},
      warnings: { strict, shownOfAKind: MOST_WARNINGS },
      start,
      hasMore: !body.hasArrived,
    };
    const assignment: Assignment = {
      task,
      onReport: (report) => exchange.attempt(() => this.hear(assignment, report)),
    };
    this.assignment = assignment;
    exchange.onOver(() => pool.cancel(assignment));
    pool.submit(assignment);
  }

  private feed(assignment: Assignment): void {
    for (; this.piecesWanted > 0 && !this.hasSentAll; this.piecesWanted--) {
      const piece = this.body.take();
      if (!piece && !this.body.hasArrived) return;
      this.hasSentAll = !piece;
      sendInput(assignment, piece);
    }
  }

  private factsOf({ facts }: { facts: unknown }): Facts {
    const { boundary } = this.asked.rejects ?? {};
    return boundary
      ? { ...(facts as Facts), contentType: `multipart/form-data; boundary=${boundary}` }
      : (facts as Facts);
  }

  private hear(assignment: Assignment, report: Report): void {
    if (report.type === 'done') {
      let warningCount = 0;
      for (const count of report.warningCounts?.values() ?? []) warningCount += count;
      this.result.end(report.rest, { warnings: this.warnings, warningCount, ...this.factsOf(report) });
    } else if (report.type === 'failed') this.exchange.fail(inOwnWords(report.failure));
    else if (report.type === 'warning') {
      const { code, reason, location } = report.warning;
      if (this.warnings.length < MOST_WARNINGS) this.warnings.push({ code, reason, location });
    } else if (report.type === 'output') {
      const facts = this.factsOf(report);
      // Headers can be right only once the last rule that may set one has run.
      this.result.write(report.bytes, facts, this.asked.hold || facts.mayEmit, () =>
        signalTo(assignment, { type: 'taken' }),
      );
    } else if (report.type === 'more') {
      this.piecesWanted++;
      this.feed(assignment);
    }
  }
}
