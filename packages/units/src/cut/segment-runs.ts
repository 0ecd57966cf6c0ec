import {
  ADVICE_LENGTH,
  findHeader,
  type Header,
  HEADER_LOOKAHEAD,
  LONGEST_LEAD,
  PAYLOAD_START_LENGTH,
  readPayloadStart,
  tryHeader,
} from '@transloom/reader-edi/internal';
import { type Delimiters, envelopeRoles, type EnvelopedStandard } from '@transloom/syntax-edi';

/** More than any envelope segment takes. A longer segment is handed over in pieces. */
const LONGEST_HELD = 16 * 1024;
const LONGEST_HEADER = 1024;
const FIRST_TAG = /^(?:ISA|UN[AB])$/;
const SPACE = 0x20;
const LINE_BREAK = /[\r\n]/g;
const FILLER = /(?:[^!-\uFFFF]|\xEF\xBB\xBF|\uFEFF)*/y;
/** Returned in place of an offset when more text is needed to go on. */
const WAIT = -1;

/** A segment that belongs to an envelope. */
export interface ServiceSegment {
  tag: string;
  /** With its delimiter and the white space after that. */
  raw: string;
  /** Without those, and without the breaks of wrapped lines. */
  text: string;
  /** What ends it, up to the end of its line. It is empty if the segment is cut short. */
  ending: string;
}

/** Gets all the text of an X12 or EDIFACT input. */
export interface SegmentHandler {
  /** Whether the delimiters of the last header no longer hold. */
  readonly expectsHeader: boolean;
  readonly inInterchange: boolean;
  /** New delimiters hold from here. `advice` is the UNA that names them, if there is one. */
  restart(header: Header, advice: string): void;
  service(segment: ServiceSegment): void;
  /** Other segments. `count` of them end in this text, and `isOpen` says that the last one does not. */
  body(text: string, count: number, isOpen: boolean): void;
  /** Text between interchanges. `leads` says that it is short, and that a header follows. */
  outside(text: string, leads: boolean): void;
}

/** Finds the envelope segments, and passes all others on in bulk. */
export class SegmentRuns {
  private text = '';
  private ended = false;
  private header: Header | undefined;
  /** Set from a UNA to the segment after it, and until the first segment of any header has been taken. */
  private atHeader = false;
  /** Set while a segment is being handed over in pieces. */
  private inSegment = false;
  private payloadLeft = 0;
  /** Set while passing over text in which no interchange starts. */
  private isLost = false;
  /** Where the next interchange is seen to start, which may be within a segment that was cut short. */
  private nextHeader = -1;
  private readonly serviceTag: RegExp;

  constructor(
    private readonly standard: EnvelopedStandard,
    private readonly options: { chosen: Partial<Delimiters>; suffix: string; isBytes: boolean },
    private readonly handler: SegmentHandler,
  ) {
    const tags = [...envelopeRoles(standard).keys(), ...(standard === 'x12' ? ['TA1'] : ['UNA'])];
    const wrapped = tags.map((tag) => Array.from(tag).join('[\\r\\n]*'));
    this.serviceTag = new RegExp(`(?:${wrapped.join('|')})`, 'y');
  }

  push(more: string): void {
    this.text += more;
    this.nextHeader = -1;
    let at = 0;
    while (at < this.text.length) {
      const next = this.step(at);
      if (next === WAIT) break;
      at = next;
    }
    this.text = this.text.slice(at);
  }

  end(): void {
    this.ended = true;
    this.push('');
  }

