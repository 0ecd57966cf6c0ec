const LONGEST_LINE_END = 2;

/**
 * Guesses where the last interchange in some bytes ends, or else the last transaction or message. `trailers` are the
 * tags of those two, each with its element delimiter.
 */
export function lastBorder(bytes: Buffer, trailers: readonly string[], terminator: string): number {
  const text = bytes.toString('latin1');
  const startsSegment = (at: number): boolean =>
    text.slice(Math.max(0, at - terminator.length - LONGEST_LINE_END), at).includes(terminator) &&
    !/\w/.test(text.charAt(at - 1));
  for (const trailer of trailers) {
    for (let at = text.lastIndexOf(trailer); at > 0; at = text.lastIndexOf(trailer, at - 1)) {
      const end = startsSegment(at) ? text.indexOf(terminator, at) : -1;
      if (end >= 0) return end + terminator.length;
    }
  }
  return 0;
}
