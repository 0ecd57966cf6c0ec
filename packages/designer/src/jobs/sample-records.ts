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
    return head.toString('latin1').replace(/^\xef\xbb\xbf/, '').replace(/[\x80-\xff]/g, '·');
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
  for (let at = 0; at < characters.length && records.length < MOST_RECORDS; ) {
    records.push(characters.slice(at, (at += length)).join(''));
    if (characters[at] === '\r') at++;
    if (characters[at] === '\n' || characters[at] === '\x85') at++;
  }
  return records;
}

/** The first records of a sample, for the eye: one character stands for each unit that the widths count. */
export function sampleRecords(head: Buffer, dictionary: FixedWidthDictionary): string[] {
  const { recordLength = 0, recordDelimiter = '' } = dictionary;
  const text = inUnits(head, dictionary);
  const delimiter = /^(lf|crlf|cr|none|rdw|)$/i.test(recordDelimiter) ? LINE_END : recordDelimiter;
  const records = recordLength >= 1 && delimiter === LINE_END ? ofLength(text, recordLength) : text.split(delimiter, MOST_RECORDS);
  return records.filter(Boolean).map((record) => record.slice(0, MOST_CHARACTERS).replace(/\p{Cc}/gu, '·'));
}
