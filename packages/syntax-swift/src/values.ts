import { isRealDay } from '@transloom/stream-core/internal';

const ZERO = 48;

// A statement has few different days, and many entries on each.
const recentDates = new Map<number, string>();
const MOST_RECENT_DATES = 4096;

/** The first year that two digits can mean. SWIFT reads 80 to 99 as 1980 to 1999. */
export const FIRST_SHORT_YEAR = 1980;

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;

function yearOf(digits: string): number {
  const year = twoDigits(digits, 0);
  if (digits.length === 8) return year * 100 + twoDigits(digits, 2);
  return year + (year >= FIRST_SHORT_YEAR % 100 ? 1900 : 2000);
}

function isoDateIn(year: number, digits: string): string | undefined {
  const at = digits.length - 4;
  const month = twoDigits(digits, at);
  const day = twoDigits(digits, at + 2);
  const key = year * 10_000 + month * 100 + day;
  let date = recentDates.get(key);
  if (date !== undefined || year < 1000 || !isRealDay(year, month, day)) return date;
  if (recentDates.size === MOST_RECENT_DATES) recentDates.clear();
  recentDates.set(key, (date = [year, digits.slice(at, at + 2), digits.slice(at + 2)].join('-')));
  return date;
}

/** YYMMDD or YYYYMMDD as an ISO date, if there is such a day. */
export function isoDate(digits: string): string | undefined {
  return isoDateIn(yearOf(digits), digits);
}

/** MMDD as an ISO date, in the year that puts it nearest to a YYMMDD date. That date may be a 30 February. */
export function isoDateNear(monthDay: string, near: string): string | undefined {
  const year = yearOf(near);
  const month = twoDigits(monthDay, 0);
  const nearMonth = twoDigits(near, 2);
  if (nearMonth < 1 || nearMonth > 12) return undefined;
  return isoDateIn(Math.abs(month - nearMonth) < 5 ? year : nearestYear(monthDay, near), monthDay);
}

function nearestYear(monthDay: string, near: string): number {
  const [year, month, nearMonth] = [yearOf(near), twoDigits(monthDay, 0), twoDigits(near, 2)];
  const distance = (inYear: number): number =>
    Math.abs(Date.UTC(inYear, month - 1, twoDigits(monthDay, 2)) - Date.UTC(year, nearMonth - 1, twoDigits(near, 4)));
  const other = month < nearMonth ? year + 1 : year - 1;
  return distance(other) < distance(year) ? other : year;
}

/** An amount with a point, without the zeros that pad it: `0012,50` is `12.50`, and `12,` is `12`. */
export function pointDecimal(text: string): string {
  let mark = text.indexOf(',');
  if (mark < 0) mark = text.indexOf('.');
  if (mark < 0) mark = text.length;
  let start = 0;
  while (start < mark - 1 && text.charCodeAt(start) === ZERO) start++;
  const whole = mark === 0 ? '0' : text.slice(start, mark);
  return mark >= text.length - 1 ? whole : `${whole}.${text.slice(mark + 1)}`;
}

/** A number with a minus, unless it is zero. */
export function negated(number: string): string {
  return number.charCodeAt(0) !== ZERO || /[1-9]/.test(number) ? `-${number}` : number;
}

/** Whether a debit or credit mark takes money out: a debit, an expected debit, or the reversal of a credit. */
export function isNegativeMark(mark: string): boolean {
  return mark === 'D' || mark === 'RC' || mark === 'ED';
}
