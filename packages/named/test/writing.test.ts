import { writeEdi } from '@transloom/writer-edi';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromNamed, toNamed } from '../src/index.js';
import { edifact, fromJson, hl7, quiet, read, toJson, treeOf, write, x12 } from './support.js';

const invoice = (keys) => ({ $type: '810', $version: '004010', ...keys });

test('keys in any order become segments in the order of the layout, with the qualifiers that they imply', () => {
  const text = write(
    invoice({
      total: { amount: new Decimal('95.8') },
      lines: [{ item: { unitPrice: 1e-7, quantity: 4n, unit: null } }],
      parties: [{ $kind: 'shipTo', identity: { name: 'Depot' } }],
      details: { number: 7, date: '2026-01-05' },
    }),
  );
  expect(text).toContain('BIG*20260105*7~N1*ST*Depot~IT1**4**0.0000001~TDS*9580~');
});

test.each([
  [{ $type: '850', $version: '005010' }, '*X*005010~ST*850*0001~'],
  [{ $type: 'ORDERS', $version: 'D01B', header: { message: { type: 'ORDERS' } } }, "+ORDERS:D:01B:UN'"],
  [{ $type: 'ADT_A01', $version: '2.3', header: { MSH09: [{ MSH09_01: 'ADT' }] } }, '|P|2.3\r'],
])('the envelopes that the writer makes have the version of the message: %j', (message, expected) => {
  expect(writeEdi(fromNamed(message), { sender: 'MILL', receiver: 'SHOP', ...quiet }).toString()).toContain(expected);
});

test('a format qualifier with a surplus component still names the format of its date', () => {
  const text = x12('810', 'BIG*20260105*7~DTM*002****D8:X*20260107~');
  const named = toNamed(treeOf(text), quiet);
  expect(JSON.stringify(named)).toContain('"2026-01-07"');
  expect(write(named)).toBe(text);
});

test('a bounded loop gets its LS and LE', () => {
  const members = [{ membership: { relationship: '18' }, categories: [{ line: { number: '1' } }] }];
  expect(write({ $type: '834', $version: '005010X220A1', members })).toContain('LS*2700~LX*1~LE*2700~');
});

test('an ISO value chooses its format qualifier', () => {
  const dates = ['2026-01-05', '2026-01-05T09:30', '2026-01-05/2026-01-07'].map((value) => ({
    $kind: 'document',
    details: { value },
  }));
  expect(write({ $type: 'ORDERS', $version: 'D96A', dates })).toContain(
    "ORDERS:D:96A:UN'DTM+137:20260105:102'DTM+137:202601050930:203'DTM+137:2026010520260107:718'",
  );
});

test.each([
  [{ total: { amount: '95.885' } }, 'total.amount', 'at most 2 decimal places'],
  [{ details: { date: '2026-02-30' } }, 'details.date', 'a date such as'],
  [{ details: { date: new Date(0) } }, 'details.date', 'time zone'],
  [{ lines: [{ item: {} }, { item: { quantty: 1 } }] }, 'lines[1].item', 'Did you mean "quantity"?'],
  [{ lines: { item: {} } }, 'lines', 'Expected an array'],
  [{ lines: [{ descriptions: [] }] }, 'lines[0]', 'needs "item"'],
  [{ parties: [{ $kind: 'shipTo', identity: { role: 'BT' } }] }, 'parties[0].identity.role', 'Expected "ST"'],
  [{ $version: undefined }, undefined, 'needs a "$version"'],
])('%j is refused at its place', (keys, path, reason) => {
  expect(() => write(invoice(keys))).toThrow(
    expect.objectContaining({ reason: expect.stringContaining(reason), location: path ? { path } : {} }),
  );
});

test('an object in mixed order may be changed', async () => {
  const { first } = await read(x12('810', 'BIG*20260105*A1~REF*DP*1~ZZZ*1~REF*DP*2~TDS*1~'));
  first.references.push({ type: 'DP', id: '3' });
  first.lines.push({ item: { lineNumber: '1' } });
  expect(write(first)).toContain('REF*DP*1~ZZZ*1~REF*DP*2~REF*DP*3~IT1*1~TDS*1~');
});

test('JSON whose keys were sorted comes back, also through a temporary file', () => {
  const lines = Array.from({ length: 1200 }, (_, index) => `PO1*${index}*2*EA*1.50~PID*F****Item ${index}~ZZZ*1~`);
  const text = x12('850', `BEG*00*SA*P1**20260105~${lines.join('')}`);
  const reversed = (_key, value) =>
    typeof value === 'object' && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const json = JSON.stringify(toNamed(treeOf(text), quiet), reversed);
  expect(fromJson(json, { memoryBudget: 1 })).toBe(text);
  expect(() => fromJson(json, { memoryBudget: 1, tempDirectory: 'no-such-folder' })).toThrow('temporary file');
});

test('over a thousand changes of key keep their order', () => {
  const text = x12('850', `BEG*00*SA*P1**20260105~${'REF*DP*1~ZZZ*1~'.repeat(700)}`);
  expect(write(toNamed(treeOf(text), quiet))).toBe(text);
});

const VALUES = [
  '',
  '',
  '1',
  '007',
  '1.50',
  '1,5',
  '.5',
  '-0',
  '1E3',
  '20260105',
  '260105',
  '20261399',
  '2026-01-05',
  '0930',
  'D8',
  'RD8',
  '102',
  '203',
  'ST',
  'IL',
  '85',
  '20',
  '22',
  'NM',
  'CWE',
  'a b',
  '""',
  '__proto__',
];

/** Segments of these tags, with any of the values in any place, split by each level's separator. */
function bodies(tags, separators, end) {
  const joined = (part, separator, maxLength) =>
    fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
  const [element, ...inner] = separators;
  const field = inner.reduceRight(
    (part, separator) => fc.oneof(part, part, joined(part, separator, 3)),
    fc.constantFrom(...VALUES),
  );
  const segment = fc.tuple(fc.constantFrom(...tags.split(' ')), joined(field, element, 9));
  return fc
    .array(segment, { maxLength: 14 })
    .map((all) => all.map(([tag, fields]) => tag + element + fields + end).join(''));
}

test.each([
  ['850', bodies('BEG CUR REF DTM N1 N3 N4 PO1 PID SAC CTT AMT ZZZ', '*:', '~').map((body) => x12('850', body))],
  ['856', bodies('BSN HL HL TD1 LIN SN1 N1 DTM', '*^:', '~').map((body) => x12('856', body, '005010'))],
  [
    '837',
    bodies('BHT HL NM1 N3 REF SBR DMG CLM HI DTP LX SV1', '*^:', '~').map((body) => x12('837', body, '005010X222A1')),
  ],
  ['unknown type', bodies('AA BBB', '*:', '~').map((body) => x12('111', body))],
  ['ORDERS', bodies('BGM DTM RFF NAD LIN QTY PRI MOA UNS ZZZ', '+:', "'").map((body) => edifact(body, "UNA:+,? '"))],
  ['ORU', bodies('PID PV1 ORC OBR OBX NTE ZPD', '|~^&', '\r').map((body) => hl7(body))],
])('any %s comes back whole, from objects and from JSON', (_name, documents) => {
  const survives = (text) => {
    const tree = treeOf(text);
    const expected = writeEdi(tree, quiet).toString();
    expect(write(toNamed(tree, quiet))).toBe(expected);
    expect(fromJson(toJson(text, true), { lines: true })).toBe(expected);
  };
  fc.assert(fc.property(documents, survives), { seed: 17, numRuns: 40 });
});
