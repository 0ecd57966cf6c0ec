import { idleContext } from '@transloom/stream-core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareValues, sortValue } from '../src/numbers/order.js';
import { ByteWriter } from '../src/spill/bytes.js';
import { SortKey } from '../src/spill/sort-key.js';
import { Sorter } from '../src/spill/sorter.js';

const value = fc.oneof(
  fc.stringMatching(/^ ?[+-]?[0-2]{0,3}\.?[0-2]{0,3}([eE][+-]?[0-2]{1,2})? ?$/),
  fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'ù', 'ú', 'ÿ', '\uD7FF', '\uE000', '\uFFFF', '😀', '\uD83D') }),
  fc.constantFrom('123456789012345678901', '123456789012345678902', 'x'.repeat(300), `${'x'.repeat(300)}y`),
);

test.each([16_000_000, 2000, 0])("the order is that of the language's stable sort, within %i bytes", (memoryBudget) => {
  const rows = fc.array(fc.tuple(value, value), { maxLength: 150, size: 'max' });
  const property = fc.property(rows, fc.tuple(fc.boolean(), fc.boolean()), (given, descending) => {
    const context = Object.assign(idleContext(), { memoryBudget });
    const sorter = new Sorter(context);
    for (const [index, row] of given.entries()) {
      const [key, payload] = [new SortKey(), new ByteWriter()];
      row.forEach((text, at) => key.add(text, descending[at]));
      payload.number(index * 2 ** 40);
      payload.text(row[0]);
      sorter.add(key, payload);
    }
    const sorted = [];
    for (let next = sorter.sorted(), payload; (payload = next());) sorted.push([payload.number(), payload.text()]);
    const order = (left, right, at) =>
      compareValues(sortValue(left[at]), sortValue(right[at])) * (descending[at] ? -1 : 1);
    const expected = [...given.entries()].sort(([, left], [, right]) => order(left, right, 0) || order(left, right, 1));
    expect(sorted).toEqual(expected.map(([index, [text]]) => [index * 2 ** 40, text]));
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
});

test('more runs than can be merged at once are merged in steps', () => {
  const sorter = new Sorter(Object.assign(idleContext(), { memoryBudget: 0 }));
  const [key, payload] = [new SortKey(), new ByteWriter()];
  for (let index = 0; index < 2500; index++) {
    key.setOrdinal(((index * 7) % 2500) * 1001);
    payload.size = 0;
    payload.number((index * 7) % 2500);
    sorter.add(key, payload);
  }
  const next = sorter.sorted();
  expect(Array.from({ length: 2501 }, () => next()?.number())).toEqual([...Array(2500).keys(), undefined]);
});
