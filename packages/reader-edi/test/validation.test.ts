import { expect, test } from 'vitest';
import { readEdi } from '../src/index.js';
import { edifact, hl7, x12 } from './documents.js';
import { dictionaryOf, loop, required, segment } from './layouts.js';

const elements = (...list) => ({ elements: list.map((element, index) => ({ position: index + 1, ...element })) });
const ruled = (id: string, kind: string) =>
  segment(id, { ...elements({}, {}, {}), rules: [{ kind, positions: [1, 2, 3] }] });

const dictionary = dictionaryOf([
  segment('BEG', {
    ...required,
    ...elements(
      { ...required, type: 'ID', codes: [{ value: '00' }] },
      { type: 'AN', minLength: 2, maxLength: 4 },
      { type: 'DT' },
      { type: 'TM' },
      { usage: 'forbidden' },
      { pattern: '^P\\d$' },
    ),
  }),
  segment('DTP', elements({ id: '1250' }, { id: '1251' })),
  segment('OLD', { usage: 'forbidden' }),
  loop(
    'PO1',
    { ...required, max: 1 },
    segment(
      'PO1',
      elements(
        { type: 'N', maxLength: 2 },
        { type: 'R', maxLength: 3 },
        { components: elements(required, { maxLength: 1 }).elements },
      ),
    ),
    segment('EB', { ...required, ...elements({ ...required, min: 2, max: 3, maxLength: 1 }) }),
  ),
  ...Object.entries({
    RP: 'paired',
    RR: 'required',
    RE: 'exclusion',
    RC: 'conditional',
    RL: 'listConditional',
    RS: 'single',
    RF: 'firstOnly',
  }).map(([id, kind]) => ruled(id, kind)),
]);

const BODY =
  'BEG*00*AB*20240229*2359**P1~DTP*D8*20260105~PO1*-12*-1.25*A:B~EB*1^2~RP*1*1*1~RR**1~RE*1~RC**1~RL*1**1~RS**1~RF**1*1';
const withBody = (body: string) => x12(...body.split('~'));
const VALID = withBody(BODY);

function faultsOf(input: string, options = { dictionary }): string[] {
  const faults = [];
  readEdi(input, { ...options, validate: true, onFault: (fault) => faults.push(fault) });
  return faults.map(({ code, location: { segment, position = '-', element, repetition, component, subcomponent } }) =>
    [
      code.slice(4),
      segment,
      position,
      [element, component, subcomponent].filter(Boolean).join(':') + (repetition ? `^${repetition}` : ''),
    ]
      .join(' ')
      .trim(),
  );
}

test('the valid file has no fault', () => {
  expect(faultsOf(VALID)).toEqual([]);
});

test.each([
  ['BEG*00', 'BEG*', 'MISSING_ELEMENT BEG 2 1'],
  ['BEG*00', 'BEG*01', 'BAD_CODE BEG 2 1'],
  ['*AB*', '*A*', 'TOO_SHORT BEG 2 2'],
  ['*AB*', '*ABCDE*', 'TOO_LONG BEG 2 2'],
  ['*AB*', '*A\x07*', 'BAD_CHARACTER BEG 2 2'],
  ['*AB*', '*AB:C*', 'TOO_MANY_COMPONENTS BEG 2 2:2'],
  ['20240229', '20250229', 'BAD_DATE BEG 2 3'],
  ['2359', '2400', 'BAD_TIME BEG 2 4'],
  ['**P1', '*X*P1', 'FORBIDDEN_ELEMENT BEG 2 5'],
  ['*P1', '*Q1', 'BAD_PATTERN BEG 2 6'],
  ['*P1', '*P1**X', 'TOO_MANY_ELEMENTS BEG 2 8'],
  ['D8*', 'RD8*', 'BAD_DATE DTP 3 2'],
  ['-12', '1.2', 'BAD_NUMBER PO1 4 1'],
  ['-1.25', '1,25', 'BAD_NUMBER PO1 4 2'],
  ['-1.25', '11.25', 'TOO_LONG PO1 4 2'],
  ['A:B', ':B', 'MISSING_ELEMENT PO1 4 3:1'],
  ['A:B', 'A:BB', 'TOO_LONG PO1 4 3:2'],
  ['A:B', 'A:B:C', 'TOO_MANY_COMPONENTS PO1 4 3:3'],
  ['1^2', '1', 'TOO_FEW_REPETITIONS EB 5 1'],
  ['1^2', '1^2^3^4', 'TOO_MANY_REPETITIONS EB 5 1^4'],
  ['1^2', '1^22', 'TOO_LONG EB 5 1^2'],
  ['RP*1*1*1', 'RP*1**1', 'MISSING_CONDITIONAL RP 6 2'],
  ['RR**1', 'RR', 'MISSING_CONDITIONAL RR 7 1'],
  ['RE*1', 'RE*1**1', 'EXCLUDED_ELEMENT RE 8 3'],
  ['RC**1', 'RC*1*1', 'MISSING_CONDITIONAL RC 9 3'],
  ['RL*1**1', 'RL*1', 'MISSING_CONDITIONAL RL 10 2'],
  ['RS**1', 'RS**1*1', 'EXCLUDED_ELEMENT RS 11 3'],
  ['RF**1*1', 'RF*1*1', 'EXCLUDED_ELEMENT RF 12 2'],
  [/BEG.*?~/, '', 'MISSING_SEGMENT BEG 2'],
  ['EB*1^2~', '', 'MISSING_SEGMENT EB 5'],
  [/PO1.*2~/, '', 'MISSING_SEGMENT PO1 4'],
  [/DTP.*?~/, '$&$&', 'TOO_MANY_SEGMENTS DTP 4'],
  [/PO1.*2~/, '$&$&', 'TOO_MANY_LOOPS PO1 6'],
  ['PO1', 'OLD~PO1', 'FORBIDDEN_SEGMENT OLD 4'],
  ['PO1', 'XYZ~PO1', 'UNKNOWN_SEGMENT XYZ 4'],
  ['EB', 'DTP~EB', 'UNEXPECTED_SEGMENT DTP 5'],
])('%s as %j gives %s', (from, to, fault) => {
  expect(faultsOf(withBody(BODY.replace(from, to)))).toEqual([fault]);
});