  private step(at: number): number {
    const { header } = this;
    if (this.payloadLeft > 0) {
      const end = Math.min(this.text.length, at + this.payloadLeft);
      this.payloadLeft -= end - at;
      this.handler.body(this.text.slice(at, end), 0, true);
      return end;
    }
    // A header has to be seen whole before the segment that it may lie in is passed.
    if (!this.ended && this.text.length - at < HEADER_LOOKAHEAD) return WAIT;
    if (!header || (!this.atHeader && this.handler.expectsHeader)) return this.readStart(at);
    if (this.inSegment) return this.readBody(at, header);
    const tag = this.serviceTagAt(at, header);
    if (!this.atHeader && this.headerFrom(at) === at) return this.readStart(at);
    // Within an interchange, only a sure header starts another.
    if (!this.atHeader && FIRST_TAG.test(tag ?? ''))
      return this.handler.inInterchange ? this.skipToHeader(at) : this.readStart(at);
    return tag === undefined ? this.readBody(at, header) : this.readService(at, tag, header);
  }

  private serviceTagAt(at: number, { separator, terminator }: Header): string | undefined {
    const { text, serviceTag } = this;
    serviceTag.lastIndex = at;
    const tag = serviceTag.exec(text)?.[0].replace(/[\r\n]/g, '');
    if (tag === undefined) return undefined;
    let end = serviceTag.lastIndex;
    for (; /[\r\n]/.test(text.charAt(end)); end++) if (terminator === '\n') return tag;
    if (end === text.length || text.startsWith(separator, end) || text.startsWith(terminator, end)) return tag;
    // The header of another interchange may have other delimiters.
    return FIRST_TAG.test(tag) && !this.handler.inInterchange && /\W/.test(text.charAt(end)) ? tag : undefined;
  }

  private headerFrom(at: number): number {
    if (this.nextHeader < at) this.nextHeader = findHeader(this.standard, this.text, at) ?? this.text.length;
    return this.nextHeader;
  }

  /** Reads from where an interchange should start. */
  private readStart(at: number): number {
    const { text, handler, standard, options } = this;
    FILLER.lastIndex = at;
    const start = at + (FILLER.exec(text)?.[0].length ?? 0);
    if (start > at) {
      handler.outside(text.slice(at, start), false);
      return start;
    }
    const head = text.slice(at, at + LONGEST_HEADER);
    const header = this.isLost && this.headerFrom(at) > at ? false : tryHeader(standard, head, options);
    if (header === undefined && !this.ended && head.length < LONGEST_HEADER) return WAIT;
    if (!header) return this.skipToHeader(at);
    const end = header.skip === 0 ? at : this.afterSpace(at + header.skip, header);
    [this.header, this.atHeader, this.isLost, this.inSegment] = [header, true, false, false];
    handler.restart(header, text.slice(at, end));
    return end;
  }

  private skipToHeader(at: number): number {
    const { text } = this;
    // The UNB after a UNA that cannot be used has no known delimiters.
    const isAdvice = this.headerFrom(at) === at && text.startsWith('UNA', at);
    const next = this.headerFrom(at + (isAdvice ? ADVICE_LENGTH : 1));
    const isFound = next < text.length;
    if (!isFound && !this.ended && text.length - at < LONGEST_LEAD + HEADER_LOOKAHEAD) return WAIT;
    const end = isFound || this.ended ? next : this.wholeCharacters(next - HEADER_LOOKAHEAD);
    this.handler.outside(text.slice(at, end), isFound && !this.isLost && end - at < LONGEST_LEAD);
    [this.header, this.isLost] = [undefined, true];
    return end;
  }

