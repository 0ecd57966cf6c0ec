import type { FunctionDefinition } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import { badArgument, flag, wholeNumber } from '../arguments.js';
import { checkConstants, defineAll, gives, remembering, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { dayNumber, dayNumberOf, dayOfYear, momentAt } from './calendar.js';
import { readerOf, wholeDateReader, writerAfter, writersAfter } from './compiled-pictures.js';
import { DEFAULT_DATE, DEFAULT_TIME, readDefaultDate, readDefaultTime } from './default-forms.js';
import { dateReader } from './read-date.js';
import { type DateWriter, dateWriter } from './write-date.js';
import { clockReader } from './zones.js';

const JULIAN_BASE_YEAR = 1900;

function pictureOr(fallback: string, picture: string): string {
  return picture.trim() === '' ? fallback : picture;
}

function now(fallback: string): Pick<FunctionDefinition, 'parameters' | 'pure' | 'check' | 'prepare'> {
  const compile = (picture: string): DateWriter => dateWriter(pictureOr(fallback, picture));
  return {
    parameters: takes('picture?'),
    pure: false,
    check: checkConstants({ 0: compile }),
    prepare(_, { options }) {
      const [writerFor, read] = [remembering(compile), clockReader(options.timeZone)];
      return ([picture = '']) => writerFor(picture).write(read(options.clock?.() ?? new Date()));
    },
  };
}

const options = { clock: () => new Date('2026-03-14T23:30:00Z'), timeZone: 'Europe/Berlin' };

export const pictureFunctions = defineAll({ category: 'Time', pure: true, returns: 'text' }, [
  {
    name: 'DATE',
    keywords: ['today', 'now', 'current date'],
    aliases: ['CUSTOMDATE'],
    description:
      "Today's date, as `MM/dd/yyyy` unless a picture is given. " +
      "The run options `clock` and `timeZone` take the place of the machine's.",
    examples: [{ expression: "@DATE('yyyyMMdd')", options, result: '20260315' }],
    ...now(DEFAULT_DATE),
  },
  {
    name: 'TIME',
    keywords: ['now', 'current time', 'timestamp'],
    description: 'The time now, by the same clock as `@DATE`, as `HH:mm:ss` unless a picture is given.',
    examples: [{ expression: "@TIME('HH:mmXXX')", options, result: '00:30+01:00' }],
    ...now(DEFAULT_TIME),
  },
  {
    name: 'DSTR',
    keywords: ['format date', 'convert date', 'parse date', 'reformat date', 'date to text'],
    description:
      'Writes a date or time by another picture. A date that does not exist is an error, unless `strict` is `false`: ' +
      'then it rolls over.',
    parameters: takes('date', 'toPicture'),
    overloads: [takes('date', 'fromPicture', 'toPicture'), takes('date', 'fromPicture', 'toPicture', 'strict')],
    examples: gives({
      "@DSTR('20260314', 'yyyyMMdd', 'yyyy-MM-dd')": '2026-03-14',
      "@DSTR('2026-03-14', 'yyyy-MM-dd', 'yyyyMMdd')": '20260314',
      "@DSTR('3/14/2026', 'EEE d MMM yyyy')": 'Sat 14 Mar 2026',
      "@DSTR('202603141605', 'yyyyMMddHHmm', 'yyyy-MM-dd''T''HH:mm')": '2026-03-14T16:05',
      "@DSTR('31.04.2026', 'dd.MM.yyyy', 'yyyy-MM-dd', false)": '2026-05-01',
    }),
    check({ constants }) {
      const [from, to] = constants.length === 2 ? [DEFAULT_DATE, constants[1]] : constants.slice(1);
      if (from !== undefined) dateReader(from);
      if (to !== undefined) writerAfter(from ?? DEFAULT_DATE, to);
      if (constants[3] !== undefined) flag(constants[3], 'strict');
    },
    prepare({ constants }, context) {
      if (constants.length === 2) {
        const writerFor = writersAfter(DEFAULT_DATE, context);
        return ([date = '', to = '']) => writerFor(to)(readDefaultDate(date));
      }
      const compiledFor = remembering((from) => ({ reader: readerOf(from), writerFor: writersAfter(from, context) }));
      return ([date = '', from = '', to = '', strict]) => {
        const { reader, writerFor } = compiledFor(from);
        return writerFor(to)(reader.read(date, strict !== undefined && !flag(strict, 'strict')));
      };
    },
  },
  {
    name: 'TSTR',
    keywords: ['format time', 'convert time'],
    description: 'Writes a time by a picture. An empty picture means `HH:mm:ss`.',
    parameters: takes('time', 'picture'),
    examples: gives({ "@TSTR('16:05', 'HH:mm PM')": '4:05 PM', "@TSTR('4:05:09 PM', 'HHmmSS')": '160509' }),
    check: checkConstants({ 1: (picture) => writerAfter(DEFAULT_TIME, pictureOr(DEFAULT_TIME, picture)) }),
    prepare(_, context) {
      const writerFor = writersAfter(DEFAULT_TIME, context);
      return ([time = '', picture = '']) => writerFor(pictureOr(DEFAULT_TIME, picture))(readDefaultTime(time));
    },
  },
  {
    name: 'DVAL',
    description: 'The number of a day, where 1 January of the year 1 is 1.',
    parameters: takes('date', 'picture'),
    returns: 'number',
    examples: gives({
      "@DVAL('1970-01-01', 'yyyy-MM-dd')": '719163',
    }),
    check: checkConstants({ 1: wholeDateReader }),
    prepare() {
      const readerFor = remembering(wholeDateReader);
      return ([date = '', picture = '']) => dayNumberOf(readerFor(picture).read(date));
    },
  },
  {
    name: 'DAYS_BETWEEN',
    keywords: ['date difference', 'age', 'duration'],
    description:
      'The calendar days from one date to another, negative when the second is earlier. Times of day do not count. ' +
      '`picture` is for both dates, unless `endPicture` is given.',
    parameters: takes('start', 'end', 'picture?', 'endPicture?'),
    returns: 'number',
    yields: true,
    examples: gives({
      "@DAYS_BETWEEN('02/01/2028', '03/01/2028')": '29',
      "@DAYS_BETWEEN('20260314', '20260301', 'yyyyMMdd')": '-13',
      "@DAYS_BETWEEN('251231', '2026-01-30', 'yyMMdd', 'yyyy-MM-dd')": '30',
    }),
    check: checkConstants({ 2: wholeDateReader, 3: wholeDateReader }),
    prepare() {
      const readerFor = remembering(wholeDateReader);
      const dayOf = (date: string, picture: string | undefined): number =>
        dayNumberOf(picture === undefined ? readDefaultDate(date) : readerFor(picture).read(date));
      return ([start = '', end = '', picture, endPicture = picture]) => dayOf(end, endPicture) - dayOf(start, picture);
    },
  },
  {
    name: 'GD2JD',
    keywords: ['to julian'],
    description: 'A date as JD Edwards keeps it: the years since 1900, then three digits for the day of the year.',
    parameters: takes('date', 'picture'),
    returns: 'number',
    examples: gives({ "@GD2JD('2026-02-01', 'yyyy-MM-dd')": '126032' }),
    check: checkConstants({ 1: wholeDateReader }),
    prepare() {
      const readerFor = remembering(wholeDateReader);
      return ([date = '', picture = '']) => {
        const moment = readerFor(picture).read(date);
        if (moment.year < JULIAN_BASE_YEAR) throw badArgument(`a date from ${JULIAN_BASE_YEAR} on`, date);
        return (moment.year - JULIAN_BASE_YEAR) * 1000 + dayOfYear(moment);
      };
    },
  },
  {
    name: 'JD2GD',
    keywords: ['from julian'],
    description: 'Writes a JD Edwards date by a picture.',
    parameters: takes('julianDate', 'picture'),
    examples: gives({ "@JD2GD(126032, 'yyyy-MM-dd')": '2026-02-01' }),
    check: checkConstants({ 1: dateWriter }),
    prepare(_, context) {
      const writerFor = writersAfter(DEFAULT_DATE, context);
      return ([julian = '', picture = '']) => {
        const number = wholeNumber(julian, 'a JD Edwards date (CYYDDD)', 1, 999_366);
        const year = JULIAN_BASE_YEAR + Math.floor(number / 1000);
        const moment = momentAt(dayNumber(year, 1, number % 1000));
        if (moment.year === year) return writerFor(picture)(moment);
        throw errors.error(
          'FUNCTION_BAD_DATE',
          `The year ${year} has no day ${number % 1000}, as ${quote(julian)} says.`,
        );
      };
    },
  },
]);
