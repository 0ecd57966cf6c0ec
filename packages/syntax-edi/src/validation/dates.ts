import type { EdiStandard } from '@transloom/dictionary-model';

const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const CLOCK = /^(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d\d{0,2})?$/;
const HL7_CLOCK = /^(?:[01]\d|2[0-3])(?:[0-5]\d(?:[0-5]\d(?:\.\d{1,4})?)?)?$/;
const HL7_ZONE = /[+-](?:[01]\d|2[0-3])[0-5]\d$/;

/** Whether text is a real CCYYMMDD. */
function isDay(text: string): boolean {
  if (!/^\d{8}$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(4, 6)), Number(text.slice(6))];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && !isLeap ? 28 : (DAYS[month - 1] ?? 0));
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

/** The common formats that X12's element 1250 and EDIFACT's 2379 can name, each with its picture. */
export const NAMED_FORMATS: ReadonlyMap<string, readonly [picture: string, test: (text: string) => boolean]> = new Map([
  ['D8', ['CCYYMMDD', isDay]],
  ['RD8', ['CCYYMMDD-CCYYMMDD', (text: string) => text[8] === '-' && isDay(text.slice(0, 8)) && isDay(text.slice(9))]],
  ['DT', ['CCYYMMDDHHMM', (text: string) => isMoment(text, 12)]],
  ['101', ['YYMMDD', (text: string) => isDay(`20${text}`)]],
  ['102', ['CCYYMMDD', isDay]],
  ['203', ['CCYYMMDDHHMM', (text: string) => isMoment(text, 12)]],
  ['204', ['CCYYMMDDHHMMSS', (text: string) => isMoment(text, 14)]],
]);
