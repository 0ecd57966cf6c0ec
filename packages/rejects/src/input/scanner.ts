import { type Charset, findCharset, type RunContext, sniffEncoding } from '@transloom/stream-core';
import { sniffEbcdic } from '@transloom/stream-core/internal';
import { declaredEncoding } from '@transloom/syntax-xml';
import { mask, needsMask } from './mask.js';
import { CHUNK_BYTES, type Stored } from './stored.js';

const HEAD_BYTES = 1024;
const MARK = /^(?:efbbbf|fffe0000|0000feff|fffe|feff)/;
/** In UTF-32, stands for a character that a reader counts as two. */
const WIDE = 0xffff;

/** Reads the stored input at any place, as one character for each byte, or for each two or four in UTF-16 and UTF-32. */
export class Scanner {
  readonly encoding: string;
  /** Bytes for each character. */
  readonly width: number;
  readonly length: number;
  /** The place after any byte-order mark. */
  readonly start: number;
  /** The input, or a copy in which no byte of a longer character looks like ASCII. */
  readonly masked: Stored;
  /** Whether its characters are the real ones, and not undecoded bytes. */
  readonly isDecoded: boolean;
  /** The characters at hand, and the place of the first. */
  text = '';
  base = 0;
  private readonly charset: Charset | undefined;
  /** The character of each byte, where a table gives it. */
  private readonly table: Uint16Array | undefined;
  private readonly scratch = Buffer.allocUnsafe(4 * CHUNK_BYTES);

  constructor(
    readonly file: Stored,
    given: unknown,
    context: RunContext,
  ) {
    const head = this.bytes(0, HEAD_BYTES);
    const chosen = typeof given === 'string' && given !== '' ? given : undefined;
    const declared = declaredEncoding.find(head.subarray(0, declaredEncoding.length));
    const name = sniffEncoding(head) ?? chosen ?? sniffEbcdic(head) ?? declared;
    const charset = (this.charset = findCharset(name ?? 'utf-8'));
    this.encoding = charset?.name ?? 'utf-8';
    this.width = Number(/^utf-?(16|32)/.exec(this.encoding)?.[1] ?? 8) / 8;
    this.length = Math.floor(file.size / this.width);
    this.start = (MARK.exec(head.toString('hex', 0, 4))?.[0].length ?? 0) / 2 / this.width;
    if (charset?.table) {
      const codeOf = (_: unknown, byte: number): number => charset.createDecoder()(Buffer.of(byte)).text.charCodeAt(0);
      this.table = Uint16Array.from({ length: 256 }, codeOf);
    }
    this.isDecoded = this.width > 1 || this.table !== undefined;
    this.masked =
      !this.isDecoded && needsMask(this.encoding) ? mask(file, this.encoding, context.createTempFile()) : file;
  }

  bytes(start: number, end: number): Buffer {
    return this.file.read(Buffer.allocUnsafe(Math.max(0, Math.min(end, this.file.size) - start)), start);
  }

  /** Makes `text` hold a place, and returns its index there. */
  reach(at: number): number {
    if (at < this.base || at >= this.base + this.text.length) {
      this.base = at;
      this.text = this.read(at, at + CHUNK_BYTES);
    }
    return at - this.base;
  }

  /** The code of a character, or -1 past the end. */
  at(at: number): number {
    if (at >= this.length) return -1;
    const index = this.reach(at);
    return this.text.charCodeAt(index);
  }

  slice(start: number, end: number): string {
    const { base, text } = this;
    return start >= base && end <= base + text.length ? text.slice(start - base, end - base) : this.read(start, end);
  }

  /** The next place of a character, or of one that a global pattern matches. Without any, the length. */
  find(wanted: string | RegExp, from: number): number {
    for (let at = from; at < this.length; at = this.base + this.text.length) {
      const index = this.reach(at);
      if (typeof wanted === 'string') {
        const found = this.text.indexOf(wanted, index);
        if (found >= 0) return this.base + found;
      } else {
        wanted.lastIndex = index;
        if (wanted.test(this.text)) return this.base + wanted.lastIndex - 1;
      }
    }
    return this.length;
  }

  /** The place after the line end that stands at a place. */
  afterLineEnd(at: number): number {
    return Math.min(this.length, at + (this.at(at) === 0x0d && this.at(at + 1) === 0x0a ? 2 : 1));
  }

  /** The real text between two places, with a stand-in for what is not valid. */
  decode(start: number, end: number): string {
    const raw = this.slice(start, end);
    if (this.isDecoded || !/[\x80-\xff]/.test(raw)) return raw;
    const bytes = this.bytes(start, end);
    if (this.encoding === 'utf-8') return bytes.toString();
    const decoded = this.charset?.createDecoder()(bytes);
    return decoded?.valid ? decoded.text : raw;
  }

  /** A text as it would stand in the input. */
  encode(text: string): string {
    return this.isDecoded ? text : (this.charset?.encode(text)?.toString('latin1') ?? text);
  }

  /** A text with as many characters as a reader counts. It holds however a UTF-8 sequence is cut. */
  columnsOf(raw: string): string {
    if (this.isDecoded) return this.width === 4 ? raw.replaceAll(String.fromCharCode(WIDE), '..') : raw;
    if (this.encoding !== 'utf-8' && this.masked === this.file) return raw;
    return raw.replace(/[\x80-\xbf]+/g, '').replace(/[\xf0-\xf4]/g, '..');
  }

  /** Bytes in the input's encoding as this class reads them. */
  textOf(bytes: Buffer): string {
    const { table, width } = this;
    if (!this.isDecoded) return bytes.toString('latin1');
    const isBigEndian = this.encoding.endsWith('be');
    if (width === 2) return (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    const codes = new Uint16Array(bytes.length / width);
    for (let at = 0; at < codes.length; at++) {
      if (table) codes[at] = table[bytes[at] ?? 0] ?? 0;
      else codes[at] = Math.min(WIDE, isBigEndian ? bytes.readUInt32BE(4 * at) : bytes.readUInt32LE(4 * at));
    }
    return Buffer.from(codes.buffer).toString('utf16le');
  }

  private read(start: number, end: number): string {
    const size = Math.max(0, Math.min(end, this.length) - start) * this.width;
    const room = size > this.scratch.length ? Buffer.allocUnsafe(size) : this.scratch.subarray(0, size);
    return this.textOf(this.masked.read(room, start * this.width));
  }
}
