import type { Evaluate } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import { wholeNumber } from '../arguments.js';
import { defineAll, gives, numbers, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { dayNumber, daysInMonth, midnight, modulo, type Moment, momentAt } from './calendar.js';
import { secondOfDay, SECONDS_PER_DAY, weekdayOf } from './calendar.js';
import { readDefaultDate, readDefaultTime, writeDefaultDate } from './default-forms.js';

const MOST_ADDED = 1e9;

function added(text: string, unit: string): number {
  return wholeNumber(text, `the ${unit} to add`, -MOST_ADDED, MOST_ADDED);
}

function moved(move: (date: Moment) => Moment): Evaluate {
  return ([date = '']) => writeDefaultDate(move(readDefaultDate(date)), date);
}

export const calendarFunctions = defineAll({ category: 'Time', pure: true, returns: 'text' }, [
  {
    name: 'ADD_DATE',
    keywords: ['add days', 'add months', 'subtract days', 'due date'],
    description:
      'Adds years and months to a date, stopping at the end of a shorter month, and then days. Each may be negative.',
    parameters: [...takes('date'), ...numbers('years', 'months', 'days')],
    examples: gives({
      "@ADD_DATE('12/15/2025', 0, 0, 30)": '01/14/2026',
      "@ADD_DATE('03/31/2026', 0, -1, 0)": '02/28/2026',
    }),
    evaluate([date = '', years = '', months = '', days = '']) {
      const { year, month, day } = readDefaultDate(date);
      const newMonth = month + 12 * added(years, 'years') + added(months, 'months');
      const result = momentAt(
        dayNumber(year, newMonth, Math.min(day, daysInMonth(year, newMonth))) + added(days, 'days'),
      );
      if (result.year >= 1 && result.year <= 9999) return writeDefaultDate(result, '');
      throw errors.error('FUNCTION_BAD_DATE', `Adding that much to ${quote(date)} leaves the years 1 to 9999.`);
    },
  },
  {
    name: 'ADD_TIME',
    keywords: ['add hours', 'add minutes'],
    description: 'Adds hours, minutes and seconds to a time, going round at midnight. Each may be negative.',
    parameters: [...takes('time'), ...numbers('hours', 'minutes', 'seconds')],
    examples: gives({ "@ADD_TIME('23:30', 0, 45, 0)": '00:15:00' }),
    evaluate([time = '', hours = '', minutes = '', seconds = '']) {
      const start = readDefaultTime(time);
      const more = added(hours, 'hours') * 3600 + added(minutes, 'minutes') * 60 + added(seconds, 'seconds');
      const { hour, minute, second } = momentAt(1, modulo(secondOfDay(start) + more, SECONDS_PER_DAY));
      const clock = [hour, minute, second].map((value) => String(value).padStart(2, '0')).join(':');
      return clock + (start.fraction && `.${start.fraction}`);
    },
  },
  {
    name: 'SOM',
    keywords: ['start of month'],
    description: "The first day of a date's month.",
    parameters: takes('date'),
    examples: gives({ "@SOM('03/14/2026')": '03/01/2026' }),
    evaluate: moved(({ year, month }) => midnight(year, month, 1)),
  },
  {
    name: 'EOM',
    keywords: ['end of month'],
    description: "The last day of a date's month.",
    parameters: takes('date'),
    examples: gives({ "@EOM('02/10/28')": '02/29/28' }),
    evaluate: moved(({ year, month }) => midnight(year, month, daysInMonth(year, month))),
  },
  {
    name: 'SOY',
    keywords: ['start of year'],
    description: "The first day of a date's year.",
    parameters: takes('date'),
    examples: gives({ "@SOY('03/14/2026')": '01/01/2026' }),
    evaluate: moved(({ year }) => midnight(year, 1, 1)),
  },
  {
    name: 'EOY',
    keywords: ['end of year'],
    description: "The last day of a date's year.",
    parameters: takes('date'),
    examples: gives({ "@EOY('03/14/2026')": '12/31/2026' }),
    evaluate: moved(({ year }) => midnight(year, 12, 31)),
  },
]);

export const datePartFunctions = defineAll({ category: 'Time', pure: true, returns: 'number' }, [
  {
    name: 'YEAR',
    description: 'The year of a date.',
    parameters: takes('date'),
    examples: gives({ "@YEAR('03/14/2026')": '2026', "@YEAR('03/14/50')": '1950' }),
    evaluate: ([date = '']) => readDefaultDate(date).year,
  },
  {
    name: 'MONTH',
    description: 'The month of a date, from 1 to 12.',
    parameters: takes('date'),
    examples: gives({ "@MONTH('03/14/2026')": '3' }),
    evaluate: ([date = '']) => readDefaultDate(date).month,
  },
  {
    name: 'DAY',
    description: 'The day of the month of a date.',
    parameters: takes('date'),
    examples: gives({ "@DAY('03/14/2026')": '14' }),
    evaluate: ([date = '']) => readDefaultDate(date).day,
  },
  {
    name: 'DOW',
    keywords: ['weekday'],
    description: 'The day of the week of a date, from 1 for Sunday to 7 for Saturday.',
    parameters: takes('date'),
    examples: gives({ "@DOW('03/14/2026')": '7' }),
    evaluate: ([date = '']) => weekdayOf(readDefaultDate(date)) + 1,
  },
  {
    name: 'HOUR',
    description: 'The hour of a time, from 0 to 23.',
    parameters: takes('time'),
    examples: gives({ "@HOUR('4:05 PM')": '16' }),
    evaluate: ([time = '']) => readDefaultTime(time).hour,
  },
  {
    name: 'MINUTE',
    description: 'The minute of a time.',
    parameters: takes('time'),
    examples: gives({ "@MINUTE('16:05:09')": '5' }),
    evaluate: ([time = '']) => readDefaultTime(time).minute,
  },
  {
    name: 'SECOND',
    description: 'The second of a time.',
    parameters: takes('time'),
    examples: gives({ "@SECOND('16:05:09')": '9' }),
    evaluate: ([time = '']) => readDefaultTime(time).second,
  },
]);
