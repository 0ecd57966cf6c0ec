import type { EdiElement, EdiStandard } from '@transloom/dictionary-model';
import { isRealDay } from '@transloom/stream-core/internal';

const CLOCK = /^(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d\d{0,2})?$/;
const HL7_CLOCK = /^(?:[01]\d|2[0-3])(?:[0-5]\d(?:[0-5]\d(?:\.\d{1,4})?)?)?$/;
const HL7_ZONE = /[+-](?:[01]\d|2[0-3])[0-5]\d$/;

/** Whether text is a real CCYYMMDD. */
function isDay(text: string): boolean {
  return /^\d{8}$/.test(text) && isRealDay(Number(text.slice(0, 4)), Number(text.slice(4, 6)), Number(text.slice(6)));
}

/** CCYYMMDD or YYMMDD. HL7 leaves out the day or the month instead of the century. */
export function isDate(text: string, standard: EdiStandard): boolean {
  if (standard === 'hl7') return isDay(text + '0101'.slice(0, 8 - text.length)) && text.length % 2 === 0;
  return isDay(text.length === 6 ? `20${text}` : text);
}

/** HHMM, with any seconds and their decimals. HL7 may stop at the hour, and add a zone. */
export function isTime(text: string, standard: EdiStandard): boolean {
  return standard === 'hl7' ? HL7_CLOCK.test(text.replace(HL7_ZONE, '')) : CLOCK.test(text);
}

/** An HL7 timestamp, of any precision. */
export function isTimestamp(text: string): boolean {
  const local = text.replace(HL7_ZONE, '');
  return isDate(local.slice(0, 8), 'hl7') && (local.length <= 8 || HL7_CLOCK.test(local.slice(8)));
}

const isMoment = (text: string, length: number): boolean =>
  text.length === length && isDay(text.slice(0, 8)) && CLOCK.test(text.slice(8));

type Format = readonly [picture: string, test: (text: string) => boolean];

const DAY: Format = ['CCYYMMDD', isDay];
const SHORT_DAY: Format = ['YYMMDD', (text) => isDay(`20${text}`)];
const MONTH: Format = ['CCYYMM', (text) => isDay(`${text}01`)];
const YEAR: Format = ['CCYY', (text) => /^\d{4}$/.test(text)];
const MINUTE: Format = ['CCYYMMDDHHMM', (text) => isMoment(text, 12)];
const SECOND: Format = ['CCYYMMDDHHMMSS', (text) => isMoment(text, 14)];
const SHORT_MINUTE: Format = ['YYMMDDHHMM', (text) => isMoment(`20${text}`, 12)];
const TIME: Format = ['HHMM', (text) => text.length === 4 && CLOCK.test(text)];
const TIME_WITH_SECONDS: Format = ['HHMMSS', (text) => text.length === 6 && CLOCK.test(text)];

/** X12 sends the hyphen. EDIFACT leaves it out, though its older directories show one and senders follow them. */
function range([picture, test]: Format, needsHyphen: boolean): Format {
  const { length } = picture;
  const isRange = (text: string): boolean =>
    (text[length] === '-' || !needsHyphen) &&
    test(text.slice(0, length)) &&
    test(text.slice(text[length] === '-' ? length + 1 : length));
  return [`${picture}${needsHyphen ? '-' : ''}${picture}`, isRange];
}

function zoned([picture, test]: Format, zone: string, pattern: RegExp): Format {
  return [picture + zone, (text) => test(text.slice(0, picture.length)) && pattern.test(text.slice(picture.length))];
}

const ANY_ZONE = /^[+-]?[A-Z\d]{1,4}$/;

/** The common formats that X12's element 1250 and EDIFACT's 2379 can name, each with its picture. */
export const NAMED_FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    ...{ D6: SHORT_DAY, D8: DAY, CM: MONTH, CY: YEAR, DT: MINUTE, RTS: SECOND, TM: TIME, TS: TIME_WITH_SECONDS },
    ...{ RD6: range(SHORT_DAY, true), RD8: range(DAY, true), RDT: range(MINUTE, true), RTM: range(TIME, true) },
    ...{ 101: SHORT_DAY, 102: DAY, 201: SHORT_MINUTE, 203: MINUTE, 204: SECOND, 401: TIME, 402: TIME_WITH_SECONDS },
    ...{ 602: YEAR, 610: MONTH, 717: range(SHORT_DAY, false), 718: range(DAY, false), 719: range(MINUTE, false) },
    205: zoned(MINUTE, 'ZHHMM', /^[+-]\d\d[0-5]\d$/),
    303: zoned(MINUTE, 'ZZZ', ANY_ZONE),
    304: zoned(SECOND, 'ZZZ', ANY_ZONE),
    616: ['CCYYWW', (text) => /^\d{4}(?:0[1-9]|[1-4]\d|5[0-3])$/.test(text)],
  } satisfies Record<string, Format>),
);

/** For the elements whose date format a neighbour names: that neighbour's reference. */
const FORMAT_ELEMENTS: ReadonlyMap<string | undefined, string> = new Map([
  ['1251', '1250'],
  ['2380', '2379'],
]);

/** The position of the element that names the date format of its neighbour `part`. */
export function formatPosition(part: EdiElement, parts: readonly EdiElement[]): number | undefined {
  const reference = FORMAT_ELEMENTS.get(part.id);
  if (reference === undefined) return undefined;
  return parts.find(({ id, position }) => id === reference && Math.abs(position - part.position) === 1)?.position;
}
