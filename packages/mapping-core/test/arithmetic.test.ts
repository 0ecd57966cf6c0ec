import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addNumbers, compareNumbers, multiplyNumbers, subtractNumbers } from '../src/index.js';
import { Total } from '../src/numbers/arithmetic.js';

const Exact = Decimal.clone({ precision: 200 });
const number = fc.oneof(
  fc.stringMatching(/^-?\d{1,6}(\.\d{0,4})?$/),
  fc.stringMatching(/^[+-]?[0-9]{0,17}\.[09]{1,17}$/),
  fc.stringMatching(/^-?9{13,17}$/),
);

test('scaled integers agree with decimal.js', () => {
  const property = fc.property(number, number, (a, b) => {
    const exact = new Exact(a);
    expect([
      addNumbers(a, b),
      subtractNumbers(a, b),
      multiplyNumbers(a, b),
      Math.sign(compareNumbers(a, b)) || 0,
    ]).toEqual([exact.plus(b).toFixed(), exact.minus(b).toFixed(), exact.times(b).toFixed(), exact.comparedTo(b)]);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('totals agree with decimal.js', () => {
  const property = fc.property(fc.array(number, { minLength: 1 }), (values) => {
    const total = new Total();
    for (const value of values) total.add(value);
    const sum = Exact.sum(...values);
    expect([total.sum(), total.average()]).toEqual([
      sum.toFixed(),
      sum.div(values.length).toDP(4, Decimal.ROUND_HALF_UP).toFixed(),
    ]);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test.each(['', '.', '-', '1,5', '0x10', 'Infinity', 'NaN', '1_000', '1.2.3', '1e9999', '١'])(
  '%j is not a number',
  (text) => {
    expect(() => addNumbers(text, '1')).toThrow('Expected a number');
  },
);
