import { describe, expect, it } from 'vitest';
import { FieldFormat, formatOfTag, knownTags, tagOfLine } from '../src/index.js';

function read(tag, raw) {
  const format = formatOfTag(tag);
  const values = format.read(raw)?.values;
  return (
    values && format.names.flatMap((name, at) => (values[at] === undefined ? [] : `${name}=${values[at]}`)).join(' ')
  );
}

describe('reading a field', () => {
  it.each([
    ['32A', '241231USD1500,25', 'Date=2024-12-31 Currency=USD Amount=1500.25'],
    ['32A', '800101DEM7,', 'Date=1980-01-01 Currency=DEM Amount=7'],
    ['32A', '790101EUR000,050', 'Date=2079-01-01 Currency=EUR Amount=0.050'],
    ['60F', 'D250102EUR000000001000,00 ', 'Mark=D Date=2025-01-02 Currency=EUR Amount=1000.00 SignedAmount=-1000.00'],
    ['62F', 'D250102EUR0,00', 'Mark=D Date=2025-01-02 Currency=EUR Amount=0.00 SignedAmount=0.00'],
    ['62F', 'C020315145000,00', 'Mark=C Date=2002-03-15 Amount=145000.00 SignedAmount=145000.00'],
    ['34F', 'PLN0', 'Currency=PLN Amount=0'],
    ['34F', 'CHFD50,5', 'Currency=CHF DebitCredit=D Amount=50.5'],
    ['19A', ':SETT//NOK12,5', 'Qualifier=SETT Currency=NOK Amount=12.5'],
    ['19A', ':SETT//NNOK12,5', 'Qualifier=SETT Currency=NOK Amount=-12.5'],
    ['93B', ':AVAI//FAMT/N99,', 'Qualifier=AVAI QuantityType=FAMT Balance=-99'],
    ['99A', ':DAAC//N007', 'Qualifier=DAAC Number=-007'],
    ['98E', ':PREP//20240229130218,5/N0530', 'Qualifier=PREP Date=2024-02-29 Time=130218 Fraction=5 UtcOffset=-0530'],
    ['13C', '/SNDTIME/1200+0100', 'Code=SNDTIME Time=1200 UtcOffset=+0100'],
    ['52A', 'LARKNL2A', 'Bic=LARKNL2A'],
    ['52A', '/DE89370400\nLARKNL2AXXX', 'PartyIdentifier=DE89370400 Bic=LARKNL2AXXX'],
    ['52A', '/D/123  \nLARKNL2A ', 'DebitCredit=D PartyIdentifier=123 Bic=LARKNL2A'],
    ['57D', '//FW021000021\nOAK BANK\nLEEDS', 'PartyIdentifier=/FW021000021 NameAndAddress=OAK BANK\nLEEDS'],
    ['53B', '/C', 'DebitCredit=C'],
    ['53B', 'LEEDS', 'Location=LEEDS'],
    ['59', '/12345', 'Account=12345'],
    ['59', 'ANN FERN\n/12 HIGH ST', 'NameAndAddress=ANN FERN\n/12 HIGH ST'],
    ['35B', 'ISIN XS0000000009\nOAK 2030', 'Isin=XS0000000009 Description=OAK 2030'],
    ['35B', '/US/123\nOAK 2030', 'Description=/US/123\nOAK 2030'],
    ['95R', ':BUYR/DTCYID/00355', 'Qualifier=BUYR Scheme=DTCYID Code=00355'],
  ])('%s %j', (tag, raw, expected) => expect(read(tag, raw)).toBe(expected));

  it.each([
    [
      'C1,NTRFA/1//B//2\nMORE',
      'Mark=C Amount=1 TransactionType=NTRF Reference=A/1 BankReference=B//2 Details=MORE',
      '1',
    ],
    ['DR6,00N024X', 'Mark=D FundsCode=R Amount=6.00 TransactionType=N024 Reference=X', '-6.00'],
    ['RDR6,NMSC', 'Mark=RD FundsCode=R Amount=6 TransactionType=NMSC', '6'],
    ['RC6,NMSC', 'Mark=RC Amount=6 TransactionType=NMSC', '-6'],
    ['ED6,NMSC', 'Mark=ED Amount=6 TransactionType=NMSC', '-6'],
    ['    C500NTRF10:05', 'Mark=C Amount=500 TransactionType=NTRF Reference=10:05', '500'],
    ['CR\n30,00 N062X', 'Mark=C FundsCode=R Amount=30.00 TransactionType=N062 Reference=X', '30.00'],
    ['DF2,00S   X', 'Mark=D FundsCode=F Amount=2.00 TransactionType=S Reference=X', '-2.00'],
    ['D0,42MCI0X', 'Mark=D Amount=0.42 TransactionType=MCI0 Reference=X', '-0.42'],
    ['C12.50NOV X', 'Mark=C Amount=12.50 TransactionType=NOV Reference=X', '12.50'],
  ])('the statement line %j', (rest, expected, signed) => {
    expect(read('61', `250102${rest}`)).toBe(`ValueDate=2025-01-02 ${expected} SignedAmount=${signed}`);
  });

  it.each([
    '1.234,56NTRFX',
    '1.234NTRFX',
    '1,234,56NTRFX',
    '1 234,56NTRFX',
    '1O0,00NTRFX',
    '1S0,00NTRFX',
    '-5,NTRFX',
    '12',
  ])('gives no amount for the doubtful %s', (rest) => expect(read('61', `250102C${rest}`)).toBeUndefined());

  it.each([
    ['2512310102', '2026-01-02'],
    ['2601021231', '2025-12-31'],
    ['2501010702', '2025-07-02'],
    ['2501010704', '2024-07-04'],
    ['2402280229', '2024-02-29'],
    ['1602300301', '2016-03-01'],
  ])('puts the entry date of %s in the nearest year', (dates, expected) => {
    expect(read('61', `${dates}C1,NTRFX`)).toContain(`EntryDate=${expected}`);
  });

  it('leaves out only the date that does not exist', () => {
    expect(formatOfTag('32A').read('250229EUR1,')).toEqual({
      values: [undefined, 'EUR', '1'],
      flaw: 'Expected a real day as Date, found "250229".',
    });
  });
});

