import { isUtf8 } from 'node:buffer';
import { type Charset, type Decode, getCharset, sniffEncoding } from '@transloom/stream-core';
import { sniffEbcdic } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';

/** Encodings in which a byte below 128 is always that ASCII character. */
const EXTENDS_ASCII = /^(?:utf-8|(?:us-?)?ascii|iso-?8859|latin|(?:windows-?|cp)125\d)/;
const MARK = '\uFEFF';
const EBCDIC_LINE_ENDS = [0x15, 0x25];

/** Turns bytes into text that gives the same bytes back. Where it can, each byte is one character. */
export class RawText {
  /** The byte-order mark that the input starts with, as raw text. */
  readonly mark: string;
  private readonly charset: Charset | undefined;
  private readonly decoder: Decode | undefined;
  /** Which of EBCDIC's two line ends the input uses. */
  private lineEnd: number | undefined;

  constructor(head: Buffer, encoding: string | undefined) {
    const shown = sniffEncoding(head);
    const charset = getCharset(shown ?? encoding ?? sniffEbcdic(head) ?? 'utf-8');
    // ISO 2022 cannot be encoded again to the very same bytes, but its line ends are those of ASCII.
    const isShifting = charset.name.startsWith('iso-2022');
    if (isShifting && /^\s*(?:ISA|GS|ST|UN)/.test(head.toString('latin1'))) {
      const reason = 'X12 and EDIFACT in ISO 2022 cannot be cut into units. Convert the input to UTF-8 first.';
      throw errors.error('UNIT_NOT_ENCODABLE', reason);
    }
    this.charset = isShifting || EXTENDS_ASCII.test(charset.name) ? undefined : charset;
    this.decoder = this.charset?.createDecoder();
    if (!this.charset) this.mark = shown === 'utf-8' ? head.toString('latin1', 0, 3) : '';
    else this.mark = shown && charset.createDecoder()(head).text.startsWith(MARK) ? MARK : '';
  }

  get isBytes(): boolean {
    return !this.charset;
  }

  /** Call it without bytes at the end. */
  decode(bytes?: Buffer): string {
    if (!this.decoder) return bytes?.toString('latin1') ?? '';
    if (this.charset?.table?.isEbcdic) this.lineEnd ??= bytes?.find((byte) => EBCDIC_LINE_ENDS.includes(byte));
    const { text, valid } = this.decoder(bytes);
    if (!valid) throw this.unfit();
    return text;
  }

  /** Decodes bytes that `encode` gave. */
  decodeWhole(bytes: Buffer): string {
    return this.charset ? this.charset.createDecoder()(bytes).text : bytes.toString('latin1');
  }

  encode(text: string): Buffer {
    const bytes = this.charset ? this.charset.encode(text) : Buffer.from(text, 'latin1');
    if (!bytes) throw this.unfit();
    if (this.lineEnd !== undefined)
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) bytes[at] = this.lineEnd;
    return bytes;
  }

  /** An id or a type as people read it. The copy does not keep alive the text that it was cut from. */
  readable(raw: string): string {
    const bytes = Buffer.from(raw, this.isBytes ? 'latin1' : 'utf8');
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').trim();
  }

  private unfit(): Error {
    const name = this.charset?.name.toUpperCase() ?? '';
    const reason = `The input is not valid ${name}. Set the option "encoding" to the one it was saved in.`;
    return errors.error('UNIT_NOT_ENCODABLE', reason);
  }
}
