import { isAscii, isUtf8, transcode } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { quote } from '../diagnostics/diagnostic.js';
import { errors } from '../errors.js';
import { loadLibrary } from '../load-library.js';
import type { Charset, Decode, Decoded } from './charset-type.js';
import { findEbcdic } from './ebcdic.js';
import { iso2022Japanese } from './iso-2022-jp.js';
import { ownCharset } from './own-table.js';

const NO_BYTES = Buffer.alloc(0);
const REPLACEMENT = '\uFFFD';
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A decoder that keeps back the bytes of a character until all of them have come. */
function holdingBack(wholeLength: (bytes: Buffer) => number, decodeWhole: (bytes: Buffer) => Decoded): Decode {
  let held: Buffer = NO_BYTES;
  return (chunk) => {
    if (!chunk) return { text: '', valid: held.length === 0 };
    const bytes = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
    const length = wholeLength(bytes);
    held = length === bytes.length ? NO_BYTES : Buffer.from(bytes.subarray(length));
    return decodeWhole(bytes.subarray(0, length));
  };
}

function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function utf8Decoder(): Decode {
  let wasWide = false;
  return holdingBack(wholeUtf8Length, (bytes) => {
    // Copying bytes is several times faster than decoding them.
    if (isAscii(bytes)) return { text: bytes.toString('latin1'), valid: true };
    if (!isUtf8(bytes)) return untilFault(bytes);
    // Transcoding is twice as fast, but it would give Latin-1 text two bytes for each character.
    const text = wasWide ? transcode(bytes, 'utf8', 'utf16le').toString('utf16le') : bytes.toString();
    wasWide = /[\u0100-\uFFFF]/.test(text);
    return { text, valid: true };
  });
}

function untilFault(bytes: Buffer): Decoded {
  const text = bytes.toString();
  // The first replacement character that the input did not itself hold marks the fault.
  let offset = 0;
  let length = 0;
  for (const part of text.split(REPLACEMENT)) {
    offset += Buffer.byteLength(part);
    length += part.length;
    if (bytes.toString('hex', offset, offset + 3) !== 'efbfbd') break;
    offset += 3;
    length += 1;
  }
  return { text: text.slice(0, length), valid: false };
}

const utf8: Charset = {
  name: 'utf-8',
  createDecoder: utf8Decoder,
  encode: (text) => (text.isWellFormed() ? Buffer.from(text) : undefined),
};

function utf16(bigEndian: boolean): Charset {
  const wholeLength = (bytes: Buffer): number => {
    const even = bytes.length - (bytes.length % 2);
    const lastHighByte = bytes[even - (bigEndian ? 2 : 1)] ?? 0;
    return (lastHighByte & 0xfc) === 0xd8 ? even - 2 : even;
  };
  const decodeWhole = (bytes: Buffer): Decoded => {
    const text = (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    return text.isWellFormed()
      ? { text, valid: true }
      : { text: text.slice(0, text.search(LONE_SURROGATE)), valid: false };
  };
  return {
    name: bigEndian ? 'utf-16be' : 'utf-16le',
    createDecoder: () => holdingBack(wholeLength, decodeWhole),
    encode(text) {
      if (!text.isWellFormed()) return undefined;
      const bytes = Buffer.from(text, 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },
  };
}

const latin1: Charset = {
  name: 'iso-8859-1',
  createDecoder: () => (bytes) => ({ text: bytes?.toString('latin1') ?? '', valid: true }),
  encode: (text) => (/[\u0100-\uFFFF]/.test(text) ? undefined : Buffer.from(text, 'latin1')),
};

// iconv-lite takes these names too, but they turn bytes into other bytes, not into text.
const NOT_TEXT = /^(base64|hex|binary)/;

const bareName = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function bundledIconv(): unknown {
  const iconv = require('iconv-lite') as typeof Iconv | undefined;
  // Its first use loads its codecs, which need Node's own modules too.
  iconv?.encodingExists('utf8');
  return iconv;
}

function legacy(name: string): Charset | undefined {
  // Loaded here because most runs never need its tables.
  const iconv = loadLibrary('iconv-lite', import.meta.url, bundledIconv) as typeof Iconv;
  if (NOT_TEXT.test(bareName(name)) || !iconv.encodingExists(name)) return undefined;
  return {
    name,
    createDecoder() {
      const decoder = iconv.getDecoder(name, { stripBOM: false });
      return (bytes) => {
        const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
        const fault = text.indexOf(REPLACEMENT);
        return fault < 0 ? { text, valid: true } : { text: text.slice(0, fault), valid: false };
      };
    },
    encode(text) {
      const bytes = iconv.encode(text, name, { addBOM: false });
      return !text.includes(REPLACEMENT) && iconv.decode(bytes, name, { stripBOM: false }) === text ? bytes : undefined;
    },
  };
}

/** The encoding of that name, in any common spelling, if there is one. */
export function findCharset(name: string): Charset | undefined {
  switch (bareName(name)) {
    case 'utf8':
      return utf8;
    case 'utf16':
    case 'utf16le':
      return utf16(false);
    case 'utf16be':
      return utf16(true);
    case 'latin1':
    case 'iso88591':
      return latin1;
    case 'iso2022jp':
    case 'csiso2022jp':
      return iso2022Japanese('iso-2022-jp', getCharset('euc-jp'));
    case 'iso2022jp1':
    case 'iso2022jp2':
      return iso2022Japanese('iso-2022-jp-1', getCharset('euc-jp'));
    default:
      return ownCharset(name, findCharset) ?? findEbcdic(bareName(name)) ?? legacy(name.toLowerCase());
  }
}

/** The encoding of that name. An unknown name is an error. */
export function getCharset(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const advice = /[./\\]/.test(name)
    ? 'Only a flag takes the file of a table. Here, list its bytes, as in cp037:4A=005B,5A=005D.'
    : 'Use a name such as utf-8, utf-16le, windows-1252 or cp037.';
  const reason = `There is no text encoding ${quote(name)}. ${advice}`;
  throw errors.error('UNKNOWN_ENCODING', reason);
}
