import type { FixedWidthDictionary, FixedWidthNode } from '@transloom/dictionary-model';
import { decodeText, findCharset } from '@transloom/stream-core';

/** How much of a sample the ruler picks its records from. */
export const RULER_BYTES = 256 * 1024;
const MOST_RECORDS = 2000;
const MOST_CHARACTERS = 4000;

const LINE_END = /\r\n|[\n\r\x85]/;

function hasBinary(nodes: FixedWidthNode[]): boolean {
  return nodes.some((node) =>
    node.kind === 'loop'
      ? hasBinary(node.children)
      : node.columns.some(({ type }) => type === 'packed' || type === 'binary' || type === 'float'),
  );
}

function inUnits(head: Buffer, dictionary: FixedWidthDictionary): string {
  const declared = dictionary.header?.dataFormat?.toUpperCase() === 'EBCDIC' ? 'ebcdic' : undefined;
  const charset = findCharset(declared ?? dictionary.encoding ?? 'utf-8');
  if (!charset?.table && (dictionary.widths === 'bytes' || dictionary.hasBinary || hasBinary(dictionary.children)))
    return head
      .toString('latin1')
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/[\x80-\xff]/g, '·');
  try {
    return decodeText(head, { encoding: charset?.name });
  } catch {
    // Reading the sample tells what is wrong with it, or its start ends in the middle of a character.
    return new TextDecoder().decode(head);
  }
}

function ofLength(text: string, length: number): string[] {
  const characters = Array.from(text);
  const records: string[] = [];
  for (let at = 0; at < characters.length && records.length < MOST_RECORDS;) {
    records.push(characters.slice(at, (at += length)).join(''));
    if (characters[at] === '\r') at++;
    if (characters[at] === '\n' || characters[at] === '\x85') at++;
  }
  return records;
}

/** Lines may have lost their trailing spaces. Among binary data, a line end is a byte like any other. */
function hasShortLines(
  text: string,
  { recordLength, hasBinary: hidesBinary, children }: FixedWidthDictionary,
): boolean {
  return (
    !hidesBinary &&
    !hasBinary(children) &&
    text
      .split(LINE_END, MOST_RECORDS)
      .slice(0, -1)
      .some(({ length }) => length < (recordLength ?? 0))
  );
}

/** What stands behind each descriptor word, whose first two bytes are the length of both. */
function described(bytes: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  for (let at = 0; at + 4 <= bytes.length && bytes.readUInt16BE(at) >= 4; at += bytes.readUInt16BE(at))
    parts.push(bytes.subarray(at + 4, at + bytes.readUInt16BE(at)));
  return parts;
}

function cutUp(head: Buffer, dictionary: FixedWidthDictionary): string[] {
  const { recordLength = 0, recordDelimiter = '' } = dictionary;
  if (/^[rb]dw$/i.test(recordDelimiter)) {
    const blocks = /^b/i.test(recordDelimiter) ? described(head) : [head];
    return blocks
      .flatMap(described)
      .slice(0, MOST_RECORDS)
      .map((bytes) => inUnits(bytes, { ...dictionary, hasBinary: true }));
  }
  const text = inUnits(head, dictionary);
  if (!/^(lf|nl|crlf|cr|none|)$/i.test(recordDelimiter)) return text.split(recordDelimiter, MOST_RECORDS);
  return recordLength >= 1 && !hasShortLines(text, dictionary)
    ? ofLength(text, recordLength)
    : text.split(LINE_END, MOST_RECORDS);
}

/** The first records of a sample, for the eye: one character stands for each unit that the widths count. */
export function sampleRecords(head: Buffer, dictionary: FixedWidthDictionary): string[] {
  return cutUp(head, dictionary)
    .filter(Boolean)
    .map((record) => record.slice(0, MOST_CHARACTERS).replace(/\p{Cc}/gu, '·'));
}
