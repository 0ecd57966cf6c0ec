import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSplitter } from '../src/index.js';
import * as samples from './samples.js';

const { group, interchange, isa, payment, transaction, x12 } = samples;

async function split(input, options = {}, size = 1 << 20) {
  const bytes = Buffer.from(input);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  const [files, faults, warnings] = [[], [], []];
  const reporting = { onFault: ({ code }) => faults.push(code), onWarning: ({ code }) => warnings.push(code) };
  for await (const file of Readable.from(chunks).pipe(createSplitter({ ...reporting, ...options }))) {
    const content = await buffer(file.content);
    expect(content.length).toBe(file.size);
    files.push({ ...file, content });
  }
  return { files, texts: files.map(({ content }) => content.toString()), faults, warnings };
}

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const utf16 = (numbers) => Buffer.from(`\uFEFF${x12(numbers)}`, 'utf16le');

test.each([
  ['X12', 'x12', x12],
  ['X12 with line ends as delimiters', 'x12', (numbers) => x12(numbers).replaceAll('~\n', '\r\n')],
  ['X12 with a byte-order mark', 'edi', (numbers) => `\uFEFF${x12(numbers)}`],
  ['X12 in UTF-16', 'edi', utf16],
  ['EDIFACT', 'edifact', samples.edifact],
  ['EDIFACT in groups', 'edi', samples.grouped],
  ['HL7', 'hl7', samples.hl7],
  ['HL7 in frames', 'edi', samples.mllp],
  ['an HL7 batch', 'hl7', samples.batch],
  ['SWIFT as RJE', 'swift', samples.rje],
  ['SWIFT as DOS-PCC', 'swift', samples.dosPcc],
  ['statements with preambles', 'swift', samples.statements],
  ['statements with @@', 'swift', samples.atSigns],
  ['IDocs', 'idoc', samples.idocs],
])('each part of %s is the file of only its units', async (_name, format, spell) => {
  const sizes = fc.oneof(fc.integer({ min: 3, max: 40 }), fc.integer({ min: 41, max: 9000 }));
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 70 }),
    fc.integer({ min: 1, max: 12 }),
    sizes,
    async (total, count, size) => {
      const numbers = upTo(total);
      const { files, faults, warnings } = await split(spell(numbers), { format, count }, size);
      const parts = upTo(Math.ceil(total / count)).map((part) => numbers.slice((part - 1) * count, part * count));
      expect(files.map(({ content }) => content.toString('latin1'))).toEqual(
        parts.map((part) => Buffer.from(spell(part)).toString('latin1')),
      );
      expect([...faults, ...warnings]).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 19, numRuns: 6 });
});

test('by type, each unit keeps its own group and interchange', async () => {
  const [order, invoice] = [(n) => transaction(n), (n) => transaction(n, '810')];
  const input =
    interchange([group(1, [order(1), invoice(2)]), group(2, [order(3)])]) + interchange([group(3, [invoice(4)])], 8);
  const { files, texts } = await split(input, { by: 'type', file: 'in/night.x12' });
  expect(files).toMatchObject([
    { name: 'night-850.x12', count: 2, ids: { interchange: '000000007', group: '1', transaction: '0001' } },
    { name: 'night-810.x12', count: 2, type: '810' },
  ]);
  expect(texts).toEqual([
    interchange([group(1, [order(1)]), group(2, [order(3)])]),
    interchange([group(1, [invoice(2)])]) + interchange([group(3, [invoice(4)])], 8),
  ]);
});

test('a type cannot leave the folder, or take the name of another', async () => {
  const input = interchange([
    group(
      1,
      ['../a', '.._A', ''].map((type, at) => transaction(at + 1, type)),
    ),
  ]);
  const { files } = await split(input, { by: 'type', count: 1 });
  expect(files.map(({ name }) => name)).toEqual([
    'part-___a-0001.edi',
    'part-___A_2-0001.edi',
    'part-unknown-0001.edi',
  ]);
});

