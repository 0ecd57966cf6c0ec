import {
  characterPattern,
  type Delimiters,
  HL7_ESCAPED_DELIMITERS,
  HL7_FORMATTING,
  replaceEach,
} from '@transloom/syntax-edi';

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
    return digits.some((each) => each.length % 2 !== 0) ? whole : decodeBytes(Buffer.from(digits.join(''), 'hex'));
  };
  return (text) => (text.includes(escapeCharacter) ? replaceEach(text, escapes, decode) : text);
}
