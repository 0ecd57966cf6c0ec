import { badPicture } from '../arguments.js';

/** A run of one pattern letter, or plain text. */
export interface Field {
  /** Empty for plain text. `f` is ours, for an `S` that holds the decimals of a second. */
  letter: string;
  /** The letters, or the text without its quotes. */
  text: string;
}

const LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';
const LONGEST_PICTURE = 1000;
const PIECE = /''|'((?:[^']|'')+)'|PM(?=\s*$)|([A-Za-z])\2*|[^'A-Za-z]+/gy;

/** Whether a picture has any of these letters. */
export function hasAny(fields: readonly Field[], letters: string): boolean {
  return fields.some(({ letter }) => letter !== '' && letters.includes(letter));
}

function split(picture: string): Field[] {
  const fields: Field[] = [];
  let length = 0;
  for (const [piece, quoted, letter = ''] of picture.matchAll(PIECE)) {
    length += piece.length;
    if (letter !== '' && !LETTERS.includes(letter)) {
      throw badPicture(picture, `has the unknown letter "${letter}". Put plain text in single quotes.`);
    }
    if (piece === 'PM') fields.push({ letter: 'a', text: piece });
    else fields.push({ letter, text: (quoted ?? piece).replaceAll("''", "'") });
  }
  if (length < picture.length) throw badPicture(picture, 'has a quote that is not closed.');
  return fields;
}

/** `HH:mm PM` is a 12-hour clock, `mm:SS` has seconds, and `ss.S` has tenths. */
function applyTimeForms(fields: Field[]): void {
  const twelveHours = fields.some(({ letter, text }) => letter === 'a' && text === 'PM');
  let previous = '';
  for (const field of fields) {
    if (twelveHours && (field.letter === 'H' || field.letter === 'h')) field.letter = field.text = 'h';
    else if (field.letter === 'S' && field.text === 'SS' && previous === 'm') field.letter = 's';
    else if (field.letter === 'S' && previous === 's') field.letter = 'f';
    else if (field.letter === 'L') field.letter = 'M';
    previous = field.letter || previous;
  }
}

/** Java takes these slips, and gives dates that look right and are not. */
function slipIn(fields: readonly Field[]): string | undefined {
  const has = (letters: string): boolean => hasAny(fields, letters);
  if (has('Y') && has('MdD') && !has('w'))
    return 'has "Y", the year that a week belongs to. The calendar year is "yyyy".';
  if (has('D') && has('M') && !has('d')) return 'has "D", the day of the year. The day of the month is "dd".';
  if (has('m') && has('yd') && !has('MHhKk')) return 'has "m", the minute. The month is "MM".';
  if (fields.some(({ letter, text }) => letter === 'X' && text.length > 3)) return 'has more than three "X".';
  return undefined;
}

/** Splits a picture of Java's `SimpleDateFormat` into its fields. */
export function fieldsOf(picture: string): Field[] {
  if (picture.length > LONGEST_PICTURE) throw badPicture(picture, `is longer than ${LONGEST_PICTURE} characters.`);
  const fields = split(picture);
  if (!hasAny(fields, LETTERS))
    throw badPicture(picture, 'names no part of a date or time. Write one such as MM/dd/yyyy.');
  applyTimeForms(fields);
  const slip = slipIn(fields);
  if (slip !== undefined) throw badPicture(picture, slip);
  return fields;
}
