const START =
  'A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\u00B7\\u203F-\\u2040`;
const NOT_IN_NAME = new RegExp(`^[^${START}]|[^${REST}]`, 'u');
// An underscore is escaped where it would read as the start of an escape, even one that the next escape would close.
const TO_ESCAPE = new RegExp(`${NOT_IN_NAME.source}|_(?=x[0-9A-F]{4})|^x(?=mlns$)|^_(?=x_$)`, 'gu');
const ESCAPE = /_x([0-9A-F]{4}|(?:0[1-9A-F]|10)[0-9A-F]{4})_/g;
const EMPTY_NAME = '_x_';

/** Whether XML can carry a text as a local name or a prefix. */
export function isXmlName(name: string): boolean {
  return name !== '' && !NOT_IN_NAME.test(name);
}

/** One character as `_xHHHH_`, the escape that SQL/XML and .NET use too. */
export function escapeCharacter(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `_x${digits.padStart(digits.length > 4 ? 6 : 4, '0')}_`;
}

/** Turns each `_xHHHH_` back into its character. */
export function restoreCharacters(text: string): string {
  return text.replace(ESCAPE, (_, digits: string) => String.fromCodePoint(parseInt(digits, 16)));
}

function escapeFully(name: string): string {
  return name === '' ? EMPTY_NAME : name.replace(TO_ESCAPE, escapeCharacter);
}

/** Undoes `escapeName`. A name that only looks escaped, such as `_x0041_`, stays as it is. */
export function restoreName(name: string): string {
  if (!name.includes('_x')) return name;
  const restored = name === EMPTY_NAME ? '' : restoreCharacters(name);
  return escapeFully(restored) === name ? restored : name;
}

/** Any text as an XML name: `Unit Price` becomes `Unit_x0020_Price`. */
export function escapeName(name: string): string {
  return isXmlName(name) && name !== 'xmlns' && restoreName(name) === name ? name : escapeFully(name);
}
