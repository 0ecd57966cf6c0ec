import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { call, evaluate, javaAnswers, seeded } from './support.js';

const answers = javaAnswers('dates').slice(1);

test.each([...new Set(answers.map(([, picture]) => picture))])(
  "%s agrees with Java's SimpleDateFormat",
  async (picture) => {
    for (const [instant, , written, readBack] of answers.filter((answer) => answer[1] === picture)) {
      expect(await call('DSTR', instant, "yyyy-MM-dd'T'HH:mm:ss.SSSX", picture)).toBe(written);
      expect(await call('DSTR', written, picture, 'yyyy-MM-dd HH:mm:ss.SSS')).toBe(readBack);
    }
  },
);

test('adding days agrees with the calendar of Date', async () => {
  const american = (date) => date.toISOString().replace(/^(\d+)-(\d+)-(\d+).*/, '$2/$3/$1');
  const dates = fc.date({ min: new Date('0400-01-01'), max: new Date('9000-01-01'), noInvalidDate: true });
  await fc.assert(
    fc.asyncProperty(dates, fc.integer({ min: -99_999, max: 99_999 }), async (date, days) => {
      const later = new Date(date.getTime() + days * 86_400_000);
      expect(await call('ADD_DATE', american(date), '0', '0', String(days))).toBe(american(later));
      expect(await call('DOW', american(date))).toBe(String(date.getUTCDay() + 1));
    }),
    seeded,
  );
});

test.each([
  ["@DSTR('02:30 8 mar 2026', 'HH:mm d MMM yyyy', 'yyyyMMddHHmm')", '202603080230'],
  ["@DSTR('2026-01-05 23:00 -0530', 'yyyy-MM-dd HH:mm Z', 'dd HH:mm XXX X z')", '05 23:00 -05:30 -0530 GMT-05:30'],
  ["@DSTR('10:00 PDT', 'HH:mm z', 'Z zzzz')", '-0700 Pacific Daylight Time'],
  ["@DSTR('10:00:00.5', 'HH:mm:ss.S', 'ss.SSS')", '00.500'],
  ["@DSTR('10:00:00.123456', 'HH:mm:ss.SSSSSS', 'HHmmssSS')", '10000012'],
  ["@DSTR('12:30', 'hh:mm', 'HH:mm')", '12:30'],
  ["@DSTR('202602', 'yyyyMM', 'yyyy-MM-dd')", '2026-02-01'],
  ["@DSTR('2026-13-01 24:00', 'yyyy-MM-dd HH:mm', 'yyyy-MM-dd HH:mm', false)", '2027-01-02 00:00'],
  ["@TSTR('00:05', 'HH:mm PM')", '12:05 AM'],
  ["@TSTR('16:40:07', 'HH-mm-SS')", '16-40-07'],
  ["@TSTR('12:05 am', '')", '00:05:00'],
  ["@ADD_TIME('00:00:00', 0, 0, -1)", '23:59:59'],
  ["@ADD_DATE('02/29/2024', 1, 0, 1)", '03/01/2025'],
  ["@EOM('02/01/1900')", '02/28/1900'],
  ["@JD2GD('124366', 'yyyyMMdd')", '20241231'],
])('%s is %s', async (expression, value) => {
  expect(await evaluate(expression)).toBe(value);
});

test.each([
  ["@DAY('2026-03-14')", /'yyyy-MM-dd'/],
  ["@DAY('14.03.2026')", /'dd.MM.yyyy'/],
  ["@DAY('14/03/2026')", /does not exist.*'dd\/MM\/yyyy'/],
  ["@DAY('')", /empty or missing/],
  ["@DAY('02/29/2100')", /does not exist/],
  ["@DSTR('2026111', 'yyyyMMdd', 'yyyy')", /like yyyyMMdd/],
  ["@DSTR('3/14/26', 'M/d/yyyy', 'yyyy')", /like M\/d\/yyyy/],
  ["@DSTR('20260314x', 'yyyyMMdd', 'yyyy')", /like yyyyMMdd/],
  ["@DSTR('Mon 20260314', 'EEE yyyyMMdd', 'yyyy')", /does not exist/],
  ["@DSTR('2026366', 'yyyyDDD', 'yyyy')", /does not exist/],
  ["@DSTR('13:00 AM', 'hh:mm a', 'HH')", /does not exist/],
  ["@DSTR('03/14/2026', 'YYYYMMDD')", /calendar year/],
  ["@DSTR('03/14/2026', 'yyyyMMDD')", /day of the month/],
  ["@DSTR('03/14/2026', 'yyyy-mm-dd')", /The month is "MM"/],
  ["@DSTR('03/14/2026', 'yyyy-MM-ddTHH')", /unknown letter "T"/],
  ["@DSTR('03/14/2026', '##/##/##')", /names no part/],
  ["@DSTR('0314', 'MMdd', 'yyyyMMdd')", /needs the year/],
  ["@TSTR('24:00', 'HH')", /does not exist/],
  ["@JD2GD('125366', 'yyyyMMdd')", /no day 366/],
  ["@ADD_DATE('01/01/2026', 9000, 0, 0)", /1 to 9999/],
])('%s is an error', async (expression, message) => {
  await expect(evaluate(expression)).rejects.toThrow(message);
});

test('a zone that the date does not have is written as UTC, with a warning', async () => {
  const onWarning = vi.fn();
  expect(await evaluate("@DSTR('03/14/2026', 'yyyyMMddZ')", { onWarning })).toBe('20260314+0000');
  expect(onWarning.mock.calls.map(([{ code }]) => code)).toEqual(['FUNCTION_ZONE_ASSUMED']);
});

test('the clock is read in the given time zone', async () => {
  const at = (timeZone) => evaluate("@DATE('dd HH:mm Z')", { clock: () => new Date('2026-07-01T02:00Z'), timeZone });
  expect(await at('America/St_Johns')).toBe('30 23:30 -0230');
  expect(await at('UTC')).toBe('01 02:00 +0000');
  await expect(at('Mars/Olympus')).rejects.toThrow(/timeZone/);
});
