import { passingChunksOf, type Stored } from './stored.js';

const [ESCAPE, FIRST, FURTHER] = [0x1b, 0xc3, 0x80];
/** In these, a byte within a character may look like a delimiter, or at least must not count as a column. */
const SEVERAL_BYTES = /2022|jis|euc|gb|big5|ks_?c|9(?:32|36|49|50)/;

export const needsMask = (encoding: string): boolean => SEVERAL_BYTES.test(encoding);

/** Follows the escape sequences of ISO 2022, which switch between characters of one byte and of two. */
function shiftingMask(): (byte: number) => number {
  let sequence: string | undefined;
  let set = 'ascii';
  let isSecond = false;
  return (byte) => {
    if (byte === ESCAPE) sequence = '';
    else if (sequence === undefined) {
      if (set === 'ascii' || byte <= 0x20) return byte;
      isSecond = set === 'pairs' && !isSecond;
      return set === 'pairs' && !isSecond ? FURTHER : FIRST;
    } else if (byte < 0x30) sequence += String.fromCharCode(byte);
    else {
      set = sequence.startsWith('$') ? 'pairs' : byte === 0x49 ? 'kana' : 'ascii';
      [sequence, isSecond] = [undefined, false];
    }
    return FURTHER;
  };
}

/** Follows an encoding in which the first byte of a character tells that more follow. */
function leadingMask(encoding: string): (byte: number) => number {
  const [isShiftJis, isEucJp] = [/jis|932/.test(encoding), /euc.?jp/.test(encoding)];
  let left = 0;
  let isSecond = false;
  return (byte) => {
    if (left > 0 && byte >= 0x30) {
      // In GB 18030, a digit in second place starts a character of four bytes.
      left += isSecond && byte <= 0x39 && encoding.includes('18030') ? 1 : -1;
      isSecond = false;
      return FURTHER;
    }
    const isSingle = byte <= 0x80 || (isShiftJis && byte >= 0xa0 && byte <= 0xdf);
    left = isSingle ? 0 : isEucJp && byte === 0x8f ? 2 : 1;
    isSecond = true;
    return byte < 0x80 ? byte : FIRST;
  };
}

/** Copies a text byte for byte, but with each character outside ASCII shaped as in UTF-8, so that none hides a delimiter. */
export function mask(file: Stored, encoding: string, copy: Stored): Stored {
  const next = encoding.includes('2022') ? shiftingMask() : leadingMask(encoding);
  for (const chunk of passingChunksOf(file)) {
    for (let at = 0; at < chunk.length; at++) chunk[at] = next(chunk[at] ?? 0);
    copy.write(chunk);
  }
  return copy;
}
