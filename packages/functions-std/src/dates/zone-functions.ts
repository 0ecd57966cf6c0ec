import { quote } from '@transloom/stream-core';
import { badArgument, badPicture } from '../arguments.js';
import { defineAll, gives, remembering, takes, warningOnce } from '../definitions.js';
import { errors } from '../errors.js';
import { instantOf, type Moment, SECONDS_PER_DAY, wallClock } from './calendar.js';
import { readerOf, writerAfter, writersAfter } from './compiled-pictures.js';
import { hasAny } from './picture.js';
import type { DateReader } from './read-date.js';
import { clockReader, readZone } from './zones.js';

type Clock = (instant: Date) => Moment;

const FIXED_ZONE = /^(?:Z|UTC|GMT|(?:GMT|UTC)?[+-](?:(?:[01]\d|2[0-3])(?::?[0-5]\d)?|\d(?::[0-5]\d)?))$/i;

function isPlace(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone });
    // An abbreviation is refused: "CST" is in several countries, and "CET" may or may not mean summer time too.
    return timeZone.includes('/');
  } catch {
    return false;
  }
}

const clockOf = remembering((text): Clock => {
  const name = text.trim();
  if (FIXED_ZONE.test(name)) {
    const zone = readZone(name);
    return (instant) => ({ ...wallClock(instant, zone.offset), zone });
  }
  if (!isPlace(name)) throw badArgument('a time zone such as "America/Chicago", "UTC" or "+05:30"', text);
  return clockReader(name);
});

const instantReader = remembering((picture): DateReader => {
  const reader = readerOf(picture);
  if (['yY', 'dDw', 'HhKk'].every((letters) => hasAny(reader.fields, letters))) return reader;
  throw badPicture(picture, 'must give the year, the day and the hour, because the offset of a zone depends on them.');
});

/** The instants at which a clock shows a moment: none while it is put forward, and two while it is put back. */
function instantsOf(moment: Moment, clock: Clock): Date[] {
  const offsetAt = (instant: Date): number => clock(instant).zone?.offset ?? 0;
  const asUtc = instantOf(moment, 0).getTime();
  const near = [-1, 1].map((days) => offsetAt(new Date(asUtc + days * SECONDS_PER_DAY * 1000)));
  const offsets =
    near[0] === near[1] ? near.slice(1) : near.filter((each) => offsetAt(instantOf(moment, each)) === each);
  return offsets.map((offset) => instantOf(moment, offset));
}

export const zoneFunctions = defineAll({ category: 'Time', pure: true, returns: 'text', yields: true }, [
  {
    name: 'CONVERT_ZONE',
    keywords: ['timezone', 'utc', 'gmt'],
    description:
      'What the clocks of another time zone show at a date and time. A zone is an IANA name, `UTC` or an offset. ' +
      'A zone in the text itself holds in place of `fromZone`, which may then be empty. A time that the clocks ' +
      'skipped is an error. Of one that they showed twice, the first is taken, with a warning.',
    parameters: takes('dateTime', 'picture', 'fromZone', 'toZone', 'toPicture?'),
    examples: gives({
      "@CONVERT_ZONE('202607012130', 'yyyyMMddHHmm', 'America/Chicago', 'UTC')": '202607020230',
      "@CONVERT_ZONE('2026-01-15 23:30Z', 'yyyy-MM-dd HH:mmX', '', 'Asia/Kolkata', 'd MMM HH:mm XXX')":
        '16 Jan 05:00 +05:30',
    }),
    check({ constants: [, picture, fromZone, toZone, toPicture] }) {
      const mayHaveZone = picture === undefined || hasAny(instantReader(picture).fields, 'zZX');
      if (fromZone !== undefined && !(fromZone === '' && mayHaveZone)) clockOf(fromZone);
      if (toZone !== undefined) clockOf(toZone);
      if (picture !== undefined && toPicture !== undefined) writerAfter(picture, toPicture);
    },
    prepare(_, context) {
      const warn = warningOnce(context);
      const writersFor = remembering((picture) => writersAfter(picture, context));
      return ([text = '', picture = '', fromZone = '', toZone = '', toPicture = picture]) => {
        const moment = instantReader(picture).read(text);
        const [instant, again] = moment.zone
          ? [instantOf(moment, moment.zone.offset)]
          : instantsOf(moment, clockOf(fromZone));
        if (!instant) {
          const reason = `${quote(text)} does not exist in ${fromZone}: the clocks were put forward then. Check its zone.`;
          throw errors.error('FUNCTION_BAD_DATE', reason);
        }
        if (again) {
          const reason = `${quote(text)} came twice in ${fromZone}, as the clocks were put back. The first is taken.`;
          warn(errors.diagnostic('FUNCTION_AMBIGUOUS_TIME', reason));
        }
        const converted = { ...clockOf(toZone)(instant), fraction: moment.fraction };
        if (converted.year >= 1 && converted.year <= 9999) return writersFor(picture)(toPicture)(converted);
        throw errors.error('FUNCTION_BAD_DATE', `In ${toZone}, ${quote(text)} leaves the years 1 to 9999.`);
      };
    },
  },
]);
