import { quote } from '@transloom/stream-core';
import { sameNumber } from '@transloom/syntax-edi';
import { LineRuns } from './line-runs.js';
import type { Tape } from './tape.js';

/** Indentation, the byte that opens an MLLP frame, and the byte-order mark of a file that was appended. */
const FILLER = String.raw`[\x00-\t\v\f\x0e-\x1b\x1d- ]{0,200}(?:\xEF\xBB\xBF\v?)?`;
const START = String.raw`${FILLER}(?:MSH\||(?:MSH|FHS|BHS)[^A-Za-z\d\s]{3}|[BF]TS(?![A-Za-z\d ]))`;
const LEADING_FILLER = new RegExp(`^${FILLER}`);
/** ISO 2022 Japanese, whose bytes may be those of the separator. */
const TWO_BYTE_TEXT = new RegExp(String.raw`\p{Cc}\$\P{Cc}*`, 'gu');

interface OpenBatch {
  trailer: 'BTS' | 'FTS';
  /** Messages with no BHS are a batch too, which an FTS counts. */
  hasHeader: boolean;
  count: number;
}

/** Each MSH starts a message. FHS and BHS open the envelopes. */
export class Hl7Cutter extends LineRuns {
  private readonly open: OpenBatch[] = [];

  constructor(private readonly tape: Tape) {
    super(START, '\r\n\x1c');
  }

  override end(): void {
    super.end();
    const missing = this.open.findLast(({ hasHeader }) => hasHeader)?.trailer;
    const reason = `The input ends before its ${missing ?? ''}, so this message may be cut short.`;
    if (missing) this.tape.end({ code: 'UNIT_CUT_SHORT', reason }, '\r');
    this.tape.end();
    this.closeDownTo(0, 'the end of the input');
  }

  protected addMarked(line: string): void {
    const { tape, open } = this;
    const segment = line.replace(LEADING_FILLER, '');
    const tag = segment.slice(0, 3);
    const separator = segment.charAt(3);
    const fields = segment
      .replace(TWO_BYTE_TEXT, '')
      .replace(/\p{Cc}+$/u, '')
      .split(separator, 11);
    const batchDepth = Number(open[0]?.trailer === 'FTS');
    tape.end();
    if (tag === 'MSH') {
      if (open.at(-1)?.trailer === 'FTS') this.openBatch('BTS', '');
      this.countOne();
      const type = (fields[8] ?? '').split(segment.charAt(4), 2).filter((part) => part !== '');
      tape.begin(type.join('_'), { message: fields[9] });
      tape.add(line);
    } else if (tag === 'FHS' || tag === 'BHS') {
      this.closeDownTo(tag === 'FHS' ? 0 : batchDepth, tag);
      this.openBatch(tag === 'FHS' ? 'FTS' : 'BTS', line, segment);
    } else {
      this.closeDownTo(batchDepth + Number(tag === 'BTS'), tag);
      this.addTrailer(tag, fields[1]?.trim() ?? '', line);
    }
  }

  private addTrailer(tag: string, stated: string, line: string): void {
    const { tape, open } = this;
    const batch = open.at(-1);
    if (batch?.trailer !== tag) {
      tape.other(line);
      return;
    }
    if (stated !== '' && !sameNumber(stated, String(batch.count)))
      tape.doubt(`${tag}01 gives the count as ${quote(stated)}, but it is ${batch.count}.`);
    open.pop();
    tape.close(line);
  }

  private openBatch(trailer: OpenBatch['trailer'], line: string, segment = ''): void {
    const separator = segment.charAt(3) || '|';
    const lineEnd = /\r\n?|\n/.exec(segment)?.[0] ?? '\r';
    const spell = (count: number): string => (line === '' ? '' : `${trailer}${separator}${count}${lineEnd}`);
    this.countOne();
    this.open.push({ trailer, hasHeader: line !== '', count: 0 });
    // An MLLP frame that opens before the header is not closed by the trailer that we spell.
    this.tape.open(line, { spell, separator }, segment.replaceAll('\x1c\r', '\r').replaceAll('\x1c', ''));
  }

  private countOne(): void {
    const innermost = this.open.at(-1);
    if (innermost) innermost.count++;
  }

  private closeDownTo(depth: number, found: string): void {
    const { tape } = this;
    for (const { trailer, hasHeader } of this.open.splice(depth).reverse()) {
      const reason = `Expected ${trailer}, found ${found}.`;
      tape.close('', hasHeader ? tape.diagnostic('UNIT_CUT_SHORT', reason) : undefined);
    }
  }

  protected addText(text: string): void {
    const { tape } = this;
    if (tape.unit) tape.add(text);
    else if (/^[\s\p{Cc}]*$/u.test(text)) tape.other(text);
    else tape.other(text, { damage: tape.diagnostic('UNIT_NO_HEADER', `Expected MSH, found ${quote(text.trim())}.`) });
  }
}
