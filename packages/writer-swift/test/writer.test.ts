import { readSwift } from '@transloom/reader-swift';
import { runStagesSync, TransloomError } from '@transloom/stream-core';
import { outline, treeToEvents } from '@transloom/stream-core/testing';
import { formatOfTag, knownTags } from '@transloom/syntax-swift';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { swiftWriter, writeSwift } from '../src/index.js';

/** A node as a mapping would make it. An array repeats its name. */
function made(name, value) {
  if (typeof value === 'string') return { name, text: value, rule: name };
  const children = Object.entries(value).flatMap(([key, each]) => [each].flat().map((one) => made(key, one)));
  return { name, children, rule: name };
}

const quiet = { onWarning() {} };
const plain = { ...quiet, lineEnd: 'lf' };
const write = (Message, options) => writeSwift(made('SWIFT', { Message }), { ...plain, ...options }).toString();
const fields = (Block4, options) => write({ Block4 }, options).replace(/\n-\n$/, '');
const HEADERS = {
  Block1: { LogicalTerminal: 'LARKNL2AAXXX' },
  Block2: { MessageType: '199', ReceiverAddress: 'FERNDEFFXXXX' },
};
const HEAD = '{1:F01LARKNL2AAXXX0000000000}{2:I199FERNDEFFXXXX}';

