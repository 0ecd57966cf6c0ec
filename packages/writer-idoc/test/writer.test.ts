import { readIdoc } from '@transloom/reader-idoc';
import { runStagesSync } from '@transloom/stream-core';
import { outline, treeToEvents } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { columns, control, dictionary, record, SAMPLE } from '../../reader-idoc/test/sample.js';
import { idocWriter, writeIdoc } from '../src/index.js';

const nodesOf = (object) =>
  Object.entries(object).flatMap(([name, values]) =>
    [values]
      .flat()
      .map((value) => (typeof value === 'string' ? { name, text: value } : { name, children: nodesOf(value) })),
  );
const EDI_DC40 = { MANDT: '100', DOCNUM: '0000000000000007' };
const treeOf = (segments) => nodesOf({ ZPACK02: { IDOC: { EDI_DC40, ...segments } } })[0];
const write = (segments, options = { dictionary }) => writeIdoc(treeOf(segments), options).toString();
const ITEM = '_-LARK_-E1ITEM';

it.each([0, 1, 2, 3, Infinity])('writes back a collected file, from events cut at depth %d', (depth) => {
  const events = treeToEvents(readIdoc(SAMPLE + SAMPLE, { dictionary }), depth);
  const { bytes } = runStagesSync({ writer: idocWriter.stage({ dictionary, validate: true }) }, [events]);
  expect(bytes.toString()).toBe(SAMPLE + SAMPLE);
});

it('numbers segments and parents, and fills in the table and type', () => {
  const items = [{ '_-LARK_-SKU': 'OATS', Z1NOTE: { LINE: 'fragile' } }, ''];
  const Z1BOX = { WEIGHT: ' 14.53-', BOXID: 'B1        ', [ITEM]: items };
  expect(write({ Z1HEAD: { ID: ['', 'A1'], CITY: 'Köln' }, Z1BOX, Z1SUM: { TOTAL: '14.53-' } })).toBe(SAMPLE);
});

it('passes SDATA on without a definition, with the depth as the level', () => {
  const text = [control(), record('Z2BOX001', '1 0 1', '  B1'), record('Z2NOTE', '2 1 2', 'x'), ''].join('\r\n');
  expect(writeIdoc(readIdoc(text), { lineEnd: 'crlf' }).toString()).toBe(text);
});

it('takes the control record under the name that Unicode systems give it', () => {
  const text = writeIdoc(nodesOf({ ZPACK02: { IDOC: { EDI_DC40_U: EDI_DC40 } } })[0]).toString();
  expect(text).toBe(`${control()}\n`);
});

it('refuses a segment whose definition is longer than a record', () => {
  const segments = [{ type: 'Z1A', fields: [{ name: 'A', offset: 0, length: 1001 }] }];
  const long = { format: 'idoc', types: [{ basicType: 'ZPACK02', segments }] };
  expect(() => write({ Z1A: { A: 'x' } }, { dictionary: long })).toThrow('1001 characters');
});

it('passes on what a definition does not cover', () => {
  const text = [
    control(),
    record('Z2HEAD001', '1 0 1', 'A1   Leeds    NEW'),
    record('Z2MORE000', '2 1 2', 'x'),
    '',
  ].join('\n');
  expect(
    writeIdoc(readIdoc(text, { dictionary, unknownSegments: 'keep', onWarning() {} }), { dictionary }).toString(),
  ).toBe(text);
});

it('writes release 3.x for the table EDI_DC', () => {
  expect(write({ EDI_DC40: { TABNAM: 'EDI_DC', DOCTYP: 'ZPACK02' }, Z1HEAD: { ID: 'A1' } })).toBe(
    `${columns({ 1: 'EDI_DC', 36: 'ZPACK02' }, 464)}\n${columns({ 1: 'EDI_DD', 30: '000001Z2HEAD001', 46: '00000001', 56: 'A1' }, 68)}\n`,
  );
});

it.each([
  ['segment', 76],
  ['record', 1063],
  ['none', 65],
])('pads by %s', (padding, length) => {
  expect(write({ Z1HEAD: { ID: 'A1' } }, { dictionary, padding }).split('\n')[1]).toHaveLength(length);
});

