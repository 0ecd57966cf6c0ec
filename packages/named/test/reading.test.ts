import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { pick, readNamed } from '../src/index.js';
import { edifact, hl7, read, x12 } from './support.js';

const ORDER = x12(
  '850',
  'BEG*00*SA*P1**20260105~REF*DP*9~N1*BT*Mill~N1*ST*Depot~PO1*1*2*EA~N1*ST*Dock~PO1*2*3*EA~CTT*2~',
);
const SHIPMENT = x12(
  '856',
  'BSN*00*S1*20260105*0930~HL*1**S~HL*2*1*O~PRF*P1~HL*3*2*I~HL*4*1*O~PRF*P2~HL*5*4*P~HL*6*5*I~',
);

test('a composite is an object and a repeat an array, however little was sent', async () => {
  const { first } = await read(edifact("BGM+220'NAD+BY+111::9'NAD+SU+222'"), 'ORDERS');
  const [long, short] = first.parties.map(({ party }) => Object.values(party)[1]);
  expect([Object.values(long), short]).toEqual([['111', '9'], { [Object.keys(long)[0]]: '222' }]);
  expect(first.lines).toEqual([]);
  expect((await read(ORDER)).first.references).toHaveLength(1);
});

test('repeats are picked by what their qualifier means', async () => {
  const { parties } = (await read(ORDER)).first;
  expect([pick(parties, 'shipTo').identity.name, pick(parties, 'remitTo'), pick(undefined, 'shipTo')]).toEqual([
    'Depot',
    undefined,
    undefined,
  ]);
});

test.each([
  ['850/parties', ['Mill', 'Depot']],
  ['850/lines/parties', ['Dock']],
  ['850/parties[shipTo]', ['Depot']],
  ['850/lines/identity', ['Dock']],
])('the path %s gives %j', async (path, names) => {
  expect((await read(ORDER, path)).records.map((record) => (record.identity ?? record).name)).toEqual(names);
});

test('ancestors hold what came before, wherever the chunks split', async () => {
  for (const size of [1, 7, 1000]) {
    const { records } = await read(Readable.from(ORDER.match(new RegExp(`.{1,${size}}`, 'g'))), '850/lines');
    const { message } = records[1].$ancestors;
    expect(message).toMatchObject({ details: { number: 'P1' }, lines: [] });
    expect([message.parties.length, message.totals, Object.keys(records[1]).includes('$ancestors')]).toEqual([
      2,
      undefined,
      false,
    ]);
  }
});

test('claims are found under subscribers and under patients', async () => {
  const body = 'BHT*0019*00~HL*1**20*1~HL*2*1*22*1~CLM*A~HL*3*2*23*0~CLM*B~';
  const { records } = await read(x12('837', body, '005010X222A1'), '837P/claims');
  expect(records.map(({ details, $ancestors }) => [details.id, 'patient' in $ancestors])).toEqual([
    ['A', false],
    ['B', true],
  ]);
});

test('the levels of an 856 are found by kind at any depth', async () => {
  const { records } = await read(SHIPMENT, '856/levels[item]');
  const ids = records.map(({ hierarchy, $ancestors: { order, pack } }) => [
    hierarchy.id,
    order.hierarchy.id,
    pack?.hierarchy.id,
  ]);
  expect(ids).toEqual([
    ['3', '2', undefined],
    ['6', '4', '5'],
  ]);
});

test('a list that has lost its middle gives a warning, once it is read', async () => {
  const codes = [];
  const input = x12('850', `BEG*00*SA*P1**20260105~${'REF*DP*1~'.repeat(301)}PO1*1~PO1*2~`);
  for await (const { $ancestors } of readNamed(input, '850/lines', { onWarning: ({ code }) => codes.push(code) }))
    codes.push('line', $ancestors.message.references.length);
  expect(codes).toEqual(['NAMED_LIST_SHORTENED', 'line', 201, 'line', 201]);
});

