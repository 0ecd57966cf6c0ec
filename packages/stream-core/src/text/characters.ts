const SURROGATE = /[\uD800-\uDFFF]/;
const LAST_SINGLE_UNIT = 0xffff;
const SPACE = 32;

/** Whether a text has characters that JavaScript counts twice. */
export function hasPairs(text: string): boolean {
  return SURROGATE.test(text);
}

/** Where a text is after `count` characters from `from`. It is past the end when there are fewer. */
export function skipCharacters(text: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0; left--) {
    if (at >= text.length) return at + left;
    at += (text.codePointAt(at) ?? 0) > LAST_SINGLE_UNIT ? 2 : 1;
  }
  return at;
}

/** The number of characters in a text. */
export function characterCount(text: string): number {
  if (!hasPairs(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at = skipCharacters(text, at, 1)) count++;
  return count;
}

/** Unlike `trimEnd`, this leaves tabs and line ends. */
export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === SPACE) end--;
  return text.slice(0, end);
}

/** The source of a regular expression, without the flag `u`, that matches just this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&');
}

/** A text with each code unit spelt as JSON may: `\u00e9`. */
export function unicodeEscapes(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The digits of a character's number in Unicode, as in U+00E9. */
export function codePointOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}
