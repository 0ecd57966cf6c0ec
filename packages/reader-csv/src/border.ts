const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** Guesses where the last whole row in some bytes ends. They may start anywhere, even inside quotes. */
export function lastBorder(bytes: Buffer, dialect: { delimiter: string; quote: string }): number {
  const [delimiter, quote] = [dialect.delimiter.charCodeAt(0), dialect.quote.charCodeAt(0)];
  if (dialect.quote === '' || !bytes.includes(quote)) return bytes.lastIndexOf(LINE_FEED) + 1;
  const endsValue = (byte: number | undefined): boolean =>
    byte === delimiter || byte === LINE_FEED || byte === CARRIAGE_RETURN;
  let border = 0;
  let isQuoted = false;
  for (let at = 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === LINE_FEED && !isQuoted) border = at + 1;
    else if (byte === quote) {
      // A quote between text and a value's end opens nothing, whatever was assumed before.
      const isClosing = endsValue(bytes[at + 1]) && !endsValue(bytes[at - 1]) && bytes[at - 1] !== quote;
      if (isClosing && !isQuoted) border = 0;
      isQuoted = !isQuoted && !isClosing;
    }
  }
  return border;
}
