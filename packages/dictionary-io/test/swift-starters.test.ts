import { checkDictionary } from '@transloom/dictionary-model';
import { readSwift, swiftStructure } from '@transloom/reader-swift';
import { describe, expect, it } from 'vitest';
import { swiftStarter } from '../src/swift/starters.js';

const starter = swiftStarter();

/** A message from fields that are parted by `|`. */
function message(type, fields) {
  const lines = `:${fields.replaceAll('|', '\n:')}\n-`;
  const [number, flag] = type.split(' ');
  return type
    ? `{1:F01LARKNL2AAXXX0000000000}{2:I${number}FERNDEFFXXXXN}${flag ? `{3:{119:${flag}}}` : ''}{4:\n${lines}}`
    : lines;
}

function faults(input, dictionary = starter) {
  const found = [];
  const note = ({ location, reason }) => found.push(`${location.line}: ${reason}`);
  readSwift(input, { dictionary, validate: true, onFault: note, onWarning: note });
  return found;
}

const MT103 = '20:A|23B:CRED|32A:250102EUR5,|50K:ANN FERN|59:/1\nBO OAK|71A:SHA';
const TRANSFER = '21:T|32B:EUR5,|59:BO OAK|71A:OUR';
const MT202 = '20:A|21:B|32A:250102EUR5,|52A:LARKNL2A|58A:FERNDEFF';
const START = '20:A|25:123|28C:1/1';
const MT940 = `${START}|60F:D250101EUR0,1|61:250102C0,3NTRFX|86:ONE|61:250102RC0,05NTRFY|62F:C250102EUR0,15|86:END`;
const MT942 = `${START}|34F:EUR0,|13D:2501021200+0100|61:250102D2,NTRFX|61:250102C3,NTRFX|90D:1EUR2,|90C:1EUR3,`;

describe('the SWIFT starter layouts', () => {
  it('are a sound dictionary', () => expect(checkDictionary(starter)).toEqual([]));

  it.each([
    ['101', `20:A|28D:1/1|50L:AGENT|50H:/1\nANN FERN|30:250102|${TRANSFER}|${TRANSFER}`],
    ['103', MT103],
    ['103 STP', `${MT103}|71F:EUR1,|71F:EUR2,`],
    ['202', MT202],
    ['202 COV', `${MT202}|50K:ANN FERN|52A:LARKNL2A|59:BO OAK|33B:EUR5,`],
    ['940', MT940],
    ['940', MT940.replace('28C:', '28:')],
    ['942', MT942],
    ['950', `${START}|60F:C250101EUR1,|61:250102D1,NTRFX|62F:C250102EUR0,`],
    ['', MT940],
    ['', MT942],
  ])('pass a sound MT%s', (type, fields) => expect(faults(message(type, fields))).toEqual([]));

  it.each([
    ['103', MT103.replace('23B:CRED|', ''), '3: MT103 needs field 23B (Bank operation) before this point.'],
    ['103', MT103.replace('|71A:SHA', ''), '6: MT103 needs field 71A (Who bears the charges) before this point.'],
    ['103', MT103.replace('SHA', 'ALL'), '8: Expected one of BEN, OUR, SHA, found "ALL".'],
    ['103', MT103.replace('|59:', '|52B:LEEDS|59:'), '6: MT103 has no option 52B. Use 52A or 52D.'],
    ['103', `${MT103}|70:LATE`, '9: MT103 has no place for this field 70 here: it is out of order, or one too many.'],
    ['103', MT103.replace('32A', '32C'), '4: MT103 has no option 32C. Use 32A.'],
    ['103', `${MT103}|79:TEXT`, '9: MT103 has no field 79.'],
    ['103', MT103.replace('ANN', 'ÄNN'), '5: SWIFT\'s character set X has no "Ä".'],
    ['103', MT103.replace('5,', '5'), '4: Expected the format 6!n3!a15d, found "250102EUR5".'],
    ['101', '20:A|28D:1/1|30:250102', '4: MT101 needs sequence B (Transaction) before this point.'],
    ['202 COV', MT202, '6: MT202 COV needs sequence B (Underlying customer credit transfer) before this point.'],
    [
      '',
      MT940.replace('0,15', '0,16'),
      '8: The opening balance and the entries add up to 0.15, but the closing balance is 0.16.',
    ],
    [
      '',
      MT940.replace('EUR0,15', 'USD0,15'),
      '8: Expected the closing balance in EUR, like the opening balance, found USD.',
    ],
    [
      '',
      MT942.replace('90D:1', '90D:2'),
      '8: The debit entries number 1 and add up to 2.00, but the field says 2 and 2.00.',
    ],
    ['999', '20:A', '2: The dictionary has no MT999, so only the formats of its fields are checked.'],
  ])('find the one fault of an MT%s %j', (type, fields, fault) =>
    expect(faults(message(type, fields))).toEqual([fault]),
  );

  it('judge each message of a batch alone, and pass an ACK', () => {
    const ack = '{1:F21LARKNL2AAXXX0000000000}{4:{177:2501021200}{451:0}}';
    expect(
      faults([ack, message('202 COV', `${MT202}|50K:A|59:B`), message('202', MT202), message('', MT940)].join('\n')),
    ).toEqual([]);
  });

  it('give paths', () => {
    const text = swiftStructure(starter).children[0].children.find(({ name }) => name === 'Block4');
    const repeats = Object.fromEntries(text.children.map(({ name, repeats }) => [name, repeats]));
    expect(repeats).toMatchObject({ F20: false, F32A: false, F71F: true, F32B: true, Entry: true });
    expect(text.open).toBe(false);
  });
});

describe("a layout of the user's own", () => {
  const field = (id, letter, more) => ({ kind: 'field', id, options: [{ letter }], usage: 'required', ...more });
  const link = { kind: 'sequence', id: 'A1', block: 'LINK', max: 2, children: [field('20', 'C')] };
  const children = [field('20', 'C', { qualifiers: ['SEME'], options: [{ letter: 'C', format: ':4!c//4x' }] }), link];
  const general = { kind: 'sequence', id: 'A', block: 'GENL', usage: 'required', children };
  const dictionary = { format: 'swift', messages: [{ id: '540', children: [general] }] };

  it.each([
    ['20C::SEME//1|16R:LINK|20C::RELA//2|16S:LINK', []],
    ['20C::SEME//12345', ['3: Reference may have 4 characters, but "12345" has 5.']],
    ['20C::SEME//1|16R:LINK|16S:LINK', ['5: MT540 needs field 20C before this point.']],
    ['20C::SEME//1|16R:ODD|16R:LINK|16S:LINK|16S:ODD', ['4: MT540 has no sequence ODD here.']],
    ['16R:LINK|20C::SEME//1|16S:LINK', ['3: MT540 needs field 20C SEME before this point.']],
  ])('checks sequences, qualifiers and formats in %s', (fields, expected) => {
    expect(faults(message('540', `16R:GENL|${fields}|16S:GENL`), dictionary)).toEqual(expected);
  });
});
