import type { EdiStandard } from '@transloom/dictionary-model';
import { isRealDay } from '@transloom/stream-core/internal';
import { type Codec, remembering } from './codec.js';

/** Two digits mean a year from this one on. */
const FIRST_SHORT_YEAR = 1950;
const SEPARATORS = ['-', '-', 'T', ':', ':'];
const SENT = /^(\d{2,14})(\.\d{1,4})?([+-](?:[01]\d|2[0-3])(?:[0-5]\d)?|UTC|GMT|Z)?$/;
const ISO = /^(\d{4}(?:-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d)?)?)?)?)?)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
const EXAMPLE = '2026-01-31T09:30:15';
const TO_THE_SECOND = 14;
const ANY_DAY = '2000-01-01T';

/** How a moment is spelt. Its digits are counted as in CCYYMMDDHHMMSS, whether or not it has its century. */
interface Picture {
  least: number;
  most?: number;
  /** It has no century. */
  isShort?: boolean;
  hasFraction?: boolean;
  /** The digits of its zone. HL7's is optional. */
  zone?: 2 | 4 | 'optional';
}

function exists(digits: string): boolean {
  const [month = 1, day = 1, hour = 0, minute = 0, second = 0] = (digits.slice(4).match(/../g) ?? []).map(Number);
  const isDay = isRealDay(Number(digits.slice(0, 4)), month, day);
  return isDay && minute < 60 && second < 60 && (hour < 24 || (hour === 24 && minute + second === 0));
}

const centuryOf = (year: string): string => (Number(year) >= FIRST_SHORT_YEAR % 100 ? '19' : '20');

function readMoment(sent: string, { least, most = least, isShort, hasFraction, zone }: Picture): string | undefined {
  const [, given = '', fraction = '', offset = ''] = SENT.exec(sent) ?? [];
  const digits = isShort ? centuryOf(given.slice(0, 2)) + given : given;
  if (digits.length < least || digits.length > most || digits.length % 2 === 1 || !exists(digits)) return undefined;
  if (fraction && !(hasFraction && digits.length === TO_THE_SECOND)) return undefined;
  if (offset ? zone === undefined : typeof zone === 'number') return undefined;
  const rest = (digits.slice(4).match(/../g) ?? []).map((pair, index) => `${SEPARATORS[index] ?? ''}${pair}`);
  const isoZone = /\d/.test(offset) ? `${offset.slice(0, 3)}:${offset.slice(3) || '00'}` : offset && 'Z';
  return digits.slice(0, 4) + rest.join('') + fraction + isoZone;
}

function writeMoment(value: string, picture: Picture): string | undefined {
  const { least, most = least, isShort, hasFraction, zone } = picture;
  const [, local = '', fraction = '', isoZone = ''] = ISO.exec(value) ?? [];
  let digits = local.replace(/\D/g, '');
  // Zero seconds say nothing, so they may come or go.
  if (digits.length === TO_THE_SECOND && most === 12 && digits.endsWith('00')) digits = digits.slice(0, 12);
  else if (digits.length === 12 && least === TO_THE_SECOND) digits += '00';
  if (isShort && digits.slice(0, 2) !== centuryOf(digits.slice(2, 4))) return undefined;
  const offset = isoZone === 'Z' ? '+0000' : isoZone.replace(':', '');
  if (zone === 2 && !offset.endsWith('00')) return undefined;
  const decimals = !hasFraction && /^\.0+$/.test(fraction) ? '' : fraction;
  const sent = digits.slice(isShort ? 2 : 0) + decimals + (zone === 2 ? offset.slice(0, 3) : offset);
  return readMoment(sent, picture) === undefined ? undefined : sent;
}

function dateCodec(expected: string, read: Codec['read'], write: Codec['write']): Codec {
  return { kind: 'date', expected, read: remembering(read), write: remembering(write) };
}

function moment(picture: Picture): Codec {
  const digits = picture.most ?? picture.least;
  const example = EXAMPLE.slice(0, 4 + (3 * (digits - 4)) / 2) + (typeof picture.zone === 'number' ? '+01:00' : '');
  const years = picture.isShort ? `, from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}` : '';
  return dateCodec(
    `a date${digits > 8 ? ' and time' : ''} such as ${example}${years}`,
    (sent) => readMoment(sent, picture),
    (value) => writeMoment(value, picture),
  );
}

/** A time of day. X12 writes its decimal seconds with no point before them. */
function time(picture: Picture, decimalsWithoutPoint = 0): Codec {
  const day = ANY_DAY.replace(/\D/g, '');
  return dateCodec(
    'a time such as 09:30',
    (sent) => {
      const pointed = decimalsWithoutPoint > 0 ? sent.replace(/^(\d{6})(\d{1,2})$/, '$1.$2') : sent;
      return sent === '' ? undefined : readMoment(day + pointed, picture)?.slice(ANY_DAY.length);
    },
    (value) => {
      const sent = writeMoment(ANY_DAY + value, picture)?.slice(day.length);
      if (decimalsWithoutPoint === 0) return sent;
      const digits = sent?.replace('.', '').replace(/^(\d{8})0+$/, '$1');
      return digits !== undefined && digits.length <= 6 + decimalsWithoutPoint ? digits : undefined;
    },
  );
}

