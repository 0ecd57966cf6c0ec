import type { DateForm, NumberForm, ValueForm } from '../../src/target-facts.js';
import { COMMON_PICTURES, type Reading, readingsOf, traitsOf } from './date-pictures.js';

/** What is known of the values of an input node. */
export interface Source {
  example?: string;
  /** The decimal mark, where the input's format or options settle it. */
  mark?: string;
  /** The decimal places that its digits imply. */
  implied?: number;
  /** Its dictionary says that it is a date, with the year first. */
  isYearFirst?: boolean;
}

/** One way to turn an input's values into the form of an output node. */
export interface Conversion {
  label: string;
  note?: string;
  /** Left out, the value is copied. */
  convert?: (path: string) => string;
  /** The picture of the date that it writes. */
  writes?: string;
  /** The sample's value is not of the kind that the node takes. */
  isUnknown?: boolean;
}

const AS_IT_IS: Conversion = { label: 'Copy it as it is', isUnknown: true };

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function pictureFor({ day, moment, time, zone = '' }: DateForm, from: Omit<Reading, 'meaning'>): string | undefined {
  if (!from.hasDay || day === undefined) return from.hasTime ? time : undefined;
  return from.hasTime && moment !== undefined ? moment + (from.hasZone ? zone : '') : day;
}

function dateConversions({ example, isYearFirst }: Source, form: DateForm): Conversion[] {
  const readings = example
    ? readingsOf(example)
    : COMMON_PICTURES.map((each) => ({ ...traitsOf(each), meaning: each }));
  const found = readings.flatMap((reading): Conversion[] => {
    const { picture, meaning, hasDay } = reading;
    const writes = pictureFor(form, reading);
    if (writes === undefined || (isYearFirst && hasDay && !picture.startsWith('y'))) return [];
    const convert = (path: string): string => `@DSTR(${path}, ${quoted(picture)}, ${quoted(writes)})`;
    return [{ label: meaning, note: example && picture, convert: picture === writes ? undefined : convert, writes }];
  });
  return example && found.length > 0 ? found : [...found, AS_IT_IS];
}

const CURRENCY = /[$€£¥]/;

/** The decimal marks by which a text is a number. Only 1,234 and its like have two. */
function marksOf(text: string): string[] {
  return ['.', ','].filter((mark) => {
    const grouping = `[${mark === '.' ? ',' : '.'} ']`;
    return new RegExp(String.raw`^[+-]?(\d*|[1-9]\d{0,2}(${grouping}\d\d\d?)*${grouping}\d{3})([${mark}]\d+)?-?$`).test(
      text,
    );
  });
}

function numberConversions({ example = '', mark: known, implied = 0 }: Source, form: NumberForm): Conversion[] {
  const text = example.replace(CURRENCY, '').trim();
  const possible = marksOf(text);
  const marks = known ? [known] : /[.,]/.test(text) ? possible : possible.slice(0, 1);
  if (marks.length === 0) return [AS_IT_IS];
  return marks.map((mark) => {
    const steps: ((value: string) => string)[] = [];
    const wanted = form.implied ?? 0;
    const isPlain = (mark === '.' || mark === form.mark ? /^-?\d*([.,]\d+)?$/ : /^$/).test(example);
    const keepsMark = isPlain && !example.includes(mark === '.' ? ',' : '.') && (mark === '.' || implied === wanted);
    if (CURRENCY.test(example)) steps.push((value) => `@REGEX_REPLACE(${value}, ${quoted(CURRENCY.source)}, '')`);
    if (!keepsMark || (known === ',' && form.mark !== ',')) steps.push((value) => `@NUMBER(${value}, '${mark}')`);
    if (implied > wanted) steps.push((value) => `@DIVIDE(${value}, ${10 ** (implied - wanted)})`);
    // An amount with more decimals than the element has stops the run, and is not rounded without a word.
    if (implied < wanted)
      steps.push((value) => `@SCALE_ROUND(@MULTIPLY(${value}, ${10 ** (wanted - implied)}), 0, ROUND_UNNECESSARY)`);
    if (form.mark === ',' && (mark === '.' || steps.length > 0))
      steps.push((value) => `@REGEX_REPLACE(${value}, '[.]', ',')`);
    const digits = text.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.');
    return {
      label: digits,
      note: mark === '.' ? 'A point marks the decimals' : 'A comma marks the decimals',
      convert: steps.length > 0 ? (path: string) => steps.reduce((value, step) => step(value), path) : undefined,
    };
  });
}

/** The ways to give an input's values a form. Where there are several, only the user can tell which is right. */
export function conversionsOf(source: Source, form: ValueForm | undefined): Conversion[] {
  if (!form) return [AS_IT_IS];
  const trimmed = { ...source, example: source.example?.trim() };
  return form.kind === 'date' ? dateConversions(trimmed, form) : numberConversions(trimmed, form);
}

/** For a node that may be left out: an empty input is no date and no number, and gives no node. */
export function unlessEmpty(convert: (path: string) => string): (path: string) => string {
  return (path) => `@IF(${path} == '', @NULL, ${convert(path)})`;
}

/** A form in a few words. */
export function formInWords(form: ValueForm | undefined): string | undefined {
  if (form?.kind !== 'date')
    return form && (form.implied ? `a number with ${form.implied} implied decimals` : 'a number');
  return form.day === undefined ? `a time as ${form.time ?? ''}` : `a date as ${form.day.replaceAll("'", '')}`;
}
