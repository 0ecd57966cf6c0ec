import { checkDictionary } from '@transloom/dictionary-model';
import { readEdi } from '@transloom/reader-edi';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { describe, expect, it } from 'vitest';
import { exportXsd, inferDictionary, loadDictionary, saveDictionary } from '../src/index.js';
import { edifact, x12 } from './memory-files.js';

const builtin = await loadDictionary('builtin');

/** The body of the one transaction, with loops in brackets. Any warning fails. */
function nesting(bytes, dictionary = builtin) {
  const show = ({ name, children }) =>
    name.startsWith('Loop_') ? `${name.slice(5)}(${children.map(show).join(' ')})` : name;
  const find = (node) => (/^(Transaction|Message)$/.test(node.name) ? [node] : (node.children ?? []).flatMap(find));
  const [{ children }] = find(readEdi(bytes, { dictionary, onWarning: ({ reason }) => expect.fail(reason) }));
  return children.slice(1, -1).map(show).join(' ');
}

describe('starter layouts', () => {
  it('have no mistakes', () => expect(checkDictionary(builtin)).toEqual([]));

  const claim = 'BHT HL*1**20 HL*2*1*22 CLM';
  it.each([
    [
      '850',
      '004010',
      'BEG DTM N1 N3 PO1 PID DTM N1 PO1 CTT AMT',
      'BEG DTM N1(N1 N3) PO1(PO1 PID(PID) DTM N1(N1)) PO1(PO1) CTT(CTT AMT)',
    ],
    ['855', '004010', 'BAK PO1 ACK DTM ACK CTT', 'BAK PO1(PO1 ACK(ACK DTM) ACK(ACK)) CTT(CTT)'],
    ['810', '005010', 'BIG N1 ITD IT1 SAC TDS SAC TXI CTT', 'BIG N1(N1) ITD IT1(IT1 SAC(SAC)) TDS SAC(SAC TXI) CTT'],
    [
      '856',
      '004010',
      'BSN HL*1**S N1 HL*2*1*O HL*3*2*I LIN HL*4*1*O CTT',
      'BSN HL(HL N1(N1) HL(HL HL(HL LIN)) HL(HL)) CTT',
    ],
    [
      '835',
      '005010X221A1',
      'BPR N1*PR N1*PE LX CLP CAS SVC CAS PLB',
      'BPR 1000A(N1) 1000B(N1) 2000(LX 2100(CLP CAS 2110(SVC CAS))) PLB',
    ],
    [
      '834',
      '005010X220A1',
      'BGN INS NM1*IL HD LX LS*2700 LX N1*75 LE*2700',
      'BGN 2000(INS 2100A(NM1) 2300(HD 2310(LX)) LS 2700(LX 2750(N1)) LE)',
    ],
    [
      '837',
      '005010X222A1',
      `${claim} NM1*82 SBR NM1*82 LX SV1 NM1*82`,
      'BHT 2000A(HL 2000B(HL 2300(CLM 2310B(NM1) 2320(SBR 2330D(NM1)) 2400(LX SV1 2420A(NM1)))))',
    ],
    ['837', '005010X222A1', `${claim} NM1*77 NM1*DN`, 'BHT 2000A(HL 2000B(HL 2300(CLM 2310C(NM1) 2310A(NM1))))'],
    ['837', '004010X098A1', `${claim} NM1*77`, 'BHT 2000A(HL 2000B(HL 2300(CLM 2310D(NM1))))'],
    ['837', '005010X223A2', `${claim} NM1*82`, 'BHT 2000A(HL 2000B(HL 2300(CLM 2310D(NM1))))'],
    ['997', '004010', 'AK1 AK2 AK3 AK4 AK5 AK9', 'AK1 AK2(AK2 AK3(AK3 AK4) AK5) AK9'],
    ['999', '005010X231A1', 'AK1 AK2 IK3 CTX IK4 CTX IK5 AK9', 'AK1 AK2(AK2 IK3(IK3 CTX IK4(IK4 CTX)) IK5) AK9'],
  ])('nest X12 %s %s', (type, version, body, expected) => expect(nesting(x12(type, version, body))).toBe(expected));

  it.each([
    ['ORDERS:D:96A', 'BGM NAD RFF LIN QTY PRI UNS MOA', 'BGM SG2(NAD SG3(RFF)) SG25(LIN QTY SG28(PRI)) UNS MOA'],
    [
      'INVOIC:D:07A',
      'BGM PYT DTM LIN MOA TAX MOA UNS MOA TAX MOA',
      'BGM PYT(PYT DTM) SG25(LIN SG26(MOA) SG33(TAX MOA)) UNS SG48(MOA) SG50(TAX MOA)',
    ],
    [
      'DESADV:D:01B',
      'BGM CPS PAC PCI GIN LIN QTY CNT',
      'BGM SG10(CPS SG11(PAC SG13(PCI SG14(GIN))) SG15(LIN QTY)) CNT',
    ],
    ['CONTRL:D:3', 'UCI UCM UCS UCD', 'UCI SG1(UCM SG2(UCS UCD))'],
  ])('nest EDIFACT %s', (type, body, expected) => expect(nesting(edifact(type, body))).toBe(expected));

  it('can be picked by type and format', async () => {
    expect((await loadDictionary('builtin:orders,850')).transactionSets.map(({ id }) => id)).toEqual(['850', 'ORDERS']);
    expect((await loadDictionary('builtin', { format: 'swift' })).format).toBe('swift');
    await expect(loadDictionary('builtin:851')).rejects.toThrow('Expected one of 850');
  });
});