describe('checking a field', () => {
  it.each([
    ['20', 'A'.repeat(16), undefined],
    ['20', 'A'.repeat(17), /Reference may have 16 characters, but "A+" has 17/],
    ['20', '', /format 16x/],
    ['70', 'A & B', /set X has no "&"/],
    ['77T', 'A & B\n{C', undefined],
    ['70', 'A\nB\nC\nD', undefined],
    ['70', 'A\nB\nC\nD\nE', /Narrative may have 4 lines/],
    ['70', 'A\n-B', /first line/],
    ['32B', 'EUR12345678901234,', undefined],
    ['32B', 'EUR12345678901234,5', /format/],
    ['32B', 'EUR12', /format/],
    ['32B', 'EUR,5', /format/],
    ['13D', '2501022460+0100', /time of day/],
    ['30', '251301', /real day/],
    ['59', '/123', /format/],
    ['61', '250102C1,S103REF', undefined],
    ['61', '250102C1,XTRFREF', /format/],
    ['53B', '/123\n', /format/],
  ])('%s %j', (tag, raw, expected) => {
    if (expected) expect(formatOfTag(tag).check(raw)).toMatch(expected);
    else expect(formatOfTag(tag).check(raw)).toBeUndefined();
  });
});

it('names every component of every format, each once', () => {
  for (const tag of knownTags) {
    const { names } = formatOfTag(tag);
    expect(new Set(names).size, tag).toBe(names.length);
    expect(names.join(), tag).not.toContain('Component');
  }
});

it.each(['[3!a', '3!a]', '3!q', '0x', '(.*)', '[N]3!a'])('refuses the notation %s', (notation) => {
  expect(() => new FieldFormat(notation)).toThrow(/Expected a field format/);
});

it('takes only a complete tag for one', () => {
  const lines = [':20:A', ':32A:', ':NS:1', ':30 sharp', ':940:', ':2:', ':32a:', ' :20:', ':KO:NR', ':99Z:', ':00:'];
  expect(lines.flatMap((line) => tagOfLine(line) ?? [])).toEqual(['20', '32A', 'NS', '99Z', '00']);
});
