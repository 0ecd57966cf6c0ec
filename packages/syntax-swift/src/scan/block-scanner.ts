import { limitError, type Limits, quote } from '@transloom/stream-core';
import { GrowingText } from '@transloom/stream-core/internal';
import { isEndLine, isServiceHeader, tagOfLine } from '../lines.js';
import { errors } from '../errors.js';
import type { MessageHandler, Place } from './handler.js';
import { StrayText } from './stray-text.js';
import { splitSubBlocks } from './sub-blocks.js';
import { type Leftover, TextScanner } from './text-scanner.js';
import type { Warnings } from './warnings.js';

// eslint-disable-next-line no-control-regex -- What stands between messages: RJE's $, DOS-PCC's bytes, and padding.
const FILLER = /[\s$\x00\x01\x03\x1a]*/y;
const BLOCK_START = /\{([1-5A-Z]):/y;
const NEXT_BLOCK = /\{[1-5S]:/g;
const BRACE = /[{}]/g;
const TEXT_BLOCK = 4;

interface OpenBlock {
  id: string;
  place: Place;
  depth: number;
}

interface OpenMessage {
  place: Place;
  /** Its latest block, up to 4. */
  reached: number;
  needsText: boolean;
  /** Whether its type starts with 0, as those of the network's own messages do. */
  isSystem: boolean;
}

/** Finds messages and their blocks in lines, whatever the kind of batch. */
export class BlockScanner {
  private readonly text: TextScanner;
  private readonly stray: StrayText;
  private readonly content = new GrowingText();
  private inText = false;
  private block: OpenBlock | undefined;
  private message: OpenMessage | undefined;
  private foundAny = false;

  constructor(
    private readonly handler: MessageHandler,
    private readonly warnings: Warnings,
    private readonly limits: Limits,
  ) {
    this.text = new TextScanner(handler, warnings, limits);
    this.stray = new StrayText(warnings);
  }

  line(text: string, line: number, column: number): void {
    if (this.inText) {
      this.resume(this.text.line(text, line, column));
      return;
    }
    // A field of a system message may have several lines. Those of an acknowledgement have one, however it is wrapped.
    const { block, message } = this;
    if (block?.id === '4' && block.depth > 1 && column === 1 && message?.isSystem && message.needsText)
      this.gather(block, '\n');
    this.scan([{ text, line, column }]);
  }

  end(cut: boolean): void {
    while (this.inText) this.resume(this.text.stop(cut));
    if (this.block) this.abandonBlock(this.block);
    this.endMessage();
    if (!this.foundAny) {
      const { text, line = 1, column = 1 } = this.stray.first ?? {};
      const found = text === undefined ? 'no text' : quote(text);
      const reason = `Expected a SWIFT message, which starts with "{1:" or a line ":20:", found ${found}.`;
      throw errors.error('SWIFT_NO_MESSAGE', reason, { line, column });
    }
    this.stray.skip();
  }

  private resume(leftovers: Leftover[] | undefined): void {
    if (!leftovers) return;
    this.inText = false;
    this.scan(leftovers);
  }

  /** Works through pieces of lines. A loop, as one line may hold any number of messages. */
  private scan(pieces: Leftover[]): void {
    for (let piece = pieces.shift(); piece; piece = pieces.shift()) {
      const { text, line, column } = piece;
      let at = 0;
      while (at < text.length && !this.inText) {
        at = this.block ? this.scanBlock(this.block, text, at) : this.scanBetween(piece, at);
      }
      const leftovers = this.inText && at < text.length && this.text.line(text.slice(at), line, column + at);
      if (!leftovers) continue;
      this.inText = false;
      pieces.unshift(...leftovers);
    }
  }

  private scanBetween({ text, line, column }: Leftover, from: number): number {
    FILLER.lastIndex = from;
    const at = from + (FILLER.exec(text)?.[0].length ?? 0);
    const rest = text.slice(at);
    if (rest === '' || isEndLine(rest)) return text.length;
    const place = { line, column: column + at };
    const inHeaders = this.message !== undefined && this.message.reached < TEXT_BLOCK;
    BLOCK_START.lastIndex = at;
    const id = BLOCK_START.exec(text)?.[1];
    if (id !== undefined && (Number(id) <= TEXT_BLOCK || this.message)) {
      this.stray.skip();
      const message = this.message && !(Number(id) <= this.message.reached) ? this.message : this.startMessage(place);
      if (Number(id) <= TEXT_BLOCK) message.reached = Number(id);
      this.block = { id, place, depth: 1 };
      return at + '{1:'.length;
    }
    const tag = tagOfLine(rest);
    if (tag !== undefined) {
      if (!inHeaders) this.startBareMessage(tag, place);
      this.startText(place, false);
      return at;
    }
    if (inHeaders && this.message?.needsText) {
      throw errors.error('SWIFT_BAD_BLOCK', `Expected the next block, such as "{4:", found ${quote(rest)}.`, place);
    }
    NEXT_BLOCK.lastIndex = at + 1;
    const end = NEXT_BLOCK.exec(text)?.index ?? text.length;
    this.stray.add(text.slice(at, end), place);
    return end;
  }

  private scanBlock(block: OpenBlock, text: string, from: number): number {
    if (block.id === '4' && this.content.length === 0) {
      // Only its first character tells a block of lines from the {177:...} of an acknowledgement.
      const at = text.length - text.slice(from).trimStart().length;
      if (at === text.length) return at;
      if (!'{}'.includes(text.charAt(at))) {
        this.block = undefined;
        this.startText(block.place, true);
        return at;
      }
    } else if (from === 0 && tagOfLine(text) !== undefined && block.id !== '4') {
      this.abandonBlock(block);
      return from;
    }
    BRACE.lastIndex = from;
    for (let brace = BRACE.exec(text); brace; brace = BRACE.exec(text)) {
      const { index } = brace;
      const startsMessage = block.id !== '4' && text.startsWith('{1:', index);
      block.depth += brace[0] === '{' ? 1 : -1;
      if (block.depth > 0 && !startsMessage) continue;
      this.gather(block, text.slice(from, index));
      if (startsMessage) this.abandonBlock(block);
      else this.closeBlock(block, this.content.take());
      return startsMessage ? index : index + 1;
    }
    this.gather(block, text.slice(from));
    return text.length;
  }

  private gather({ id, place }: OpenBlock, text: string): void {
    this.content.add(text);
    if (this.content.length > this.limits.valueLength)
      throw limitError(this.limits, 'valueLength', `Block ${id}`, place);
  }

  private closeBlock({ id, place }: OpenBlock, content: string): void {
    this.block = undefined;
    if (id === '1' && this.message) this.message.needsText = !isServiceHeader(content);
    if (id === '2' && this.message) this.message.isSystem = /^[IO]0/.test(content);
    this.handler.block(id, content, place);
  }

  private abandonBlock(block: OpenBlock): void {
    const { id, place } = block;
    if (id === '4' || this.message?.reached !== TEXT_BLOCK) {
      throw errors.error('SWIFT_TRUNCATED', `This block ${id} has no "}" at its end. The message is cut short.`, place);
    }
    const content = this.content.take();
    const { rest } = splitSubBlocks(content, this.limits, place);
    FILLER.lastIndex = 0;
    const skipped = FILLER.exec(rest)?.[0] === rest ? '' : ` Its last part, ${quote(rest)}, is skipped.`;
    this.warnings.add('SWIFT_UNCLOSED_BLOCK', `This block ${id} has no "}" at its end.${skipped}`, place);
    this.closeBlock(block, content.slice(0, content.length - rest.length));
  }

  private startBareMessage(tag: string, place: Place): void {
    if (tag !== '20' && this.foundAny && /^(?:2[58]|[689]\d)/.test(tag)) {
      const reason = `Expected field 20 after the end of a message, found ${tag}. It is read as the start of another.`;
      this.warnings.add('SWIFT_PARTIAL_STATEMENT', reason, place);
    }
    this.startMessage(place, this.stray.takePreamble());
  }

  private startText(place: Place, inBraces: boolean): void {
    if (this.message) this.message.reached = TEXT_BLOCK;
    this.inText = true;
    this.text.open(place, inBraces, inBraces && (this.message?.isSystem === true || this.message?.needsText === false));
  }

  private startMessage(place: Place, preamble?: string): OpenMessage {
    this.endMessage();
    this.foundAny = true;
    this.handler.startMessage(place, preamble);
    return (this.message = { place, reached: 0, needsText: true, isSystem: false });
  }

  private endMessage(): void {
    const { message } = this;
    if (!message) return;
    if (message.needsText && message.reached < TEXT_BLOCK) {
      throw errors.error('SWIFT_TRUNCATED', 'This message stops before its block 4. It is cut short.', message.place);
    }
    this.message = undefined;
    this.handler.endMessage();
  }
}
