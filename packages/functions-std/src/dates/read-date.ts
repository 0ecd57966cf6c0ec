import { quote, type TransloomError } from '@transloom/stream-core';
import { isRealDay } from '@transloom/stream-core/internal';
import { badPicture } from '../arguments.js';
import { errors } from '../errors.js';
import { dayNumber, firstWeekStart, fullYear, midnight, type Moment, momentAt } from './calendar.js';
import { MONTHS, WEEKDAYS } from './calendar.js';
import { type Field, fieldsOf, hasAny } from './picture.js';
import { FIELD_VALUES } from './write-date.js';
import { readZone, ZONE_PATTERN } from './zones.js';

/** A compiled picture for reading. */
export interface DateReader {
  fields: readonly Field[];
  /** With `rollsOver`, 30 February is a day in March instead of an error. */
  read(text: string, rollsOver?: boolean): Moment;
}

const LONGEST_DATE = 2000;
const NUMERIC = 'yYMwWDdFuHkKhmsSf';
const MOST_DIGITS: Partial<Record<string, number>> = { D: 3, S: 3, f: 12 };

// Each field's number is kept at its letter's place in an array.
const SLOTS = `${NUMERIC}a`;
const slot = (letter: string): number => SLOTS.indexOf(letter);
const [YEAR, WEEK_YEAR, MONTH, WEEK, YEAR_DAY, DAY, WEEKDAY] = [
  slot('y'),
  slot('Y'),
  slot('M'),
  slot('w'),
  slot('D'),
  slot('d'),
  slot('u'),
];
const [HOUR, HOUR_TO_24, HOUR_TO_11, HOUR_TO_12] = [slot('H'), slot('k'), slot('K'), slot('h')];
const [MINUTE, SECOND, AFTERNOON] = [slot('m'), slot('s'), slot('a')];
type Values = (number | undefined)[];

const SPELLINGS: [RegExp, string][] = [
  [/^\d{4}-\d\d-\d\d$/, 'yyyy-MM-dd'],
  [/^\d{4}\/\d\d?\/\d\d?$/, 'yyyy/MM/dd'],
  [/^(?:19|20)\d{6}$/, 'yyyyMMdd'],
  [/^\d\d?\.\d\d?\.\d{4}$/, 'dd.MM.yyyy'],
  [/^(?:1[3-9]|[23]\d)\/\d\d?\/\d{4}$/, 'dd/MM/yyyy'],
  [/^\d\d?-[a-z]{3}-\d{4}$/i, 'dd-MMM-yyyy'],
];

/** The error for text that is not a date or time in the expected picture. It suggests the picture that would fit. */
export function badDate(text: string, picture: string, exists = true): TransloomError {
  const likely = SPELLINGS.find(([pattern, name]) => name !== picture && pattern.test(text.trim()))?.[1];
  let advice = `If it is spelt another way, give its picture: @DSTR(x, '${likely ?? 'its picture'}', '${picture}').`;
  if (text.trim() === '') advice = "Test for an empty or missing value first, as in @IF(x == '', '', ...).";
  const found = quote(text) + (exists ? '' : ', which does not exist');
  return errors.error('FUNCTION_BAD_DATE', `Expected a date or time like ${picture}, found ${found}. ${advice}`);
}

function isNumeric(field: Field | undefined): boolean {
  return field !== undefined && hasAny([field], NUMERIC) && !(field.letter === 'M' && field.text.length > 2);
}

function namesPattern(names: readonly string[]): string {
  return names.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|');
}

function patternOf(field: Field, index: number, fields: readonly Field[]): string {
  const { letter, text } = field;
  if (letter === '') return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/ +/g, ' +');
  if (letter === 'G') return 'AD';
  if (letter === 'a') return 'AM|PM';
  if (letter === 'E') return namesPattern(WEEKDAYS);
  if (!isNumeric(field)) return letter === 'M' ? namesPattern(MONTHS) : ZONE_PATTERN;
  // Where numbers touch, only their widths tell them apart: 2026111 could be in January or in November.
  const touches = isNumeric(fields[index + 1]) || (isNumeric(fields[index - 1]) && text.length > 1);
  if (letter === 'y' || letter === 'Y') return text.length > 2 ? '\\d{4}' : touches ? '\\d\\d' : '\\d{4}|\\d\\d';
  return touches ? `\\d{${text.length}}` : `\\d{1,${Math.max(text.length, MOST_DIGITS[letter] ?? 2)}}`;
}

