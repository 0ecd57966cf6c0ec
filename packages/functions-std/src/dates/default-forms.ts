import { isRealDay } from '@transloom/stream-core/internal';
import { fullYear, midnight, type Moment } from './calendar.js';
import { badDate } from './read-date.js';

export const DEFAULT_DATE = 'MM/dd/yyyy';
export const DEFAULT_TIME = 'HH:mm:ss';

const DATE = /^(\d\d?)\/(\d\d?)\/(\d{4}|\d\d)$/;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,12}))?)?(?: ?([AP])M)?$/i;

/** Reads a date that comes without a picture: month, day and year, with slashes. */
export function readDefaultDate(text: string): Moment {
  const [, monthText, dayText, yearText] = DATE.exec(text.trim()) ?? [];
  if (yearText === undefined) throw badDate(text, DEFAULT_DATE);
  const [month, day] = [Number(monthText), Number(dayText)];
  const year = yearText.length === 2 ? fullYear(Number(yearText)) : Number(yearText);
  if (year < 1 || !isRealDay(year, month, day)) throw badDate(text, DEFAULT_DATE, false);
  return midnight(year, month, day);
}

/** Writes a date the way `model` is written: with a year of two digits if that has one, and it reads back. */
export function writeDefaultDate({ year, month, day }: Moment, model: string): string {
  const short = /\/\d\d$/.test(model.trim()) && fullYear(year % 100) === year;
  const yearText = String(year)
    .padStart(4, '0')
    .slice(short ? 2 : 0);
  return `${String(month).padStart(2, '0')}/${String(day).padStart(2, '0')}/${yearText}`;
}

/** Reads a time that comes without a picture: `14:30`, `14:30:05`, `14:30:05.25` or `2:30 PM`. */
export function readDefaultTime(text: string): Moment {
  const [, hourText, minuteText, secondText = '0', fraction = '', half] = TIME.exec(text.trim()) ?? [];
  if (hourText === undefined) throw badDate(text, DEFAULT_TIME);
  const [shown, minute, second] = [Number(hourText), Number(minuteText), Number(secondText)];
  const isHour = half === undefined ? shown <= 23 : shown >= 1 && shown <= 12;
  if (!isHour || minute > 59 || second > 59) throw badDate(text, DEFAULT_TIME, false);
  const hour = half === undefined ? shown : (shown % 12) + (half.toUpperCase() === 'P' ? 12 : 0);
  return { year: 1970, month: 1, day: 1, hour, minute, second, fraction, zone: undefined };
}