test('an ancestor keeps a bounded part of a long list', async () => {
  const notes = Array.from({ length: 1000 }, (_, index) => `REF*DP*${index}~`).join('');
  const { references } = (await read(x12('850', `BEG*00*SA*P1**20260105~${notes}PO1*1~`), '850/lines')).first.$ancestors
    .message;
  expect([references.length <= 300, references[99].id, references.at(-100).id]).toEqual([true, '99', '900']);
});

test('an HL7 event is not picked by the name of another', async () => {
  const input = hl7('PID|1\r', 'ADT^A04^ADT_A01') + hl7('PID|2\r', 'ADT^A01^ADT_A01');
  expect((await read(input, 'ADT_A01')).records.map(({ $type }) => $type)).toEqual(['ADT_A01']);
  expect((await read(input, 'ADT')).records).toHaveLength(2);
});

test('BHT02 tells the two layouts of a 278 apart', async () => {
  const typeOf = async (purpose) => (await read(x12('278', `BHT*0007*${purpose}~`, '005010X217'), '278')).first.$type;
  expect(await typeOf('13')).not.toBe(await typeOf('11'));
});

test('what the dictionary does not know stands under its tag', async () => {
  const { first } = await read(x12('850', 'BEG*00*SA*P1**20260105********X~ZZZ*1~CUR*BY*USD~CUR*SE*EUR~'));
  expect(first).toMatchObject({ details: { BEG13: 'X' }, ZZZ: [{ ZZZ01: '1' }], CUR: [{ CUR01: 'SE', CUR02: 'EUR' }] });
  const split = await read(edifact("BGM+220++9:X'"));
  expect([split.first.document, split.warnings]).toEqual([
    { type: { code: '220' }, purpose: '9', BGM03: [{ BGM03_02: 'X' }] },
    ['NAMED_SURPLUS'],
  ]);
});

test('a wrong path, option or file is an error, and a path that matches nothing a warning', async () => {
  await expect(read(ORDER, '850/lnes')).rejects.toThrow('Did you mean "lines"?');
  await expect(read(':20:1', 'MT940')).rejects.toThrow("loadDictionary('standard:MT940')");
  await expect(read('in/order.edi', '850')).rejects.toThrow('Pass createReadStream(name)');
  await expect(read(ORDER, '805')).rejects.toMatchObject({ code: 'NAMED_BAD_PATH' });
  await expect(read(ORDER, '850/parties[shipToo]')).rejects.toThrow('Did you mean "shipTo"?');
  await expect(read(ORDER, '850', { number: 'decimal' })).rejects.toMatchObject({ code: 'BAD_OPTION' });
  await expect(read(createReadStream('no-such-file.edi'), '850')).rejects.toMatchObject({ code: 'ENOENT' });
  const notEdi = import.meta.filename;
  await expect(read(createReadStream(notEdi), '850')).rejects.toMatchObject({ location: { file: notEdi } });
  await expect(read(ORDER.slice(0, -30), '850')).rejects.toMatchObject({ code: 'EDI_TRUNCATED' });
  expect(await read(ORDER, '810')).toMatchObject({ records: [], warnings: ['NAMED_NO_RECORDS'] });
});

test('a file that cannot be opened is an error of the loop, however late that starts', async () => {
  const records = readNamed(createReadStream('no-such-file.edi'), '850');
  await new Promise((resolve) => setTimeout(resolve, 50));
  await expect(records.next()).rejects.toMatchObject({ code: 'ENOENT' });
});

test('leaving the loop stops an endless input', async () => {
  const input = Readable.from(
    (function* () {
      yield ORDER.slice(0, ORDER.indexOf('PO1'));
      for (;;) yield 'PO1*1~'.repeat(100);
    })(),
  );
  for await (const { item } of readNamed(input, '850/lines')) if (item.lineNumber === '1') break;
  await expect.poll(() => input.destroyed).toBe(true);
});
