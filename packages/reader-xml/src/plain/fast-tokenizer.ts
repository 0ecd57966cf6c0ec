import { byteClass } from '@transloom/stream-core/internal';
import type { RawAttribute } from '../tokens/token-handler.js';
import { Tokenizer, type TokenizerParts } from '../tokens/tokenizer.js';
import type { EventBuilder } from '../tree/event-builder.js';
import type { Path } from '../tree/path.js';
import { CARRIAGE_RETURN, GREATER_THAN, LESS_THAN, LINE_FEED, NOT_PLAIN, Scanner, SLASH, SPACE } from './scanner.js';
import { WholeReader } from './whole-reader.js';

const IN_TEXT = byteClass(/(?![<&\]])[\t -\xff]/);
/** What follows the `<` of a start tag or an end tag. */
const STARTS_TAG = byteClass(/[/A-Za-z_]/);

/**
 * Reads plain text and plain tags without saxes' call for each character, and small elements without tokens. It
 * reports nothing itself: at anything unusual, wrong or cut by the chunk's end, it lets saxes read that token.
 */
export class FastTokenizer extends Tokenizer {
  private readonly builder: EventBuilder;
  private readonly scanner: Scanner;
  private readonly wholes: WholeReader;
  private loadedChunk = -1;
  /** A tag shorter than this cannot be past any limit. */
  private readonly longestTag: number;

  constructor(parts: TokenizerParts & { handler: EventBuilder }) {
    super(parts);
    const { handler, names, limits } = parts;
    this.builder = handler;
    this.scanner = new Scanner(names);
    this.wholes = new WholeReader(this.scanner, handler.namespaces.scope, handler.options);
    this.longestTag = Math.min(limits.recordLength, limits.valueLength, limits.fields);
  }

  protected override sText(): void {
    const isAtRest = this.text === '' && this.forbiddenState === 0;
    if (isAtRest && this.tags.length > 0 && this.currentXMLVersion === '1.0') {
      const { scanner, chunkPosition } = this;
      if (this.loadedChunk !== chunkPosition) scanner.load(this.chunk);
      this.loadedChunk = chunkPosition;
      scanner.line = this.line;
      scanner.lineStart = this.positionAtNewLine - chunkPosition;
      this.i = this.readPlain(this.i);
      this.line = scanner.line;
      this.positionAtNewLine = chunkPosition + scanner.lineStart;
      this.closedRoot = this.tags.length === 0;
    }
    if (this.i < this.chunk.length) super.sText();
  }

  /** Gives the index at which saxes has to go on. */
  private readPlain(start: number): number {
    const { scanner, builder, tags } = this;
    const { bytes } = scanner;
    let at = start;
    while (tags.length > 0) {
      if (bytes[at] !== LESS_THAN) at = this.readText(at);
      if (bytes[at] !== LESS_THAN) break;
      const isEnd = bytes[at + 1] === SLASH;
      const end = isEnd ? scanner.afterEndTag(builder.current.path, at) : this.readElement(at);
      if (end === NOT_PLAIN) break;
      at = end;
      if (!isEnd) continue;
      tags.pop();
      builder.end();
    }
    return at;
  }

  /** Reads up to a `<`, or leaves in `text` what came before something that is not plain. */
  private readText(from: number): number {
    const { scanner, builder } = this;
    const { bytes, line, lineStart } = scanner;
    let at = scanner.skipSpace(from);
    const isGap = scanner.line > line && bytes[at] === LESS_THAN && STARTS_TAG[bytes[at + 1] ?? 0] === 1;
    if (isGap && builder.dropsGap(at - from)) return at;
    scanner.line = line;
    scanner.lineStart = lineStart;
    let text = '';
    let start = from;
    for (at = from; ; at++) {
      const code = bytes[at] ?? 0;
      if (IN_TEXT[code] === 1) continue;
      if (code === LINE_FEED) {
        scanner.line++;
        scanner.lineStart = at + 1;
      } else if (code === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED) {
        if (at > start) text += scanner.cut(start, at);
        start = at + 1;
      } else break;
    }
    text = text === '' ? scanner.cut(start, at) : text + scanner.cut(start, at);
    if (bytes[at] === LESS_THAN) builder.text(text);
    else this.text = text;
    return at;
  }

  /** Reads a whole small element, or else its start tag. */
  private readElement(start: number): number {
    const { scanner, builder, wholes } = this;
    const { current: parent } = builder;
    const path = scanner.pathAt(start + 1, parent.path, parent.guess, false);
    if (path === undefined) return NOT_PLAIN;
    if (path.attempts.isDue()) {
      const { line, lineStart } = scanner;
      const node = wholes.read(path, start, builder.streams);
      const isTaken = node !== undefined && builder.hasRoomFor(wholes.end - start, wholes.hasChildren);
      path.attempts.note(isTaken);
      if (isTaken) {
        builder.whole(path, node, wholes.hasChildren);
        return wholes.end;
      }
      scanner.line = line;
      scanner.lineStart = lineStart;
    }
    return this.readStartTag(path, start);
  }

  private readStartTag(path: Path, start: number): number {
    const { scanner, builder } = this;
    const { bytes, line } = scanner;
    let attributes: RawAttribute[] | undefined;
    let guess = path.firstAttribute;
    let at = start + 1 + path.literal.length;
    while (bytes[at] === SPACE && bytes[++at] !== SLASH) {
      const found = scanner.attributeAt(at, path, guess);
      if (found === undefined) return NOT_PLAIN;
      const { valueStart, valueEnd } = scanner;
      const value = scanner.value(valueStart, valueEnd);
      const attribute = { name: found.name, value, line, column: scanner.columnAt(valueStart) };
      if (attributes) attributes.push(attribute);
      else attributes = [attribute];
      guess = found.next;
      at = valueEnd + 1;
    }
    const isEmpty = bytes[at] === SLASH;
    const last = isEmpty ? at + 1 : at;
    if (bytes[last] !== GREATER_THAN || last - start >= this.longestTag) return NOT_PLAIN;
    builder.startAt(path, attributes, line, scanner.columnAt(start));
    if (isEmpty) builder.end();
    else this.tags.push(path.name);
    return last + 1;
  }
}
