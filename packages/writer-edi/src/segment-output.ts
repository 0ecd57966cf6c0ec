import type { EdiStandard } from '@transloom/dictionary-model';
import {
  type Charset,
  findCharset,
  getCharset,
  type Output,
  type RunContext,
  TextOutput,
} from '@transloom/stream-core';
import { FirstTimes, ignore } from '@transloom/stream-core/internal';
import {
  type Assembler,
  createAssembler,
  DEFAULT_DELIMITERS,
  delimiterProblem,
  type Delimiters,
} from '@transloom/syntax-edi';
import type { Draft } from './draft.js';
import { blankMandatory } from './envelopes/mandatory.js';
import { errors } from './errors.js';
import { mismatchOf, type NamedSet } from './named-set.js';
import type { Settings } from './options.js';
import { SegmentText } from './segment-text.js';

/** What follows each segment. A line break as the delimiter needs no second one. */
function endingOf(delimiter: string, { suffix, lineEnd }: Settings): string {
  if (lineEnd !== '') return `${delimiter}${suffix}`.replace(/[\r\n]/g, '') + lineEnd;
  const isDoubled = /^\r?\n$/.test(suffix) && (delimiter.endsWith('\n') || suffix.startsWith(delimiter));
  return isDoubled ? suffix : delimiter + suffix;
}

/** Sends finished segments out. Each passes the checks that a reader would make of it. */
export class SegmentOutput {
  text: SegmentText;
  charset: Charset;
  private encoder: TextOutput;
  private ending = '';
  /** The warning for text beyond ASCII, while the encoding is not the header's. */
  private mismatch: string | undefined;
  private current: Draft | undefined;
  private readonly checks: Assembler<Draft>;
  private readonly warned = new FirstTimes();

  constructor(
    private readonly standard: EdiStandard,
    private readonly settings: Settings,
    private readonly output: Output,
    private readonly context: RunContext,
  ) {
    this.text = new SegmentText(standard, DEFAULT_DELIMITERS[standard], settings.options.formattingEscapes);
    this.charset = getCharset('utf-8');
    this.encoder = this.createEncoder();
    this.checks = createAssembler(standard, settings, { open: ignore, segment: ignore, close: ignore }, context);
  }

  /** Takes up the delimiters of a header, and the encoding that it names. */
  configure(header: Draft, delimiters: Delimiters, named: NamedSet): void {
    const problem = delimiters.segmentDelimiter === '' ? 'there is no segmentDelimiter' : delimiterProblem(delimiters);
    if (problem !== undefined) {
      throw errors.error('EDI_DELIMITER_CLASH', `The delimiters cannot be used: ${problem}.`, header.locate());
    }
    if (JSON.stringify(delimiters) !== JSON.stringify(this.text.delimiters))
      this.text = new SegmentText(this.standard, delimiters, this.settings.options.formattingEscapes);
    const { charset } = this.settings;
    this.ending = endingOf(delimiters.segmentDelimiter, this.settings);
    this.charset = charset ?? findCharset(named.encoding ?? 'utf-8') ?? getCharset('utf-8');
    this.mismatch = mismatchOf(named, this.charset);
    this.encoder = this.createEncoder();
  }

  /** Writes a segment as `text`, followed by any payload. */
  send(draft: Draft, text = draft.tag + this.text.elements(draft), payload?: Buffer): void {
    this.current = draft;
    draft.delimiters = this.text.delimiters;
    this.checks.add(draft);
    if (this.mismatch && /\P{ASCII}/u.test(text)) this.warn('EDI_BEYOND_CHARACTER_SET', this.mismatch, draft);
    if (!payload) {
      this.encoder.write(text + this.ending);
      return;
    }
    this.encoder.write(text);
    this.output.write(payload);
    this.encoder.write(this.ending);
  }

  /** Writes the UNA, which is not a segment. */
  sendAdvice(text: string): void {
    this.encoder.write(text + this.ending);
  }

  /** Gives a warning, once for each reason. */
  warn(code: keyof typeof errors.codes, reason: string, draft: Draft, element?: number): void {
    if (this.warned.isNew(reason)) this.context.warn(errors.diagnostic(code, reason, draft.locate(element)));
  }

  warnOfBlanks(header: Draft): void {
    const blanks = blankMandatory(this.standard, header);
    const [first, second] = blanks;
    if (!first) return;
    const canMake = !this.settings.partners && !['ST01', 'UNH02', 'MSH09'].includes(first.name);
    const advice = canMake ? ' With the options "sender" and "receiver", the writer completes the envelopes.' : '';
    const names = blanks.map(({ name }) => name).join(', ');
    const reason = `The mandatory ${names} had no value, and ${second ? 'were' : 'was'} left blank.`;
    this.warn('EDI_BLANK_ENVELOPE_FIELD', reason + advice, header, first.element);
  }

  end(): void {
    this.checks.end(this.current?.locate() ?? {});
  }

  private createEncoder(): TextOutput {
    return new TextOutput(this.output, this.charset, () => this.current?.locate() ?? {});
  }
}
