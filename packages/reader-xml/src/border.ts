const [EXCLAMATION, SLASH, LESS_THAN, GREATER_THAN, QUESTION] = [0x21, 0x2f, 0x3c, 0x3e, 0x3f];

/** What ends markup that is no tag. */
function endOf(bytes: Buffer, start: number): string {
  if (bytes[start + 1] === QUESTION) return '?>';
  return bytes.toString('latin1', start, start + 3) === '<!-' ? '-->' : ']]>';
}

/** Guesses where the last of the outermost elements in some bytes ends. They may start anywhere, even inside CDATA. */
export function lastBorder(bytes: Buffer): number {
  let [border, depth, least] = [0, 0, Infinity];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LESS_THAN) continue;
    const kind = bytes[at + 1];
    if (kind === EXCLAMATION || kind === QUESTION) {
      at = bytes.indexOf(endOf(bytes, at), at);
      if (at < 0) break;
      continue;
    }
    while (at < bytes.length && bytes[at] !== GREATER_THAN) at++;
    if (kind === SLASH) depth--;
    else if (bytes[at - 1] !== SLASH) {
      depth++;
      continue;
    }
    if (depth <= least && at < bytes.length) [border, least] = [at + 1, depth];
  }
  return border;
}
