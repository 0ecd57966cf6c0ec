import { expect, it } from 'vitest';
import { loadDictionary, saveDictionary } from '../src/index.js';

const load = (text, options = {}) => loadDictionary(Buffer.from(text), { onWarning() {}, ...options });
const places = ({ columns }) => columns.map(({ name, start, length }) => `${name} ${start}+${length}`);

// The sizes are those of IBM's COBOL.
it.each([
  ['X(5)', { length: 5, align: 'left' }],
  ['AAX JUSTIFIED RIGHT', { length: 3, align: 'right' }],
  ['9(3)V99', { length: 5, type: 'zoned', decimals: 2, signed: false }],
  [
    'S999 SIGN IS LEADING SEPARATE CHARACTER',
    { length: 4, type: 'zoned', signed: true, signPosition: 'leading', signSeparate: true },
  ],
  [
    'S9(6)V9(2) USAGE IS COMPUTATIONAL-3 VALUE 1.5',
    { length: 5, type: 'packed', digits: 8, decimals: 2, signed: true },
  ],
  ['S9(4) comp', { length: 2, type: 'binary', digits: 4, signed: true }],
  ['9(5) BINARY', { length: 4, type: 'binary', digits: 5, signed: false }],
  ['9(10) COMP-5', { length: 8, type: 'binary', signed: false }],
  ['-ZZ9.99', { length: 7, type: 'number', decimals: 2, point: true, signed: true, padding: ' ', picture: '-ZZ9.99' }],
  ['$$,$$9.99CR', { length: 11, align: 'right', picture: '$$,$$9.99CR' }],
])('reads PIC %s', async (picture, expected) => {
  const dictionary = await load(`01 R.\n 05 A-B PIC ${picture}.\n`);
  expect(dictionary.children[0].columns).toEqual([{ name: 'A_B', start: 1, ...expected }]);
  expect(await load(saveDictionary(dictionary))).toEqual(dictionary);
});

it('reads cards, with tables, fillers, conditions and continued literals', async () => {
  const lines = [
    '000100* PIC X in a comment.',
    '000200 01  REC.',
    "000300     05  KIND  PIC X VALUE '. '.",
    "000400         88  IS-OPEN VALUE 'A' THRU 'C'.",
    "000500     05  FILLER PIC X(3) VALUE 'A",
    "000600-        'BC'.",
    '000700     05  ROW OCCURS 2 TIMES INDEXED BY I COMP-3.',
    '000800         10  CELL',
    '000900             PIC S999 OCCURS 2.',
    '001000     05  PIC X.  *> unnamed',
    '001100     05  OLD. 10 KIND PIC X.',
  ];
  const dictionary = await load(lines.map((line) => `${line.padEnd(72)}LABEL001`).join('\r\n'));
  expect(places(dictionary.children[0])).toEqual([
    'REC_KIND 1+1',
    'CELL_1_1 5+2',
    'CELL_1_2 7+2',
    'CELL_2_1 9+2',
    'CELL_2_2 11+2',
    'OLD_KIND 14+1',
  ]);
  expect(dictionary.recordLength).toBe(14);
});

const redefining = `01 REC.
  05 KIND PIC 9 COMP.
  05 PERSON. 10 NAME PIC X(4).
  05 MONEY REDEFINES PERSON. 10 SUM PIC S9(9) COMP-3.
  05 TAIL PIC X.`;

it('takes the first of two definitions, and names the other', async () => {
  const warnings = [];
  const dictionary = await load(redefining, { onWarning: (each) => warnings.push(each) });
  expect(places(dictionary.children[0])).toEqual(['KIND 1+2', 'NAME 3+4', 'TAIL 8+1']);
  expect(warnings).toMatchObject([
    { reason: expect.stringContaining('MONEY REDEFINES PERSON'), location: { line: 4 } },
  ]);
});

it('makes a record type of each definition when told how to tell them apart', async () => {
  const { children } = await load(redefining, { recordTypes: 'kind:1=PERSON,2=MONEY' });
  expect(children).toMatchObject([{ type: '1', typeStart: 1, typeLength: 2 }, { type: '2' }]);
  expect(places(children[1])).toEqual(['KIND 1+2', 'SUM 3+5', 'TAIL 8+1']);
  await expect(load(redefining, { recordTypes: 'KIND:1=MONY' })).rejects.toThrow(/Did you mean "MONEY"/);
});

it('names every clause that it cannot handle', async () => {
  const text = '01 R.\n 05 A POINTER.\n 05 B PIC X OCCURS 1 TO 5.\n 05 C PIC 9 COMP-6.\n 05 D PIC N(2).\n';
  await expect(load(text)).rejects.toThrow(/:2:7: .*"POINTER".*\n.*"OCCURS 1 TO 5".*\n.*"COMP-6".*\n.*"PIC N\(2\)"/);
});

it.each([
  ['01 R.\n 05 A PIC X VALUE SPACE\n 05 B PIC X.', /:3:.*Expected a period/],
  ['01 R.\n 05 A PIC X.\n COPY OTHER.', /:3:2: .*Paste the copied text/],
  ['01 R.\n 05 A OCCURS 99999. 10 B PIC X OCCURS 99999.', /"recordLength"/],
])('refuses %j', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

it('looks for each record type where its own record has the field', async () => {
  const text = '01 A.\n 05 T PIC X.\n 05 V PIC X(3).\n01 B.\n 05 V PIC X(3).\n 05 T PIC X.\n';
  const { children } = await load(text, { recordTypes: 'T:1=A,2=B' });
  expect(children.map(({ typeStart }) => typeStart)).toEqual([1, 4]);
});
