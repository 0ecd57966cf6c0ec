import { checkDictionary, combineDictionaries } from '@transloom/dictionary-model';
import { readSwift, swiftStructure } from '@transloom/reader-swift';
import { toPlainObject } from '@transloom/stream-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeSwift } from '../../writer-swift/dist/index.js';
import { loadDictionary, saveDictionary } from '../src/index.js';
import { swiftStandard } from '../src/swift/standard.js';
import { swiftStarter } from '../src/swift/starters.js';

const dictionary = swiftStandard();
const fail = ({ reason }) => expect.unreachable(reason);

/** A message from fields that are parted by `|`. */
function message(type, fields) {
  const lines = `:${fields.replaceAll('|', '\n:')}\n-`;
  const [number, flag] = type.split(' ');
  const headers = `{1:F01LARKNL2AAXXX0000000000}{2:I${number}FERNUS33XXXXN}${flag ? `{3:{119:${flag}}}` : ''}`;
  return type ? `${headers}{4:\n${lines}}\n` : `${lines}\n`;
}

const messagesOf = (text, options) =>
  toPlainObject(readSwift(text, { dictionary, onWarning: fail, ...options })).Message;
const blockOf = (type, fields, options) => messagesOf(message(type, fields), options)[0].Block4;
const write = (messages, options) => writeSwift(messages, { lineEnd: 'lf', onWarning: fail, ...options }).toString();

function faults(type, fields, options = { validate: true }) {
  const found = [];
  readSwift(message(type, fields), {
    dictionary,
    onFault: ({ reason }) => found.push(reason),
    onWarning() {},
    ...options,
  });
  return found;
}

const payment = (number, more = '') => `21:T${number}|32B:EUR${number},|${more}59:/${number}\nBO OAK|71A:SHA`;
const MT101 = `20:A|28D:1/1|30:260105|${payment(1)}|${payment(2, '57A:FERNDEFF|')}`;
const MT103 = '20:A|23B:CRED|32A:260105EUR5,|50K:ANN FERN|59:/1\nBO OAK|71A:SHA';
const MT202 = '20:A|21:B|32A:260105EUR5,|52A:LARKNL2A|58A:FERNDEFF';
const COVER = `${MT202}|50K:ANN FERN|52A:OAKKGB2L|59:BO OAK`;
const statement = (narrative) => `20:A|25:1|28C:1|60F:C260104EUR1,|61:260105C1,NTRFX|86:${narrative}|62F:C260105EUR2,`;
const block = (name, fields) => `16R:${name}|${fields}|16S:${name}`;
const ISIN = '35B:ISIN XS0000000017';
const LINK = block('LINK', '20C::RELA//B');
const general = (more = '') => block('GENL', `20C::SEME//A|23G:NEWM${more}`);
const report = (date) =>
  block('GENL', `28E:1/ONLY|20C::SEME//A|23G:NEWM|${date}|22F::STBA//SETT|97A::SAFE//1|17B::ACTI//Y`);
const settlement = (type) =>
  [
    general(type >= 544 ? `|${LINK}` : ''),
    block('TRADDET', `98A::SETT//20260105|${ISIN}`),
    block('FIAC', '36B::SETT//UNIT/5,|97A::SAFE//1'),
    block('SETDET', `22F::SETR//TRAD|${block('SETPRTY', '95P::PSET//FERNDEFF')}|${block('AMT', '19A::SETT//EUR5,')}`),
  ].join('|');
const DEAL = '22C:FERNFF0011LARK2A|82A:LARKNL2A|87A:FERNDEFF|15B:';

