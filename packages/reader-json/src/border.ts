const [LINE_FEED, QUOTE, BACKSLASH] = [0x0a, 0x22, 0x5c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Guesses where the last line of JSON Lines in some bytes ends. */
export const lastLineBorder = (bytes: Buffer): number => bytes.lastIndexOf(LINE_FEED) + 1;

/** Guesses where the last of the outermost objects in some bytes ends. They may start anywhere, even inside a string. */
export function lastObjectBorder(bytes: Buffer): number {
  let [border, depth, least] = [0, 0, Infinity];
  // A key has just ended here.
  const start = bytes.indexOf('":');
  for (let at = start < 0 ? bytes.length : start + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++;
    else if (byte === CLOSE_ARRAY) depth--;
    else if (byte === CLOSE_OBJECT && --depth <= least) [border, least] = [at + 1, depth];
  }
  return border;
}
