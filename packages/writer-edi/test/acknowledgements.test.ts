import { ediAckReader, readEdi } from '@transloom/reader-edi';
import { runStagesSync } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { ediWriter } from '../src/index.js';

const now = new Date('2026-02-03T04:05:06Z');
const quantity = { position: 2, id: '380', type: 'R' };
const children = [
  { kind: 'segment', id: 'BEG', usage: 'required' },
  {
    kind: 'segment',
    id: 'QTY',
    elements: [
      { position: 1, components: [{ position: 1, usage: 'required' }, quantity] },
      { position: 2, usage: 'forbidden' },
    ],
  },
];
const claim = { kind: 'loop', id: '2300', max: 9, children: [{ kind: 'segment', id: 'CLM' }, children[1]] };
const transactionSets = [
  { standard: 'x12', id: '837', children: [claim, { kind: 'segment', id: 'LX' }, children[1]] },
  { standard: 'x12', id: '850', children },
  { standard: 'edifact', id: 'ORDERS', children },
  { standard: 'hl7', id: 'ORU_R01', children },
];

/** The segments of the acknowledgement, which must itself be valid. */
function acknowledge(input: string, ack?: string): string[] {
  const reader = ediAckReader.stage({ ack, now, dictionary: { format: 'edi', transactionSets } });
  const { bytes } = runStagesSync({ reader, writer: ediWriter.stage({}) }, [input], { onFault: () => undefined });
  readEdi(bytes, { validate: true });
  return bytes
    .toString()
    .split(/(?<=^ISA.*)~|'|\r/)
    .slice(0, -1);
}

const X12 =
  'ISA*00*          *00*          *01*MILL           *ZZ*SHOP           *260105*0930*U*00401*000000007*0*T*>~' +
  'GS*PO*APP1*APP2*20260105*0930*3*X*004010~ST*850*0001~BEG~SE*3*0001~ST*850*0002~QTY*1>x*9~SE*4*0002~GE*2*3~IEA*1*000000007~';

test('997', () => {
  expect(acknowledge(X12)).toEqual([
    'ISA*00*          *00*          *ZZ*SHOP           *01*MILL           *260203*0405*U*00401*000000001*0*T*>',
    ...['GS*FA*APP2*APP1*20260203*0405*1*X*004010', 'ST*997*0001', 'AK1*PO*3', 'AK2*850*0001', 'AK5*A', 'AK2*850*0002'],
    ...['AK3*BEG*2**3', 'AK3*QTY*2**8', 'AK4*1>2*380*6*x', 'AK4*2**10*9', 'AK5*R*5*4', 'AK9*P*2*2*1'],
    ...['SE*12*0001', 'GE*1*1', 'IEA*1*000000001'],
  ]);
});

test('999', () => {
  const [isa, ...rest] = acknowledge(X12, '999');
  expect(isa).toContain('*^*00501*');
  expect(rest.slice(0, -3)).toEqual([
    ...[
      'GS*FA*APP2*APP1*20260203*0405*1*X*005010X231A1',
      'ST*999*0001*005010X231A1',
      'AK1*PO*3*004010',
      'AK2*850*0001',
      'IK5*A',
    ],
    ...['AK2*850*0002', 'IK3*BEG*2**3', 'IK3*QTY*2**8', 'IK4*1>2*380*6*x', 'IK4*2**I10*9', 'IK5*R*5*4', 'AK9*P*2*2*1'],
  ]);
});

test('a 999 names the claim that a fault lies in, and only while its loop lasts', () => {
  const claims = X12.replace(/ST\*850.*(?=GE)/, 'ST*837*0001~CLM*C-1~QTY*1>x~CLM*C>2~QTY*1>x~LX~QTY*1>x~SE*8*0001~');
  expect(acknowledge(claims, '999').filter((each) => /^(IK3|CTX)/.test(each))).toEqual([
    ...['IK3*QTY*3*2300*8', 'CTX*CLM01>C-1', 'IK3*QTY*5*2300*8', 'IK3*QTY*7**8'],
  ]);
  expect(acknowledge(claims, '997').join()).not.toContain('CTX');
});

test("a bad value that holds one of the answer's delimiters is not copied", () => {
  expect(acknowledge(X12.replace('1>x', '1>x^2'), '999')).toContain('IK4*1>2*380*6');
});

test('the answer to a test interchange is a test', () => {
  expect(acknowledge(EDIFACT.replace("+7'", "+7++++++1'"))[0]).toBe('UNB+UNOC:3+SHOP+MILL:14+260203:0405+1++++++1');
});

test('faults in the group go into AK9, and those in the interchange into a TA1', () => {
  const segments = acknowledge(X12.replace('GE*2*3', 'GE*3*4').replace('IEA*1', 'IEA*2'));
  expect(segments).toContain('AK9*R*3*2*0*5*4');
  expect(segments.slice(-2)).toEqual(['TA1*000000007*260105*0930*E*021', 'IEA*0*000000002']);
});

const EDIFACT =
  "UNB+UNOC:3+MILL:14+SHOP+260105:0930+7'UNH+1+ORDERS:D:96A:UN'BEG'UNT+3+1'UNH+2+ORDERS:D:96A:UN'QTY+1:x'UNT+3+2'UNZ+2+7'";

test('CONTRL', () => {
  expect(acknowledge(EDIFACT)).toEqual([
    ...['UNB+UNOC:3+SHOP+MILL:14+260203:0405+1', 'UNH+1+CONTRL:D:3:UN', 'UCI+7+MILL:14+SHOP+7'],
    ...['UCM+1+ORDERS:D:96A:UN+7', 'UCM+2+ORDERS:D:96A:UN+4', 'UCS+1+13', 'UCS+2', 'UCD+37+2:2', 'UNT+8+1', 'UNZ+1+1'],
  ]);
  expect(acknowledge(EDIFACT.replace('UNZ+2', 'UNZ+3')).slice(2, -2)).toEqual(['UCI+7+MILL:14+SHOP+4+29+UNZ+2']);
  const grouped = EDIFACT.replace('UNH', "UNG+ORDERS+A+B+260105:0930+G'UNH").replace('UNZ+2', "UNE+2+G'UNZ+1");
  expect(acknowledge(grouped).slice(3, 5)).toEqual(['UCF+G+A+B+7', 'UCM+1+ORDERS:D:96A:UN+7']);
});

const hl7 = (version: string, body: string, type = 'ORU^R01') =>
  `MSH|^~\\&|LAB|NORTH|WARD|SOUTH|20260105||${type}|41|P|${version}\r${body}`;

test('HL7 ACK', () => {
  expect(acknowledge(hl7('2.5', 'BEG'))).toEqual([
    'MSH|^~\\&|WARD|SOUTH|LAB|NORTH|20260203040506+0000||ACK^R01^ACK|1|P|2.5',
    'MSA|AA|41',
  ]);
  expect(acknowledge(hl7('2.5', 'BEG\rQTY|^1')).slice(1)).toEqual([
    'MSA|AE|41',
    'ERR||QTY^1^1^1^1|101^Required field missing^HL70357|E||||QTY01_01 is required, but missing.',
  ]);
  expect(acknowledge(hl7('2.3', 'QTY|1^x')).slice(2)).toEqual([
    'ERR|BEG^1^^100&Segment sequence error&HL70357~QTY^1^1^102&Data type error&HL70357',
  ]);
  expect(acknowledge(hl7('2.5', '', 'ADT^A01'))[1]).toBe('MSA|AR|41');
});

test('a kind that does not answer the input is refused', () => {
  expect(() => acknowledge(EDIFACT, '997')).toThrow(/EDIFACT, which "997" does not answer. Use contrl/);
});
