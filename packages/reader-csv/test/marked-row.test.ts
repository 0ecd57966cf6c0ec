import { readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvReader } from '../src/index.js';

const ORDINARY = ['', '', '1', 'ab', 'b', 'a longer value', 'é€', ' ', '\u00a0', 'Total', ' total:', 'a\tb', 'a"b'];
const QUOTED = ['""', '"a"', '"b"', '"x""y"', '""""', '"x;y"', '"x\ny"', '"\r\n\r"', '"Grand total"'];
const value = fc.oneof(
  { weight: 40, arbitrary: fc.constantFrom(...ORDINARY, ...QUOTED) },
  { weight: 1, arbitrary: fc.constantFrom('"', '"a"b', 'a;', '\0') },
);
const table = fc.constantFrom('a', 'a;b', 'a;b;c', 'a;b;').chain((header) => {
  const width = header.split(';').length;
  const row = fc.oneof(
    { weight: 8, arbitrary: fc.array(value, { minLength: width, maxLength: width }).map((all) => all.join(';')) },
    { weight: 1, arbitrary: fc.constantFrom(header, '', 'x', 'x;y') },
  );
  const lines = fc.array(fc.tuple(fc.constantFrom('\n', '\r\n', '\r'), row), { maxLength: 9 });
  return fc.tuple(lines, fc.constantFrom('', '\n')).map(([rows, end]) => header + rows.flat().join('') + end);
});

it('gives the same rows, warnings and errors on the fast path as on the plain one', () => {
  const settings = fc.record({
    header: fc.boolean(),
    shortRows: fc.constantFrom('error', 'pad'),
    emptyRows: fc.constantFrom('skip', 'keep'),
    quote: fc.constantFrom('"', '"', ''),
  });
  const limits = fc.constantFrom({}, {}, {}, { fields: 2 }, { valueLength: 9 }, { recordLength: 16 });
  const property = fc.property(
    table,
    settings,
    limits,
    fc.integer({ min: 1, max: 99 }),
    (text, options, limits, size) => {
      // A delimiter beyond Latin-1 takes the plain path.
      const [fast, plain] = [';', '；'].map((delimiter) => {
        const reader = csvReader.stage({ ...options, delimiter, trim: false, skipLines: 0 });
        const chunks = rechunk(Buffer.from(text.replaceAll(';', delimiter)), [size]);
        const { tree, warnings, error } = readChunks(reader, chunks, { limits });
        return JSON.stringify([tree, warnings, error?.message]).replaceAll('；', ';');
      });
      expect(fast).toBe(plain);
    },
  );
  fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});

it.each([9, 4096, 4097])('reads rows of %i values', (width) => {
  const row = (prefix) => Array.from({ length: width }, (_, index) => `${prefix}${index}`);
  const { children } = csvReader.read(['c', 'p', 'q', 'r'].map((prefix) => `${row(prefix).join()}\n`).join(''));
  expect(children[2].children.map(({ text }) => text)).toEqual(row('r'));
});
