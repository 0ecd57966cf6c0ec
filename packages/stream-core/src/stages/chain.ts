import { TransloomError } from '../diagnostics/error.js';
import { cutEvents, errors } from '../errors.js';
import { isKeyed } from '../objects/plain-tree.js';
import type { RunOptions } from '../options/run-options.js';
import { FOREIGN_SAMPLE, recogniseForeignFile } from '../text/foreign-files.js';
import { EventCollector, type EventSink, sendEvents, type TreeEvent } from '../tree/events.js';
import { OutputBuffer } from './output-buffer.js';
import { Run } from './run-context.js';
import type { ByteStage, ObjectStage, Stage, Stages } from './stage.js';

/** Work that pauses wherever output may be taken, and yields a promise where it has to wait. */
export type Work = Generator<Promise<unknown> | undefined, void, void>;

// A larger chunk is fed in slices, because what a small one turns into dies young: 64 KB ones need half as much again.
const SLICE_BYTES = 16 * 1024;
const NEAR_BYTES = 2048;
const ENDS_IN_HALF_A_PAIR = /[\uD800-\uDBFF]$/;
const NEVER_IN_UTF8 = Buffer.of(0xff);
// A reader of the user's own may well take such a file, and CSV or fixed width may be meant for foreign text.
const REFUSES_FOREIGN_TEXT = /^(?:BAD_ENCODING|EDI_NOT_EDI|(?:XML|JSON|SWIFT|IDOC)_)/;
const ONLY_REFUSES = /^(?:BAD_ENCODING|EDI_NOT_EDI|CSV_NOT_TEXT|FIXED_BAD_TEXT)$/;
const REFUSES_BINARY = new RegExp(`${REFUSES_FOREIGN_TEXT.source}|^(?:CSV|FIXED)_`);

/** Half a surrogate pair would silently become U+FFFD. A byte that UTF-8 lacks has the reader report its place. */
function encodeText(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(/\p{Surrogate}/u).flatMap((part) => [NEVER_IN_UTF8, Buffer.from(part)]);
  return Buffer.concat(parts.slice(1));
}

/** A slice ends with a line where one is near, since the stages are fastest with records that come whole. */
function sliceAt(bytes: Buffer, start: number): Buffer {
  const slice = bytes.subarray(start, start + SLICE_BYTES);
  if (start + slice.length === bytes.length) return slice;
  const lineEnd = slice.subarray(-NEAR_BYTES).lastIndexOf('\n');
  return lineEnd < 0 ? slice : slice.subarray(0, SLICE_BYTES - NEAR_BYTES + lineEnd + 1);
}

const mixedInput = (): Error => errors.error('BAD_EVENTS', 'A stream takes either objects or events, not both.');

/** An event that is not in a batch is a mistake, and not a record. */
function isEvent({ type, node, ...rest }: Record<string, unknown>): boolean {
  return (type === 'open' || type === 'node') && isKeyed(node) && Object.keys(rest).length === 0;
}

/** One run of connected stages, apart from whatever drives it. */
export class Chain {
  private readonly run: Run;
  readonly stages: Stage[] = [];
  private readonly reader: ByteStage | undefined;
  private readonly objects: ObjectStage | undefined;
  private readonly firstSink: EventSink;
  private readonly result: OutputBuffer | EventCollector;
  private readonly onInput: Stages['onInput'];
  private started = false;
  private heldText = '';
  /** The first bytes, which may explain a failure. */
  private head: Buffer | undefined;
  private depth = 0;
  private hasEvents = false;
  private objectCount = 0;

  constructor({ reader, objects, processors = [], writer, onInput }: Stages, options: RunOptions) {
    this.run = new Run(options);
    this.onInput = onInput;
    try {
      let sink: EventSink;
      if (writer) {
        this.result = new OutputBuffer();
        sink = this.prepend(writer(this.result, this.run));
      } else sink = this.result = new EventCollector();
      for (const processor of processors.toReversed()) sink = this.prepend(processor(sink, this.run));
      this.firstSink = sink;
      this.reader = reader && this.prepend(reader(sink, this.run));
      this.objects = objects?.(sink, this.run);
    } catch (error) {
      void this.abandon();
      throw error;
    }
  }

  /** The output since the last call. */
  take(): Buffer | TreeEvent[] | undefined {
    return this.result.take();
  }

  *write(chunk: unknown): Work {
    if (this.reader) yield* this.writeBytes(this.toBytes(chunk));
    else yield* this.act(0, () => (Array.isArray(chunk) ? this.send(chunk) : this.sendObject(chunk)));
  }

  *writeBytes(bytes: Buffer): Work {
    this.onInput?.(bytes);
    this.keepHead(bytes);
    for (let start = 0; start < bytes.length;) {
      const slice = sliceAt(bytes, start);
      start += slice.length;
      yield* this.act(0, () => this.reader?.write(slice));
    }
  }

