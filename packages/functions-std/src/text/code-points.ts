const SURROGATE = /[\ud800-\udfff]/;
const LAST_SINGLE_UNIT = 0xffff;

/** The UTF-16 offset that lies `count` code points after `from`, or the text's end. */
function advance(text: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < text.length; left--) {
    at += (text.codePointAt(at) ?? 0) > LAST_SINGLE_UNIT ? 2 : 1;
  }
  return at;
}

/** The number of code points. */
export function lengthOf(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let length = 0;
  for (let at = 0; at < text.length; at = advance(text, at, 1)) length++;
  return length;
}

/** At most `count` code points, after the first `skipped`. */
export function part(text: string, skipped: number, count: number): string {
  const start = advance(text, 0, skipped);
  return text.slice(start, advance(text, start, count));
}

/** Puts `inserted` in the place of `count` code points, after the first `skipped`. */
export function splice(text: string, skipped: number, count: number, inserted: string): string {
  const start = advance(text, 0, skipped);
  return text.slice(0, start) + inserted + text.slice(advance(text, start, count));
}

/** The code points in reverse order. An array of them would not fit in memory for a long value. */
export function reversed(text: string): string {
  const bytes = Buffer.from(text.replace(/([\ud800-\udbff])([\udc00-\udfff])/g, '$2$1'), 'utf16le');
  return bytes.reverse().swap16().toString('utf16le');
}