  /** Passes segments up to the next one that belongs to an envelope. */
  private readBody(from: number, header: Header): number {
    const { text } = this;
    const last = this.ended ? text.length : text.length - HEADER_LOOKAHEAD + 1;
    let [at, count] = [from, 0];
    this.atHeader = false;
    while (at < last && (at === from || !this.isService(at, header))) {
      if (!this.inSegment && text.charAt(at) === 'B' && this.standard === 'x12') {
        const payload = readPayloadStart(
          text.slice(at, at + PAYLOAD_START_LENGTH),
          header.separator,
          header.terminator,
        );
        if (payload) {
          [this.payloadLeft, this.inSegment] = [Number(payload.elements.at(-1)), true];
          at += payload.size;
          break;
        }
      }
      const end = this.terminatorFrom(at, header);
      const restart = this.headerFrom(at);
      if (restart < end) {
        this.handler.body(text.slice(from, restart), count, restart > at || this.inSegment);
        this.header = undefined;
        return restart;
      }
      const next = end === text.length ? end : this.afterSpace(end, header);
      if (next >= last && !this.ended) {
        if (at === from && next - at > LONGEST_HELD) at = this.cutWithin(at, end, last, header);
        if (at > end) [count, this.inSegment] = [count + 1, false];
        break;
      }
      this.inSegment = end === text.length;
      if (!this.inSegment) count++;
      at = next;
    }
    if (at === from) return WAIT;
    this.handler.body(text.slice(from, at), count, this.inSegment);
    return at;
  }

  /** Where a long segment, or the padding after one, can be cut without parting an escape from what it releases. */
  private cutWithin(at: number, end: number, last: number, { delimiters }: Header): number {
    if (end < last - 1) return last;
    let cut = this.wholeCharacters(last - 1);
    while (cut > at + 1 && `${delimiters.escapeCharacter}\r\n`.includes(this.text.charAt(cut - 1))) cut--;
    this.inSegment = true;
    return cut;
  }

  private wholeCharacters(end: number): number {
    return /[\uD800-\uDBFF]/.test(this.text.charAt(end - 1)) ? end - 1 : end;
  }

  private isService(at: number, header: Header): boolean {
    const first = this.text.charAt(at);
    if (this.standard === 'edifact' ? first !== 'U' : first !== 'S' && first !== 'G' && first !== 'I' && first !== 'T')
      return false;
    return this.serviceTagAt(at, header) !== undefined;
  }

  private readService(at: number, tag: string, header: Header): number {
    const { text } = this;
    const terminator = this.terminatorFrom(at, header);
    const end = Math.min(terminator, this.headerFrom(at + 1));
    if (end - at > LONGEST_HELD) return this.readBody(at, header);
    const isWhole = end === terminator && end < text.length;
    const next = isWhole ? this.afterSpace(end, header) : end;
    if (next === text.length && !this.ended && next - end < LONGEST_HELD) return WAIT;
    const ending = /^[^\r\n]*(?:\r\n?|\n)?/.exec(text.slice(end, next))?.[0] ?? '';
    this.atHeader = false;
    if (!isWhole) this.header = undefined;
    this.handler.service({
      tag,
      raw: text.slice(at, next),
      text: text.slice(at, end).replace(/[\r\n]/g, ''),
      ending: ending.endsWith('\n') || ending.endsWith('\r') ? ending : ending.slice(0, header.terminator.length),
    });
    return next;
  }

  /** The next segment delimiter that no escape character releases, or the length of the text. */
  private terminatorFrom(from: number, { terminator, delimiters: { escapeCharacter } }: Header): number {
    const { text } = this;
    if (terminator === '\n') {
      LINE_BREAK.lastIndex = from;
      return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
    }
    for (let end = text.indexOf(terminator, from); end >= 0; end = text.indexOf(terminator, end + 1)) {
      let isReleased = false;
      for (let at = end - 1; at >= from && escapeCharacter !== ''; at--) {
        const character = text.charAt(at);
        if (character === escapeCharacter) isReleased = !isReleased;
        else if (character !== '\n' && character !== '\r') break;
      }
      if (!isReleased) return end;
    }
    return text.length;
  }

  /** Passes segment delimiters, white space and the suffix. */
  private afterSpace(from: number, { terminator }: Header): number {
    const { text } = this;
    const { suffix } = this.options;
    let at = from;
    while (at < text.length) {
      if (text.charCodeAt(at) <= SPACE || (suffix !== '' && suffix.includes(text.charAt(at)))) at++;
      else if (text.startsWith(terminator, at)) at += terminator.length;
      else break;
    }
    return at;
  }
}