/** Two moments, as an ISO interval. They are read with or without a hyphen between them. */
function range({ read, write, expected }: Codec, hyphen: '' | '-'): Codec {
  const both = (parts: (string | undefined)[], between: string): string | undefined =>
    parts.length === 2 && !parts.includes(undefined) ? parts.join(between) : undefined;
  const halves = (sent: string): string[] =>
    sent.includes('-') ? sent.split('-') : [sent.slice(0, sent.length / 2), sent.slice(sent.length / 2)];
  return dateCodec(
    `a start and an end with "/" between them, each ${expected}`,
    (sent) => both(halves(sent).map(read), '/'),
    (value) => both(value.split('/').map(write), hyphen),
  );
}

const DAY = moment({ least: 8 });
const SHORT_DAY = moment({ least: 8, isShort: true });
const MINUTE = moment({ least: 12 });
const SHORT_MINUTE = moment({ least: 12, isShort: true });
const SECOND = moment({ least: 14 });
const MONTH = moment({ least: 6 });
const YEAR = moment({ least: 4 });
const CLOCK = time({ least: 12 });
const CLOCK_WITH_SECONDS = time({ least: 14 });
const WEEK = dateCodec(
  'a week such as 2026-W05',
  (sent) => (/^\d{4}(?:0[1-9]|[1-4]\d|5[0-3])$/.test(sent) ? `${sent.slice(0, 4)}-W${sent.slice(4)}` : undefined),
  (value) => (/^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/.test(value) ? value.replace('-W', '') : undefined),
);

const eitherLength = (written: Codec): Codec => ({
  ...written,
  read: (sent) => DAY.read(sent) ?? SHORT_DAY.read(sent),
});
const [ANY_DAY_LONG, ANY_DAY_SHORT] = [eitherLength(DAY), eitherLength(SHORT_DAY)];
const ANY_CLOCK = time({ least: 12, most: 14, hasFraction: true }, 2);
const CLOCK_TO_SECONDS: Codec = { ...time({ least: 12, most: 14 }), read: ANY_CLOCK.read };
const CLOCK_TO_MINUTES: Codec = { ...CLOCK, read: ANY_CLOCK.read };
const HL7 = {
  DT: moment({ least: 4, most: 8 }),
  TM: time({ least: 10, most: 14, hasFraction: true, zone: 'optional' }),
  DTM: moment({ least: 4, most: 14, hasFraction: true, zone: 'optional' }),
};

/** The codec of an element whose type is a date or a time. */
export function codecOfDateType(type: 'DT' | 'TM' | 'DTM', standard: EdiStandard, maxLength = Infinity): Codec {
  if (standard === 'hl7' || type === 'DTM') return HL7[type];
  if (type === 'DT') return maxLength < 8 ? ANY_DAY_SHORT : ANY_DAY_LONG;
  return maxLength < 6 ? CLOCK_TO_MINUTES : maxLength < 8 ? CLOCK_TO_SECONDS : ANY_CLOCK;
}

/** The formats that X12's element 1250 and EDIFACT's 2379 name. A value without one gets the first that holds it. */
export const DATE_FORMATS: Readonly<Record<'x12' | 'edifact', ReadonlyMap<string, Codec>>> = {
  x12: new Map([
    ['D8', DAY],
    ['RD8', range(DAY, '-')],
    ['DT', MINUTE],
    ['RTS', SECOND],
    ['CM', MONTH],
    ['TM', CLOCK],
    ['TS', CLOCK_WITH_SECONDS],
    ['RDT', range(MINUTE, '-')],
    ['DTS', range(SECOND, '-')],
    ['RTM', range(CLOCK, '-')],
    ['CY', YEAR],
    ['D6', SHORT_DAY],
    ['RD6', range(SHORT_DAY, '-')],
  ]),
  edifact: new Map([
    ['102', DAY],
    ['203', MINUTE],
    ['204', SECOND],
    ['303', moment({ least: 12, zone: 2 })],
    ['304', moment({ least: 14, zone: 2 })],
    ['205', moment({ least: 12, zone: 4 })],
    ['401', CLOCK],
    ['402', CLOCK_WITH_SECONDS],
    ['610', MONTH],
    ['616', WEEK],
    ['718', range(DAY, '')],
    ['719', range(MINUTE, '')],
    ['710', range(MONTH, '')],
    ['716', range(WEEK, '')],
    ['501', range(CLOCK, '')],
    ['602', YEAR],
    ['101', SHORT_DAY],
    ['201', SHORT_MINUTE],
    ['202', moment({ least: 14, isShort: true })],
    ['301', moment({ least: 12, isShort: true, zone: 2 })],
    ['609', moment({ least: 6, isShort: true })],
    ['713', range(SHORT_MINUTE, '')],
    ['717', range(SHORT_DAY, '')],
  ]),
};
