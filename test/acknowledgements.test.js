// Whatever is wrong with the input, its acknowledgement has to be sound.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ediAckReader, readEdi } from '../packages/reader-edi/dist/index.js';
import * as codes from '../packages/reader-edi/src/ack/codes.js';
import { standardDictionary } from '../packages/standards/dist/index.js';
import { runStagesSync } from '../packages/stream-core/dist/index.js';
import { ediWriter } from '../packages/writer-edi/dist/index.js';
import { root } from '../scripts/workspace.js';

const CORPUS = join(root, '../shared/corpus');
const dictionary = standardDictionary();
const ignore = () => undefined;

const CLAIMS = readFileSync(join(root, 'examples/837-to-csv/claims.edi'), 'utf8');
const ORDER = readFileSync(join(root, 'examples/850-to-xml/order.edi'), 'utf8');
const ORDERS =
  "UNB+UNOA:3+MILL:14+SHOP+260105:0930+7'UNG+ORDERS+A+B+260105:0930+G+UN+D:96A'UNH+1+ORDERS:D:96A:UN'BGM+220+P1'" +
  "DTM+137:20260105:102'LIN+1'QTY+21:4'UNS+S'CNT+2:1'UNT+8+1'UNE+1+G'UNZ+1+7'";
const RESULT = 'MSH|^~\\&|LAB|NORTH|WARD|SOUTH|20260105||ORU^R01^ORU_R01|41|P|2.5.1\rPID|1||7||QUILL\rOBR|1|||P1\r';

const readers = Object.fromEntries(
  ['997', '999', 'contrl', 'hl7'].map((ack) => [ack, ediAckReader.stage({ ack, dictionary, rejectUnreadable: true })]),
);

/** The acknowledgement, once it has passed validation. */
function acknowledge(input, ack) {
  const stages = { reader: readers[ack], writer: ediWriter.stage() };
  const { bytes } = runStagesSync(stages, [input], { onFault: ignore, onWarning: ignore });
  const faults = [];
  readEdi(bytes, { dictionary, validate: true, onFault: ({ reason }) => faults.push(reason), onWarning: ignore });
  expect(faults, bytes.toString()).toEqual([]);
  return bytes.toString();
}

test('a TA1 comes when ISA14 asks for one', () => {
  expect(acknowledge(ORDER, '997')).not.toContain('TA1');
  expect(acknowledge(ORDER.replace('*0*P*', '*1*P*'), '997')).toContain('~TA1*000000417*260302*0915*A*000~');
});

test('a wrong total is reported at its own segment, in the claim that it belongs to', () => {
  expect(acknowledge(CLAIMS.replace('C-1001*', 'C-1001*9'), '999')).toMatch(
    /~IK3\*CLM\*\d+\*2300\*8~CTX\*CLM01:C-1001~IK4\*2\*782\*I12\*9[\d.]+~IK5\*R\*5~/,
  );
  expect(acknowledge(ORDER.replace('CTT*3', 'CTT*4'), '997')).toContain('~AK3*CTT*8**8~AK4*1*354*7*4~AK5*R*5~');
  expect(acknowledge(ORDERS.replace('CNT+2:1', 'CNT+2:2'), 'contrl')).toContain("'UCS+7'UCD+12+2:2'");
});

test('a character outside UNOA is code 21', () => {
  expect(acknowledge(ORDERS.replace('P1', 'p1'), 'contrl')).toContain("'UCS+2'UCD+21+3'");
  expect(acknowledge(ORDERS.replace('SHOP', 'Shop'), 'contrl')).toMatch(
    /^UNB\+UNOC.*'UCI\+7\+MILL:14\+Shop\+4\+21\+UNB\+4'/,
  );
});

test('a faulty control number is made to fit', () => {
  expect(acknowledge(ORDER.replaceAll('*0001~', '*1~'), '997')).toMatch(/~AK2\*850\*0001~.*~AK5\*R\*7/);
});