  *end(): Work {
    if (this.heldText !== '') yield* this.write(Buffer.alloc(0));
    if (this.depth > 0) throw cutEvents();
    if (this.objects && !this.hasEvents) yield* this.act(0, () => this.objects?.end());
    for (const [index, stage] of this.stages.entries()) yield* this.act(index, () => stage.end());
    this.run.throwIfFaults();
  }

  /** Gives an error about the data the name of the input, and says so if that is no kind of file for a reader. */
  explain(error: unknown): unknown {
    if (!(error instanceof TransloomError) || error.kind !== 'data') return error;
    const { code, kind, location } = error.locate({ file: this.run.file });
    const foreign = this.head && recogniseForeignFile(this.head);
    if (!foreign || !(foreign.isText ? REFUSES_FOREIGN_TEXT : REFUSES_BINARY).test(code)) return error;
    const reason = ONLY_REFUSES.test(code) ? foreign.reason : `${error.reason} ${foreign.reason}`;
    return new TransloomError({ code, kind, location, reason, cause: error });
  }

  /** Releases everything, even if some stage fails to close. It then rejects with the first such failure. */
  async dispose(): Promise<void> {
    this.run.dispose();
    const closing = this.stages.splice(0).map(async (stage) => stage.dispose?.());
    for (const result of await Promise.allSettled(closing)) if (result.status === 'rejected') throw result.reason;
  }

  /** Releases everything, where the run's own result or error matters more than a failed close. */
  abandon(): Promise<void> {
    return this.dispose().catch(() => undefined);
  }

  private keepHead(bytes: Buffer): void {
    const { head } = this;
    if (!head) this.head = bytes.subarray(0, FOREIGN_SAMPLE);
    else if (head.length < FOREIGN_SAMPLE) this.head = Buffer.concat([head, bytes.subarray(0, FOREIGN_SAMPLE)]);
  }

  private prepend<S extends Stage>(stage: S): S {
    this.stages.unshift(stage);
    return stage;
  }

  private *act(index: number, action: () => void): Work {
    this.run.signal?.throwIfAborted();
    try {
      action();
    } catch (error) {
      // Later stages first see what came before the fault, so which error wins does not depend on the chunks.
      yield* this.settle(index + 1);
      throw error;
    }
    yield* this.settle(index);
  }

  private *settle(index: number): Work {
    const stage = this.stages[index];
    if (!stage) {
      yield;
      return;
    }
    for (;;) {
      const more = stage.pump?.() ?? false;
      // The promise is awaited below, but may fail before then.
      if (typeof more !== 'boolean') more.catch(() => undefined);
      yield* this.settle(index + 1);
      if (more === false) return;
      if (more !== true) yield more;
      this.run.signal?.throwIfAborted();
    }
  }

  private sendObject(chunk: unknown): void {
    const { objects } = this;
    if (!objects || !isKeyed(chunk) || ('node' in chunk && isEvent(chunk))) {
      const takes = objects ? 'plain objects or arrays of events' : 'arrays of events';
      throw errors.error('BAD_EVENTS', `This stream takes ${takes}. Put a reader before it.`);
    }
    if (this.hasEvents) throw mixedInput();
    this.objectCount++;
    try {
      objects.write(chunk);
    } catch (error) {
      throw error instanceof TransloomError ? error.locate({ record: this.objectCount }) : error;
    }
  }

  private send(chunk: unknown[]): void {
    if (this.objectCount > 0) throw mixedInput();
    this.hasEvents = true;
    for (const event of chunk as (Partial<TreeEvent> | undefined)[]) {
      if (event?.type === 'open') this.depth++;
      else if (event?.type !== 'node' && (event?.type !== 'close' || this.depth-- === 0)) {
        const advice = this.objects ? ' Write plain objects one at a time, not in an array.' : '';
        throw errors.error(
          'BAD_EVENTS',
          `An event must be "open", "node", or the "close" of an open container.${advice}`,
        );
      }
    }
    sendEvents(chunk as TreeEvent[], this.firstSink);
  }

  /** A reader's chunk as bytes. */
  toBytes(chunk: unknown): Buffer {
    const { started, heldText } = this;
    this.heldText = '';
    if (chunk instanceof Uint8Array) {
      this.started ||= chunk.length > 0;
      const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      return heldText === '' ? bytes : Buffer.concat([encodeText(heldText), bytes]);
    }
    if (typeof chunk !== 'string')
      throw errors.error('BAD_EVENTS', 'A reader takes bytes or text. To read a stream, pipe it into the stream form.');
    if (chunk === '' && !started) return Buffer.alloc(0);
    this.started = true;
    // A string is already decoded. The byte-order mark keeps a reader from obeying an encoding that it declares.
    const text = (started || chunk.startsWith('\uFEFF') ? heldText : '\uFEFF') + chunk;
    if (!ENDS_IN_HALF_A_PAIR.test(text.slice(-1))) return encodeText(text);
    this.heldText = text.slice(-1);
    return encodeText(text.slice(0, -1));
  }
}
