import type { DateForm, NumberForm, ValueForm } from '../../src/target-facts.js';
import type { DropOptions } from '../editing/dropping.js';
import { quoted } from '../editing/expression-text.js';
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

type Convert = NonNullable<DropOptions['convert']>;
type Step = (value: string) => string;

/** One way to turn an input's values into the form of an output node. */
export interface Conversion {
  label: string;
  note?: string;
  /** Left out, the value is copied. */
  convert?: Convert;
  /** The picture of the date that it writes. */
  writes?: string;
  /** The sample's value is not of the kind that the node takes. */
  isUnknown?: boolean;
}

const AS_IT_IS: Conversion = { label: 'Copy it as it is', isUnknown: true };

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
    const convert: Convert = (path, total) => `@DSTR(${total?.(path) ?? path}, ${quoted(picture)}, ${quoted(writes)})`;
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

const through = (steps: Step[], path: string): string => steps.reduce((value, step) => step(value), path);
const ifFilled = (path: string, value: string): string => `@IF(${path} == '', @NULL, ${value})`;

/** Makes plain numbers of values that are spelt as the example is. */
function readingSteps(example: string, mark: string): Step[] {
  const steps: Step[] = [];
  if (CURRENCY.test(example)) steps.push((value) => `@REGEX_REPLACE(${value}, ${quoted(CURRENCY.source)}, '')`);
  if (mark !== '.' || !/^-?\d*(\.\d+)?$/.test(example)) steps.push((value) => `@NUMBER(${value}, '${mark}')`);
  return steps;
}

/** Gives a plain number, which has `implied` decimals, a form. */
function writingSteps(implied: number, { implied: wanted = 0, mark }: NumberForm): Step[] {
  const steps: Step[] = [];
  if (implied > wanted) steps.push((value) => `@DIVIDE(${value}, ${10 ** (implied - wanted)})`);
  // An amount with more decimals than the element has stops the run, and is not rounded without a word.
  if (implied < wanted)
    steps.push((value) => `@SCALE_ROUND(@MULTIPLY(${value}, ${10 ** (wanted - implied)}), 0, ROUND_UNNECESSARY)`);
  if (mark === ',') steps.push((value) => `@REGEX_REPLACE(${value}, '[.]', ',')`);
  return steps;
}

function numberConversions({ example = '', mark: known, implied = 0 }: Source, form: NumberForm): Conversion[] {
  const text = example.replace(CURRENCY, '').trim();
  const possible = marksOf(text);
  const marks = known ? [known] : /[.,]/.test(text) ? possible : possible.slice(0, 1);
  if (marks.length === 0) return [AS_IT_IS];
  return marks.map((mark) => {
    const [reading, writing] = [readingSteps(example, mark), writingSteps(implied, form)];
    const convert: Convert = (path, total) => {
      const value = through(reading, path);
      return through(writing, total?.(value === path ? path : ifFilled(path, value)) ?? value);
    };
    return {
      label: text.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.'),
      note: mark === '.' ? 'A point marks the decimals' : 'A comma marks the decimals',
      convert: reading.length + writing.length > 0 ? convert : undefined,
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
export function unlessEmpty(convert: Convert): Convert {
  return (path, total) => (total ? convert(path, total) : ifFilled(path, convert(path)));
}

/** A form in a few words. */
export function formInWords(form: ValueForm | undefined): string | undefined {
  if (form?.kind !== 'date')
    return form && (form.implied ? `a number with ${form.implied} implied decimals` : 'a number');
  return form.day === undefined ? `a time as ${form.time ?? ''}` : `a date as ${form.day.replaceAll("'", '')}`;
}
