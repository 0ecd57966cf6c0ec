import { on } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { Location, RunContext } from '@transloom/stream-core';
import { withoutDeclaration } from '../declared-encoding.js';
import { errors } from '../errors.js';
import { localPath } from '../folders.js';
import { validatorFile } from '../validator-file.js';
import { DEFAULT_VALIDATION_LIMIT, type ValidationOptions } from './options.js';
import type { Finding, Grammar, Job, Report } from './protocol.js';
import { type DocumentFacts, SchemaFiles } from './schema-files.js';

type Result = Exclude<Report, { type: 'file' }>;

const BATCH_LENGTH = 16 * 1024;
const LONGEST_MESSAGE = 600;
// Not a literal, whose class of letters every start would compile.
const URI_BEFORE_NAME = String.raw`(?<=['\s])\{[^\s{}']+\}(?=[\p{L}_])`;

/** libxml2's message, without the namespace URIs that bury its names, unless a namespace is what is wrong. */
function plainly(finding: Finding): string {
  const message = finding.message.slice(0, 10 * LONGEST_MESSAGE).trim();
  const keepsUris = message.includes('validation root') || sameNameExpected(message);
  const line = (keepsUris ? message : message.replace(new RegExp(URI_BEFORE_NAME, 'gu'), '')).replace(/\p{Cc}/gu, ' ');
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line;
}

function sameNameExpected(message: string): boolean {
  const name = /^Element '(?:\{[^}]*\})?([^']+)'/.exec(message)?.[1];
  const expected = message.split('Expected is')[1]?.split(/[\s,}]+/) ?? [];
  return name !== undefined && expected.includes(name);
}

/** Gathers the text of one document, and validates it whole once it has ended. */
export class Validation {
  private readonly files: SchemaFiles;
  private readonly named: Grammar | undefined;
  private chunks: Buffer[] = [];
  private text = '';
  private size = 0;
  private facts: DocumentFacts | undefined;
  private worker: Worker | undefined;

  /** A validation, if the options ask for one. */
  static start(options: ValidationOptions, context: RunContext, side: 'input' | 'output'): Validation | undefined {
    return (options.validate ?? Boolean(options.schema)) ? new Validation(options, context, side) : undefined;
  }

  private constructor(
    private readonly options: ValidationOptions,
    private readonly context: RunContext,
    private readonly side: 'input' | 'output',
  ) {
    this.files = new SchemaFiles(options, side === 'input' ? context.file : undefined);
    this.named = this.files.named();
  }

  add(text: string): void {
    this.text += text;
    if (this.text.length >= BATCH_LENGTH) this.store();
  }

  /** The document has ended. The next `pump` validates it. */
  end(facts: DocumentFacts): void {
    this.facts = facts;
    this.store();
  }

  pump(): Promise<void> | false {
    const { facts } = this;
    this.facts = undefined;
    return facts ? this.run(this.named ?? this.files.namedBy(facts)).then((result) => this.deliver(result)) : false;
  }

  async dispose(): Promise<void> {
    await this.worker?.terminate();
  }

  private store(): void {
    // A carriage return alone ends a line too, but libxml2 does not count it. A final one waits for what follows.
    const waiting = !this.facts && this.text.endsWith('\r') ? '\r' : '';
    const text = this.text.slice(0, this.text.length - waiting.length).replace(/\r(?!\n)/g, '\n');
    const bytes = Buffer.from(this.size === 0 ? withoutDeclaration(text.replace(/^\uFEFF/, '')) : text);
    this.text = waiting;
    this.chunks.push(bytes);
    this.size += bytes.length;
    const { validationLimit = DEFAULT_VALIDATION_LIMIT } = this.options;
    if (this.size <= validationLimit) return;
    const reason =
      `The ${this.side} is past the limit "validationLimit" of ${validationLimit} bytes. ` +
      'Validation holds the whole document: raise that option, split the document, or do not validate it.';
    throw errors.error('XML_TOO_LARGE_TO_VALIDATE', reason);
  }

  private takeDocument(): Uint8Array<ArrayBuffer> {
    const document = new Uint8Array(this.size);
    let offset = 0;
    for (const chunk of this.chunks) {
      document.set(chunk, offset);
      offset += chunk.length;
    }
    this.chunks = [];
    return document;
  }

  private async run(grammar: Grammar): Promise<Result> {
    const threads = await import('node:worker_threads');
    const { port1: answers, port2: files } = new threads.MessageChannel();
    const document = this.takeDocument();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    const { signal, limits } = this.context;
    const workerData: Job = { document, grammar, mostFaults: limits.faults, files, answered };
    const transferList = [files, document.buffer];
    // The parent's flags, such as --input-type, may not suit a thread.
    const worker = (this.worker = new threads.Worker(validatorFile(), { workerData, transferList, execArgv: [] }));
    const reports = on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterator<[Report], undefined>;
    try {
      for (;;) {
        const { value: [report] = [] } = await reports.next().catch((cause: unknown) => this.stopped(cause));
        if (report?.type !== 'file') return report ?? this.stopped();
        answers.postMessage(this.files.read(report.reference));
        Atomics.store(answered, 0, 1);
        Atomics.notify(answered, 0);
      }
    } finally {
      await worker.terminate();
      await reports.return?.();
      answers.close();
    }
  }

  private stopped(cause?: unknown): never {
    this.context.signal?.throwIfAborted();
    const why = cause instanceof Error ? ` (${cause.message.trim()})` : '';
    throw errors.error(
      'XML_VALIDATOR_FAILED',
      `The validator stopped${why}. The document may be too large.`,
      {},
      { cause },
    );
  }

  private deliver(result: Result): void {
    if (result.type === 'badGrammar') {
      const [first = { message: 'It cannot be parsed.', line: 0 }] = result.findings;
      const file = (first.file && localPath(first.file, '.')) ?? this.options.schema;
      throw errors.error('XML_BAD_SCHEMA', `The schema is not sound: ${plainly(first)}`, {
        file,
        line: first.line || undefined,
      });
    }
    for (const finding of result.findings) {
      // Elements in a default namespace get paths such as /*/*[2], which help nobody.
      const path = finding.xpath?.includes('*') ? undefined : finding.xpath;
      const where = finding.line > 0 ? `Line ${finding.line} of the output` : 'The output';
      const location: Location = this.side === 'input' ? { line: finding.line || undefined, path } : { path };
      const reason = this.side === 'input' ? plainly(finding) : `${where} is not valid: ${plainly(finding)}`;
      this.context.fault(errors.diagnostic('XML_INVALID', reason, location));
    }
    if (!result.stoppedEarly) return;
    const reason = `Validation stopped at the limit "faults" of ${this.context.limits.faults}. There are more.`;
    this.context.warn(errors.diagnostic('XML_MORE_FAULTS', reason));
  }
}
