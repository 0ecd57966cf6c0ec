import type { RunContext } from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import { BlockScanner } from './block-scanner.js';
import type { MessageHandler } from './handler.js';
import { LineSplitter } from './line-splitter.js';
import { Warnings } from './warnings.js';

/** Tells where messages start and what they hold. It throws as the reader does, and warns of nothing. */
export class MessageFinder {
  private readonly scanner: BlockScanner;
  private readonly lines: LineSplitter;

  constructor(context: Pick<RunContext, 'limits'>, handler: Pick<MessageHandler, 'startMessage' | 'block' | 'field'>) {
    const { limits } = context;
    const whole = { startText: ignore, endText: ignore, endMessage: ignore, ...handler };
    this.scanner = new BlockScanner(whole, new Warnings({ warn: ignore }), limits);
    this.lines = new LineSplitter(limits, (text, line, column) => this.scanner.line(text, line, column));
  }

  /** Whether `@@` ends a line too. */
  get usesAtSigns(): boolean {
    return this.lines.usesAtSigns;
  }

  write(text: string): void {
    this.lines.write(text);
  }

  end(): void {
    this.scanner.end(this.lines.end());
  }
}
