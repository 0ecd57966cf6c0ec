import { pipeline } from 'node:stream/promises';
import { createEdiReader, readEdi } from '@transloom/reader-edi';
import { standardDictionary } from '@transloom/standards';
import { selectRecords } from '@transloom/stream-core';
import fc from 'fast-check';
import { X12Parser } from 'node-x12';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { createEdiWriter, writeEdi } from '../src/index.js';

const dictionary = standardDictionary();
const partners = { sender: 'MILL', receiver: 'SHOP', now: new Date('2026-01-30T03:05:09Z') };
const refuse = (warning) => {
  throw new Error(warning.reason);
};
const write = (objects, options = {}) => writeEdi(objects, { ...partners, onWarning: refuse, ...options }).toString();
const segments = (text, pattern) => text.split(/[~'\r]/).filter((each) => pattern.test(each));
const invoice = (number = '7') => ({
  ST: { ST01: '810' },
  BIG: { BIG01: '20260130', BIG02: number },
  TDS: { TDS01: 950 },
});
const order = { ST: { ST01: '850' }, BEG: { BEG01: '00', BEG02: 'SA', BEG03: 'P1', BEG05: '20260130' } };

describe('envelopes', () => {
  test('an X12 message gets all of them, and a peer reads them strictly', () => {
    const text = write([invoice()], { test: true, senderQualifier: '01', receiverApplication: 'AP' });
    expect(text).toBe(
      'ISA*00*          *00*          *01*MILL           *ZZ*SHOP           *260130*0305*U*00401*000000001*0*T*:~' +
        'GS*IN*MILL*AP*20260130*0305*1*X*004010~ST*810*0001~BIG*20260130*7~TDS*950~SE*4*0001~GE*1*1~IEA*1*000000001~',
    );
    expect(new X12Parser(true).parse(text).functionalGroups[0].transactions).toHaveLength(1);
  });

  test('another kind of message starts a group, and another release an interchange', () => {
    const text = write([invoice(), invoice(), order, { '@version': '005010', ...order }]);
    expect(segments(text, /^(GS|GE|IEA)/)).toEqual([
      ...['GS*IN*MILL*SHOP*20260130*0305*1*X*004010', 'GE*2*1', 'GS*PO*MILL*SHOP*20260130*0305*2*X*004010', 'GE*1*2'],
      ...['IEA*2*000000001', 'GS*PO*MILL*SHOP*20260130*0305*3*X*005010', 'GE*1*3', 'IEA*1*000000002'],
    ]);
    expect(text).toContain('*^*00501*000000002*');
  });

  test('completing a field of an MSH keeps its later components', () => {
    const MSH = { MSH09: 'ACK', MSH11: { MSH11_02: 'T' }, MSH12: { MSH12_02: 'USA' } };
    expect(write([{ MSH }])).toContain('|ACK|1|P^T|2.5.1^USA\r');
  });

  test('a guide is named in ST03 too', () => {
    expect(write([{ ST: { ST01: '837' } }], { version: '5010X222A1' })).toContain(
      '*X*005010X222A1~ST*837*0001*005010X222A1~',
    );
  });

  test('headers that are given are completed, and the partners take their place', () => {
    const text = write([{ ISA: { ISA06: 'OLD', ISA12: '00501' }, GS: { GS04: '20250101' }, Transaction: [invoice()] }]);
    expect(text).toContain('*ZZ*MILL           *ZZ*SHOP           *260130*0305*^*00501*');
    expect(text).toContain('~GS*IN*MILL*SHOP*20250101*0305*1*X*005010~');
  });

  test('the time is that of a zone', () => {
    expect(write([invoice()], { timeZone: 'America/Chicago' })).toContain('GS*IN*MILL*SHOP*20260129*2105*');
  });

  test('EDIFACT', () => {
    const message = { UNH: { UNH02: 'ORDERS' }, LIN: [{ LIN01: 1 }, { LIN01: 2 }], CNT: { CNT01: '2' } };
    expect(write([message], { version: 'D:01B:UN:EAN010', senderQualifier: '14', test: true })).toBe(
      "UNB+UNOC:3+MILL:14+SHOP+260130:0305+1++++++1'UNH+1+ORDERS:D:01B:UN:EAN010'LIN+1'LIN+2'CNT+2:2'UNT+5+1'UNZ+1+1'",
    );
  });

  test('another syntax brings its character set, its repetitions and its longer date', () => {
    const message = { UNH: { UNH02: 'ORDERS' }, COM: { COM01: ['报', 'B'] } };
    expect(write([message], { syntax: 'UNOW:4' })).toMatch(/UNB\+UNOW:4\+MILL\+SHOP\+20260130:0305\+1'.*COM\+报\*B'/);
  });

  test('HL7', () => {
    const message = { MSH: { MSH09: { MSH09_01: 'ADT', MSH09_02: 'A01' } } };
    expect(write([message], { senderApplication: 'LAB', timeZone: 'Asia/Kolkata' })).toBe(
      'MSH|^~\\&|LAB|MILL||SHOP|20260130083509+0530||ADT^A01|1|P|2.5.1\r',
    );
  });

  test('records that were read from several files get new numbers and counts', async () => {
    const read = () =>
      Readable.from([write([invoice()])])
        .compose(createEdiReader())
        .compose(selectRecords('**/Transaction'));
    const [[first], [second]] = [await read().toArray(), await read().toArray()];
    delete second.TDS;
    expect(segments(write([first, second]), /^S[TE]/)).toEqual([
      'ST*810*0001',
      'SE*4*0001',
      'ST*810*0002',
      'SE*3*0002',
    ]);
  });

  test.each([
    [{ receiver: undefined }, 'both "sender" and "receiver"'],
    [{ version: 'D96A' }, 'such as 004010'],
    [{ timeZone: 'Mars' }, 'no time zone'],
    [{ now: new Date(NaN) }, 'valid Date'],
  ])('%j is refused', (options, reason) => {
    expect(() => write([invoice()], options)).toThrow(reason);
  });

  test('an unknown functional group is not guessed', () => {
    expect(() => write([{ ST: { ST01: '499' } }])).toThrow('Give a GS with its GS01');
    expect(write([{ GS: { GS01: 'XX' }, ST: { ST01: '499' } }])).toContain('GS*XX*MILL*');
  });

  test.each([
    [{ GS: { GS02: 'MILL', GS03: 'SHOP' }, ST: { ST01: '810' } }, 'GS01, GS04, GS05, GS07, GS08'],
    [{ UNB: { UNB01: 'UNOC', UNB02: 'MILL' } }, 'UNB01_02, UNB03, UNB04'],
    [{ MSH: { MSH09: 'ACK' } }, 'MSH11, MSH12'],
  ])('blank mandatory values are warned of', (object, names) => {
    const reasons = [];
    writeEdi([object], { onWarning: ({ reason }) => reasons.push(reason) });
    expect(reasons.join('\n')).toContain(`The mandatory ${names} had no value`);
  });
});

describe('levels', () => {
  const level = (code, ...below) => ({ HL: { HL03: code }, Loop_HL: below });

  test('any nesting is numbered so that the reader finds it again', () => {
    const { shape } = fc.letrec((tie) => ({
      shape: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('shape'), { maxLength: 3 })),
    }));
    const built = (below) => level('I', ...below.map(built));
    const found = (node) => node.children.filter(({ name }) => name === 'Loop_HL').map(found);
    fc.assert(
      fc.property(shape, (below) => {
        const BSN = { BSN01: '00', BSN02: 'S1', BSN03: '20260130', BSN04: '0900' };
        const text = write([{ ST: { ST01: '856' }, BSN, Loop_HL: built(below), CTT: {} }]);
        const transaction = readEdi(text, { dictionary, validate: true }).children[0].children[1].children[1];
        expect(found(transaction)).toEqual([below]);
      }),
      { seed: 856, numRuns: 40 },
    );
  });

  test('a health care level says whether it has children', () => {
    const claims = {
      ST: { ST01: '837' },
      Loop_HL: level('20', level('22', level('23')), { ...level('22'), CLM: { CLM01: 'A' } }),
    };
    expect(segments(write([claims]), /^(HL|CLM)/)).toEqual([
      'HL*1**20*1',
      'HL*2*1*22*1',
      'HL*3*2*23*0',
      'HL*4*1*22*0',
      'CLM*A',
    ]);
  });

  test('a bare HL gets no number', () => {
    const notice = { ST: { ST01: '856' }, HL: [{}, { HL01: '1', HL03: 'S' }] };
    expect(segments(write([notice]), /^HL/)).toEqual(['HL', 'HL*1**S']);
  });

  test('numbers that are given stay', () => {
    const notice = { ST: { ST01: '856' }, Loop_HL: { HL: { HL01: '7', HL03: 'S' }, Loop_HL: level('O') } };
    expect(segments(write([notice]), /^HL/)).toEqual(['HL*7**S', 'HL*8*7*O']);
  });
});

