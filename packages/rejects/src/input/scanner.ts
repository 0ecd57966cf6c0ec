import { findCharset, sniffEncoding, type TempFile } from '@transloom/stream-core';
import { sniffEbcdic } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';

export const CHUNK_BYTES = 64 * 1024;
const HEAD_BYTES = 1024;

/** A stretch of a file, in chunks that their taker may keep. */
export function* chunksOf(file: TempFile, start = 0, end = file.size): Generator<Buffer> {
  for (let at = start; at < end; at += CHUNK_BYTES)
    yield file.read(Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at)), at);
}

/** A file in chunks that share their memory, so each is good only until the next. */
export function* passingChunksOf(file: TempFile): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = 0; at < file.size; at += CHUNK_BYTES) yield file.read(chunk.subarray(0, file.size - at), at);
}

/** The error for an encoding in which units cannot be found. */
export function badEncoding(encoding: string): Error {
  const reason = `Units cannot be set aside in this format when it is in ${encoding}. Convert the input to UTF-8.`;
  return errors.error('REJECTS_BAD_OPTION', reason);
}

/** Reads the stored input at any place, undecoded: each byte is a character, or each two bytes in UTF-16. */
export class Scanner {
  readonly encoding: string;
  /** Bytes for each character. */
  readonly width: number;
  readonly length: number;
  /** The place after any byte-order mark. */
  readonly start: number;
  /** The characters at hand, and the place of the first. */
  text = '';
  base = 0;
  private readonly scratch = Buffer.allocUnsafe(2 * CHUNK_BYTES);

  constructor(
    readonly file: TempFile,
    encoding: unknown,
  ) {
    const head = this.bytes(0, 4);
    const name = sniffEncoding(head) ?? (typeof encoding === 'string' ? encoding : 'utf-8');
    this.encoding = findCharset(name)?.name ?? name;
    this.width = this.encoding.startsWith('utf-16') ? 2 : 1;
    this.length = Math.floor(file.size / this.width);
    this.start = (/^(?:efbbbf|fffe|feff)/.exec(head.toString('hex'))?.[0].length ?? 0) / 2 / this.width;
  }

  /** Fails unless ASCII is spelt as this class reads it. */
  expectAscii(): void {
    const { encoding } = this;
    if (this.width > 1) return;
    if (sniffEbcdic(this.bytes(0, HEAD_BYTES))) throw badEncoding('EBCDIC');
    const isAscii = findCharset(encoding)?.encode('<"\n')?.toString('latin1') === '<"\n';
    if (!isAscii || encoding.includes('2022')) throw badEncoding(encoding);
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

  /** The real text of some characters, with a stand-in for what is not valid. */
  decode(raw: string): string {
    if (this.width > 1 || !/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Buffer.from(raw, 'latin1');
    if (this.encoding === 'utf-8') return bytes.toString();
    const decoded = findCharset(this.encoding)?.createDecoder()(bytes);
    return decoded?.valid ? decoded.text : raw;
  }

  /** A text as it would stand in the input. */
  encode(text: string): string {
    return this.width > 1 ? text : (findCharset(this.encoding)?.encode(text)?.toString('latin1') ?? text);
  }

  private read(start: number, end: number): string {
    const size = Math.max(0, Math.min(end, this.length) - start) * this.width;
    const room = size > this.scratch.length ? Buffer.allocUnsafe(size) : this.scratch.subarray(0, size);
    const bytes = this.file.read(room, start * this.width);
    if (this.width === 1) return bytes.toString('latin1');
    return (this.encoding === 'utf-16be' ? bytes.swap16() : bytes).toString('utf16le');
  }
}