it.each([
  [{ Z1HEAD: { ID: 'A12345' } }, /at most 5 characters.*field ID/],
  [{ Z1HEAD: { CITY: 'a\nZ2SUM' } }, /cannot carry/],
  [{ Z1HEAD: { ID: ['A', 'B'] } }, /twice/],
  [{ Z1HEAD: { CITTY: 'Leeds' } }, /Did you mean "CITY"/],
  [{ Z1HEAD: { CITTY: '' } }, /Did you mean "CITY"/],
  [{ Z1HEAD: { ID: { PART: 'A' } } }, /text in the field ID/],
  [{ Z1HEAD: { ID: 'A', SDATA: 'B' } }, /both SDATA and fields/],
  [{ Z1HEAD: { '@SEGNAM': 'EDI_DC40' } }, /cannot be the name/],
  [{ Z1NOTE: { LINE: 'x' } }, /"Z1NOTE".*belongs in _-LARK_-E1ITEM/],
  [{ Z1BOX: { [ITEM]: '', BOXID: 'B1' } }, /must come before/],
  [{ EDI_DC40: { MANT: '100' } }, /Did you mean "MANDT"/],
  [{ EDI_DC40: { TABNAM: 'Z2HEAD' } }, /as TABNAM/],
  [{ EDI_DC40: [], Z1HEAD: '' }, /EDI_DC40 first/],
])('refuses %j', (segments, expected) => expect(() => write(segments)).toThrow(expected));

it.each([{ Z1HEAD: { ID: 'A1' } }, { Z1HEAD: { '@SEGMENT': '1', ID: 'A1' } }, { Z1HEAD: { SDATA: '', ID: '' } }])(
  'asks for a definition for %j',
  (segments) => expect(() => write(segments, {})).toThrow(/WE60/),
);

it('validates, and refuses a character outside its encoding', () => {
  expect(() => write({ Z1BOX: '' }, { dictionary, validate: true })).toThrow(/2 faults/);
  expect(() => write({ Z1HEAD: { CITY: 'Łódź' } }, { dictionary, encoding: 'latin1' })).toThrow(/cannot carry.*Z1HEAD/);
  expect(() => write({}, { lineEnd: '|' })).toThrow(/lf, crlf or cr/);
});

it('reads back any tree that it writes, with or without the definition between', () => {
  const text = (most) =>
    fc
      .string({ unit: fc.constantFrom(...'aZ0 -é漢\t'), minLength: 0, maxLength: most - 1 })
      .map((start) => `${start}.`);
  const some = (shape, maxLength) => fc.array(fc.record(shape, { noNullPrototype: true }), { maxLength });
  const notes = some({ LINE: text(10) }, 2);
  const boxes = some(
    { BOXID: text(4), WEIGHT: text(7), [ITEM]: some({ '_-LARK_-SKU': text(6), Z1NOTE: notes }, 3) },
    2,
  );
  // Passed on without a definition, a line loses its padding, and may then happen to fit in bytes.
  const onWarning = ({ code }) => expect(code).toBe('IDOC_COLUMNS_SUSPECT');
  const segmentsOf = (tree) => tree.children[0].children.slice(1).map(outline).join().replaceAll('@SEGMENT=1', '');
  fc.assert(
    fc.property(text(8), boxes, (CITY, Z1BOX) => {
      const tree = treeOf({ Z1HEAD: { CITY }, Z1BOX });
      const passedOn = writeIdoc(readIdoc(writeIdoc(tree, { dictionary })));
      expect(segmentsOf(readIdoc(passedOn, { dictionary, onWarning }))).toBe(segmentsOf(tree));
    }),
    { seed: 40, numRuns: 200 },
  );
});

it('refuses values that overlapping fields would push out of their columns', () => {
  const fields = [
    { name: 'A', offset: 0, length: 4 },
    { name: 'B', offset: 2, length: 2 },
  ];
  const dictionary = { format: 'idoc', types: [{ basicType: 'ZPACK02', segments: [{ type: 'E1A', fields }] }] };
  expect(write({ E1A: { A: 'ab', B: 'cd' } }, { dictionary })).toMatch(/01abcd\n$/);
  expect(() => write({ E1A: { A: 'abc', B: 'cd' } }, { dictionary })).toThrow('B starts inside the value');
});