describe('the named form', () => {
  const named = { $type: '810', details: { date: '2026-01-30', number: '7' }, total: { amount: '9.5' } };

  test('gives what the plain form gives', () => {
    expect(write([named], { dictionary, version: '4010' })).toBe(write([invoice()]));
  });

  test("a message's own version wins", () => {
    expect(write([{ ...named, $version: '005010' }], { dictionary, version: '4010' })).toContain(
      '*X*005010~ST*810*0001~',
    );
  });

  test("an association's code reaches the UNH", () => {
    expect(
      write([{ $type: 'ORDERS', UNS: { UNS01: 'S' } }], { dictionary, version: 'D01BEAN010', onWarning() {} }),
    ).toContain('UNH+1+ORDERS:D:01B:UN:EAN010');
  });

  test('needs a dictionary', () => {
    expect(() => write([named])).toThrow('needs the option "dictionary"');
  });
});

test('a Date is refused where no dictionary says how to write it', () => {
  expect(() => write([invoice(), { ...invoice(), BIG: { BIG01: new Date() } }])).toThrow('(record 2, path BIG.BIG01)');
});

describe('validateFirst', () => {
  const many = Array.from({ length: 3000 }, (_, index) => invoice(String(index)));
  const run = async (objects, chunks, options = {}) => {
    const writer = createEdiWriter({ ...partners, dictionary, validateFirst: true, memoryBudget: 8000, ...options });
    await pipeline(objects, writer, async (source) => {
      for await (const chunk of source) chunks.push(chunk);
    });
  };

  test('gives the same bytes, through a file', async () => {
    const chunks = [];
    await run(many, chunks);
    expect(Buffer.concat(chunks).toString()).toBe(write(many));
  });

  test.each([{}, { onFault() {} }])('gives no byte when the last message has a fault', async (options) => {
    const chunks = [];
    const failure = run([...many, { ...invoice(), TDS: { TDS01: '9.5' } }], chunks, options);
    await expect(failure).rejects.toMatchObject({
      code: 'EDI_NOT_WRITTEN',
      problems: [{ location: { segment: 'TDS' } }],
    });
    expect(chunks).toEqual([]);
  });
});
