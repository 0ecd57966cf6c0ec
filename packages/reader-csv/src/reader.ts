import { type ByteStage, type EventSink, type RunContext, TextInput, TransloomError } from '@transloom/stream-core';
import type { ReaderSharing } from '@transloom/stream-core/internal';
import { lastBorder } from './border.js';
import { errors } from './errors.js';
import { judgeSample } from './layout.js';
import type { CsvReaderOptions } from './options.js';
import { RowSplitter } from './row-splitter.js';
import { Sampler } from './sample.js';
import { Table, type TakenRows } from './table.js';

/** One run: holds the first lines until they show the layout, then streams rows. */
export class CsvReader implements ByteStage {
  private readonly input: TextInput;
  private readonly sampler: Sampler;
  private started: { splitter: RowSplitter; table: Table } | undefined;

  constructor(
    private readonly sink: EventSink,
    private readonly context: RunContext,
    private readonly options: CsvReaderOptions,
  ) {
    this.sampler = new Sampler(options.skipLines ?? 0);
    this.input = new TextInput({ encoding: options.encoding, warn: (warning) => context.warn(warning) }, (text) => {
      if (this.started) this.started.splitter.write(text);
      else if (this.sampler.add(text)) this.start();
    });
  }

  write(bytes: Buffer): void {
    this.decode(() => this.input.write(bytes));
  }

  end(): void {
    this.decode(() => this.input.end());
    const { splitter, table } = this.started ?? this.start();
    splitter.split(true);
    table.end();
  }

  share(): ReaderSharing {
    return {
      state: () => (this.input.canBeCut && this.started?.splitter.isAtRest ? this.started.table.state() : undefined),
      lastBorder: (bytes) => lastBorder(bytes, this.started?.splitter.dialect ?? { delimiter: ',', quote: '"' }),
      place: () => ({ line: this.started?.splitter.line ?? 1, column: 1 }),
      moveTo: (place) => {
        if (this.started) this.started.splitter.line = place.line;
      },
      take: () => this.started?.table.take(),
      add: (taken) => this.started?.table.addTaken(taken as TakenRows),
    };
  }

  private decode(action: () => void): void {
    try {
      action();
    } catch (error) {
      const isPacked = error instanceof TransloomError && this.input.isPacked;
      throw isPacked ? errors.error('CSV_NOT_TEXT', error.reason, error.location) : error;
    }
  }

  private start(): { splitter: RowSplitter; table: Table } {
    const { options, sampler } = this;
    const { quote = '"' } = options;
    const { layout, trim, sepLine } = judgeSample(sampler.sample(), options, this.sink.wanted, sampler.line);
    const line = sampler.line + (sepLine === '' ? 0 : 1);
    const table = new Table(this.sink, this.context, options, layout);
    const dialect = { delimiter: layout.delimiter, quote, trim };
    const splitter = new RowSplitter(dialect, this.context.limits, line, table);
    this.started = { splitter, table };
    this.input.leaveLinesTo(splitter);
    splitter.write(sampler.text.slice(sepLine.length));
    return this.started;
  }
}
