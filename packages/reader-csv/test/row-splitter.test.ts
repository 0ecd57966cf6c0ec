import { defaultLimits } from '@transloom/stream-core';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RowSplitter } from '../src/row-splitter.js';

const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    return error.code.replace('CSV_QUOTE_NOT_CLOSED', 'CSV_OPEN_QUOTE').replace('INVALID_CLOSING', 'TEXT_AFTER');
  }
};

function split(text, dialect, size) {
  const rows = [];
  const handler = { add: (row) => rows.push(row), addMarked: (row) => rows.push(row.values()) };
  const splitter = new RowSplitter({ quote: '"', ...dialect }, defaultLimits, 1, handler);
  for (let at = 0; at < text.length; at += size) splitter.write(text.slice(at, at + size));
  splitter.split(true);
  return rows;
}

const reference = (text, options) =>
  parse(text, { ...options, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] });
const piece = fc.constantFrom('a', 'é', 'Ĭ', ' ', '\t', ',', ',', '|', '"', '"', '""', '\n', '\r', '\r\n');
const delimiters = fc.constantFrom(',', '\t', '||');
const sizes = fc.integer({ min: 1, max: 40 });

it('splits any text as csv-parse does, and refuses what it refuses', () => {
  const property = fc.property(
    fc.string({ unit: piece, maxLength: 16 }),
    delimiters,
    sizes,
    (text, delimiter, size) => {
      const expected = attempt(() => reference(text, { delimiter }));
      const found = attempt(() => split(text, { delimiter, trim: false }, size));
      if (expected !== 'INVALID_OPENING_QUOTE') expect(found).toEqual(expected);
      // A quote inside an unquoted value is text, as with `relax_quotes`, which also lets text follow a closing quote.
      else if (found !== 'CSV_TEXT_AFTER_QUOTE') {
        expect(found).toEqual(attempt(() => reference(text, { delimiter, relax_quotes: true })));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 4000 });
});

it('trims as csv-parse does', () => {
  const spaces = fc.constantFrom('', ' ', ' \t');
  const quoted = fc.string({ unit: piece }).map((text) => `"${text.replaceAll('"', '""')}"`);
  const value = fc.tuple(spaces, fc.oneof(quoted, fc.constantFrom('', 'a b')), spaces).map((parts) => parts.join(''));
  const table = fc.array(fc.array(value, { minLength: 2, maxLength: 4 }), { maxLength: 4 });
  const property = fc.property(table, sizes, (rows, size) => {
    const text = rows.map((row) => `${row.join(',')}\n`).join('');
    expect(split(text, { delimiter: ',', trim: true }, size)).toEqual(reference(text, { trim: true }));
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

it('reads a long value full of quotes', () => {
  const value = 'a""'.repeat(5000) + '"'.repeat(9001);
  expect(split(`"${value.replaceAll('"', '""')}"`, { delimiter: ',', trim: false }, 100)).toEqual([[value]]);
});
