import { runStagesSync } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { ediReader, ediStructure } from '../src/index.js';
import { all, codesOf, hl7, read, readOnce, shapeOf, x12 } from './documents.js';
import { dictionaryOf, loop, many, required, segment, when } from './layouts.js';

const inside = (outcome) => shapeOf(outcome, /^Transaction$/).slice('Transaction(ST '.length, -' SE)'.length);

const dictionary = dictionaryOf([
  segment('BEG', {
    elements: [
      { position: 1, max: 3 },
      { position: 2, type: 'AN' },
    ],
  }),
  loop('Buyer', {}, segment('N1', when(1, 'BY')), segment('N3')),
  loop('Seller', {}, segment('N1', when(1, 'SE')), segment('N3')),
  loop('PO1', many, segment('PO1'), segment('REF', many), loop('N1', many, segment('N1')), segment('AMT')),
  segment('AMT'),
]);

test('a segment is matched from the current loop outward, by trigger and qualifier', () => {
  const outcome = read(x12('BEG', 'N1*SE', 'N3', 'PO1', 'N1*BY', 'N1*BY', 'PO1', 'REF', 'AMT', 'AMT'), { dictionary });
  expect(inside(outcome)).toBe(
    'BEG Loop_Seller(N1 N3) Loop_PO1(PO1 Loop_N1(N1) Loop_N1(N1)) Loop_PO1(PO1 REF AMT) AMT',
  );
  expect(outcome.warnings).toEqual([]);
});

test('the layout says what repeats', () => {
  const { tree } = readOnce(x12('BEG*1*2', 'N1*BY', 'PO1'), { dictionary });
  expect(all(tree, /^(BEG0\d|Loop_.*)$/).map(({ repeats }) => repeats)).toEqual([true, false, false, true]);
});

test('a segment that fits nowhere stays in place, and is reported once', () => {
  const outcome = readOnce(x12('PO1', 'ZZ', 'ZZ', 'BEG', 'REF'), { dictionary });
  expect(inside(outcome)).toBe('Loop_PO1(PO1 ZZ ZZ BEG REF)');
  expect(codesOf(outcome)).toEqual(['EDI_UNKNOWN_SEGMENT', 'EDI_UNEXPECTED_SEGMENT']);
});

test('a second of what comes once is warned of', () => {
  expect(codesOf(readOnce(x12('BEG', 'BEG'), { dictionary }))).toEqual(['EDI_TOO_MANY_SEGMENTS']);
});

test('a transaction streams', () => {
  const names = [];
  const sink = { open: ({ name }) => names.push(name), node: () => undefined, close: () => names.push('/') };
  const reader = (_, context) => ediReader.stage({ dictionary })(sink, context);
  expect(() => runStagesSync({ reader }, [x12('PO1', 'PO1').split('SE*')[0]])).toThrow(/cut short/);
  expect(names.slice(3)).toEqual(['Transaction', 'Loop_PO1', '/', 'Loop_PO1']);
});

test('a layout is chosen for each transaction by type and version', () => {
  const guide = dictionaryOf([loop('A', {}, segment('N1'))], { version: '005010X222A1' });
  const input = x12('N1').replace('X*005010', 'X*005010X222A2') + x12('N1');
  const outcome = readOnce(input, { dictionary: [guide] });
  expect(shapeOf(outcome, /^Transaction$/)).toBe('Transaction(ST Loop_A(N1) SE) Transaction(ST N1 SE)');
  expect(codesOf(outcome)).toEqual(['DICTIONARY_NEAR_VERSION', 'EDI_NO_LAYOUT']);
});

