import { limitError, quote } from '@transloom/stream-core';
import type { ReaderSharing } from '@transloom/stream-core/internal';
import {
  type Delimiters,
  documentErrors,
  type EnvelopeAssembler,
  type EnvelopedStandard,
  ENVELOPES,
  PAYLOAD_POSITIONS,
} from '@transloom/syntax-edi';
import { standardOfTag } from '../detect.js';
import { errors } from '../errors.js';
import type { Tokenizer, TokenizerParts } from '../input/tokenizer.js';
import { FlatReader } from '../segments/flat-reader.js';
import type { RawSegment } from '../segments/raw-segment.js';
import { releasingSplitter } from '../segments/splitter.js';
import { lastBorder } from './border.js';
import { Chunk } from './chunk.js';
import { readHeader } from './headers.js';
import { splitIsa } from './isa.js';
import { decodePayload, PAYLOAD_START_LENGTH, type PayloadStart, readPayloadStart } from './payload.js';
import { warnOfStrayRelease } from './stray-release.js';
import { HEADER_LOOKAHEAD, isTransportHeader, LONGEST_LEAD, transportHeaderLength } from './transport-header.js';

const LONGEST_HEADER = 1024;
const LETTER_A = 0x41;
const LETTER_B = 0x42;
const LETTER_Z = 0x5a;
const MARK = /\xEF\xBB\xBF|\uFEFF/y;
/** Returned in place of an offset when more text is needed to go on. */
const WAIT = -1;

/** Cuts X12 or EDIFACT into segments. One that lies whole and simple in a chunk is read in place; others are gathered. */
export class InterchangeTokenizer implements Tokenizer {
  private readonly chunk = new Chunk();
  /** How far the chunk has been read. */
  private at = 0;
  private ended = false;
  private needsHeader = true;
  /** The raw segment and element delimiters. `\n` stands for any line break. */
  private terminator = '';
  private separator = '';
  /** The segment so far, without its line breaks. */
  private gathered: string | undefined;
  /** Whether that ends in an escape character which still has to release something. */
  private releasing = false;
  private payload: (PayloadStart & { raw: string; left: number }) | undefined;
  private readonly flat: FlatReader | undefined;

  constructor(
    private readonly standard: EnvelopedStandard,
    private readonly options: { chosen: Partial<Delimiters>; suffix: string },
    private readonly parts: TokenizerParts<EnvelopeAssembler<RawSegment>>,
  ) {
    this.flat = parts.sink && new FlatReader(parts.sink, parts.assembler, parts.segment, standard === 'edifact');
  }

  /** The start of the text that has come and is in no segment yet. */
  get unread(): string {
    return this.gathered ?? this.chunk.text.slice(this.at, this.at + LONGEST_LEAD);
  }

  /** Whether a header that came now would be read rightly: as the start of an interchange, or as a payload. */
  get canTakeHeader(): boolean {
    if (this.payload) return this.payload.left > 0;
    return this.needsHeader && this.gathered === undefined && isTransportHeader(this.unread);
  }

  /** For a tokenizer that takes over within the input. */
  startAt({ line, column }: { line: number; column: number }): void {
    this.chunk.startAt(line, column);
  }

  share(): Required<Omit<ReaderSharing, 'isSilent' | 'repays'>> {
    const { chunk, standard } = this;
    const { assembler, decoder } = this.parts;
    const [interchange, , message] = ENVELOPES[standard];
    return {
      state: () => {
        const envelopes = this.gathered === undefined && this.at === chunk.text.length ? assembler.state() : undefined;
        // A header that comes between two interchanges sets all the rest anew.
        const inside = assembler.inInterchange ? [this.needsHeader, decoder.notUtf8] : [];
        return envelopes === undefined ? undefined : [envelopes, this.terminator, this.separator, ...inside].join();
      },
      lastBorder: (bytes) =>
        lastBorder(bytes, [interchange.trailer + this.separator, message.trailer + this.separator], this.terminator),
      place: () => ({ line: chunk.line, column: chunk.columnAt(this.at) }),
      moveTo: ({ line, column }) => chunk.startAt(line, column - this.at),
      take: () => assembler.takeCount(),
      add: (count) => assembler.addCount(count as number),
    };
  }

  push(text: string): void {
    const { chunk } = this;
    chunk.advance(this.at, text);
    this.at = 0;
    while (this.at < chunk.text.length) {
      const next = this.gathered === undefined ? this.readSegments() : this.gather(this.at);
      if (next === WAIT) return;
      this.at = next;
    }
  }

