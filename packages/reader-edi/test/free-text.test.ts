import { describe, expect, test } from 'vitest';
import { all, bodyOf, hl7, read, readOnce, x12 } from './documents.js';
import { dictionaryOf, segment } from './layouts.js';

/** The name and the text of each value below the elements that match. */
function valuesOf(outcome, names: RegExp): string[] {
  const leaves = ({ name, text, children }) => children?.flatMap(leaves) ?? [`${name}=${text}`];
  return all(outcome.tree, names).flatMap(leaves);
}

describe('X12 text', () => {
  test.each([
    ['MSG*DELIVER AT 10:30', 'MSG01', 'DELIVER AT 10:30'],
    ['NTE*GEN*ATTENTION:', 'NTE02', 'ATTENTION:'],
    ['PER*IC**UR*https://shop.example/a', 'PER04', 'https://shop.example/a'],
    ['PID*F****:5 M^2, CAFÉ', 'PID05', ':5 M^2, CAFÉ'],
    ['PO1*1*2*EA***VP*A*BP*B:7', 'PO109', 'B:7'],
    ['CTB*OR*NO DELIVERY AFTER 16:00', 'CTB02', 'NO DELIVERY AFTER 16:00'],
    ['BPR*C*10*C*ACH*CTX*01*1*DA*77:01', 'BPR09', '77:01'],
    ['SV3*AD:D0120*40*****TOOTH 3:DISTAL', 'SV307', 'TOOTH 3:DISTAL'],
  ])('%s stays whole', (sent, name, value) => {
    const outcome = read(x12(sent));
    expect(valuesOf(outcome, new RegExp(`^${name}$`))).toEqual([`${name}=${value}`]);
    expect(outcome.warnings).toEqual([]);
  });

  test.each(['CALL AT 10:30', 'NOTE: FRAGILE', 'https://shop.example', '09:15', 'CAFÉ NORD:2'])(
    '%s in an unknown segment is split with one warning, which a dictionary settles',
    (text) => {
      const input = x12(`ZZA*1*${text}`, `ZZA*2*${text}`);
      expect(read(input).warnings).toMatchObject([
        { code: 'EDI_TEXT_SPLIT', location: { segment: 'ZZA', element: 2 } },
      ]);
      for (const element of [{ type: 'AN' }, { components: [{ position: 1 }, { position: 2 }] }]) {
        const dictionary = dictionaryOf([segment('ZZA', { max: 2, elements: [{ position: 2, ...element }] })]);
        expect(readOnce(input, { dictionary }).warnings).toEqual([]);
      }
    },
  );

  test.each(['UM*HS*I*2*11:B', 'EQ**HC:99213:::::OFFICE VISIT', 'CTX*SITUATIONAL TRIGGER:A', 'ZZA*TWO WORDS*A:1'])(
    'is not suspected in %s',
    (sent) => expect(read(x12(sent)).warnings).toEqual([]),
  );

  test('leaves the composites beside it alone', () => {
    expect(valuesOf(read(x12('CLM*A:1*9***11:B:1', 'CLM*A2*9***12:B')), /^CLM0[15]$/)).toEqual([
      ...['CLM01=A:1', 'CLM05_01=11', 'CLM05_02=B', 'CLM05_03=1'],
      ...['CLM01=A2', 'CLM05_01=12', 'CLM05_02=B'],
    ]);
  });

  test('is what a dictionary says it is', () => {
    const dictionary = dictionaryOf([
      segment('ZZA', { elements: [{ position: 1, type: 'AN' }] }),
      segment('REF', { elements: [{ position: 2, components: [{ position: 1 }, { position: 2 }] }] }),
    ]);
    const outcome = readOnce(x12('ZZA*10:30', 'REF**A:B*C:D'), { dictionary });
    expect(valuesOf(outcome, /^(ZZA|REF)\d\d$/)).toEqual(['ZZA01=10:30', 'REF02_01=A', 'REF02_02=B', 'REF03=C:D']);
  });

  test('is unescaped too', () => {
    expect(valuesOf(readOnce(x12('MSG*2\\*3:6'), { escapeCharacter: '\\' }), /^MSG01$/)).toEqual(['MSG01=2*3:6']);
  });

  test('keeps to the limit on a value', () => {
    const outcome = readOnce(x12(`MSG*${'ABC:'.repeat(100)}`), {}, { limits: { valueLength: 200 } });
    expect(outcome.error?.reason).toContain('valueLength');
  });
});

test.each([
  ['NTE|1||R&D 10^3 \\T\\~next', 'NTE(NTE01=1, NTE03=R&D 10^3 &, NTE03=next)'],
  ['OBX||TX|||10^3 H&E', 'OBX(OBX02=TX, OBX05=10^3 H&E)'],
  ['OBX||ST|||H&E', 'OBX(OBX02=ST, OBX05=H&E)'],
  ['OBX||ST|||P^Positive', 'OBX(OBX02=ST, OBX05(OBX05_01=P, OBX05_02=Positive))'],
  ['OBX||CE|||P^Positive', 'OBX(OBX02=CE, OBX05(OBX05_01=P, OBX05_02=Positive))'],
  ['OBR|CS^Culture & count', 'OBR(OBR01(OBR01_01=CS, OBR01_02=Culture & count))'],
  ['PID|^LAB &1.2', 'PID(PID01(PID01_02(PID01_02_01=LAB , PID01_02_02=1.2)))'],
])('HL7 text with bare separators: %s', (sent, outline) => {
  expect(bodyOf(read(hl7(sent)))).toEqual([outline]);
});
