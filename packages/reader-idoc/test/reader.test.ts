import { outline, readAtEverySplit, readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { idocReader, idocStructure, looksLikeIdoc, readIdoc } from '../src/index.js';
import { columns, control, dictionary, record, SAMPLE } from './sample.js';

function read(lines, options, run) {
  const faults = [];
  const bytes = Buffer.from([lines].flat().join('\n'));
  const onFault = ({ location, reason }) => faults.push(`${location.line}: ${reason}`);
  const { tree, error, warnings } = readChunks(idocReader.stage(options), [bytes], { onFault, ...run });
  const segments = tree?.children[0].children.slice(1).map(outline).join(' ').replaceAll('@SEGMENT=1', '');
  const shape = segments?.replace(/@SEGNAM=[\w/]+|SDATA=[^,)]*(, )?/g, '');
  return { tree, error, segments, shape, faults, codes: warnings.map(({ code }) => code) };
}

const DEFINED =
  'Z1HEAD(ID=A1, CITY=Köln) Z1BOX(BOXID=B1, WEIGHT= 14.53-, _-LARK_-E1ITEM(_-LARK_-SKU=OATS, Z1NOTE(LINE=fragile)), ' +
  '_-LARK_-E1ITEM()) Z1SUM(TOTAL=14.53-)';

