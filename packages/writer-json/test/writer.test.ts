import { jsonReader } from '@transloom/reader-json';
import { runStagesSync, toPlainObject } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createJsonWriter, jsonWriter, writeJson } from '../src/index.js';

const leaf = (name, text, more = {}) => ({ name, text, ...more });
const group = (name, children, more = {}) => ({ name, children, ...more });
const convert = (text, output = {}, input = {}, run = { onWarning() {} }) =>
  runStagesSync({ reader: jsonReader.stage(input), writer: jsonWriter.stage(output) }, [text], run).bytes.toString();

function write(tree, options = {}, given = {}) {
  const run = { onWarning() {}, ...given };
  const whole = writeJson(tree, { indent: 0, ...options, ...run }).toString();
  const streamed = runStagesSync({ writer: jsonWriter.stage({ indent: 0, ...options }) }, [treeToEvents(tree)], run);
  expect(streamed.bytes.toString()).toBe(whole);
  return whole;
}

describe('JSON to JSON', () => {
  const key = fc.constantFrom('a', 'b', 'Item', '', '__proto__', '?>', 'JSON');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom(null, true, 0, -1.5, '', '1', 'é"\n\ud800'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));

  it('gives what JSON.stringify gives', () => {
    const property = fc.property(value, fc.constantFrom(0, 2), (data, indent) => {
      expect(convert(JSON.stringify(data), { indent })).toBe(`${JSON.stringify(data, null, indent)}\n`);
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });

  it('turns lines into an array and back', () => {
    const property = fc.property(fc.array(value, { maxLength: 4 }), (items) => {
      const lines = items.map((item) => `${JSON.stringify(item)}\n`).join('');
      expect(convert(JSON.stringify(items), { lines: true })).toBe(lines);
      expect(convert(lines, { root: 'array' }, { lines: true })).toBe(`${JSON.stringify(items, null, 2)}\n`);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it.each(['{"a":[1],"b":2}', '{"Item":[1]}', '{"a":[]}', '{}', 'null', '""', '1.10'])(
    'puts %s on one line',
    (text) => {
      expect(convert(text, { lines: true })).toBe(`${text}\n`);
    },
  );

  it('is the same when large parts stream or wait on disk', () => {
    const rows = Array.from({ length: 3000 }, (_, id) => ({ id, name: 'é'.repeat(30), tags: [[id], []] }));
    const data = { none: [], head: { rows, more: rows }, nested: [rows, rows], last: [], end: 1 };
    expect(convert(JSON.stringify(data), {}, {}, { memoryBudget: 5000 })).toBe(`${JSON.stringify(data, null, 2)}\n`);
  });
});

describe('other trees', () => {
  it('gives what toPlainObject gives', () => {
    const name = fc.constantFrom('a', 'b', '__proto__');
    const repeats = fc.constantFrom(undefined, true, false);
    const attributes = fc.constantFrom(undefined, [{ name: 'id', value: '1', prefix: 'p' }]);
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { depthSize: 'small' },
        fc.record({ name, repeats, attributes, text: fc.constantFrom('', '007') }),
        fc.constantFrom(leaf('#text', 'x', { kind: 'text' }), leaf('#comment', 'c', { kind: 'comment' })),
        fc.record({ name, repeats, attributes, children: fc.array(tie('node'), { maxLength: 4 }) }),
      ),
    }));
    const property = fc.property(fc.array(node), (children) => {
      const tree = group('Root', [leaf('first', '1'), ...children]);
      expect(JSON.stringify(sorted(JSON.parse(write(tree))))).toBe(JSON.stringify(sorted(toPlainObject(tree))));
    });
    const sorted = (value) =>
      typeof value === 'string'
        ? value
        : Object.keys(value)
            .sort()
            .map((key) => [key, sorted(value[key])]);
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  it.each([
    ['a a b b', []],
    ['a b a b a', [3]],
  ])('warns once if it loses the order of %s', (names, lines) => {
    const warned = [];
    const children = names.split(' ').map((name, at) => group(name, [leaf('x', '1')], { line: at + 1 }));
    writeJson(group('Root', children), { onWarning: ({ location }) => warned.push(location.line) });
    expect(warned).toEqual(lines);
  });

  it('gathers a name that comes back after others, past the memory budget', () => {
    const segments = Array.from({ length: 9000 }, (_, n) => group(['PO1', 'PID', 'REF'][n % 3], [leaf('E', `é${n}`)]));
    const tree = group('X12', [group('Transaction', segments), group('Transaction', segments)]);
    expect(write(tree, {}, { memoryBudget: 2000 })).toBe(`${JSON.stringify(toPlainObject(tree))}\n`);
  });

  it('streams a long array before it ends', () => {
    const stream = createJsonWriter({ indent: 0 });
    stream.write([{ type: 'open', node: { name: 'CSV' } }]);
    stream.write(Array(9000).fill({ type: 'node', node: group('Row', [leaf('a', '1')]) }));
    expect(String(stream.read())).toMatch(/^\{"Row":\[\{"a":"1"\},/);
    stream.destroy();
  });

  it('refuses a second value for a key that has been written', () => {
    const head = leaf('Head', '1', { repeats: false });
    const rows = Array(20000).fill(group('Row', [leaf('a', '1')]));
    expect(() => writeJson(group('Root', [head, ...rows, head]))).toThrow(/"Head" is not expected here again/);
  });

  it('writes an empty array for what may repeat and never came', () => {
    const line = { name: 'Line', repeats: true };
    const structure = { name: 'Root', repeats: false, children: [{ name: 'Order', repeats: true, children: [line] }] };
    expect(write(group('Root', [], { structure }))).toBe('{"Order":[]}\n');
    expect(write(group('Root', [group('Order', [])], { structure }))).toBe('{"Order":[{"Line":[]}]}\n');
    expect(write(group('Root', [], { structure }), { lines: true })).toBe('');
  });

  it.each([
    ['number', '+007.50', '7.50'],
    ['number', '-.5', '-0.5'],
    ['number', '12.', '12'],
    ['number', '', 'null'],
    ['boolean', 'TRUE', 'true'],
    ['boolean', '0', 'false'],
  ])('writes the %s %j as %s', (type, text, json) => {
    expect(write(group('Root', [leaf('a', text, { type })]))).toBe(`{"a":${json}}\n`);
  });

  it('refuses a value that is not of its type, with its place', () => {
    const tree = group('Root', [leaf('a', '1,5', { type: 'number', rule: 'Root/a' })], { line: 4, column: 2 });
    expect(() => writeJson(tree)).toThrow(/^input:4:2: Expected a number.*"1,5".*rule Root\/a/);
  });

  it('loses nothing of the root in lines, and can keep names', () => {
    const tree = group('Root', [leaf('n', '1'), group('Row', [leaf('a', '2')])], {
      attributes: [{ name: 'v', value: '3' }],
    });
    expect(write(tree, { lines: true })).toBe('{"n":"1"}\n{"a":"2"}\n{"@v":"3"}\n');
    expect(write(tree, { root: 'keep' })).toBe('{"Root":{"@v":"3","n":"1","Row":[{"a":"2"}]}}\n');
  });
});

describe('from XML', () => {
  const warningsOf = (...children) => {
    const warnings = [];
    writeJson(group('r', children), { onWarning: (warning) => warnings.push(warning) });
    return warnings;
  };

  it('warns once when elements of different namespaces share a key', () => {
    const id = (namespace, line) => leaf('Id', '1', { namespace, line, column: 1 });
    expect(warningsOf(id('urn:a', 1), id('urn:a', 2))).toEqual([]);
    expect(warningsOf(id('urn:a', 1), id('urn:b', 2), id('urn:c', 3))).toMatchObject([
      { code: 'JSON_NAMESPACES_MERGED', reason: expect.stringMatching(/urn:a.*urn:b/), location: { line: 2 } },
    ]);
    const party = (namespace) => group('Party', [leaf('Name', 'Elm')], { namespace });
    expect(warningsOf(party(), party('urn:b'))).toMatchObject([{ code: 'JSON_NAMESPACES_MERGED' }]);
  });

  it('keeps the type of text beside attributes', () => {
    const amount = leaf('Amt', '18.150', {
      type: 'number',
      repeats: false,
      attributes: [{ name: 'Ccy', value: 'EUR' }],
    });
    expect(write(group('r', [amount]))).toBe('{"Amt":{"@Ccy":"EUR","#text":18.150}}\n');
    const content = (text) => leaf('#text', text, { kind: 'text', type: 'number' });
    expect(write(group('Amt', [content('1.50')], { attributes: amount.attributes }))).toBe(
      '{"@Ccy":"EUR","#text":1.50}\n',
    );
    expect(write(group('Amt', [content('1.50')]))).toBe('1.50\n');
    expect(write(group('Amt', [content('01'), content('2')]))).toBe('"012"\n');
  });
});
