import {
  type ByteStage,
  type Diagnostic,
  type EventSink,
  type Location,
  type RunContext,
  type Wanted,
  wantEverything,
} from '@transloom/stream-core';
import { FirstTimes } from '@transloom/stream-core/internal';
import {
  type FileFormat,
  type LoopHandler,
  type LoopLayout,
  LoopWalker,
  type RecordLayout,
} from '@transloom/syntax-fixedwidth';
import { ColumnReader, type Surroundings } from './columns.js';
import { startsWithDescriptors } from './descriptors.js';
import { errors } from './errors.js';
import { createFramer, type Framer } from './framing.js';
import { NachaChecks } from './nacha-checks.js';
import type { FixedWidthReaderOptions } from './options.js';
import { RecordHandler } from './record-handler.js';
import { RecordInput } from './record-input.js';
import { RecordText } from './record-text.js';

/** One run: gives each record its layout and its place in the loops. */
export class FixedWidthReader extends RecordHandler implements ByteStage, LoopHandler, Surroundings {
  private readonly input: RecordInput;
  private readonly framer: Framer;
  private readonly totals: NachaChecks | undefined;
  private readonly walker: LoopWalker;
  private readonly columns: ColumnReader;
  /** What is read of the root and of each open loop. */
  private readonly wanted: (Wanted | undefined)[] = [];
  private readonly warned = new FirstTimes();
  private count = 0;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    format: FileFormat,
    private readonly options: FixedWidthReaderOptions,
  ) {
    super(format);
    if (format.dictionary.controlTotals) this.totals = new NachaChecks(this);
    this.framer = createFramer(format, this, context.limits);
    const isPlain = !format.descriptors && format.delimiter === undefined;
    const probe = (head: Buffer, isWhole: boolean): boolean | undefined => startsWithDescriptors(head, isWhole, format);
    this.input = new RecordInput(
      format.units,
      format.hasBinary,
      (units) => this.framer.write(units),
      isPlain ? probe : undefined,
    );
    this.walker = new LoopWalker(format.root, this);
    this.columns = new ColumnReader(format, this.input, options, context, this);
  }

  write(bytes: Buffer): void {
    this.input.write(bytes);
  }

  end(): void {
    this.input.write();
    this.framer.end();
    if (this.headersLeft > 0) {
      const reason = 'Expected a header record, found the end of the input. Check that the file is whole.';
      throw errors.error('FIXED_HEADER_MISSING', reason, this.nextPlace());
    }
    this.openRoot();
    this.walker.end();
    this.sink.close();
  }

  record(text: string): void {
    this.line++;
    const { header } = this.format;
    // Within a header of several records, an empty line is one of them.
    if (text === '' && (this.headersLeft === 0 || this.count === 0)) return;
    this.openRoot();
    const record = new RecordText(text);
    if (header && this.headersLeft > 0) {
      this.headersLeft--;
      this.count++;
      this.send(record, header);
      return;
    }
    const candidates = this.ids.match(record);
    if (this.isFiller(record, candidates[0])) return;
    this.count++;
    const layout = this.walker.place(candidates);
    if (layout) {
      this.sendShaped(record, layout);
      this.totals?.check(text);
    } else {
      const error = this.unknown(record, this.locate());
      if (!this.options.validate) throw error;
      this.context.fault({ code: error.code, reason: error.reason, location: error.location });
    }
  }

  openLoop({ name, structure }: LoopLayout): void {
    const wanted = this.wanted.at(-1)?.child(name);
    this.wanted.push(wanted);
    if (wanted) this.sink.open({ name, repeats: true, line: this.line, column: 1, structure });
  }

  closeLoop(): void {
    if (this.wanted.pop()) this.sink.close();
  }

  problem(problem: Diagnostic, subject: string): void {
    if (this.options.validate) this.context.fault(problem);
    else this.warnOnce(problem, subject);
  }

  warnOnce(warning: Diagnostic, subject: string): void {
    if (this.warned.isNew(`${warning.code} ${subject}`)) this.context.warn(warning);
  }

  locate(): Location {
    return { line: Math.max(this.line, 1), column: 1, record: this.count || undefined };
  }

  nextPlace(): Location {
    return { line: this.line + 1, column: 1, record: this.count + 1 };
  }

  private openRoot(): void {
    if (this.wanted.length > 0) return;
    const { name, structure } = this.format.root;
    this.wanted.push((this.sink.wanted ?? wantEverything).child(name));
    this.sink.open({ name, line: 1, column: 1, structure });
  }

  private sendShaped(record: RecordText, layout: RecordLayout): void {
    this.shapes.remember(record, layout);
    if (!layout.variants) this.send(record, layout);
    else {
      const locate = (): Location => this.locate();
      const shaped = this.shapes.shape(record, layout, locate);
      this.send(this.shapes.fitted(record, layout, shaped, locate), shaped);
    }
  }

  private send(record: RecordText, layout: RecordLayout): void {
    const { name, structure } = layout;
    const wanted = this.wanted.at(-1)?.child(name);
    const children = this.columns.read(record, layout, wanted);
    if (wanted) this.sink.node({ name, children, repeats: structure.repeats, line: this.line, column: 1 });
  }

  /** Whether it only fills a block, or is a blank line that is no record. */
  private isFiller({ text, length }: RecordText, layout: RecordLayout | undefined): boolean {
    if (this.isBlockFiller(text) && length >= this.shapes.shortest) return true;
    if (layout?.variants && this.format.hasBinary) return false;
    return (!layout || length < layout.length) && text.trim() === '';
  }
}
