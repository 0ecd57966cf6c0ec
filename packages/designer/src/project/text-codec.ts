import { isUtf8 } from 'node:buffer';
import { decodeText, findCharset, quote, sniffEncoding } from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';
import { errors } from '../errors.js';

const DECLARED = /^\uFEFF?<\?xml[^>]*encoding\s*=\s*["']([^"']*)/;

/** An XML file's bytes as text and back, so that what is not edited keeps its bytes whatever the encoding. */
export function codecOf(bytes: Buffer): { text: string; isUnicode: boolean; encode: (text: string) => Buffer } {
  const encoding = sniffEncoding(bytes) ?? '';
  if (encoding.startsWith('utf-16') && bytes.length % 2 === 0) {
    const ordered = (buffer: Buffer): Buffer => (encoding.endsWith('be') ? Buffer.from(buffer).swap16() : buffer);
    return {
      text: ordered(bytes).toString('utf16le'),
      isUnicode: true,
      encode: (text) => ordered(Buffer.from(text, 'utf16le')),
    };
  }
  const declared = declaredEncoding.find(bytes.subarray(0, declaredEncoding.length)) ?? 'utf-8';
  const kind = /^utf-?8$/i.test(declared) && isUtf8(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(kind), isUnicode: kind === 'utf8', encode: (text) => Buffer.from(text, kind) };
}

/** The text of an XML file, by its first bytes or the encoding that its first line names. */
export function decodeAsDeclared(bytes: Buffer): string {
  return decodeText(bytes, { declared: declaredEncoding });
}

/** An XML text in the encoding that its first line names. */
export function encodeAsDeclared(text: string): Buffer {
  const declared = DECLARED.exec(text)?.[1] ?? 'utf-8';
  const charset = findCharset(declared);
  const bytes = charset?.encode(charset.name.startsWith('utf-16') ? text.replace(/^\uFEFF?/, '\uFEFF') : text);
  if (bytes) return bytes;
  const reason = `The text cannot be written in ${quote(declared)}, which its first line names. Name UTF-8 there.`;
  throw errors.error('DESIGNER_CANNOT_EDIT', reason, { line: 1, column: 1 });
}

export const characterReference = (character: string): string => `&#${character.codePointAt(0) ?? 0};`;
