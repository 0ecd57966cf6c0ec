import { type Limits, quote } from '@transloom/stream-core';
import { isEndLine, isNarrative, startsStatement, tagOfLine } from '../lines.js';
import { errors } from '../errors.js';
import { FieldGatherer } from './field-gatherer.js';
import type { MessageHandler, Place } from './handler.js';
import type { Warnings } from './warnings.js';

/** Input that turned out to lie after the text. */
export interface Leftover extends Place {
  text: string;
}

/* eslint-disable no-control-regex -- DOS-PCC frames a message with the bytes 0x01 and 0x03. */
const NEXT_FRAME = /^(?:-\}?)?(?=[\x00\x01\x03]|[\s$]*\{1:)/;
const CLOSING_BRACE = /^\s*-?\}(?=\s*(?:$|[{$\x01\x03]))|^-\}|-\}(?=\s*(?:$|[{$\x01\x03]))/;
/* eslint-enable no-control-regex */
const END_OF_TEXT = '\x03';
const STARTS_PLAINLY = /^[\w/?]/;
const FILE_HEADER = /^:9[45]\d:\s*$/;
const ONE_LINE_AT_THE_END = /^(?:62[FM]|64|65|90[CD])$/;
const MINUTES_AND_SECONDS = /^:\d\d:[0-5]\d(?!\d)/;
// Entries and balances have a warning of their own, wherever in a field they hide.
const TAG_AFTER_UNSEEN = /^(?:[\s\p{C}](?:\[[\d;]{0,20}[mK])?){1,80}(:(?!6[012])\d\d[A-Z]?:)/u;
const SYSTEM_TAG = /^:(\d{3}):/;
const MOST_DOUBTFUL_LINES = 50;

/**
 * Reads the lines of block 4, or of a message without blocks, and finds where they end. That is not always plain: a
 * lone `-` may be wrapped narrative, and a line after a balance may head the next statement. Such lines wait for the
 * next tag, which settles it.
 */
export class TextScanner {
  private readonly fields: FieldGatherer;
  private inBraces = false;
  private start: Place = { line: 1, column: 1 };
  private lastLine = 0;
  /** Whether a field 20 would now be the start of another message. */
  private underWay = false;
  private doubtful: Leftover[] = [];
  private previous = '';
  /** Whether tags have three digits, as in a system message. Its first field settles it. */
  private hasSystemTags = false;
  private inEntry = false;
  private awaitsClosingBalance = false;

  constructor(
    private readonly handler: MessageHandler,
    private readonly warnings: Warnings,
    limits: Limits,
  ) {
    this.fields = new FieldGatherer(limits, (tag, raw, line) => handler.field(tag, raw, line));
  }

  open(place: Place, inBraces: boolean, isSystemMessage: boolean): void {
    this.hasSystemTags = isSystemMessage;
    this.start = place;
    this.inBraces = inBraces;
    this.underWay = this.inEntry = this.awaitsClosingBalance = false;
    this.handler.startText(place, inBraces);
  }

  /** Takes a line, or the rest of one. Once the text has ended, returns what follows it. */
  line(text: string, line: number, column: number): Leftover[] | undefined {
    // Files that were joined each bring a byte-order mark.
    if (text.startsWith('\uFEFF')) return this.line(text.replace(/^\uFEFF+/, ''), line, column);
    const tag = this.tagOpenedBy(text);
    this.previous = text;
    if (tag === undefined && this.isPlainContinuation(text)) {
      this.fields.add(text);
      return undefined;
    }
    if (tag === '20' && this.underWay && (!this.inBraces || this.doubtful.length > 0)) {
      return [...this.stop(), { text, line, column }];
    }
    if (tag === undefined) {
      const skipped = NEXT_FRAME.exec(text)?.[0].length;
      if (skipped !== undefined) {
        if (text.startsWith('-}')) return this.closeAt(tag, text, 0, 2, { line, column });
        if (skipped > 0) this.doubtful.push({ text: '-', line, column });
        return [...this.stop(), { text: text.slice(skipped), line, column: column + skipped }];
      }
    }
    if (this.inBraces) {
      const brace = text.includes('}') ? CLOSING_BRACE.exec(text) : null;
      if (brace) return this.closeAt(tag, text, brace.index, brace[0].length, { line, column });
    } else if (text.endsWith(END_OF_TEXT)) return this.closeAt(tag, text, text.length - 1, 1, { line, column });
    return this.take(tag, text, line, column);
  }

  /** The input has ended, or the next message has begun. */
  stop(cut = false): Leftover[] {
    const [first] = this.doubtful;
    if (this.inBraces && first) {
      const place = { line: first.line, column: first.column };
      this.warnings.add('SWIFT_UNCLOSED_BLOCK', 'Expected "}" after the "-" that ends block 4.', place);
    } else if (this.inBraces) {
      const reason = 'This block 4 has no "-}" at its end. The message is cut short: have it sent again.';
      throw errors.error('SWIFT_TRUNCATED', reason, this.start);
    }
    return this.finish(cut && !first);
  }

  /** Banks wrap narrative at any character, so `16:26:37` can leave a line that starts with the tag `:26:`. */
  private tagOpenedBy(text: string): string | undefined {
    const tag = tagOfLine(text);
    if (this.hasSystemTags) {
      if (tag === undefined || this.fields.tag !== undefined) return SYSTEM_TAG.exec(text)?.[1];
      this.hasSystemTags = false;
    }
    if (tag === undefined || tag >= '60' || !this.inEntry || this.doubtful.length > 0) return tag;
    // An interim report has no balances, so the next one may start straight after an entry.
    if (tag === '20' && !this.inBraces && !this.awaitsClosingBalance) return tag;
    return MINUTES_AND_SECONDS.test(text) && /\d/.test(this.previous.slice(-1)) ? undefined : tag;
  }

  /** A short cut for most lines of narrative: they start with a letter or digit, and nothing in them can end the text. */
  private isPlainContinuation(text: string): boolean {
    if (this.fields.tag !== '86' || this.doubtful.length > 0 || !STARTS_PLAINLY.test(text)) return false;
    return this.inBraces ? !text.includes('}') : !text.endsWith(END_OF_TEXT);
  }

  private closeAt(
    tag: string | undefined,
    text: string,
    at: number,
    length: number,
    { line, column }: Place,
  ): Leftover[] {
    const before = text.slice(0, at);
    // With a true end on this line, an earlier dash was narrative.
    if (this.inBraces && text.includes('-')) this.keepDoubtful();
    const leftovers = before === '' ? undefined : this.take(tag, before, line, column);
    const rest = { text: text.slice(at + length), line, column: column + at + length };
    return [...(leftovers ?? this.finish(false)), rest];
  }

  private take(tag: string | undefined, text: string, line: number, column: number): Leftover[] | undefined {
    if (tag !== undefined) {
      if (this.doubtful.length > 0) this.keepDoubtful();
      this.fields.start(tag, text.slice(tag.length + 2), line);
      this.underWay ||= startsStatement(tag);
      if (tag !== '86' && tag !== 'NS') this.inEntry = tag === '61';
      if (tag === '60F' || tag === '60M') this.awaitsClosingBalance = true;
      else if (tag === '62F' || tag === '62M') this.awaitsClosingBalance = false;
      this.lastLine = line;
      return undefined;
    }
    const current = this.fields.tag;
    if (current !== undefined && !this.hasSystemTags) this.doubtLine({ text, line, column }, current);
    if (this.doubtful.length > 0 || isEndLine(text) || this.mayHeadNextStatement(text, current)) {
      this.doubtful.push({ text, line, column });
      const isPlainEnd = !this.inBraces && isEndLine(text) && !isNarrative(current);
      if (isPlainEnd || this.doubtful.length > MOST_DOUBTFUL_LINES) return this.stop();
    } else if (current !== undefined) this.fields.add(text);
    else this.skip({ text, line, column });
    return undefined;
  }

  /** Indentation, or a terminal's colour code, keeps a tag from opening its field. */
  private doubtLine({ text, line, column }: Leftover, field: string): void {
    const tag = TAG_AFTER_UNSEEN.exec(text)?.[1];
    if (tag === undefined) return;
    const reason = `The tag ${quote(tag)} is read as text, because spaces or unseen characters stand before it.`;
    this.warnings.add('SWIFT_FIELD_IN_TEXT', reason, { line, column, field });
  }

  private mayHeadNextStatement(text: string, current = ''): boolean {
    return !this.inBraces && (ONE_LINE_AT_THE_END.test(current) || FILE_HEADER.test(text)) && text.trim() !== '';
  }

  private keepDoubtful(): void {
    for (const each of this.doubtful.splice(0)) {
      if (this.fields.tag === undefined) this.skip(each);
      else this.fields.add(each.text);
    }
  }

  private skip({ text, line, column }: Leftover): void {
    if (text.trim() === '') return;
    const reason = `Expected a field such as ":20:", found ${quote(text)}, which is skipped.`;
    this.warnings.add('SWIFT_STRAY_TEXT', reason, { line, column });
  }

  private finish(cut: boolean): Leftover[] {
    this.fields.flush();
    this.handler.endText(Math.max(this.lastLine, this.start.line), cut);
    return this.doubtful.splice(0);
  }
}
