import { runStagesSync } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import { describe, expect, test } from 'vitest';
import { ediWriter } from '../src/index.js';
import { edifact, gs, hl7, isa, message, msh, node, segment, transaction, unb, write, x12 } from './trees.js';

const ISA =
  'ISA*00*          *00*          *ZZ*MILL           *ZZ*SHOP           *260105*0930*^*00501*000000001*0*T*:~';
const UNB = "UNB+UNOC:3+MILL+SHOP+260105:0930+1'";

function warningsOf(tree, options = {}): string[] {
  const codes = [];
  write(tree, { ...options, onWarning: ({ code }) => codes.push(code) });
  return codes;
}

describe('X12', () => {
  const tree = x12(
    node('Loop_N1', segment('N1', 'ST', '', 'A', ''), node('Loop_SV', segment('SV1', ['HC', '', '25', '']))),
  );

  test('the ISA is padded, loops are flattened, and trailers and numbers are filled in', () => {
    expect(ISA).toHaveLength(106);
    expect(write(tree)).toBe(
      `${ISA}GS*PO*MILL*SHOP*20260105*0930*1*X*005010~ST*850*0001~N1*ST**A~SV1*HC::25~SE*4*0001~GE*1*1~IEA*1*000000001~`,
    );
  });

  test('any subtree may come as one node or as events', () => {
    for (const depth of [1, 4, 6, Infinity]) {
      expect(runStagesSync({ writer: ediWriter.stage({}) }, [treeToEvents(tree, depth)]).bytes.toString()).toBe(
        write(tree),
      );
    }
  });

  test('names place elements, whatever their order', () => {
    const composite = node('EB02', node('EB02_02', 'b'), node('EB02_01', 'a'));
    const comment = { name: '#comment', kind: 'comment', text: 'no' };
    expect(write(x12(node('EB', node('EB03', '1'), comment, composite, node('EB03', '2'))))).toContain('~EB**a:b*1^2~');
  });

  test('segments need no containers', () => {
    expect(write(node('Out', isa(), gs, segment('ST', '850'), segment('ST', '850'), segment('SE'), gs))).toContain(
      '~ST*850*0001~SE*2*0001~ST*850*0002~SE*2*0002~GE*2*1~GS*PO*MILL*SHOP*20260105*0930*2*X*005010~GE*0*2~IEA*2*000000001~',
    );
  });

  test("the caller's control numbers take the place of the tree's, in trailers too", () => {
    const numbered = node('Transaction', segment('ST', '850', '0005'), segment('SE', '2', '0005'));
    const two = node('X12', isa(), gs, numbered, transaction());
    expect(write(two)).toContain('ST*850*0005~SE*2*0005~ST*850*0006~');
    const controlNumber = (level) => (level === 'group' ? '77' : undefined);
    expect(write(two, { interchangeControlNumber: 42, transactionControlNumber: 9, controlNumber })).toMatch(
      /\*000000042\*.*\*77\*X.*ST\*850\*0009~SE\*2\*0009~ST\*850\*0010~SE\*2\*0010~GE\*2\*77~IEA\*1\*000000042~$/,
    );
  });

  test('a wrong count is kept with a warning, and is a fault when validating', () => {
    const wrong = x12(segment('SE', '9'));
    expect(write(wrong, { onWarning: () => undefined })).toContain('SE*9*0001');
    expect(warningsOf(wrong)).toEqual(['EDI_WRONG_COUNT']);
    expect(() => write(wrong, { validate: true })).toThrow(/1 fault.*SE01/s);
  });

  test('output is validated against a dictionary, with the rule at fault', () => {
    const children = [{ kind: 'segment', id: 'N1', elements: [{ position: 1, maxLength: 2 }] }];
    const dictionary = { format: 'edi', transactionSets: [{ standard: 'x12', id: '850', children }] };
    const faults = [];
    write(x12({ ...segment('N1', 'ABC'), rule: 'Out/N1' }), {
      dictionary,
      validate: true,
      onFault: (fault) => faults.push(fault),
    });
    expect(faults).toMatchObject([
      { code: 'EDI_TOO_LONG', location: { segment: 'N1', position: 2, element: 1, rule: 'Out/N1' } },
    ]);
  });

  test('options beat attributes, which beat the defaults', () => {
    const attributes = [
      { name: 'elementDelimiter', value: '\\x1d' },
      { name: 'componentDelimiter', value: '>' },
    ];
    const custom = node('X12', { ...tree.children[0], attributes });
    expect(write(custom)).toContain('~SV1\x1dHC>>25~');
    expect(write(custom, { elementDelimiter: '|', segmentSuffix: '\r\n' })).toContain('|T|>~\r\nGS|');
  });

  test('before version 00402 there are no repetitions', () => {
    const old = (body) => node('X12', isa('00401'), gs, transaction(body));
    expect(write(old(segment('N3', 'A^B')))).toMatch(/\*U\*00401.*N3\*A\^B~/);
    expect(() => write(old(node('N3', node('N301', 'A'), node('N301', 'B'))))).toThrow(/N301 comes 2 times.*00402/);
  });

  test('a delimiter in a value is escaped only if an escape character is set', () => {
    expect(() => write(x12(segment('N3', 'A*B')))).toThrow(/N301 is "A\*B".*"elementDelimiter"/);
    expect(write(x12(segment('N3', 'A*\\')), { escapeCharacter: '\\' })).toContain('N3*A\\*\\\\~');
  });

  test('a payload is counted in bytes and left alone', () => {
    expect(write(x12(segment('BIN', '', 'é~\n')))).toContain('BIN*4*\xc3\xa9~\n~');
    const binary = { ...node('BIN02', '/wAB'), attributes: [{ name: 'encoding', value: 'base64' }] };
    expect(write(x12(node('BIN', binary)))).toContain('BIN*3*\xff\x00\x01~');
  });
});

