import {
  characterPattern,
  type Delimiters,
  HL7_ESCAPED_DELIMITERS,
  HL7_FORMATTING,
  replaceEach,
} from '@transloom/syntax-edi';
import { LITERAL_BACKSLASH, looksFormatted } from '@transloom/syntax-edi/internal';

/** HAPI writes a character as the four digits of its code, as in `\X000d\`. Taken as bytes, it would gain a NUL. */
const WIDE_DIGITS = /^(?:00(?!00)..)+$/;

const narrowed = (digits: string): string => (WIDE_DIGITS.test(digits) ? digits.replace(/00(..)/g, '$1') : digits);

/** Decodes `\F\` and `\X0D\`, and keeps formatting escapes. An escape character that starts neither is text. */
export function hl7Unescaper(delimiters: Delimiters, decodeBytes: (bytes: Buffer) => string): (text: string) => string {
  const { escapeCharacter } = delimiters;
  if (escapeCharacter === '') return (text) => text;
  const mark = characterPattern(escapeCharacter);
  // Neighbouring hexadecimal escapes are taken together, because one character may be spread over them.
  const hex = `X[\\dA-Fa-f]+(?:${mark}${mark}X[\\dA-Fa-f]+){0,255}`;
  const escapes = new RegExp(`${mark}(?:([FSTREP])|(${HL7_FORMATTING})|(${hex}))${mark}`, 'g');
  const decode = ([whole, letter = '', formatting, run]: RegExpExecArray): string => {
    if (formatting !== undefined) return `\\${formatting}\\`;
    const name = HL7_ESCAPED_DELIMITERS.get(letter);
    if (name) return delimiters[name] || whole;
    const digits = run?.replaceAll(escapeCharacter, '').split('X') ?? [];
    return digits.some((each) => each.length % 2 !== 0)
      ? whole
      : decodeBytes(Buffer.from(digits.map(narrowed).join(''), 'hex'));
  };
  const decodeKeepingApart = (match: RegExpExecArray): string =>
    match[2] === undefined ? decode(match).replaceAll('\\', LITERAL_BACKSLASH) : decode(match);
  return (text) => {
    if (!text.includes(escapeCharacter) && !text.includes('\\')) return text;
    const value = replaceEach(text, escapes, decode);
    const mayHaveLiteral = escapeCharacter !== '\\' || /\\[EX]/.test(text);
    if (!mayHaveLiteral || !looksFormatted(value)) return value;
    const marked = escapeCharacter === '\\' ? text : text.replaceAll('\\', LITERAL_BACKSLASH);
    return replaceEach(marked, escapes, decodeKeepingApart);
  };
}
