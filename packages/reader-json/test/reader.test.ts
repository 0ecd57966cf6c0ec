import { eventsToTree, runStagesSync, TreeBuilder } from '@transloom/stream-core';
import { outline, readAtEverySplit, readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonReader, looksLikeJson, looksLikeJsonLines, readJson } from '../src/index.js';

const read = (input, options = {}, run = {}) => readAtEverySplit(jsonReader.stage(options), input, run);

it.each([
  ['{"id": 12345678901234567890, "p": 1.10, "e": -1E+3}', 'JSON(id=12345678901234567890, p=1.10, e=-1E+3)'],
  ['{"tag": ["a", "b"], "o": {"__proto__": true, "": null}}', 'JSON(tag=a, tag=b, o(__proto__=true, =))'],
  ['\uFEFF[1, {"a": "é\\u00e9\\n\\"\\ud83d\\ude00"}]\r\n', 'JSON(Item=1, Item(a=éé\n"😀))'],
  ['{"m": [[1], []], "none": [], "o": {}}', 'JSON(m(json=array, Item=1), m(json=array), json=empty "none", o())'],
  ['"text"', 'JSON=text'],
])('reads %s', (input, expected) => {
  expect(outline(read(input).tree)).toBe(expected);
});

it('gives types, repetition and places', () => {
  expect(read('{\r\n "a": [1],\r "b": null,\n "c": "1"}').tree.children).toEqual([
    { name: 'a', text: '1', type: 'number', repeats: true, line: 2, column: 8 },
    { name: 'b', text: '', type: 'null', repeats: false, line: 3, column: 7 },
    { name: 'c', text: '1', type: 'string', repeats: false, line: 4, column: 7 },
  ]);
});

it('reads JSON Lines, of one line too', () => {
  expect(outline(read('{"a":1}\r\n\n2\n[3]', { lines: true }).tree)).toBe(
    'JSON(Item(a=1), Item=2, Item(json=array, Item=3))',
  );
  expect(outline(readJson('{"a":1}', { lines: true }))).toBe('JSON(Item(a=1))');
});

it.each([
  ['', 'JSON_TRUNCATED', 1, 1],
  ['{"a": [1,\n 2', 'JSON_TRUNCATED', 2, 3],
  ['{"a": "x', 'JSON_TRUNCATED', 1, 7],
  ['{"a": 01}', 'JSON_SYNTAX', 1, 7],
  ['{"a": 1,}', 'JSON_SYNTAX', 1, 9],
  ['["a\\qb"]', 'JSON_SYNTAX', 1, 4],
  ['["a\nb"]', 'JSON_SYNTAX', 1, 4],
  ['{}\n{}', 'JSON_SYNTAX', 2, 1],
  ['{"a": 1, "a": 2}', 'JSON_DUPLICATE_KEY', 1, 10],
])('refuses %j', (input, code, line, column) => {
  expect(read(input).error).toMatchObject({ code, location: { line, column } });
});

it.each([
  ['depth', '[[[[1]]]]'],
  ['valueLength', '"abcd"'],
  ['valueLength', '1234'],
  ['fields', '{"a":1,"b":2,"c":3,"d":4}'],
])('obeys the limit %s', (name, input) => {
  expect(read(input, {}, { limits: { [name]: 3 } }).error.message).toContain(`"${name}"`);
});

it('warns when JSON Lines turn out to be one array', () => {
  expect(read('[{"a":1},\n{"a":2}]', { lines: true }).warnings).toMatchObject([{ code: 'JSON_ARRAY_AS_LINE' }]);
  expect(read('{"a":[{"b":1}]}\n[1]', { lines: true }).warnings).toEqual([]);
});

it('accepts just what JSON.parse accepts', () => {
  const unit = fc.constantFrom(...'{}[]:,"\\ \n-01.eu', '"a"', 'true', 'null', '[]', '"k":');
  const property = fc.property(fc.string({ unit, maxLength: 7 }), fc.integer({ min: 1, max: 9 }), (text, size) => {
    let valid = true;
    try {
      JSON.parse(text);
    } catch {
      valid = false;
    }
    expect(readChunks(jsonReader.stage(), rechunk(Buffer.from(text), [size])).error === undefined).toBe(valid);
  });
  fc.assert(property, { seed: 3, numRuns: 4000 });
});

it('leaves out what is not read, and still checks it', () => {
  const only = { child: (name) => (['JSON', 'a'].includes(name) ? only : undefined) };
  const processor = (sink) => Object.assign(new TreeBuilder((tree) => sink.node(tree)), { wanted: only, end() {} });
  const run = (text) => runStagesSync({ reader: jsonReader.stage(), processors: [processor] }, [text]).events;
  expect(outline(eventsToTree(run('{"b":[{"a":1},[],{}],"a":[{"a":2,"c":[]}]}')))).toBe('JSON(a(a=2))');
  expect(() => run('{"b":[1 2]}')).toThrow(/Expected "," or "]"/);
});

it('tells JSON and JSON Lines from other text', () => {
  expect([' {"a"', '[\n{', '{1:F01', '[id],[name]'].map(looksLikeJson)).toEqual([true, true, false, false]);
  expect(['{"a":1}\r\n{"a"', '[{"a":1},\n{"a"'].map(looksLikeJsonLines)).toEqual([true, false]);
});