describe('the SWIFT layouts of standard', () => {
  it('are sound, and survive their file', async () => {
    expect(checkDictionary(dictionary)).toEqual([]);
    expect(await loadDictionary(Buffer.from(saveDictionary(dictionary)))).toEqual(dictionary);
    expect(combineDictionaries([swiftStarter(), dictionary]).detailed).toBe(true);
  });

  it.each([
    ['101', MT101],
    ['', MT101],
    ['202 COV', COVER],
    ['200', '20:A|32A:260105EUR5,|57A:FERNDEFF'],
    ['210', '20:A|30:260105|21:B|32B:EUR5,|50:ANN FERN|21:C|32B:EUR6,|52A:LARKNL2A'],
    [
      '300',
      `15A:|20:A|22A:NEWT|${DEAL}|30T:20260105|30V:20260107|36:1,1|32B:EUR10,|57A:LARKNL2A|33B:USD11,|57A:FERNDEFF`,
    ],
    [
      '320',
      `15A:|20:A|22A:NEWT|22B:CONF|${DEAL}|17R:L|30T:20260105|30V:20260107|30P:20260207|32B:EUR9,|34E:NEUR1,|37G:2,|` +
        '14D:ACT/360|38J:M001|15C:|57A:LARKNL2A|15D:|57A:FERNDEFF',
    ],
    ['535', `${report('98A::STAT//20260105')}|${block('SUBSAFE', block('FIN', `${ISIN}|93B::AGGR//UNIT/5,`))}`],
    [
      '536',
      `${report('69A::STAT//20260101/20260105')}|${block('SUBSAFE', block('FIN', `${ISIN}|${block('TRAN', LINK)}`))}`,
    ],
    ...[540, 541, 542, 543, 544, 545, 546, 547].map((type) => [String(type), settlement(type)]),
    ['548', general(`|${LINK}|${block('STAT', `25D::MTCH//NMAT|${block('REAS', '24B::NMAT//CMIS')}`)}`)],
    [
      '564',
      `${general('|22F::CAEV//DVCA|25D::PROC//COMP')}|${block('USECU', `${ISIN}|${block('ACCTINFO', '97C::SAFE//GENR')}`)}|` +
        block('CAOPTN', '13A::CAON//001|22F::CAOP//CASH|17B::DFLT//Y|92J::GRSS//TXBL/USD0,2575/ACTU'),
    ],
    [
      '700',
      '27:1/1|40A:IRREVOCABLE|20:A|31C:260105|40E:UCP LATEST VERSION|31D:260601UTRECHT|50:ANN FERN|59:BO OAK|32B:EUR5,|' +
        '39A:10/10|41A:FERNDEFF\nBY PAYMENT|45A:+20 CRATES; 5% SPARE\n+CIF|49:WITHOUT',
    ],
    [
      '760',
      '15A:|27:1/1|22A:ISSU|15B:|20:A|30:260105|22D:DGAR|40C:URDG|23B:OPEN|52A:LARKNL2A|59:BO OAK|32B:EUR5,|77U:TERMS',
    ],
    ['900', '20:A|21:B|25:1|32A:260105EUR5,'],
    ['910', '20:A|21:B|25:1|32A:260105EUR5,|50F:/1\n1/ANN FERN\n3/NL/UTRECHT'],
    ['999', '20:A|79:HELLO'],
  ])('pass an MT%s, which is written back from objects, with or without Raw', (type, fields) => {
    const text = message(type, fields);
    const messages = messagesOf(text, { validate: true, onFault: fail });
    expect(write(messages)).toBe(text);
    const withoutRaw = JSON.stringify(messages, (key, value) =>
      key === 'Raw' && value && value !== 'COV' ? undefined : value,
    );
    expect(write(JSON.parse(withoutRaw), { dictionary, validate: true })).toBe(text);
  });

  it("keep each payment's fields together, where builtin leaves them flat", () => {
    const { Sequence_B: payments } = blockOf('101', MT101);
    expect(payments.map(({ F21, F57A }) => [F21.Reference, F57A?.Bic])).toEqual([
      ['T1', undefined],
      ['T2', 'FERNDEFF'],
    ]);
    expect(blockOf('101', `20:A|28D:1/1|30:260105|${payment(1)}`).Sequence_B).toHaveLength(1);
    expect(blockOf('101', MT101, { dictionary: swiftStarter() }).F21).toHaveLength(2);
    for (const type of ['202 COV', '202', '']) {
      expect(blockOf(type, COVER)).toMatchObject({
        F52A: { Bic: 'LARKNL2A' },
        Sequence_B: { F52A: { Bic: 'OAKKGB2L' } },
      });
    }
  });

  it('warn where a payment lacks the field that opens it', () =>
    expect(() => blockOf('101', MT101.replace('21:T2|', ''))).toThrow('already has a field 32B'));

  it('give paths', () => {
    const path = ['Message', 'Block4', 'Entry', 'F86', 'Counterparty'];
    const find = (layouts) =>
      path.reduce((at, name) => at.children.find((each) => each.name === name), swiftStructure(layouts));
    expect([find(dictionary)?.name, find(swiftStarter())]).toEqual(['Counterparty', undefined]);
  });

  it('leave out a sequence that a mapping leaves empty', () => {
    const node = (name, ...children) => ({ name, children, rule: name });
    const text = node('Block4', node('Seq_GENL', node('Seq_LINK', node('F20C')), { name: 'F23G', text: 'NEWM' }));
    expect(write(node('SWIFT', node('Message', text)), { dictionary })).toBe(':16R:GENL\n:23G:NEWM\n:16S:GENL\n-\n');
  });
});

describe('the details of a field', () => {
  const IBAN = 'NL91ABNA0417164300';
  const detailsOf = (narrative) => {
    const entries = Object.entries(blockOf('', statement(narrative)).Entry[0].F86[0]);
    return Object.fromEntries(entries.filter(([name]) => name !== 'Raw' && name !== 'Narrative'));
  };
  const party = { Counterparty: 'Lark BV', Iban: IBAN, Bic: 'LARKNL2A' };
  const cases = [
    [
      `166?00GUTSCHRIFT?20EREF+E1?21OAMT+11,85 SVWZ+Rechnung 47?2211?30LARKNL2A?31${IBAN}?32Lark BV?60 Mai`,
      {
        ...party,
        TransactionCode: '166',
        PostingText: 'GUTSCHRIFT',
        EndToEndReference: 'E1',
        OriginalAmount: '11.85',
        Remittance: 'Rechnung 4711 Mai',
      },
    ],
    [
      '051?20Kunde 12?2134 Miete?3010020030?31234567',
      { TransactionCode: '051', Remittance: 'Kunde 12 34 Miete', BankCode: '10020030', Account: '234567' },
    ],
    [
      `/TRTP/SEPA OVERBOEKING/IBAN/${IBAN}/BIC/LARKNL2A/NAME/Lark BV/REMI/1/2 a/NAME/b/EREF/E1`,
      { ...party, PostingText: 'SEPA OVERBOEKING', Remittance: '1/2 a/NAME/b', EndToEndReference: 'E1' },
    ],
    [
      `/MARF/M1//CSID/C1//CNTP/${IBAN}/LARKNL2A/Lark A/S///REMI/USTD//Huur//PURP/OTHR/`,
      {
        ...party,
        Counterparty: 'Lark A/S',
        MandateReference: 'M1',
        CreditorId: 'C1',
        Remittance: 'Huur',
        Purpose: 'OTHR',
      },
    ],
    [
      `/CNTP/${IBAN}/LARKNL2A/Lark BV/Utrecht//REMI/STRD/CUR/123/`,
      { ...party, Town: 'Utrecht', Remittance: '123', CreditorReference: '123' },
    ],
    [
      '/ULTD//NAME/Ann/BENM//NAME/Bo/ADDR/Dam 1/REMI//ISDT/2026-01-05',
      { Counterparty: 'Bo', Beneficiary: 'Bo', Address: 'Dam 1', UltimateDebtor: 'Ann', SettlementDate: '2026-01-05' },
    ],
    ['/OWN/1/NAME/Bo', { Counterparty: 'Bo' }],
    [`/CNTP/${IBAN}/LARKNL2A/Lark BV///ULTC/Ann/77/`, { ...party, UltimateCreditor: 'Ann' }],
    ['/ORDP//NAME/Ann/BENM//NAME/Bo', { OrderingParty: 'Ann', Beneficiary: 'Bo' }],
    ['000>100123456789>20HUUR M>21EI>310987654321', { Account: '0123456789', Remittance: 'HUUR MEI' }],
    ['Paid?20 times /NAME/ unknown', {}],
  ];

  it.each(cases)('are read from %s wherever its lines break, and written', (text, expected) => {
    const breaksAnywhere = fc.property(fc.integer({ min: 1, max: text.length - 2 }), (at) => {
      expect(detailsOf(`${text.slice(0, at)}\n${text.slice(at)}`)).toEqual(expected);
    });
    fc.assert(breaksAnywhere, { seed: 20, numRuns: 25 });
    const written = write([{ Block4: { Entry: { F61: '260105C1,NTRFX', F86: expected } } }]);
    expect(messagesOf(written)[0].Block4.Entry[0].F86?.[0] ?? {}).toMatchObject(expected);
  });

  it.each([
    [{ Raw: '/NAME/Ann', Counterparty: 'Bo' }, 'Counterparty is "Bo"'],
    [{ Narrative: '/NAME/Ann', Counterparty: 'Bo' }, 'Counterparty is "Bo"'],
    [{ Counterparty: 'Bo', Remittance: `a/IBAN/${IBAN}` }, 'Remittance is'],
    [{ TransactionCode: '166', Counterparty: 'B'.repeat(55) }, 'Counterparty is'],
    [{ Iban: [IBAN, IBAN] }, 'room for one Iban'],
  ])('are refused where %j would not read back', (F86, reason) =>
    expect(() => write([{ Block4: { F86 } }])).toThrow(reason),
  );

  it('are read from and written to 50F and 59F', () => {
    const fields =
      '50F:CCPT/NL/X1\n1/ANN FERN\n4/19800229\n5/NL/DELFT|59F:/12\n1/BO OAK\n1/AND SONS\n2/DAM 1\n3/NL/UTRECHT';
    const F50F = {
      IdentifierCode: 'CCPT',
      IdentifierCountry: 'NL',
      Identifier: 'X1',
      Name: 'ANN FERN',
      BirthDate: '1980-02-29',
      BirthCountry: 'NL',
      BirthPlace: 'DELFT',
    };
    const F59F = { Account: '12', Name: 'BO OAK\nAND SONS', Address: 'DAM 1', Country: 'NL', Town: 'UTRECHT' };
    expect(blockOf('103', fields)).toMatchObject({ F50F, F59F });
    expect(write([{ Block4: { F50F, F59F } }])).toBe(message('', fields));
    expect(blockOf('103', '59F:1/BO OAK\nAND SONS').F59F.Name).toBeUndefined();
  });

  it("include an IBAN on an entry's second line", () => {
    const ibanOf = (line) => blockOf('', statement('X').replace('NTRFX', `NTRFX\n${line}`)).Entry[0].F61.Iban;
    expect([IBAN, IBAN.replace('91', '92'), 'P001234567'].map(ibanOf)).toEqual([IBAN, undefined, undefined]);
  });

  it('include rates only under standard', () => {
    const rateOf = (options) => blockOf('566', '92F::GRSS//USD0,25', options).F92F[0];
    expect(rateOf()).toMatchObject({ Qualifier: 'GRSS', Currency: 'USD', Amount: '0.25' });
    expect(rateOf({ dictionary: swiftStarter() })).toEqual({ Raw: ':GRSS//USD0,25' });
  });
});

describe('the checks of standard', () => {
  const changed = (...pairs) => pairs.reduce((text, [from, to]) => text.replace(from, to), MT103);
  const before = (tag, more) => [`|${tag}:`, `|${more}|${tag}:`];
  const instructed = before('50K', '33B:EUR5,');
  const priority = ['CRED', 'SPRI'];

  it.each(['I103FERNDEFFXXXXN', 'O1031200260105FERNDEFFAXXX00000000002601051200N'])(
    'find rule D49 with %s',
    (header) => {
      const rules = (fields) => {
        const found = [];
        const text = `{1:F01LARKNL2AAXXX0000000000}{2:${header}}{4:\n:${fields.replaceAll('|', '\n:')}\n-}`;
        readSwift(text, {
          dictionary,
          validate: true,
          onFault: ({ reason }) => found.push(/rule (\w+)/.exec(reason)[1]),
        });
        return found;
      };
      expect([MT103, changed(before('50K', '33B:EUR5,'))].map(rules)).toEqual([['D49'], []]);
    },
  );

  it.each([
    ['', changed(['EUR5,', 'KWD5,125'], before('50K', '33B:JPY9,|36:0,5'))],
    ['C03', changed(['EUR5,', 'JPY5,5'])],
    ['C03', changed(['EUR5,', 'EUR5,001'])],
    ['T52', changed(['EUR', 'EUX'])],
    ['T26', changed(['20:A', '20:A//B'])],
    ['T56', changed(['59:/1\nBO OAK', '59F:/1\n1/BO OAK\n2/DAM 1'])],
    ['D75', changed(before('50K', '33B:USD5,'))],
    ['D75', changed(before('50K', '36:1,'))],
    ['C81', changed(before('59', '56A:LARKNL2A'))],
    ['E06', changed(before('59', '55A:LARKNL2A'))],
    ['E13', changed(instructed, ['SHA', 'OUR|71F:EUR1,'])],
    ['D50', changed(instructed, ['SHA', 'SHA|71G:EUR1,'])],
    ['E15', changed(['SHA', 'BEN'])],
    ['D51', changed(['SHA', 'SHA|71F:EUR1,'])],
    ['C02', changed(instructed, ['SHA', 'OUR|71G:USD1,'])],
    ['D57', changed(instructed, ['SHA', 'OUR|71G:EUR0,'])],
    ['D67', changed(before('32A', '23E:SDVA|23E:HOLD'))],
    ['D98', changed(before('32A', '23E:INTC|23E:SDVA'))],
    ['E46', changed(before('32A', '23E:INTC|23E:INTC'))],
    ['D97', changed(before('32A', '23E:INTC/NOW'))],
    ['E18', changed(before('32A', '23E:CHQB'))],
    ['E44', changed(before('32A', '23E:TELI'))],
    ['E45', changed(before('32A', '23E:PHON'))],
    ['E01', changed(priority, before('32A', '23E:HOLD'))],
    ['E02', changed(['CRED', 'SSTD|23E:SDVA'])],
    ['E03', changed(priority, before('59', '53D:LARK BANK'))],
    ['E04', changed(priority, before('59', '53B:LEEDS'))],
    ['E05', changed(priority, before('59', '54B:LEEDS'))],
    ['E09', changed(priority, before('59', '57D:LARK BANK'))],
    ['E16', changed(priority, before('59', '56A:LARKNL2A|57A:FERNDEFF'))],
    ['E10', changed(priority, ['/1\n', ''])],
  ])('find rule %j in %j, which builtin does not', (rule, fields) => {
    expect(faults('103', fields).map((reason) => /rule (\w+)/.exec(reason)?.[1])).toEqual(rule ? [rule] : []);
    expect(faults('103', fields, { validate: true, dictionary: swiftStarter() })).toEqual([]);
  });

  it('judge each sequence of a cover payment alone, and an entry by the currency of its statement', () => {
    const cover = COVER.replace('|58A', '|57A:OAKKGB2L|58A').replace('|59', '|56A:LARKNL2A|59');
    expect(faults('202 COV', cover)).toEqual([expect.stringContaining('C68')]);
    expect(faults('940', statement('X').replace('C1,N', 'C1,000N'))).toEqual([expect.stringContaining('C03')]);
  });

  it.each([
    [statement('Müller'), []],
    [statement('Müller').replace('EUR2,', 'EUR3,'), ['add up to 2.00']],
    [statement('X').replace('C1,N', 'C1.000N'), ['no amount can be read']],
    [statement('X').replace(/\|62F.*/, ''), ['no closing balance']],
    [statement('X').replace(/\|60F[^|]*/, ''), ['no opening balance']],
  ])('can be narrowed to the balances of %j', (fields, expected) =>
    expect(faults('', fields, { check: 'balances' })).toEqual(expected.map((text) => expect.stringContaining(text))),
  );
});
