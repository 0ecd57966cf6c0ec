import { toDecimal } from '@transloom/mapping-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimalFormat } from '../src/numbers/decimal-format.js';
import { digitsOf, plainText, round, ROUNDING_MODES } from '../src/numbers/digits.js';
import { divide } from '../src/numbers/divide.js';
import { call, evaluate, javaAnswers, seeded } from './support.js';

const Decimal = toDecimal('0').constructor;
const decimals = fc.stringMatching(/^-?[0159]{1,12}(\.[0159]{1,8})?(e-?[0-9])?$/);

describe('number pictures', () => {
  const [[, ...numbers], ...rows] = javaAnswers('numbers');
  test.each(rows)("%s writes what Java's DecimalFormat writes", async (picture, ...answers) => {
    expect(await Promise.all(numbers.map((number) => call('STR', number, picture)))).toEqual(answers);
  });

  test.each([
    ['-1234.56', 'N###,###.##C', '  -1,234.56'],
    ['-1234.56', 'N######.##L', '-1234.56  '],
    ['-1234.56', 'N######.##P*', '-**1234.56'],
    ['0', 'N######.##Z*', '*********'],
    ['-13.5', 'N##.##-DB;', 'DB13.50'],
    ['45.3', 'N##.##+CR;', 'CR45.30'],
    ['-13.5', 'N##.##-(,);', '(13.50)'],
    ['4055.3', '$######.##', '$  4055.30'],
    ['12345', 'N##', '12345'],
    ['-5', '$##.##', '$-5.00'],
  ])('%s by %s is %j', async (number, picture, text) => {
    expect(await call('STR', number, picture)).toBe(text);
  });

  test.each(['', 'abc', '#.###,00', '0#', '#.#0', '#,', "0'", '0%%', '¤0', 'N##X', '000-000'])(
    '%j is refused at load',
    async (picture) => {
      await expect(call('STR', '1', picture)).rejects.toMatchObject({
        kind: 'usage',
        message: expect.stringContaining('The picture'),
      });
    },
  );
});

test('rounding agrees with decimal.js in every mode', () => {
  const modes = ROUNDING_MODES.filter((mode) => mode !== 'ROUND_UNNECESSARY');
  fc.assert(
    fc.property(decimals, fc.nat(6), fc.constantFrom(...modes), (number, places, mode) => {
      const expected = new Decimal(number).toDecimalPlaces(places, Decimal[mode.replace('CEILING', 'CEIL')]);
      expect(plainText(round(digitsOf(number), places, mode), places)).toBe(expected.plus(0).toFixed(places));
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test('filling a number up with zeros gives what formatting it does', () => {
  const layouts = ['0', '#0', '0.0', '0.00', '###0.000', '00.00', '#.00', '0.', '0.0#'].map(decimalFormat);
  const texts = fc.string({ unit: fc.constantFrom(...'0001599..- e'), maxLength: 6 });
  let filled = 0;
  fc.assert(
    fc.property(texts, fc.constantFrom(...layouts), (text, layout) => {
      const fast = layout.fillUp?.(text);
      if (fast === undefined) return;
      filled++;
      expect(fast).toBe(layout.format(digitsOf(text)));
    }),
    { ...seeded, numRuns: 5000 },
  );
  expect(filled).toBeGreaterThan(300);
});

test('a quotient is exact where it ends, and otherwise has 20 digits', () => {
  const Wide = Decimal.clone({ precision: 200 });
  const divisors = fc.oneof(
    decimals,
    fc.nat(90).map((power) => String(2n ** BigInt(power))),
  );
  fc.assert(
    fc.property(decimals, divisors, (dividend, divisor) => {
      fc.pre(Number(divisor) !== 0);
      const wide = new Wide(dividend).dividedBy(divisor);
      const expected = wide.precision() < 150 ? wide : wide.toSignificantDigits(20, Decimal.ROUND_HALF_EVEN);
      expect(divide(dividend, divisor)).toBe(expected.toFixed(Math.max(1, expected.decimalPlaces())));
    }),
    seeded,
  );
});

test.each([
  ["@NUMBER('1 234 567,8', ',')", '1234567.8'],
  ["@NUMBER('1.234', ',')", '1234'],
  ["@NUMBER('12,', ',')", '12'],
  ["@NUMBER('-,5', ',')", '-0.5'],
  ["@NUMBER('12,34,567.00', '.')", '1234567.00'],
  ["@VAL('30.11 and 40', '##')", '40'],
  ["@VAL('owes -7.25 now', '#.##')", '-7.25'],
  ["@VAL('PO-17', '##')", '17'],
  ["@VAL('12.5%', '0.0%')", '0.125'],
  ["@VAL('$1,200.50', '#,###.##')", '1200.50'],
  ["@VAL('12.50-', '0.00;0.00-')", '-12.50'],
  ["@VAL('1.5E3', '0.0E0')", '1500'],
  ["@VAL('DB13.50', 'N##.##-DB;')", '-13.50'],
  ["@VAL('-**1234.56', 'N######.##P*')", '-1234.56'],
  ["@VAL('$  4055.30', '$######.##')", '4055.30'],
  ['@ROUND(345.995, 2, 2)', '46.00'],
  ['@ROUND(-0.001, 5, 2)', '0.00'],
  ["@INT('-0.5')", '0'],
  ["@HVAL('FFFFFFFFFFFFFFFFF')", '295147905179352825855'],
])('%s is %s', async (expression, value) => {
  expect(await evaluate(expression)).toBe(value);
});

test.each([
  ["@NUMBER('12.5', ',')", /decimal mark/],
  ["@NUMBER('0.500', ',')", /decimal mark/],
  ["@NUMBER('1.234 567,8', ',')", /decimal mark/],
  ["@NUMBER('-5-', ',')", /decimal mark/],
  ["@NUMBER('', ',')", /Expected a number/],
  ["@NUMBER('1', ';')", /"," or "."/],
  ["@VAL('12,5', '##.#')", /@NUMBER/],
  ["@VAL('12,5', '#,###.#')", /@NUMBER/],
  ["@VAL('1 234.50', '##.##')", /grouping/],
  ["@VAL('12.50-', '##.##')", /sign/],
  ["@VAL('- 12.50', '##.##')", /sign/],
  ["@VAL('(12.50)', '##.##')", /sign/],
  ["@VAL('-$12.50', '##.##')", /sign/],
  ["@STR('12,5', '0.00')", /@NUMBER/],
  ["@DIVIDE(1, '0.00')", /by zero/],
  ["@SCALE_ROUND(1, 2, 'ROUND_HALFUP')", /Did you mean "ROUND_HALF_UP"/],
  ["@RANGE(0, 1, 'x')", /"x"/],
  ['@HSTR(1.5)', /whole number/],
  ['@NUM_CHR(128)', /1 to 127/],
])('%s is an error', async (expression, message) => {
  await expect(evaluate(expression)).rejects.toThrow(message);
});