  end(): void {
    this.ended = true;
    this.push('');
    const { segment, assembler, warn } = this.parts;
    const last = this.gathered?.replace(/(?<![\s\p{Cc}])[\s\p{Cc}]+$/u, '');
    // Anything but the last trailer leaves an envelope open, which the assembler reports.
    if (last !== undefined && (this.isLastTrailer(last) || assembler.betweenInterchanges)) {
      this.finish(last);
      const reason = `The last segment is not followed by ${quote(segment.delimiters.segmentDelimiter)}.`;
      if (this.terminator !== '\n') warn('EDI_NO_FINAL_DELIMITER', reason, segment.location);
    }
    assembler.end({ line: this.chunk.line, column: this.chunk.columnAt(this.at) });
  }

  private isLastTrailer(text: string): boolean {
    const [tag, , control] = text.split(this.separator, 3);
    return (
      !this.payload &&
      tag === ENVELOPES[this.standard][0].trailer &&
      this.parts.assembler.isControlNumber(control ?? '')
    );
  }

  /** Reads segments until one needs more than the fast path. */
  private readSegments(): number {
    const { chunk, flat } = this;
    const { text, bytes } = chunk;
    const { segment, assembler, mender } = this.parts;
    const sink = mender ?? assembler;
    for (;;) {
      this.at = chunk.skipSpace(this.at);
      if (flat && !this.needsHeader && assembler.inFlatMessage) this.at = flat.read(chunk, this.at, this.after(0));
      const start = this.at;
      if (start === text.length) return start;
      segment.line = chunk.line;
      segment.column = chunk.columnAt(start);
      const first = bytes[start] ?? 0;
      if (first < LETTER_A || first > LETTER_Z) {
        const filler = this.fillerLength(start);
        if (filler > 0) return start + filler;
      }
      if (this.needsHeader) return this.readHeader(start);
      const end = segment.loadSimple(text, bytes, start);
      if (first === LETTER_B && this.standard === 'x12' && (end < 0 || PAYLOAD_POSITIONS.has(segment.tag))) {
        return this.readPossiblePayload(start);
      }
      if (end < 0) return this.gather(start);
      sink.add(segment);
      this.needsHeader = assembler.betweenInterchanges;
      this.at = this.after(end);
    }
  }

  /** The length of an empty segment, a suffix, or the byte-order mark of a file that was appended. */
  private fillerLength(at: number): number {
    const { text } = this.chunk;
    if (text.startsWith(this.terminator, at) && this.terminator !== '') return this.terminator.length;
    if (this.options.suffix.includes(text.charAt(at))) return 1;
    MARK.lastIndex = at;
    return MARK.exec(text)?.[0].length ?? 0;
  }

  private findTerminator(from: number): number {
    return this.terminator === '\n' ? this.chunk.nextBreak(from) : this.chunk.find(this.terminator, from);
  }

  /** Where reading goes on after a terminator. A line break is left to be counted. */
  private after(end: number): number {
    return this.terminator === '\n' ? end : end + this.terminator.length;
  }

  private readHeader(start: number): number {
    const { segment, assembler, decoder, warn } = this.parts;
    const head = this.chunk.text.slice(start, start + LONGEST_HEADER);
    const { location } = segment;
    if (assembler.inInterchange) {
      // Messages without an interchange header keep their delimiters until one comes.
      const tag = head.replace(/[\r\n]/g, '').slice(0, 3);
      if (tag.length < 3 && head.length < LONGEST_HEADER && !this.ended) return WAIT;
      if (!/ISA|UN[AB]/.test(tag)) return this.gather(start);
    } else if (standardOfTag(head.replace(/[\r\n]/g, '')) !== this.standard) {
      const next = this.skipTransportHeader(start);
      if (next !== undefined) return next;
    }
    const header = readHeader(this.standard, head, { chosen: this.options.chosen, decoder, warn, location });
    if (!header) {
      if (head.length === LONGEST_HEADER) {
        throw errors.error('EDI_BAD_HEADER', `Expected the rest of the header after ${quote(head)}.`, location);
      }
      if (!this.ended) return WAIT;
      const reason = `The input ends within ${quote(head)}, where an interchange should start.`;
      throw documentErrors.error('EDI_TRUNCATED', reason, location);
    }
    const { delimiters, terminator, encoding, skip } = header;
    segment.splitter = releasingSplitter(this.standard, delimiters);
    decoder.declare(encoding);
    this.terminator = terminator;
    this.separator = header.separator;
    this.needsHeader = false;
    if (skip === 0) return this.gather(start);
    this.chunk.countLines(start, start + skip);
    return start + skip;
  }

