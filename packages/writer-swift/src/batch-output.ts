import { type Charset, type Location, type Output, TextOutput } from '@transloom/stream-core';
import { checkForRje } from './safety.js';
import type { TextBlock } from './text-block.js';

/** How messages are set apart in a file. */
export type Batch = 'plain' | 'rje' | 'dos-pcc';

const SECTOR_BYTES = 512;
const SLICE_LENGTH = 64 * 1024;

/** Encodes messages, whose lines end in LF so far, and frames them. */
export class BatchOutput {
  hasMessages = false;
  private readonly text: TextOutput;
  private location: Location = {};
  private separator = '';
  private endsBefore: TextBlock['endsBefore'] = 'any';
  private bytes = 0;

  constructor(
    output: Output,
    charset: Charset,
    private readonly batch: Batch,
    private readonly lineEnd: string,
  ) {
    const counting: Output = {
      write: (data) => {
        this.bytes += Buffer.byteLength(data);
        output.write(data);
      },
    };
    this.text = new TextOutput(batch === 'dos-pcc' ? counting : output, charset, () => this.location);
  }

  /** `start` is its first block or field, where it must not be taken for more narrative of the message before. */
  startMessage(start: string | undefined): void {
    const { endsBefore } = this;
    const isApart = start === undefined || endsBefore === 'any' || start.startsWith('{1:');
    if (!isApart && this.batch !== 'dos-pcc' && !(endsBefore === '20' && start.startsWith(':20:')))
      this.text.write(`\x03${this.lineEnd}`);
    this.text.write(this.batch === 'dos-pcc' ? '\x01' : this.separator);
  }

  write(text: string, location: Location): void {
    if (this.batch === 'rje') checkForRje(text, location);
    this.location = location;
    // In slices, as replacing millions of line ends at once takes many times the memory of the text.
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf('\n', start + SLICE_LENGTH) + 1 || text.length;
      this.text.write(text.slice(start, end).split('\n').join(this.lineEnd));
    }
  }

  endMessage(hasBlocks: boolean, endsBefore: TextBlock['endsBefore']): void {
    this.hasMessages = true;
    this.endsBefore = endsBefore;
    if (this.batch === 'dos-pcc') {
      this.text.write('\x03');
      while (this.bytes % SECTOR_BYTES > 0) this.text.write(' ');
    } else if (this.batch === 'plain' || !hasBlocks) this.text.write(this.lineEnd);
    if (this.batch === 'rje') this.separator = hasBlocks ? '$' : `$${this.lineEnd}`;
  }
}