describe('EDIFACT', () => {
  test('UNZ counts messages where there are no groups, and values are released', () => {
    expect(write(node('EDIFACT', unb(), message(segment('FTX', "ü's 5+5: *?")), message()))).toBe(
      `${UNB}UNH+1+ORDERS:D:96A:UN'FTX+\xfc?'s 5?+5?: *??'UNT+3+1'UNH+2+ORDERS:D:96A:UN'UNT+2+2'UNZ+2+1'`,
    );
  });

  test('with groups, UNZ counts those', () => {
    expect(write(node('EDIFACT', unb(), segment('UNG', 'ORDERS'), message(), message()))).toMatch(
      /UNE\+2\+1'UNZ\+1\+1'$/,
    );
  });

  test('a UNA is written when it is needed or asked for', () => {
    expect(write(edifact(), { una: true })).toMatch(/^UNA:\+\.\? 'UNB/);
    expect(write(node('EDIFACT', unb(['UNOC', '4'])), { componentDelimiter: '=' })).toMatch(
      /^UNA=\+\.\?\*'UNB\+UNOC=4/,
    );
  });

  test('the UNB names the character set', () => {
    expect(() => write(edifact(segment('NAD', '天')))).toThrow(/ISO-8859-1 cannot carry/);
    expect(warningsOf(node('EDIFACT', unb(['UNOA', '3']), message(segment('NAD', '天'))))).toEqual([
      'EDI_BEYOND_CHARACTER_SET',
    ]);
  });
});

describe('HL7', () => {
  test('delimiters and line breaks are escaped, and formatting is not', () => {
    expect(write(hl7(segment('NTE', '|^&~\r\n', 'C:\\dir\\.br\\', '""', ['a', ['b', 'c']])))).toBe(
      'MSH|^~\\&|LAB|||||||1\rNTE|\\F\\\\S\\\\T\\\\R\\\\X0D\\\\X0A\\|C:\\E\\dir\\.br\\|""|a^b&c\r',
    );
  });

  test('batches are closed and counted', () => {
    expect(
      write(node('HL7', segment('FHS'), segment('BHS'), msh, msh, segment('BHS'), msh)).replace(/MSH.*?\r/g, 'M '),
    ).toBe('FHS|^~\\&\rBHS|^~\\&\rM M BTS|2\rBHS|^~\\&\rM BTS|1\rFTS|2\r');
  });
});

test.each([
  ['EDI_BAD_NAME', x12(node('N1', node('N201', 'A'))), /"N201" has no place in N1, which holds N101, N102/],
  ['EDI_BAD_NAME', x12(node('N1', node('N11', 'A'))), /"N11" has no place/],
  ['EDI_BAD_NAME', x12(node('N1', node('N100', 'A'))), /"N100" has no place/],
  ['EDI_BAD_NAME', x12(segment('N1', [['A']])), /N101_01, which can hold only text/],
  ['EDI_BAD_NAME', x12(node('Address')), /Expected a segment tag.*"Address"/],
  ['EDI_BAD_CONTENT', x12(node('N1', 'A')), /N1 holds the text "A"/],
  ['EDI_BAD_CONTENT', x12(node('Loop_N1', 'A')), /outside any segment/],
  ['EDI_BAD_CONTENT', x12({ ...segment('N1'), attributes: [{ name: 'id', value: '1' }] }), /attribute "id"/],
  ['EDI_BAD_CONTENT', x12(node('N1', node('N101', node('N101_01', 'A'), node('N101_01', 'B')))), /comes twice/],
  ['EDI_DELIMITER_IN_VALUE', edifact(segment('FTX', 'a\nb')), /line break/],
  ['EDI_ISA_TOO_WIDE', node('X12', isa('005010')), /ISA12 holds 5/],
  ['EDI_PAYLOAD_MISMATCH', x12(segment('BIN', '2', 'abc')), /has 3 bytes/],
  ['EDI_OUTSIDE_ENVELOPE', node('X12', isa(), gs, node('Transaction', segment('BEG'))), /Expected ST/],
  ['EDI_OUTSIDE_ENVELOPE', node('HL7', segment('PID')), /Expected MSH/],
  ['EDI_NO_SEGMENTS', node('X12'), /no segment/],
])('%s %#', (code, tree, reason) => {
  expect(() => write(tree)).toThrow(expect.objectContaining({ code, reason: expect.stringMatching(reason) }));
});

test.each([
  [x12(), { lineEnd: 'crlf' }, '000000001~\r\n'],
  [x12(), { lineEnd: 'lf', segmentSuffix: '\n' }, '000000001~\n'],
  [hl7(), { lineEnd: 'lf' }, '|1\n'],
  [hl7(), { segmentSuffix: '\n' }, '|1\r\n'],
  [hl7(), { segmentSuffix: 'crlf' }, '|1\r\n'],
])('line ends %#', (tree, options, ending) => {
  expect(write(tree, options).slice(-ending.length)).toBe(ending);
});

test('separatorsInText lets through no delimiter of elements or segments', () => {
  const attributes = [{ name: 'separatorsInText', value: 'true' }];
  for (const value of ['A*B', 'A~B', ['A:B', 'C']]) {
    expect(() => write(x12({ ...segment('MSG', value), attributes }))).toThrow('cannot be escaped');
  }
});
