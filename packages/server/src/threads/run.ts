import type { Transform } from 'node:stream';
import { type Diagnostic, TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import {
  PIECE_BYTES,
  type Report,
  type RunTask,
  type Signal,
  type Summary,
  type ThreadData,
  WINDOW,
} from './messages.js';
import { EMIT_HEADER, type Loaded } from './templates.js';

const MOST_WARNINGS = 20;
const ignore = (): void => undefined;
// What functions log may quote the document.
const logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };

/** One run, inside its thread. It asks for input as it uses it, and pauses while its output is not taken. */
export class Run {
  private readonly stream: Transform;
  private readonly registers: Map<string, string>;
  private readonly registerTypes = new Map<string, string>();
  private readonly warnings: Diagnostic[] = [];
  private warningCount = 0;
  private gathered: Buffer[] = [];
  private gatheredBytes = 0;
  private untaken = 0;

  constructor(
    private readonly task: RunTask,
    private readonly loaded: Loaded,
    { registers, secretKey, limits, memoryBudget, tempDirectory }: ThreadData,
    private readonly report: (report: Report, transfer?: ArrayBuffer[]) => void,
  ) {
    this.registers = task.registers ?? new Map<string, string>();
    for (const [name, value] of registers) this.registers.set(name, value);
    this.stream = loaded.template.createStream({
      registers: this.registers,
      registerTypes: this.registerTypes,
      onWarning: (warning) => this.warn(warning),
      logger,
      secretKey,
      limits,
      memoryBudget,
      tempDirectory,
    });
  }

  /** Gives the last report, once the run has released all that it opened. */
  finish(): Promise<Report> {
    const { stream, task } = this;
    stream.on('data', (bytes: Buffer) => this.gather(bytes)).on('error', ignore);
    stream.write(Buffer.from(task.start, 'latin1'));
    if (task.hasMore) for (let asked = 0; asked < WINDOW; asked++) this.report({ type: 'more' });
    else stream.end();
    return new Promise((resolve, reject) => {
      stream.on('close', () => {
        if (stream.errored) reject(stream.errored);
        else resolve({ type: 'done', rest: Buffer.concat(this.gathered).toString('latin1'), summary: this.summary() });
      });
    });
  }

  hear(signal: Signal): void {
    const { stream } = this;
    if (stream.destroyed) return;
    if (signal.type === 'cancel') stream.destroy(errors.error('SERVER_CANCELLED', 'The run was cancelled.'));
    else if (signal.type === 'taken') {
      if (--this.untaken < WINDOW) stream.resume();
    } else if (!signal.bytes) stream.end();
    else stream.write(signal.bytes, () => stream.destroyed || this.report({ type: 'more' }));
  }

  private warn({ code, reason, location }: Diagnostic): void {
    if (this.task.strict) throw new TransloomError({ code, reason, location, kind: 'data' });
    if (++this.warningCount <= MOST_WARNINGS) this.warnings.push({ code, reason, location });
  }

  private gather(chunk: Buffer): void {
    this.gathered.push(chunk);
    this.gatheredBytes += chunk.length;
    if (this.gatheredBytes < PIECE_BYTES) return;
    // Memory of its own can be handed over.
    const bytes = Buffer.allocUnsafeSlow(this.gatheredBytes);
    this.gathered.reduce((offset, each) => offset + each.copy(bytes, offset), 0);
    this.gathered = [];
    this.gatheredBytes = 0;
    this.report({ type: 'output', bytes, summary: this.summary(), mayEmit: this.loaded.mayEmit }, [bytes.buffer]);
    if (++this.untaken >= WINDOW) this.stream.pause();
  }

  private summary(): Summary {
    const { warningCount } = this;
    const summary: Summary = { contentType: this.loaded.contentType, warningCount };
    if (warningCount > 0) summary.warnings = this.warnings;
    for (const [name, type] of this.registerTypes) {
      const value = this.registers.get(name);
      if (type === EMIT_HEADER && value !== undefined) (summary.emitted ??= []).push([name, value]);
    }
    return summary;
  }
}
