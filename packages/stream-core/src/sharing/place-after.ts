import { isAscii } from 'node:buffer';
import type { TextPlace } from '../text/position.js';

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
const WORD_BYTES = 4;
const [EACH_BYTE, LOW_BITS] = [0x01010101, 0x7f7f7f7f];

/** It looks at four bytes at a time. */
function countLineFeeds(bytes: Buffer): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / WORD_BYTES));
  let count = 0;
  for (let at = 0; at < words.length; at++) {
    const word = (words[at] ?? 0) ^ (LINE_FEED * EACH_BYTE);
    const zeros = ~((((word & LOW_BITS) + LOW_BITS) | word) >>> 7) & EACH_BYTE;
    count += Math.imul(zeros, EACH_BYTE) >>> 24;
  }
  for (let at = words.byteLength; at < bytes.length; at++) count += Number(bytes[at] === LINE_FEED);
  return count;
}

function countLoneReturns(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(CARRIAGE_RETURN); at >= 0 && at < bytes.length; at++) {
    if (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED) count++;
  }
  return count;
}

/** The place after some bytes that start on a whole word, if they are UTF-8. The reader later shows whether it is right. */
export function placeAfter(bytes: Buffer, { line, column }: TextPlace): TextPlace {
  const loneReturns = countLoneReturns(bytes);
  const lastLine =
    1 + Math.max(bytes.lastIndexOf(LINE_FEED), loneReturns > 0 ? bytes.lastIndexOf(CARRIAGE_RETURN) : -1);
  const rest = bytes.subarray(lastLine);
  return {
    line: line + countLineFeeds(bytes) + loneReturns,
    column: (lastLine > 0 ? 1 : column) + (isAscii(rest) ? rest.length : rest.toString().length),
  };
}