test.each([
  ['a missing SE', x12([1, 2, 3]).replace('SE*3*0002~\n', ''), [[1], [3]].map(x12), ['UNIT_CUT_SHORT']],
  ['a garbled ST', x12([1, 2, 3]).replace('ST*850*0002', 'S?*850*0002'), [[1], [3]].map(x12), ['UNIT_NO_HEADER']],
  ['a cut', x12([1, 2]).split('P2')[0], [x12([1])], new Array(3).fill('UNIT_CUT_SHORT')],
  [
    'a cut and then another interchange',
    x12([1, 2]).split('P2')[0] + interchange([group(5, [transaction(3)])], 8).replaceAll('~', '!'),
    [x12([1]), interchange([group(5, [transaction(3)])], 8).replaceAll('~', '!')],
    new Array(3).fill('UNIT_CUT_SHORT'),
  ],
  [
    'an HL7 batch without its end',
    samples.batch([1, 2]).split('BTS')[0],
    [samples.batch([1])],
    new Array(3).fill('UNIT_CUT_SHORT'),
  ],
])('%s spoils only its own unit', async (_name, input, texts, faults) => {
  for (const size of [7, 1000]) expect(await split(input, {}, size)).toMatchObject({ texts, faults });
});

test('a SWIFT message without its end spoils no other', async () => {
  const input = [payment(1), payment(2).split(':70:')[0], payment(3)].join('');
  for (const size of [7, 1000])
    expect(await split(input, { format: 'swift' }, size)).toMatchObject({
      texts: [payment(1), payment(3)],
      faults: ['UNIT_CUT_SHORT'],
    });
});

test('without onFault, a damaged unit ends the stream', async () => {
  await expect(
    split(x12([1, 2]).replace('SE*3*0002~\n', ''), { onFault: undefined, file: 'a.edi' }),
  ).rejects.toMatchObject({
    code: 'UNIT_CUT_SHORT',
    location: { file: 'a.edi', line: 6 },
  });
});

test('a wrong count and a transport header, which no part shows, are warned of', async () => {
  expect(await split(`MAILBOX 77\n${x12([1]).replace('GE*1', 'GE*2')}`)).toMatchObject({
    texts: [x12([1])],
    warnings: ['UNIT_LEFT_OUT', 'UNIT_WRONG_TRAILER'],
  });
});

test('a payload may hold anything', async () => {
  const payload = `~SE*1*1~${isa(9)}`;
  const unit = `ST*275*0001~\nBIN*${payload.length}*${payload}~\nSE*3*0001~\n`;
  const { texts, warnings } = await split(interchange([group(1, [unit, transaction(2)])]), {}, 11);
  expect([texts, warnings]).toEqual([[interchange([group(1, [unit])]), x12([2])], []]);
});

test.each([
  ['edi', (numbers) => x12(numbers).replace('P1', 'P'.repeat(400_000))],
  ['edi', (numbers) => samples.edifact(numbers).replace("A?'UNT?+1", "?'".repeat(200_000))],
  ['edi', (numbers) => samples.hl7(numbers).replace('||1||', `||${'MSH|'.repeat(100_000)}||`)],
  ['swift', (numbers) => samples.rje(numbers).replace(':20:P1\r\n', `:20:P1\r\n${':72:TEXT\r\n'.repeat(40_000)}`)],
])('a unit of %s that is too large for memory comes out whole', async (format, spell) => {
  const { texts, warnings } = await split(spell([1, 2]), { format });
  expect([texts.length, texts[0] === spell([1]), texts[1] === spell([2]), warnings]).toEqual([2, true, true, []]);
});

test.each(['x12', 'hl7', 'swift', 'idoc'])(
  'a compressed file is named as one, even with the format %s',
  async (format) => {
    await expect(split(gzipSync(x12([1])), { format })).rejects.toThrow('compressed with gzip');
  },
);

test('input without a unit is an error', async () => {
  await expect(split(interchange([]))).rejects.toMatchObject({ code: 'SPLIT_NOTHING' });
  await expect(split('a,b\n')).rejects.toMatchObject({ code: 'EDI_NOT_EDI' });
  expect(() => createSplitter({ count: 0 })).toThrow(/at least 1/);
});
