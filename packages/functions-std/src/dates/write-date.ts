import { dayOfYear, type Moment, MONTHS, weekdayOf, WEEKDAYS, weekSince, weekYear } from './calendar.js';
import { type Field, fieldsOf } from './picture.js';
import { offsetText, readZone } from './zones.js';

type Write = (moment: Moment) => string;

/** A compiled picture for writing. */
export interface DateWriter {
  fields: readonly Field[];
  write: Write;
}

/** The value of each letter that stands for a number. */
export const FIELD_VALUES: Partial<Record<string, (moment: Moment) => number>> = {
  y: (moment) => moment.year,
  Y: weekYear,
  M: (moment) => moment.month,
  w: (moment) => weekSince(moment, weekYear(moment), 1),
  W: (moment) => weekSince(moment, moment.year, moment.month),
  D: dayOfYear,
  d: (moment) => moment.day,
  F: (moment) => Math.ceil(moment.day / 7),
  u: (moment) => weekdayOf(moment) || 7,
  H: (moment) => moment.hour,
  k: (moment) => moment.hour || 24,
  K: (moment) => moment.hour % 12,
  h: (moment) => moment.hour % 12 || 12,
  m: (moment) => moment.minute,
  s: (moment) => moment.second,
  S: (moment) => Number(moment.fraction.slice(0, 3).padEnd(3, '0')),
};

function nameWriter(names: readonly string[], width: number, indexOf: (moment: Moment) => number): Write {
  const shown = width > 3 ? names : names.map((name) => name.slice(0, 3));
  return (moment) => shown[indexOf(moment)] ?? '';
}

function zoneWriter(letter: string, width: number): Write {
  const utc = readZone('UTC');
  return ({ zone: { offset, name } = utc }) => {
    if (letter === 'Z') return offsetText(offset, '');
    if (letter === 'z') return name?.(width > 3 ? 'long' : 'short') ?? `GMT${offsetText(offset, ':')}`;
    if (offset === 0) return 'Z';
    // Java's single X drops the minutes of +05:30, which names another instant.
    return offsetText(offset, width === 3 ? ':' : width === 2 || offset % 60 !== 0 ? '' : undefined);
  };
}

function fieldWriter({ letter, text }: Field): Write {
  const width = text.length;
  if (letter === '') return () => text;
  if (letter === 'G') return () => 'AD';
  if (letter === 'a') return (moment) => (moment.hour < 12 ? 'AM' : 'PM');
  if (letter === 'f') return (moment) => moment.fraction.slice(0, width).padEnd(width, '0');
  if (letter === 'E') return nameWriter(WEEKDAYS, width, weekdayOf);
  if (letter === 'M' && width > 2) return nameWriter(MONTHS, width, (moment) => moment.month - 1);
  const valueOf = FIELD_VALUES[letter];
  if (!valueOf) return zoneWriter(letter, width);
  if (text === 'yy' || text === 'YY') return (moment) => String(valueOf(moment) % 100).padStart(2, '0');
  return (moment) => String(valueOf(moment)).padStart(width, '0');
}

/** Compiles a picture for writing. */
export function dateWriter(picture: string): DateWriter {
  const fields = fieldsOf(picture);
  const writers = fields.map(fieldWriter);
  return {
    fields,
    write(moment) {
      let text = '';
      for (const write of writers) text += write(moment);
      return text;
    },
  };
}
