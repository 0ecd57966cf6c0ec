import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadDictionary, saveDictionary } from '@transloom/dictionary-io';
import { readFixedWidth } from '@transloom/reader-fixedwidth';
import { findFixedWidthUnits } from '@transloom/reader-fixedwidth/internal';
import { resolveLimits } from '@transloom/stream-core';
import { writeFixedWidth } from '@transloom/writer-fixedwidth';
import { expect, test } from 'vitest';

const example = (name) => join(import.meta.dirname, '../examples/nacha-ach', name);
const dictionary = await loadDictionary('standard:NACHA');
const strict = { dictionary, validate: true, onWarning: ({ reason }) => expect.fail(reason) };
const payments = readFileSync(example('payments.ach'), 'latin1');
const line = (text) => text.padEnd(94);

function find(node, name) {
  return node.name === name ? [node] : (node.children ?? []).flatMap((child) => find(child, name));
}

// The places are those of NACHA's record formats.
test.each([
  [
    'CTX',
    '4001             0000215050INV-7          0001FERN SUPPLY CO    ',
    { IndividualName: 'FERN SUPPLY CO', AddendaCount: '0001' },
  ],
  [
    'CIE',
    '4001             0000215050ODILE FERRANTE CUSTOMER-31           ',
    { IndividualName: 'ODILE FERRANTE', IndividualId: 'CUSTOMER-31' },
  ],
  [
    'IAT',
    '0007             0000215050DE44500105175407324931               ',
    { Account: 'DE44500105175407324931', AddendaCount: '0007' },
  ],
  [
    'POP',
    '4001             0000215050123456789PHILPAODILE FERRANTE        ',
    { CheckSerialNumber: '123456789', TerminalState: 'PA' },
  ],
])('reads an entry of the class %s', async (entryClass, middle, expected) => {
  const [header, batch] = payments.replace('PPD', entryClass).split('\n');
  const file = [header, batch, `622123456780${middle}  1123456780000001`].join('\n');
  for (const layout of [dictionary, await loadDictionary(example('nacha.xml'))]) {
    const [entry] = find(readFixedWidth(file, { dictionary: layout, onWarning() {} }), 'Record_6');
    expect(Object.fromEntries(entry.children.map(({ name, text }) => [name, text]))).toMatchObject({
      Amount: '2150.50',
      ...expected,
    });
  }
});

test('is saved whole, and writes back what it read', async () => {
  expect(await loadDictionary(Buffer.from(saveDictionary(dictionary)))).toEqual(dictionary);
  expect(writeFixedWidth(readFixedWidth(payments, strict), strict).toString()).toBe(payments);
});

test.each([
  ['0000215050', '0000215051', 'TotalCredit'],
  ['0000000099CUST', '0000000098CUST', 'TotalDebit'],
  ['8220000002', '8220000003', 'EntryCount'],
  ['0035802467', '0035802468', 'EntryHash'],
  ['9000002000001', '9000003000001', 'BatchCount'],
  ['9000002000001', '9000002000002', 'BlockCount'],
  ['622123456780', '622123456781', 'CheckDigit'],
  ['INC        1', 'INC        0', 'AddendaIndicator'],
])('%s changed to %s is a wrong %s, in reading and in writing', (right, wrong, field) => {
  const file = payments.replace(right, wrong);
  const fields = [];
  const lenient = { dictionary, onWarning: ({ location }) => fields.push(location.field) };
  const tree = readFixedWidth(file, lenient);
  expect(fields.splice(0)[0]).toBe(field);
  writeFixedWidth(tree, lenient);
  expect(fields[0]).toBe(field);
  expect(() => readFixedWidth(file, strict)).toThrow(field);
});

test('its batches are units that can be set aside', () => {
  const parts = [];
  const finder = findFixedWidthUnits({ dictionary }, resolveLimits(), (kind, { line }) =>
    parts.push(`${kind} ${line}`),
  );
  finder.write(Buffer.from(payments));
  finder.end();
  expect(parts).toEqual(['frame 1', 'unit 2', 'unit 6', 'frame 10', 'end 11']);
});

test('fills in all that follows from the entries', () => {
  const entry = (TransactionCode, Amount) => ({
    TransactionCode,
    ReceivingBank: '12345678',
    Account: '1',
    Amount,
    IndividualName: 'FERN',
  });
  const file = {
    Record_1: { ImmediateDestination: '123456780', ImmediateOrigin: '1987654321', CreationDate: '260313' },
    Loop_Batch: {
      Record_5: {
        ServiceClass: '200',
        CompanyId: '1987654321',
        EntryClass: 'CTX',
        EntryDescription: 'PAY',
        OriginatingBank: '23456789',
      },
      Loop_Entry: [
        { Record_6: entry('22', '10.50'), Record_7: [{ Information: 'A' }, { Information: 'B' }] },
        { Record_6: entry('27', 2) },
      ],
    },
  };
  expect(writeFixedWidth([file], strict).toString().split('\n').slice(2)).toEqual([
    '6221234567801                0000001050               0002FERN                1234567890000001',
    `${'705A'.padEnd(83)}00010000001`,
    `${'705B'.padEnd(83)}00020000001`,
    '6271234567801                0000000200               0000FERN                0234567890000002',
    '820000000400246913560000000002000000000010501987654321                         234567890000001',
    line('9000001000001000000040024691356000000000200000000001050'),
    '9'.repeat(94),
    '9'.repeat(94),
    '',
  ]);
});