describe('fields from components', () => {
  it.each([
    [{ F32A: { Amount: '1500', Date: '2024-12-31', Currency: 'USD' } }, ':32A:241231USD1500,'],
    [{ F32A: { Date: '20241231', Currency: 'USD', Amount: '+.50', Raw: '' } }, ':32A:241231USD0,50'],
    [{ F19A: { Qualifier: 'SETT', Currency: 'EUR', Amount: '-2.5' } }, ':19A::SETT//NEUR2,5'],
    [{ F60F: { Date: '2025-01-02', Currency: 'EUR', SignedAmount: '-2.50' } }, ':60F:D250102EUR2,50'],
    [
      {
        F61: {
          ValueDate: '2025-12-31',
          EntryDate: '2026-01-02',
          SignedAmount: '3',
          TransactionType: 'NTRF',
          BankReference: '',
        },
      },
      ':61:2512310102C3,NTRFNONREF',
    ],
    [{ F59: { Account: '', NameAndAddress: ['BO OAK', '', 'LEEDS'] } }, ':59:BO OAK\nLEEDS'],
    [{ F52A: { PartyIdentifier: '123', Bic: 'LARKNL2A' } }, ':52A:/123\nLARKNL2A'],
    [{ F22F: { Qualifier: 'SETR', Code: 'TRAD' } }, ':22F::SETR//TRAD'],
    [{ F13D: { Date: '2025-01-02', Time: '14:30', UtcOffset: '-0500' } }, ':13D:2501021430-0500'],
    [{ F70: { Narrative: `${'A'.repeat(35)}B` } }, `:70:${'A'.repeat(35)}\nB`],
    [{ F70: { Narrative: `${'A'.repeat(35)}:20:B` } }, `:70:${'A'.repeat(34)}\nA:20:B`],
    [{ F20: 'A', F21: '', F70: { Raw: '' }, F33B: { Currency: '', Amount: ' ' }, F15B: '' }, ':20:A\n:15B:'],
    [{ F32B: { Raw: 'EUR1,50', Amount: '1.5' } }, ':32B:EUR1,50'],
    [{ Seq_GENL: { Seq_LINK: { F20C: ':RELA//1' } } }, ':16R:GENL\n:16R:LINK\n:20C::RELA//1\n:16S:LINK\n:16S:GENL'],
  ])('%j', (block, expected) => expect(fields(block)).toBe(expected));

  it.each([
    [{ F32B: { Currency: 'EUR', Amount: '' } }, /needs a value for Amount/],
    [{ F32B: { Currency: 'EUR', Amount: '1,500' } }, /number with a point/],
    [{ F32B: { Currency: 'EUR', Amount: '1e3' } }, /number with a point/],
    [{ F32B: { Currency: 'EUR', Amount: '-5' } }, /cannot be negative/],
    [{ F32B: { Currency: 'EUR1', Amount: '5' } }, /Currency is "EUR1"/],
    [{ F32B: { Currency: 'EUR', Amount: ['1', '2'] } }, /room for one Amount/],
    [{ F32B: { Currency: 'EUR', Amout: '5' } }, /Did you mean "Amount"/],
    [{ F32B: { Raw: 'EUR1,50', Amount: '150' } }, /Amount is "150", but Raw gives "1.50"/],
    [{ F32B: { Raw: 'EUR10,', Amount: '1' } }, /Amount is "1", but Raw gives "10"/],
    [{ F30: { Date: '2025-02-30' } }, /real day/],
    [{ F30: { Date: '01/02/2025' } }, /date such as/],
    [{ F30: { Date: '1975-01-01' } }, /1980 to 2079/],
    [{ F64: { Mark: 'C', Date: '2025-01-02', Currency: 'EUR', SignedAmount: '-2' } }, /Mark and Amount give 2/],
    [{ F59: { NameAndAddress: '/999\nBO OAK' } }, /would be read with/],
    [
      { F61: { ValueDate: '2025-01-02', SignedAmount: '3', TransactionType: 'NTRF', Reference: 'A//B' } },
      /Reference is "A\/\/B"/,
    ],
    [
      { F61: { ValueDate: '2025-01-02', EntryDate: '2023-01-02', SignedAmount: '3', TransactionType: 'NTRF' } },
      /EntryDate is/,
    ],
    [{ F99Z: { Code: 'A' } }, /Give its Raw alone/],
    [{ Amount: '5' }, /Expected a field/],
    [{ F16R: 'GENL' }, /Seq_GENL/],
    [{ F20: ['A', 'B'] }, /would start another message/],
    [{ F20: '' }, /no field with a value/],
  ])('refuses %j', (block, expected) => expect(() => fields(block)).toThrow(expected));

  it('warns once of a value that is too long, which validation makes a fault', () => {
    const [block, codes] = [{ F21: [{ Reference: 'A'.repeat(17) }, { Reference: 'B'.repeat(17) }] }, []];
    fields(block, { onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['SWIFT_NOT_STANDARD']);
    expect(() => fields(block, { validate: true })).toThrow(/2 faults[^]*field 21, rule F21/);
  });

  it('rebuilds any valid field of any known format', () => {
    const letters = { n: '1-9', a: 'A-Z', c: 'A-Z0-9' };
    const value = ({ name, notation, kind, width, lines }) => {
      if (kind === 'date' || kind === 'monthDay') return fc.constant('20240229'.slice(-width));
      if (name === 'Mark') return fc.constantFrom('C', 'D');
      if (kind === 'decimal') return fc.stringMatching(/^[1-9]\d{0,5},\d{0,3}$/);
      const fixed = { '4!a2!a2!c[3!c]': 'LARKNL2AXXX', '1!a3!c': 'NTRF', '1!x4!n': '+0100', '2!n[2!n]': '05' }[
        notation
      ];
      const line = `[${letters[notation.at(-1)] ?? 'A-Za-z0-9.'}]{${notation.includes('!') ? width : `1,${Math.min(width, 30)}`}}`;
      return fixed
        ? fc.constant(fixed)
        : fc.stringMatching(new RegExp(`^${line}(\\n${line}){0,${Math.min(lines - 1, 2)}}$`));
    };
    for (const tag of knownTags) {
      const { lines, components } = formatOfTag(tag);
      const joined = (parts) => fc.tuple(...parts.map(piece)).map((texts) => texts.join(''));
      function piece(part) {
        if (part.kind === 'optional') return fc.oneof(fc.constant(''), joined(part.parts));
        if (part.kind === 'sign') return fc.constantFrom('', 'N');
        return part.kind === 'literal' ? fc.constant(part.text) : value(components[part.index]);
      }
      for (const texts of fc.sample(fc.tuple(...lines.map(joined)), { seed: 103, numRuns: 8 })) {
        const raw = texts.filter(Boolean).join('\n');
        if (raw === '') continue;
        const tree = readSwift(`:${tag}:${raw}\n`, quiet);
        const [first] = tree.children[0].children[0].children;
        (first.name === 'Entry' ? first.children[0] : first).children.shift();
        expect(writeSwift(tree, plain).toString()).toBe(`:${tag}:${raw}\n-\n`);
      }
    }
  });
});

describe('messages', () => {
  const two = ['A', 'B'].map((F20) => ({ ...HEADERS, Block3: { F108: '' }, Block4: { F20 } }));
  const [a, b] = ['A', 'B'].map((reference) => `${HEAD}{4:\r\n:20:${reference}\r\n-}`);

  it.each([
    ['plain', `${a}\r\n${b}\r\n`],
    ['rje', `${a}$${b}`],
    ['dos-pcc', `\x01${a}\x03`.padEnd(512) + `\x01${b}\x03`.padEnd(512)],
  ])('frames a %s batch', (batch, expected) => expect(write(two, { batch, lineEnd: undefined })).toBe(expected));

  it.each([
    `{1:F21LARKNL2AAXXX0000000000}{4:{177:2501021200}{451:0}}\n${HEAD}{3:{108:A}}{4:\n:20:A\n:86:\n-}{5:{CHK:1}{TNG:}}{S:{SAC:}}\n`,
    '{1:F01SHORT}{2:O940}{3:}{4:\n:20:A \n:61:250230C001,5NTRF\n:NS:01\n02\n:86: ü\n\n-Nr. 5\n-}{5:}\n',
    'LARKNL2A\n940\n:20:A\n-\n:940:\n:20:B\n-\n',
  ])('writes back %j, however the events are cut', (text) => {
    for (const depth of [0, 1, 2, 3, 4, Infinity]) {
      const events = treeToEvents(readSwift(text, quiet), depth);
      expect(runStagesSync({ writer: swiftWriter.stage({ lineEnd: '\n' }) }, [events]).bytes.toString()).toBe(text);
    }
  });

  it.each([
    [{ F20: 'A' }, /fields inside Block4/],
    [{ Block4: { F20: 'A' }, ...HEADERS }, /in the order/],
    [{ Block4: { F20: 'A' }, Block5: { CHK: '1' } }, /Block1 or Block2/],
    [{ Block1: { LogicalTerminal: 'LARKNL2A' } }, /do not fit/],
  ])('refuses %j', (message, expected) => expect(() => write(message)).toThrow(expected));

  it('checks the sums that it writes', () => {
    const Block4 = { F60F: 'C250101EUR1,', Entry: { F61: '250102C1,NTRFX' }, F62F: 'C250102EUR3,' };
    expect(() => write({ Block4 }, { validate: true })).toThrow(/add up to 2.00/);
  });
});

it('never lets a value add a field, a block or a message', () => {
  const pieces = [
    'A',
    ' ',
    '\n',
    '\n',
    '\r',
    ':20:',
    ':71A:',
    '-',
    '}',
    '{',
    '{1:',
    '{4:',
    '$',
    '\x01',
    '\x03',
    '@@',
    'XXX',
    ':940:',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => `A${parts.join('')}`);
  const names = (node) =>
    /^F\d|^Block[12]/.test(node.name) ? node.name : [node.name, ...(node.children ?? []).flatMap(names)];
  const places = [
    (value) => ({ Block4: { F20: value, F21: 'B' } }),
    (value) => ({ Block4: { F20: 'A', F86: { Narrative: value } } }),
    (value) => ({ '@preamble': value, Block4: { F20: 'A' } }),
    (value) => ({ ...HEADERS, Block4: { F79: value, F21: 'B' } }),
    (value) => ({ ...HEADERS, Block3: { F108: value }, Block4: { F20: 'A' }, Block5: { CHK: value } }),
    (value) => ({ Block1: value, Block4: { F451: value } }),
  ];
  let written = 0;
  fc.assert(
    fc.property(text, fc.constantFrom(...places), fc.constantFrom('plain', 'rje', 'dos-pcc'), (value, place, batch) => {
      const tree = made('SWIFT', { Message: [place(value), place('A')] });
      let bytes;
      try {
        bytes = writeSwift(tree, { ...plain, batch });
      } catch (error) {
        expect(error).toBeInstanceOf(TransloomError);
        return;
      }
      written++;
      const back = readSwift(bytes, quiet);
      expect(names(back), outline(back)).toEqual(names(tree).filter((name) => name !== '@preamble'));
    }),
    { seed: 202, numRuns: 4000 },
  );
  expect(written).toBeGreaterThan(1000);
});

it('refuses a line break in an acknowledgement, which a reader would drop', () => {
  const tree = made('SWIFT', { Message: [{ ...HEADERS, Block4: { F451: 'A\nB' } }] });
  expect(() => writeSwift(tree, plain)).toThrow('cannot stand in a block of braces');
});

describe('a time that is wrapped so that a line starts like a tag', () => {
  const F60F = 'C250101EUR0,';
  const entry = (F86) => ({ F61: '250102C1,NTRFX', F86 });

  it.each([
    [{ Block4: { F20: 'A', Entry: entry('paid at 16\n:26:37 sharp') } }],
    [{ Block4: { F20: 'A', F60F, Entry: entry('paid at 16\n:20:05') } }],
    [{ ...HEADERS, Block4: { F20: 'A', Entry: entry('paid at 16\n:20:05') } }],
  ])('is written with a warning, and reads back, in %j', (message) => {
    const codes = [];
    const text = write(message, { onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['SWIFT_WRAPPED_TIME']);
    expect(outline(readSwift(text, quiet))).toContain(`F86(Raw=${message.Block4.Entry.F86},`);
  });

  it.each([
    { F86: 'paid at 16\n:26:37' },
    { Entry: entry('paid at\n:26:37') },
    { Entry: entry('paid at 16\n:26:B7') },
    { Entry: entry('paid at 16\n:61:25') },
    { Entry: entry('paid at 16\n:20:05') },
    { Entry: entry('paid\n:940:\nat 16\n:26:37') },
    { Entry: entry('paid\n\uFEFF:61:250102C9,NTRFX') },
  ])('is refused where the reader would see a field: %j', (block) => {
    expect(() => fields({ F20: 'A', ...block })).toThrow(/SWIFT has no escape/);
  });
});