test.each([
  ['SE*13', 'SE*14', 'WRONG_COUNT SE 13 1'],
  ['SE*13*0001', 'SE*13*0002', 'WRONG_CONTROL_NUMBER SE 13 2'],
  ['GE*1', 'GE*2', 'WRONG_COUNT GE - 1'],
  ['IEA*1*000000007', 'IEA*1*000000008', 'WRONG_CONTROL_NUMBER IEA - 2'],
  ['SE*13*0001~', '', 'MISSING_TRAILER SE 13'],
  ['GE*1*3~', '', 'MISSING_TRAILER GE -'],
  [/ISA.*?~(.*)IEA.*/, '$1', 'MISSING_HEADER ISA -'],
  ['*260105*', '*261305*', 'BAD_DATE ISA - 9'],
  ['ST*850', 'ST*855', 'NO_LAYOUT ST 1'],
  [/(ST\*.*)GE\*1/, '$1$1GE*2', 'DUPLICATE_CONTROL_NUMBER ST 1 2'],
])('in the envelope, %s as %j gives %s', (from, to, fault) => {
  expect(faultsOf(VALID.replace(from, to), { dictionary: fault.includes('HEADER') ? undefined : dictionary })).toEqual([
    fault,
  ]);
});

test('every fault is listed, and without onFault the run ends with them all', () => {
  const input = VALID.replace('BEG*00*AB', 'BEG*01*A').replace('GE*1', 'GE*2');
  expect(() => readEdi(input, { dictionary, validate: true })).toThrow(/3 faults.*BEG01.*BEG02.*GE01/s);
});

test('EDIFACT numbers take either decimal mark, and a DTM follows its format', () => {
  const moment = { components: elements({}, { id: '2380' }, { id: '2379' }).elements };
  const orders = dictionaryOf(
    [segment('DTM', elements(moment)), segment('MOA', elements({ type: 'R' }, { type: 'R' }))],
    { standard: 'edifact', id: 'ORDERS' },
  );
  expect(faultsOf(edifact('DTM+2:20260105:102', 'MOA+1,5+1.5'), { dictionary: orders })).toEqual([]);
  expect(faultsOf(edifact('DTM+2:20260105:203'), { dictionary: orders })).toEqual(['BAD_DATE DTM 2 1:2']);
});

test('HL7 has subcomponents, nulls and partial timestamps', () => {
  const nested = { components: [{ position: 1, components: elements({}, { type: 'R' }).elements }] };
  const results = dictionaryOf([segment('OBX', { ...required, ...elements({ type: 'DTM', max: 4 }, nested) })], {
    standard: 'hl7',
    id: 'ORU',
  });
  const faults = (...body) => faultsOf(hl7(...body), { dictionary: results });
  expect(faults('OBX|2026~""~2026010509~20260105093000.12-0500|a&+1.5')).toEqual([]);
  expect(faults('OBX|20261|a&b')).toEqual(['BAD_DATE OBX 2 1', 'BAD_NUMBER OBX 2 2:1:2']);
  expect(faults()).toEqual(['MISSING_SEGMENT OBX 2']);
});