test.each(['2.3', '2.4', '2.5.1'])('an HL7 %s control id that is too long comes back whole', (version) => {
  const id = '6f1c2b7e-0d54-4a39-9c1e-52b8a7d3e4f0';
  expect(acknowledge(RESULT.replace('|41|P|2.5.1', `|${id}|P|${version}`), 'hl7')).toContain(`\rMSA|AE|${id}\r`);
});

test('input that is cut short is rejected, if that is asked for', () => {
  const cut = ORDER.slice(0, ORDER.indexOf('CTT'));
  expect(acknowledge(cut, '997')).toMatch(/~AK5\*R\*2~AK9\*R\*1\*1\*0\*3~.*~TA1\*000000417\*260302\*0915\*R\*023~/);
  expect(acknowledge(ORDERS.slice(0, ORDERS.indexOf('UNS')), 'contrl')).toContain("+4+13+UNZ'");
  expect(() => ediAckReader.read(cut, { onFault: ignore })).toThrow(/cut short/);
});

test.each([
  ['997', ORDER],
  ['999', ORDER],
  ['999', CLAIMS],
  ['contrl', ORDERS],
  ['hl7', RESULT],
])('a %s is sound whichever value of its input is spoilt', (ack, sound) => {
  // Without the first few values, the input is not EDI at all.
  const values = [...sound.matchAll(/(?<=[*+:|^])[\w.]+/g)].slice(ack === 'hl7' ? 0 : 2);
  const spoilt = fc.constantFrom('', 'x', '1', 'a b', '9'.repeat(12), 'A'.repeat(80), 'A^B', 'Ж', '20261399');
  const property = fc.property(fc.constantFrom(...values), spoilt, ({ index, 0: value }, text) => {
    const input = sound.slice(0, index) + text + sound.slice(index + value.length);
    if (input.startsWith('ISA') && index < 106 && text.length !== value.length) return;
    acknowledge(input, ack);
  });
  fc.assert(property, { seed: 16, numRuns: ack === 'hl7' ? 600 : 50 });
});

describe.runIf(existsSync(CORPUS))('with the public files', () => {
  test.each([
    ['x12', '997'],
    ['x12', '999'],
    ['edifact', 'contrl'],
    ['hl7', 'hl7'],
  ])('each %s file has a sound %s', (folder, ack) => {
    const names = readdirSync(join(CORPUS, folder)).filter((name) => /\.(edi|hl7)$/.test(name));
    expect(names).not.toEqual([]);
    for (const name of names) acknowledge(readFileSync(join(CORPUS, folder, name)), ack);
  });

  const { X12_SEGMENT, X12_ELEMENT, X12_5010, X12_999, X12_TRANSACTION, X12_ST, X12_GROUP } = codes;
  const [OLD, NEW] = ['pyx12/997.4010.xml', 'pyx12/999.5010X231.A1.xml'];

  test.each([
    [OLD, 'AK304', [X12_SEGMENT]],
    [OLD, 'AK403', [X12_ELEMENT]],
    [OLD, 'AK502', [X12_TRANSACTION, X12_ST]],
    [OLD, 'AK905', [X12_GROUP]],
    [OLD, 'TA105', [codes.X12_INTERCHANGE, codes.X12_ISA, codes.X12_UNREADABLE]],
    [NEW, 'IK304', [X12_SEGMENT, [X12_999.EDI_FORBIDDEN_SEGMENT]]],
    [NEW, 'IK403', [X12_ELEMENT, X12_5010, { ...X12_999, EDI_FORBIDDEN_SEGMENT: '1' }]],
    [NEW, 'IK502', [X12_TRANSACTION, X12_ST]],
    ['staedi/messages/EDIFACT/CONTRL-v4r02.xml', 'DE0085', [codes.CONTRL]],
  ])('%s lists our codes for %s', (file, element, tables) => {
    const text = readFileSync(join(CORPUS, 'dictionaries', file), 'utf8');
    const [definition] = new RegExp(`(?:xid|name)="${element}"[^]*?</element(?:Type)?>`).exec(text);
    const listed = [...definition.matchAll(/<(?:code|value)>(\w+)</g)].map(([, code]) => code);
    expect(tables.flatMap(Object.values).filter((code) => !listed.includes(code))).toEqual([]);
  });
});
