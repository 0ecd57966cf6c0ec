import { skipCharacters } from '@transloom/stream-core/internal';

/** At most `count` code points, after the first `skipped`. */
export function part(text: string, skipped: number, count: number): string {
  const start = skipCharacters(text, 0, skipped);
  return text.slice(start, skipCharacters(text, start, count));
}

/** Puts `inserted` in the place of `count` code points, after the first `skipped`. */
export function splice(text: string, skipped: number, count: number, inserted: string): string {
  const start = skipCharacters(text, 0, skipped);
  return text.slice(0, start) + inserted + text.slice(skipCharacters(text, start, count));
}

/** The code points in reverse order. An array of them would not fit in memory for a long value. */
export function reversed(text: string): string {
  const bytes = Buffer.from(text.replace(/([\ud800-\udbff])([\udc00-\udfff])/g, '$2$1'), 'utf16le');
  return bytes.reverse().swap16().toString('utf16le');
}
