import { isUtf8 } from 'node:buffer';
import { type Charset, findCharset, getCharset, type Location } from '@transloom/stream-core';
import { errors, type Warn } from '../errors.js';
import type { RawKind } from './raw-input.js';

const LATIN1 = 'iso-8859-1';
const TO_TWO_BYTES = '\x1b$';
const TO_ONE_BYTE = '\x1b(';
const ADVICE = 'Set the option "encoding" to the one it was saved in';

function decodeWith(charset: Charset, bytes: Buffer): string | undefined {
  const decode = charset.createDecoder();
  const [body, rest] = [decode(bytes), decode()];
  return body.valid && rest.valid ? body.text + rest.text : undefined;
}

/** Reads Latin-1 as senders write it: Windows puts the euro sign and quotation marks where it has control codes. */
function decodeWestern(raw: string): string | undefined {
  return /[\x80-\x9f]/.test(raw) ? decodeWith(getCharset('windows-1252'), Buffer.from(raw, 'latin1')) : raw;
}

const isJapanese = (charset: Charset | undefined): boolean => charset?.name.startsWith('iso-2022-jp') ?? false;

/** JIS-Roman has a yen sign and an overline where ASCII has two delimiters, and senders use them as those. */
const withAsciiDelimiters = (text: string): string => text.replaceAll('\u00A5', '\\').replaceAll('\u203E', '~');

/** The text of undecoded ISO 2022 Japanese, if it is that. Its two-byte characters hold the bytes of delimiters. */
export function decodeJapanese(raw: string): string | undefined {
  if (!raw.includes(TO_TWO_BYTES) && !raw.includes(TO_ONE_BYTE)) return undefined;
  const text = decodeWith(getCharset('iso-2022-jp'), Buffer.from(raw, 'latin1'));
  return text && withAsciiDelimiters(text);
}

/** Decodes one segment at a time, in the character set of its interchange or message. */
export class SegmentDecoder {
  private declared: Charset | undefined;
  /** Set once a segment has shown that this interchange or message is not UTF-8. */
  notUtf8 = false;

  constructor(
    readonly kind: RawKind,
    private readonly warn: Warn,
    /** What text of the kind `text` was decoded from, unless a byte-order mark or UTF-16 showed it. */
    readonly source?: Charset,
  ) {}

  /** Starts an interchange or message, which may name its encoding. */
  declare(encoding: string | undefined): void {
    this.declared = encoding === undefined ? undefined : findCharset(encoding);
    this.notUtf8 = false;
  }

  /** Decodes a delimiter, before any character set is known. */
  character(raw: string): string {
    if (this.kind === 'text' || raw < '\x80') return raw;
    return raw.length > 1 ? Buffer.from(raw, 'latin1').toString() : (decodeWestern(raw) ?? raw);
  }

  /** Decodes the bytes of an HL7 hexadecimal escape. */
  bytes(bytes: Buffer): string {
    const text = decodeWith(this.declared ?? getCharset('utf-8'), bytes);
    return text ?? bytes.toString('latin1');
  }

  decode(raw: string, { line, column }: Location): string {
    if (this.kind === 'text') return isJapanese(this.source) ? withAsciiDelimiters(raw) : raw;
    // eslint-disable-next-line no-control-regex -- ISO 2022 shifts with the escape character.
    if (!/[\x1b\x80-\xff]/.test(raw)) return raw;
    const location = { line, column };
    const japanese = this.asJapanese(raw, location);
    if (japanese !== undefined) return japanese;
    if (!/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Buffer.from(raw, 'latin1');
    const charset = this.kind === 'utf-8' ? getCharset('utf-8') : this.declared;
    const text = this.asUtf8(bytes, charset, location) ?? this.asDeclared(raw, bytes, charset, location);
    if (text !== undefined) return text;
    const reason = `This segment is not valid ${charset?.name.toUpperCase() ?? 'UTF-8'}. ${ADVICE}.`;
    throw errors.error('EDI_BAD_ENCODING', reason, location);
  }

  /** Fails for a segment that was cut off at a byte within a Japanese character. */
  checkWhole(raw: string, { line, column }: Location): void {
    if (this.kind !== 'bytes' || !raw.includes(TO_TWO_BYTES)) return;
    if (raw.lastIndexOf(TO_TWO_BYTES) < raw.lastIndexOf(TO_ONE_BYTE)) return;
    const reason = `This segment ends within two-byte characters of ISO 2022. ${ADVICE}, such as iso-2022-jp.`;
    throw errors.error('EDI_BAD_ENCODING', reason, { line, column });
  }

  private asJapanese(raw: string, location: Location): string | undefined {
    const isDeclared = isJapanese(this.declared);
    if (!isDeclared && (this.kind !== 'bytes' || !raw.includes(TO_TWO_BYTES))) return undefined;
    const text = decodeJapanese(raw);
    if (text === undefined && raw.includes(TO_TWO_BYTES)) {
      const reason = `This segment shifts to two-byte characters, but is not valid ISO-2022-JP. ${ADVICE}.`;
      throw errors.error('EDI_BAD_ENCODING', reason, location);
    }
    if (isDeclared) return text;
    const reason = `No header names ISO-2022-JP, but this segment shifts to it and was read as that. ${ADVICE} to settle it.`;
    this.warn('EDI_GUESSED_ENCODING', reason, location);
    return text;
  }

  private asUtf8(bytes: Buffer, charset: Charset | undefined, location: Location): string | undefined {
    if (!isUtf8(bytes)) return undefined;
    const text = bytes.toString();
    if (!charset || charset.name === 'utf-8') return text;
    // Western text is all but never valid UTF-8 by chance. In other scripts it is, but then reads as foreign letters.
    if (this.notUtf8 || (charset.name !== LATIN1 && !charset.encode(text))) return undefined;
    const reason = `The header names ${charset.name.toUpperCase()}, but this segment is UTF-8 and was read as that.`;
    this.warn('EDI_GUESSED_ENCODING', `${reason} ${ADVICE} to settle it.`, location);
    return text;
  }

  private asDeclared(raw: string, bytes: Buffer, charset: Charset | undefined, location: Location): string | undefined {
    this.notUtf8 = true;
    if (charset) return charset.name === LATIN1 ? decodeWestern(raw) : decodeWith(charset, bytes);
    const text = decodeWestern(raw);
    const reason = `This segment is not UTF-8 and no header says what it is, so it was read as WINDOWS-1252. ${ADVICE}.`;
    if (text !== undefined) this.warn('EDI_GUESSED_ENCODING', reason, location);
    return text;
  }
}