  private skipTransportHeader(start: number): number | undefined {
    const lead = this.chunk.text.slice(start);
    const length = transportHeaderLength(this.standard, lead);
    if (length === undefined) return this.ended || lead.length >= LONGEST_LEAD + HEADER_LOOKAHEAD ? undefined : WAIT;
    if (length === 0) return undefined;
    const reason = `The text ${quote(lead.slice(0, length).trim())} before the interchange is skipped.`;
    this.parts.warn('EDI_TRANSPORT_HEADER', reason, this.parts.segment.location);
    this.chunk.countLines(start, start + length);
    return start + length;
  }

  private readPossiblePayload(start: number): number {
    const head = this.chunk.text.slice(start, start + PAYLOAD_START_LENGTH);
    const found = readPayloadStart(head, this.separator, this.terminator);
    if (found === undefined && !this.ended) return WAIT;
    if (!found) return this.gather(start);
    const { limits, segment } = this.parts;
    const left = Number(found.elements.at(-1));
    if (left > limits.valueLength) throw limitError(limits, 'valueLength', 'This payload', segment.location);
    this.payload = { ...found, raw: '', left };
    this.gathered = '';
    this.chunk.countLines(start, start + found.size);
    return start + found.size;
  }

  /** Takes as much of the current segment as the chunk has. */
  private gather(start: number): number {
    const { chunk, payload } = this;
    const { text } = chunk;
    if (payload && payload.left > 0) {
      const end = Math.min(text.length, start + payload.left);
      payload.raw += text.slice(start, end);
      payload.left -= end - start;
      chunk.countLines(start, end);
      return end;
    }
    let end: number;
    for (let from = start; ; from = end + 1) {
      end = this.findTerminator(from);
      this.releasing = this.endsReleasing(from, end);
      if (end === text.length || !this.releasing || this.terminator === '\n') break;
      this.releasing = false;
    }
    const isWrapped = chunk.nextBreak(start) < end;
    const piece = text.slice(start, end);
    // Joining gives one string, where replacing would keep an object for each line.
    const gathered = (this.gathered ?? '') + (isWrapped ? piece.split(/[\r\n]+/).join('') : piece);
    if (isWrapped) chunk.countLines(start, end);
    const { limits, segment } = this.parts;
    if (gathered.length > limits.recordLength)
      throw limitError(limits, 'recordLength', 'This segment', segment.location);
    this.gathered = gathered;
    if (end === text.length) return end;
    this.finish(gathered);
    return this.after(end);
  }

  /** Whether an odd number of escape characters stands before `end`, counting those of earlier chunks. */
  private endsReleasing(start: number, end: number): boolean {
    const { escapeCharacter } = this.parts.segment.delimiters;
    let odd = false;
    for (let at = end - 1; at >= start; at--) {
      const character = this.chunk.text.charAt(at);
      if (character === escapeCharacter) odd = !odd;
      else if (character !== '\n' && character !== '\r') return odd;
    }
    return odd !== this.releasing;
  }

  private finish(raw: string): void {
    const { segment, assembler, mender } = this.parts;
    const { payload } = this;
    this.gathered = this.payload = undefined;
    this.releasing = false;
    let isLoaded = false;
    try {
      if (payload) this.loadPayload(payload, raw);
      else this.load(raw);
      isLoaded = true;
    } catch (error) {
      if (!mender) throw error;
      mender.recover(error, payload?.tag ?? raw);
    }
    if (isLoaded) (mender ?? assembler).add(segment);
    this.needsHeader = assembler.betweenInterchanges;
  }

  private load(raw: string): void {
    const { segment, decoder, warn } = this.parts;
    decoder.checkWhole(raw, segment);
    const text = decoder.decode(raw, segment);
    segment.load(text);
    if (this.standard === 'edifact') warnOfStrayRelease(text, segment, warn);
    else if (segment.tag === 'ISA') splitIsa(segment, text, warn);
  }

  private loadPayload({ tag, elements, raw }: PayloadStart & { raw: string }, rest: string): void {
    const { segment, decoder } = this.parts;
    if (rest !== '') {
      const reason =
        `Expected the segment to end after its ${raw.length} bytes of payload, found ${quote(rest)}. ` +
        'Either the length is wrong, or line ends were changed on the way.';
      throw errors.error('EDI_BAD_PAYLOAD', reason, { ...segment.location, segment: tag });
    }
    const { text, base64 } = decodePayload(raw, decoder, { ...segment.location, segment: tag });
    const fields = [...elements, text].map((value) => (value === '' ? [] : [value]));
    segment.loadFields(tag, fields, base64);
  }
}