describe('inference', () => {
  it.each([
    ['W05 DTM N1 N3 N1 N3 LX W01 DTM LX W01 W76', 'W05 DTM N1(N1 N3) N1(N1 N3) LX(LX W01 DTM) LX(LX W01) W76'],
    ['B10 LX AT7 MS1 AT7 MS1 LX AT7 MS1', 'B10 LX(LX AT7(AT7 MS1) AT7(AT7 MS1)) LX(LX AT7(AT7 MS1))'],
    ['BHT HL*1**20 NM1 HL*2*1*22 NM1 EQ', 'BHT HL(HL NM1 HL(HL NM1 EQ))'],
  ])('finds the loops of %s', async (body, expected) => {
    const sample = x12('940', '004010', body);
    expect(nesting(sample, await inferDictionary([sample]))).toBe(expected);
  });

  it("keeps a starter layout's order and names, and none of the values", async () => {
    const dictionary = await inferDictionary([
      x12('850', '004010', 'BEG*00 PO1*1 DTM*SECRET'),
      x12('850', '004010', 'BEG PO1 REF*A:B^C'),
    ]);
    expect(nesting(x12('850', '004010', 'BEG PO1 REF DTM'), dictionary)).toBe('BEG PO1(PO1 REF DTM)');
    expect(dictionary.definitions.segments.find(({ id }) => id === 'REF').elements).toEqual([
      { position: 1, max: 'unbounded', components: [{ position: 1 }, { position: 2 }] },
    ]);
    expect(saveDictionary(dictionary)).not.toContain('SECRET');
  });

  it.each([
    ['text with a separator', x12('940', '004010', 'W05 NTE**10:30')],
    [
      "a partner's convention in ST03",
      Buffer.from(String(x12('940', '004010', 'W05')).replace(/ST\*940\*\w+/, '$&*OURS')),
    ],
    ['HL7 text with a separator', Buffer.from('MSH|^~\\&|||||||ORU^R01|1|P|2.5\rNTE|||10^3\r')],
  ])('gives a dictionary that serves its own sample: %s', async (_, sample) => {
    const faults = [];
    readEdi(sample, {
      dictionary: await inferDictionary([sample]),
      validate: true,
      onFault: (fault) => faults.push(fault),
    });
    expect(
      faults
        .filter(({ code, location }) => location.position > 1 || code === 'EDI_NO_LAYOUT')
        .map(({ reason }) => reason),
    ).toEqual([]);
  });

  it('learns XML', async () => {
    const { roots } = await inferDictionary([Buffer.from('<a><b id="1"/><b/></a>'), Buffer.from('<a><c/></a>')]);
    expect(roots).toEqual([
      { name: 'a', children: [{ name: 'b', max: 'unbounded', attributes: [{ name: 'id' }] }, { name: 'c' }] },
    ]);
  });

  it('refuses other samples', () => expect(inferDictionary([Buffer.from('a,b')])).rejects.toThrow('Expected samples'));
});

describe('XSD export', async () => {
  const elements = [
    { position: 1, usage: 'required', name: 'AT&T; <code>', codes: [{ value: 'A&B;' }] },
    { position: 2, maxLength: 3 },
    { position: 3, components: [{ position: 1, usage: 'required' }] },
  ];
  const level = {
    kind: 'loop',
    id: 'HL',
    hierarchical: true,
    recursive: true,
    children: [{ kind: 'segment', id: 'HL' }],
  };
  const children = [{ kind: 'segment', id: 'BEG', usage: 'required', elements }, level];
  const xsd = await exportXsd({ format: 'edi', transactionSets: [{ standard: 'x12', id: '850', children }] });
  const validator = XsdValidator.fromDoc(XmlDocument.fromString(xsd));
  const validate = (body) =>
    validator.validate(
      XmlDocument.fromString(
        `<X12><Interchange a="1"><Group><Transaction>${body}</Transaction></Group></Interchange></X12>`,
      ),
    );
  const code = '<BEG01>A&amp;B;</BEG01>';

  it.each([
    `<BEG>${code}<BEG03><BEG03_01>x</BEG03_01></BEG03></BEG>`,
    `<BEG>${code}<BEG03>no separators</BEG03></BEG>`,
    `<BEG>${code}</BEG><Loop_HL><HL><HL01>1</HL01></HL><Loop_HL><HL/></Loop_HL></Loop_HL>`,
  ])('accepts %s', (body) => expect(() => validate(body)).not.toThrow());

  it.each([
    ['<BEG><BEG01>C</BEG01></BEG>', 'enumeration'],
    [`<BEG>${code}<BEG02>long</BEG02></BEG>`, 'maxLength'],
    ['<Loop_HL/>', 'not expected'],
  ])('rejects %s', (body, message) => expect(() => validate(body)).toThrow(message));
});

it('refuses to export a namespace that is no URI', async () => {
  const exported = exportXsd({ format: 'xml', roots: [{ name: 'order', namespace: 'constructor' }] });
  await expect(exported).rejects.toThrow('The namespace "constructor" is not a URI.');
});