/** How a field's text becomes the number in its slot. */
function converterOf(field: Field): (text: string) => number {
  const { letter } = field;
  const indexIn = (names: readonly string[], text: string): number =>
    names.findIndex((name) => name.slice(0, 3).toUpperCase() === text.slice(0, 3).toUpperCase());
  if (letter === 'y' || letter === 'Y') return (text) => (text.length === 2 ? fullYear(Number(text)) : Number(text));
  if (letter === 'a') return (text) => (text.toUpperCase() === 'PM' ? 1 : 0);
  if (letter === 'E') return (text) => indexIn(WEEKDAYS, text) || 7;
  return isNumeric(field) ? Number : (text) => indexIn(MONTHS, text) + 1;
}

function hourOf(values: Values): number {
  const ofDay = values[HOUR] ?? (values[HOUR_TO_24] === 24 ? 0 : values[HOUR_TO_24]);
  const ofHalfDay = values[HOUR_TO_12] ?? values[HOUR_TO_11] ?? 0;
  const afternoon = values[AFTERNOON];
  // Without AM or PM, 12 stays noon.
  if (afternoon === undefined) return ofDay ?? ofHalfDay;
  return ofDay ?? (values[HOUR_TO_12] === 12 ? 0 : ofHalfDay) + 12 * afternoon;
}

/** The moment that the numbers come to, rolled over where they are out of range. */
function assemble(values: Values): Moment {
  // Without a year, take one that has a 29 February.
  const year = values[YEAR] ?? values[WEEK_YEAR] ?? 1972;
  const [month, day, week, yearDay] = [values[MONTH] ?? 1, values[DAY] ?? 1, values[WEEK], values[YEAR_DAY]];
  const [hour, minute, second] = [hourOf(values), values[MINUTE] ?? 0, values[SECOND] ?? 0];
  const seconds = hour * 3600 + minute * 60 + second;
  if (values[DAY] === undefined && yearDay !== undefined) return momentAt(dayNumber(year, 1, yearDay), seconds);
  if (values[DAY] === undefined && week !== undefined) {
    return momentAt(firstWeekStart(year, 1) + 7 * (week - 1) + ((values[WEEKDAY] ?? 0) % 7), seconds);
  }
  if (!isRealDay(year, month, day) || hour > 23 || minute > 59 || second > 59)
    return momentAt(dayNumber(year, month, day), seconds);
  const moment = midnight(year, month, day);
  moment.hour = hour;
  moment.minute = minute;
  moment.second = second;
  return moment;
}

/** Compiles a picture for reading. Unlike Java's, it must account for the whole text. */
export function dateReader(picture: string): DateReader {
  const fields = fieldsOf(picture.trim());
  if (hasAny(fields, 'WFEu') && hasAny(fields, 'yYM') && !hasAny(fields, 'dDw')) {
    throw badPicture(picture, 'cannot be read, because it does not give the day. Add "d", "D" or "w".');
  }
  const patterns = fields.map((field, index) =>
    (field.letter === '' ? '$' : '($)').replace('$', () => patternOf(field, index, fields)),
  );
  const pattern = new RegExp(`^${patterns.join('')}$`, 'i');
  const hasYear = hasAny(fields, 'yY');
  const parts = fields
    .filter(({ letter }) => letter !== '')
    .map((field) => {
      const letter = field.letter === 'E' ? 'u' : field.letter;
      const valueOf = letter === 'a' ? (moment: Moment): number => Number(moment.hour >= 12) : FIELD_VALUES[letter];
      const checked = letter !== 'S' && (hasYear || !'uwW'.includes(letter));
      return { letter, slot: slot(letter), convert: converterOf(field), valueOf: checked ? valueOf : undefined };
    });
  return {
    fields,
    read(text, rollsOver = false) {
      const match = text.length > LONGEST_DATE ? null : pattern.exec(text.trim());
      if (!match) throw badDate(text, picture);
      const values: Values = new Array<number | undefined>(SLOTS.length);
      let index = 0;
      for (const part of parts) {
        const found = match[++index] ?? '';
        if (part.slot >= 0) values[part.slot] = part.convert(found);
      }
      const moment = assemble(values);
      index = 0;
      for (const { letter, slot: at, valueOf } of parts) {
        const found = match[++index] ?? '';
        if (valueOf) {
          // A date exists if each of its fields, the weekday too, reads back as it was given.
          if (!rollsOver && valueOf(moment) !== values[at]) throw badDate(text, picture, false);
        } else if (letter === 'f') moment.fraction = found;
        else if (letter === 'S') moment.fraction = found.padStart(3, '0');
        else if ('zZX'.includes(letter)) moment.zone = readZone(found);
      }
      if (moment.year < 1 || moment.year > 9999) throw badDate(text, picture, false);
      return moment;
    },
  };
}
