import { limitError, quote } from '@transloom/stream-core';
import { GrowingText } from '@transloom/stream-core/internal';
import { delimiterProblem, type Delimiters, HL7_BATCH_TAGS, HL7_HEADERS, hl7Delimiters } from '@transloom/syntax-edi';
import { errors } from '../errors.js';
import type { Tokenizer, TokenizerParts } from '../input/tokenizer.js';
import { Splitter } from '../segments/splitter.js';
import { declaredEncoding } from './character-set.js';
import { FRAME_END, LineCutter } from './lines.js';
import { hl7Unescaper } from './unescape.js';

/** Indentation, the byte that opens an MLLP frame, padding, and the byte-order mark of a file that was appended. */
const FILLER = /^[\s\p{Cc}]*(?:\xEF\xBB\xBF[\s\p{Cc}]*)?/u;
const CTRL_Z = '\x1a';

/** Tags common enough that a line which starts with one is a segment, even after the wrong kind of line end. */
const COMMON_TAG =
  /^(?:ACC|AI[GLPS]|AL1|CTI|DG1|DRG|DSC|ERR|EVN|FT1|GT1|IN[123]|MF[EI]|MRG|MSA|NK1|NTE|OB[RX]|ORC|PD1|PID|PR[1T]|PV[12]|Q(?:AK|PD|R[DF])|RCP|RGS|ROL|RX[ACDEGOR]|SAC|SCH|SFT|SPM|TQ[12]|TXA|UB[12]|Z[A-Z\d]{2})$/;

/** A segment whose line ended the wrong way, so that it may go on. */
interface OpenSegment {
  text: GrowingText;
  /** With all its line ends. */
  length: number;
  /** The line ends since its last text. */
  lineEnd: string;
  breaks: number;
}

/** Cuts HL7 into segments. Each ends as its MSH does; a line end of another kind is part of a value. */
export class Hl7Tokenizer implements Tokenizer {
  private readonly lines = new LineCutter((text, lineEnd, line) => {
    this.addLine(text, lineEnd, line);
    // The sender of a frame may be waiting for its answer.
    if (lineEnd === FRAME_END) this.parts.assembler.endMessage?.();
  });
  private terminator = '\r';
  /** The raw text that the current delimiters were read from. */
  private declaration = '';
  private open: OpenSegment | undefined;

  constructor(private readonly parts: TokenizerParts) {}

  push(text: string): void {
    const { lines } = this;
    lines.push(text);
    if (lines.partial.length > this.parts.limits.recordLength) throw this.tooLong(lines.line);
  }

  end(): void {
    const { lines } = this;
    lines.end();
    this.closeOpen();
    this.parts.assembler.end({ line: lines.line, column: lines.partial.length + 1 });
  }

  private tooLong(line: number): Error {
    return limitError(this.parts.limits, 'recordLength', 'This segment', { line });
  }

  private addLine(whole: string, lineEnd: string, line: number): void {
    const { segment, limits } = this.parts;
    if (whole.length > limits.recordLength) throw this.tooLong(line);
    const raw = lineEnd === '' && whole.endsWith(CTRL_Z) ? whole.slice(0, -1) : whole;
    const indent = FILLER.exec(raw)?.[0].length ?? 0;
    const text = raw.slice(indent);
    const tag = text.slice(0, 3);
    const isHeader = HL7_HEADERS.has(tag) && /^[^A-Za-z\d\s]{3}/.test(text.slice(3, 6));
    if (isHeader) this.terminator = lineEnd;
    const ends = [this.terminator, '\r\n', FRAME_END, ''].includes(lineEnd);
    if (this.open && !isHeader && !this.startsSegment(text, line)) {
      this.extend(this.open, raw, lineEnd, ends);
      return;
    }
    this.closeOpen();
    if (text === '') return;
    segment.line = line;
    segment.column = indent + 1;
    if (ends) this.emit(text);
    else {
      this.open = { text: new GrowingText(), length: text.length, lineEnd, breaks: 1 };
      this.open.text.add(text);
    }
  }

  private startsSegment(text: string, line: number): boolean {
    const tag = text.slice(0, 3);
    if (text.charAt(3) !== this.declaration.charAt(0)) return false;
    if (HL7_BATCH_TAGS.has(tag)) return true;
    if (!COMMON_TAG.test(tag)) return false;
    const reason = 'The line before this one ends differently from its MSH. It was taken to end a segment.';
    this.parts.warn('EDI_MIXED_LINE_ENDS', reason, { line, column: 1 });
    return true;
  }

  private extend(open: OpenSegment, text: string, lineEnd: string, ends: boolean): void {
    open.length += text.length + lineEnd.length;
    if (open.length > this.parts.limits.recordLength) throw this.tooLong(this.parts.segment.line);
    // Line ends are part of a value only once text follows them.
    if (text !== '') {
      open.text.add(open.lineEnd.repeat(open.breaks) + text);
      open.breaks = 0;
    }
    if (!ends) open.lineEnd = lineEnd;
    open.breaks++;
    if (ends) this.closeOpen();
  }

  private closeOpen(): void {
    const { open } = this;
    this.open = undefined;
    if (open) this.emit(open.text.take());
  }

  private emit(raw: string): void {
    const { segment, decoder, assembler, mender } = this.parts;
    try {
      if (HL7_HEADERS.has(raw.slice(0, 3))) this.loadHeader(raw);
      else segment.load(decoder.decode(raw, segment));
    } catch (error) {
      if (!mender) throw error;
      mender.recover(error, raw);
      return;
    }
    (mender ?? assembler).add(segment);
  }

  // MSH|^~\&|LAB|HOSPITAL|...
  private loadHeader(raw: string): void {
    const { segment, decoder } = this.parts;
    decoder.declare(declaredEncoding(raw));
    const text = decoder.decode(raw, segment);
    const separator = text.charAt(3);
    const [characters = ''] = text.slice(4).split(separator, 1);
    if (separator + characters !== this.declaration || separator === '') {
      const delimiters = this.readDelimiters(text.slice(0, 3), separator, characters);
      segment.splitter = new Splitter(
        delimiters,
        '',
        hl7Unescaper(delimiters, (bytes) => decoder.bytes(bytes)),
      );
      this.declaration = separator + characters;
    }
    const fields = segment.splitChecked(text.slice(5 + characters.length));
    segment.loadFields(text.slice(0, 3), [[separator], [characters], ...fields]);
  }

  private readDelimiters(tag: string, separator: string, characters: string): Delimiters {
    const delimiters = hl7Delimiters(separator, characters);
    const problem =
      characters.length < 2 || characters.length > 5
        ? `expected four or five encoding characters, found ${quote(characters)}`
        : delimiterProblem(delimiters);
    const { location } = this.parts.segment;
    if (problem !== undefined)
      throw errors.error('EDI_BAD_HEADER', `This ${tag} gives no usable delimiters: ${problem}.`, location);
    if (characters.length === 3 && delimiters.escapeCharacter === '&') {
      const reason =
        `${tag}-2 is ${quote(characters)}, which seems to have lost its backslash. So "&" is the escape character, ` +
        'and subcomponents are not split. Ask the sender for ^~\\&.';
      this.parts.warn('EDI_IRREGULAR_MSH', reason, { ...location, segment: tag });
    }
    return delimiters;
  }
}