describe('with a definition', () => {
  it("gives SAP's XML, wherever the chunks split", () => {
    const { tree, warnings } = readAtEverySplit(
      idocReader.stage({ dictionary, validate: true }),
      SAMPLE.replaceAll('\n', '\r\n'),
    );
    expect(outline(tree)).toMatch(
      /^ZPACK02\(IDOC@BEGIN=1\(EDI_DC40@SEGMENT=1\(TABNAM=EDI_DC40, MANDT=100, DOCNUM=0{15}7, IDOCTYP=ZPACK02\), Z1HEAD@SEGMENT=1\(/,
    );
    expect(warnings).toEqual([]);
  });

  it.each([
    ['as it is', SAMPLE],
    ['without trailing blanks', SAMPLE.replace(/ +$/gm, '')],
    ['padded with no-break spaces', SAMPLE.replace(/ (?!14)/g, '\xa0')],
    ['padded', SAMPLE.replace(/^.+$/gm, (line) => line.padEnd(1063))],
    ['with blank lines, a mark and a Ctrl-Z', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n \r')}\x1a`],
    ['without numbers', SAMPLE.replace(/^(?!EDI)(.{33}).{30}/gm, `$1${' '.repeat(30)}`)],
    [
      'with other versions',
      SAMPLE.replace('Z2BOX002', 'Z2BOX001').replace('Z2SUM000', 'Z2SUM   ').replace('Z2HEAD001', 'Z1HEAD   '),
    ],
    ['hung from the first segment', SAMPLE.replace(/00000002(?=B1|14)/g, '00000102')],
  ])('reads a file %s', (_, text) =>
    expect(read(text, { dictionary })).toMatchObject({ segments: DEFINED, codes: [] }),
  );

  it('trusts the definition over a wrong parent number', () => {
    expect(read(SAMPLE.replace('00000304fragile', '00000004fragile'), { dictionary })).toMatchObject({
      segments: DEFINED,
      codes: ['IDOC_BAD_PARENT'],
    });
  });

  it.each([
    ['Köln'.normalize('NFD') + '    ', 'Unicode NFC'],
    ['Köln'.normalize('NFD'), 'Unicode NFC'],
    ['Köln   ', 'count bytes'],
    ['Köln'.normalize('NFD') + '   ', undefined],
    ['Köln', undefined],
  ])('doubts the columns after %j only if its line does not fit', (city, advice) => {
    const { faults } = read([control(), record('Z2HEAD001', '1 0 1', `A1   ${city}`)], { dictionary, validate: true });
    expect(faults).toEqual(advice ? [expect.stringContaining(advice)] : []);
  });

  it('names the root by the option basicType, whichever IDoc comes first', () => {
    const options = { dictionary, basicType: 'ZBILL01' };
    expect(read(SAMPLE, options)).toMatchObject({ tree: { name: 'ZBILL01' }, codes: ['IDOC_MIXED_TYPES'] });
    expect(idocStructure(dictionary, options).name).toBe('ZBILL01');
  });

  it('trims on request', () => expect(read(SAMPLE, { dictionary, trim: true }).segments).toContain('WEIGHT=14.53-'));

  it('keeps what follows the last field', () => {
    expect(read([control(), record('Z2HEAD002', '1 0 1', 'A1   Leeds    NEW')], { dictionary })).toMatchObject({
      segments: 'Z1HEAD(ID=A1, CITY=Leeds, SDATA_REST= NEW)',
      codes: ['IDOC_SEGMENT_KEPT'],
    });
  });

  it('refuses an unknown segment, unless it is asked for or an extension explains it', () => {
    const rest = [record('Z2HEAD001', '1 0 1', 'A1'), record('Z2MORE000', '2 1 2', 'x')];
    const segments = 'Z1HEAD(ID=A1, Z1MORE@SEGNAM=Z2MORE000(SDATA=x))';
    expect(read([control(), ...rest], { dictionary }).error).toMatchObject({
      code: 'IDOC_UNKNOWN_SEGMENT',
      location: { line: 3 },
    });
    expect(read([control(), ...rest], { dictionary, unknownSegments: 'keep' })).toMatchObject({ segments });
    expect(read([control('ZPACK02', 'ZEXT'), ...rest], { dictionary })).toMatchObject({
      segments,
      codes: ['IDOC_OTHER_DEFINITION', 'IDOC_SEGMENT_KEPT'],
    });
  });

  it('chooses by type and extension, then by family', () => {
    const type = (basicType, name, extension) => ({
      basicType,
      extension,
      segments: [{ type: 'Z1A', fields: [{ name, offset: 0, length: 1 }] }],
    });
    const several = {
      format: 'idoc',
      types: [type('ZPACK02', 'EXTENDED', 'ZEXT'), type('ZPACK02', 'BASIC'), type('ZBILL01', 'BILL')],
    };
    const chosen = (...names) => read([control(...names), record('Z2A000', '1 0 1', 'x')], { dictionary: several });
    expect(chosen('ZPACK02')).toMatchObject({ segments: 'Z1A(BASIC=x)', codes: [] });
    expect(chosen('ZPACK02', 'ZEXT')).toMatchObject({ segments: 'Z1A(EXTENDED=x)', codes: [] });
    expect(chosen('ZBILL02')).toMatchObject({ segments: 'Z1A(BILL=x)', codes: ['IDOC_OTHER_DEFINITION'] });
    expect(chosen('ZODD01').error.code).toBe('IDOC_NO_DEFINITION');
  });

  it('validates order, counts and parents', () => {
    const [box, item] = [record('Z2BOX002', ''), record('/LARK/E2ITEM000', '')];
    const lines = [control(), record('Z2NOTE000', ''), box, record('Z2SUM000', ''), box, item, box, item];
    expect(read(lines, { dictionary, validate: true }).faults).toEqual([
      '2: This segment belongs in a _-LARK_-E1ITEM, but none is open. It is kept where it stands.',
      '3: Expected at least 1 of _-LARK_-E1ITEM in this Z1BOX, found 0.',
      '5: Z1BOX belongs before Z1SUM.',
      '7: Expected at most 2 of Z1BOX here, found more.',
      '1: Expected at least 1 of Z1HEAD in this IDoc, found 0.',
    ]);
  });

  it('gives a structure', () => {
    const names = ({ name, repeats, children }) =>
      children ? [name + (repeats ? '*' : ''), ...children.flatMap(names)] : [];
    expect(names(idocStructure(dictionary)).join(' ')).toBe(
      'ZPACK02 IDOC* EDI_DC40 Z1HEAD Z1BOX* _-LARK_-E1ITEM* Z1NOTE* Z1SUM',
    );
  });
});

describe('without a definition', () => {
  it('nests by parent number, and keeps the data whole', () => {
    const { segments, shape } = read(SAMPLE);
    expect(shape).toBe('Z1HEAD() Z1BOX(_-LARK_-E1ITEM(Z1NOTE()), _-LARK_-E1ITEM()) Z1SUM()');
    expect(segments).toContain('Z1BOX@SEGNAM=Z2BOX002(SDATA=B1   14.53-,');
  });

  it.each(['', '2 2 2', '2 9 2'])('puts a segment with the numbers %j at the top, with one warning', (numbers) => {
    const lines = [control(), record('E2A', '1 0 1'), record('E2EDK14', numbers), record('E2EDK14', numbers)];
    expect(read(lines)).toMatchObject({ shape: 'E1A() E1EDK14() E1EDK14()', codes: ['IDOC_BAD_PARENT'] });
  });

  it('reads a collected file, and warns of a second type and of a lost control record', () => {
    const { tree, codes } = read(
      SAMPLE + SAMPLE.replace('ZPACK02', 'ZBILL01') + record('Z2SUM000', '7 0 2').replace('0007', '0008'),
    );
    expect([tree.name, tree.children.length, codes]).toEqual(['ZPACK02', 2, ['IDOC_MIXED_TYPES', 'IDOC_BAD_NUMBER']]);
  });

  it('cuts the control record at the published columns', () => {
    const line = columns({
      1: 'EDI_DC40_U',
      36: '2',
      100: 'ORDERS',
      163: 'FROM',
      278: 'TO',
      379: '20250102',
      387: '101500',
      505: 'S'.repeat(20),
    });
    const { tree } = read([line, record('E2A', '1 0 1')]);
    expect([tree.name, outline(tree.children[0].children[0])]).toEqual([
      'IDOCS',
      `EDI_DC40@SEGMENT=1(TABNAM=EDI_DC40_U, DIRECT=2, MESTYP=ORDERS, SNDPRN=FROM, RCVPRN=TO, CREDAT=20250102, CRETIM=101500, SERIAL=${'S'.repeat(20)})`,
    ]);
  });

  it('reads release 3.x, with a warning', () => {
    const data = (number, name, parent, text) => columns({ 1: 'EDI_DD', 30: number, 36: name, 46: parent, 56: text });
    const lines = [
      columns({ 1: 'EDI_DC', 36: 'ZPACK02', 191: 'FROM' }),
      data('000001', 'Z2BOX002', '000000', 'B1'),
      data('000002', 'Z2NOTE', '000001', 'x'),
    ];
    const { tree, segments, codes } = read(lines);
    expect(outline(tree)).toMatch(/^ZPACK02.*TABNAM=EDI_DC, DOCTYP=ZPACK02, SNDPRN=FROM/);
    expect([segments, codes]).toEqual([
      'Z1BOX@SEGNAM=Z2BOX002(SDATA=B1, Z1NOTE@SEGNAM=Z2NOTE(SDATA=x))',
      ['IDOC_RELEASE_3'],
    ]);
    expect([lines[0], SAMPLE, 'EDI_DC40,MANDT'].map(looksLikeIdoc)).toEqual([true, true, false]);
  });
});

describe('bad input', () => {
  it.each([
    [[], 'IDOC_NO_CONTROL_RECORD', 1, 1],
    [['', 'Export of Monday', control()], 'IDOC_NO_CONTROL_RECORD', 2, 1],
    [[control() + record('Z2HEAD001', '1 0 1')], 'IDOC_BAD_RECORD', 1, 525],
    [[control(), record('Z2HEAD001', '1 0 1', 'x'.repeat(1001))], 'IDOC_BAD_RECORD', 2, 1064],
    [[control(), 'the rest of a text'], 'IDOC_BAD_RECORD', 2, 1],
    [[control(), record('Z2HEAD001', '1 0 1', 'A1').replace(' ', '')], 'IDOC_BAD_RECORD', 2, 1],
  ])('case %# is an error with its place', (lines, code, line, column) => {
    expect(read(lines, { dictionary }).error).toMatchObject({ code, location: { line, column } });
  });

  it.each([
    ['depth', 2],
    ['recordLength', 500],
  ])('obeys the limit %s', (name, most) => {
    expect(() => readIdoc(SAMPLE, { limits: { [name]: most } })).toThrow(`limit "${name}"`);
  });

  it('gives one outcome, and only its own errors, for any damage and any chunks', () => {
    const edit = fc.tuple(
      fc.nat(SAMPLE.length),
      fc.nat(70),
      fc.constantFrom('', '\n', '\r', '0', '3', 'é', ' ', 'EDI_DC'),
    );
    fc.assert(
      fc.property(
        fc.array(edit, { maxLength: 3 }),
        fc.array(fc.integer({ min: 1, max: 99 })),
        fc.boolean(),
        (edits, sizes, defined) => {
          const bytes = Buffer.from(
            edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SAMPLE),
          );
          const stage = idocReader.stage(defined ? { dictionary, unknownSegments: 'keep' } : {});
          const whole = readChunks(stage, [bytes]);
          expect(whole.error?.kind ?? 'data').toBe('data');
          expect(readChunks(stage, rechunk(bytes, sizes))).toEqual(whole);
        },
      ),
      { seed: 40, numRuns: 600 },
    );
  });
});