test('levels nest by HL01 and HL02, afresh in each transaction', () => {
  const levels = dictionaryOf([
    loop('HL', { ...many, hierarchical: true, recursive: true }, segment('HL'), segment('LIN')),
    segment('CTT'),
  ]);
  const input = x12('HL*1', 'HL*2*1', 'HL*3*2', 'LIN', 'HL*4*1', 'HL*5', 'CTT');
  const outcome = readOnce(input + input, { dictionary: levels });
  const expected = 'Transaction(ST Loop_HL(HL Loop_HL(HL Loop_HL(HL LIN)) Loop_HL(HL)) Loop_HL(HL) CTT SE)';
  expect([shapeOf(outcome, /^Transaction$/), outcome.warnings]).toEqual([`${expected} ${expected}`, []]);
  expect(shapeOf(readOnce(input, { dictionary: levels, ignoreNte: true }), /^Transaction$/)).toBe(expected);
  expect(codesOf(readOnce(x12('HL*1', 'HL*2*9'), { dictionary: levels }))).toEqual(['EDI_BAD_HIERARCHY']);
  const sloppy = readOnce(x12('HL*1*0', 'HL*2*01', 'HL*003*2', 'LIN', 'HL*4*1', 'HL*5*0', 'CTT'), {
    dictionary: levels,
  });
  expect([shapeOf(sloppy, /^Transaction$/), sloppy.warnings]).toEqual([expected, []]);
  const deep = x12('HL*1', 'HL*2*1', 'HL*3*2');
  expect(readOnce(deep, { dictionary: levels }, { limits: { depth: 2 } }).error?.message).toMatch(/limit "depth"/);
});

test('LS and LE bound a loop', () => {
  const bounded = dictionaryOf([
    loop(
      'Outer',
      many,
      segment('NM1'),
      segment('LS'),
      loop('Inner', { ...many, bounded: true }, segment('NM1')),
      segment('LE'),
    ),
  ]);
  const outcome = readOnce(x12('NM1', 'NM1', 'LS', 'NM1', 'NM1', 'LE', 'NM1'), { dictionary: bounded });
  expect(inside(outcome)).toBe('Loop_Outer(NM1) Loop_Outer(NM1 LS Loop_Inner(NM1) Loop_Inner(NM1) LE) Loop_Outer(NM1)');
});

test('neighbours of one sequence number come in any order', () => {
  const free = dictionaryOf([segment('REF', { sequence: 1 }), segment('DTM', { sequence: 1 })]);
  expect(readOnce(x12('DTM', 'REF'), { dictionary: free }).warnings).toEqual([]);
});

test('ignoreNte lets NTE stand anywhere', () => {
  const notes = dictionaryOf([loop('N1', {}, segment('N1'), segment('N3')), segment('NTE', required)]);
  const outcome = readOnce(x12('NTE', 'N1', 'NTE', 'N3'), { dictionary: notes, ignoreNte: true, validate: true });
  expect(inside(outcome)).toBe('NTE Loop_N1(N1 NTE N3)');
});

test('an HL7 group opens with any segment up to its first required one', () => {
  const order = loop(
    'ORDER',
    many,
    segment('ORC'),
    segment('OBR', required),
    loop('OBS', many, segment('OBX', required)),
  );
  const results = dictionaryOf(
    [segment('MSH'), loop('RESULT', many, loop('PATIENT', {}, segment('PID', required)), { ...order, ...required })],
    {
      standard: 'hl7',
      id: 'ORU_R01',
    },
  );
  const outcome = readOnce(hl7('PID', 'OBR', 'OBX', 'ZAB', 'ORC', 'OBR', 'OBR', 'PID', 'OBR'), { dictionary: results });
  expect(shapeOf(outcome, /^Message$/)).toBe(
    'Message(MSH Loop_RESULT(Loop_PATIENT(PID) Loop_ORDER(OBR Loop_OBS(OBX ZAB)) Loop_ORDER(ORC OBR) Loop_ORDER(OBR)) ' +
      'Loop_RESULT(Loop_PATIENT(PID) Loop_ORDER(OBR)))',
  );
  expect(outcome.warnings).toEqual([]);
});

test('the structure has open transactions without a dictionary, and loops with one', () => {
  expect(all(ediStructure(undefined, 'edifact'), /^Message$/)).toMatchObject([{ open: true, repeats: true }]);
  expect(all(ediStructure(dictionary), /^Loop_/).map(({ name }) => name)).toEqual([
    'Loop_Buyer',
    'Loop_Seller',
    'Loop_PO1',
  ]);
});
