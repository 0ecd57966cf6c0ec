import { describe, expect, it } from 'vitest';
import { looksLikeWe60, parseWe60 } from '../src/idoc/we60.js';
import { loadDictionary } from '../src/index.js';

const pad = (number) => String(number).padStart(6, '0');
const field = (name, text, first, length) =>
  `NAME   ${name}\nTEXT   ${text}\nTYPE CHARACTER\nLENGTH ${pad(length)}\nFIELD_POS 0001\n` +
  `CHARACTER_FIRST ${pad(first)}\nCHARACTER_LAST ${pad(first + length - 1)}\n`;
const occurs = (level, status, max) => `LEVEL 0${level}\nSTATUS ${status}\nLOOPMIN 0000000001\nLOOPMAX ${max}\n`;

const FILE = `BEGIN_RECORD_SECTION
  BEGIN_CONTROL_RECORD
    BEGIN_FIELDS
${field('TABNAM', 'Table', 1, 10)}
    END_FIELDS
  END_CONTROL_RECORD
END_RECORD_SECTION

BEGIN_SEGMENT_SECTION
  BEGIN_IDOC          ZCRATE01
    BEGIN_GROUP                  1
${occurs(2, 'OPTIONAL', '9999999999')}
      BEGIN_SEGMENT       Z2CRATE003
        SEGMENTTYPE         Z1CRATE
        QUALIFIED
${occurs(2, 'MANDATORY', '0000000001')}
        BEGIN_FIELDS
${field('STATUS', 'Größe END_FIELDS', 64, 3)}
${field('VALUE', '', 67, 12)}
        END_FIELDS
      END_SEGMENT
      BEGIN_SEGMENT       /LARK/E2TAG000
        SEGMENTTYPE         /LARK/E1TAG
${occurs(3, 'MANDATORY', '0000000005')}
        BEGIN_FIELDS
${field('NAME', 'NAME of the tag', 64, 40)}
        END_FIELDS
      END_SEGMENT
    END_GROUP
  END_IDOC
END_SEGMENT_SECTION
`;

const tag = {
  type: '/LARK/E1TAG',
  definition: '/LARK/E2TAG000',
  level: 3,
  usage: 'required',
  max: 5,
  fields: [{ name: 'NAME', description: 'NAME of the tag', offset: 0, length: 40 }],
};
const crate = {
  type: 'Z1CRATE',
  definition: 'Z2CRATE003',
  level: 2,
  qualified: true,
  max: 9999999999,
  fields: [
    { name: 'STATUS', description: 'Größe END_FIELDS', offset: 0, length: 3 },
    { name: 'VALUE', offset: 3, length: 12 },
  ],
  children: [tag],
};
const types = [{ basicType: 'ZCRATE01', segments: [crate] }];

describe('a WE60 file', () => {
  it('loads as a dictionary from ISO-8859-1', async () => {
    expect(await loadDictionary(Buffer.from(FILE, 'latin1'))).toEqual({
      format: 'idoc',
      types,
      controlRecord: [{ name: 'TABNAM', description: 'Table', offset: 0, length: 10 }],
    });
  });

  it.each([
    ['without records', FILE.slice(FILE.indexOf('BEGIN_SEGMENT_SECTION'))],
    ['with byte positions', FILE.replaceAll('CHARACTER_', 'BYTE_')],
    ['without positions', FILE.replace(/^CHARACTER_.*/gm, '')],
    ['without lengths', FILE.replace(/^LENGTH.*/gm, '')],
    ['with the columns of release 3', FILE.replace(/(?<=CHARACTER_\w+ )\d+/g, (at) => (at < 64 ? at : at - 8))],
    [
      'with CRLF, tabs and unknown keywords',
      `Page 1\n${FILE}`.replaceAll('FIELD_POS', '\tVALUE_TABLE').replaceAll('\n', ' \r\n'),
    ],
  ])('reads the same %s', (_, text) => {
    expect(looksLikeWe60(text)).toBe(true);
    expect(parseWe60(text).types).toEqual(types);
  });

  it('lets anything repeat when there are no counts', () => {
    const [{ max, children }] = parseWe60(FILE.replace(/^LOOP.*/gm, '')).types[0].segments;
    expect([max, children[0].max]).toEqual(['unbounded', 'unbounded']);
  });

  it.each([' EXTENSION ZEXT', '\nEXTENSION    ZEXT'])('reads the extension in %j', (text) => {
    expect(parseWe60(FILE.replace('ZCRATE01', `ZCRATE01${text}`)).types).toEqual([{ ...types[0], extension: 'ZEXT' }]);
  });

  it('reads allowed values', () => {
    const text = FILE.replace('CHARACTER_LAST 000066', "$&\nVALUE 'S'\nVALUE_TEXT Small\nVALUE L");
    expect(parseWe60(text).types[0].segments[0].fields[0].codes).toEqual([
      { value: 'S', description: 'Small' },
      { value: 'L' },
    ]);
  });

  it('warns where a length and its positions differ', () => {
    const warnings = [];
    expect(
      parseWe60(FILE.replace('LENGTH 000012', 'LENGTH 7'), 'a.txt', { warn: (each) => warnings.push(each) }).types,
    ).toEqual(types);
    expect(warnings).toMatchObject([{ code: 'WE60_LENGTH_DIFFERS', location: { file: 'a.txt' } }]);
  });

  it.each([
    [FILE.slice(0, FILE.indexOf('END_GROUP')), /a.txt:18:5: .*before END_GROUP/],
    [FILE.replace('END_SEGMENT\n', ''), /Expected END_SEGMENT for line 24/],
    [FILE.replace('000067', '000066'), /VALUE to start at 67/],
    [FILE.replace('LENGTH 000003', 'LENGTH three'), /number after LENGTH/],
    [FILE.replace(/^(LENGTH|CHARACTER_).*/gm, ''), /no length/],
    [FILE.slice(0, FILE.indexOf('BEGIN_SEGMENT_SECTION')), /no BEGIN_IDOC/],
    ['BEGIN_GROUP\n'.repeat(5000), /limit "depth"/],
  ])('refuses damage %#', (text, expected) => expect(() => parseWe60(text, 'a.txt')).toThrow(expected));
});
