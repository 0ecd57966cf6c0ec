import { readEdi } from '@transloom/reader-edi';
import fc from 'fast-check';
import { X12Parser } from 'node-x12';
import { expect, test } from 'vitest';
import { writeEdi } from '../src/index.js';
import { edifact, gs, hl7, isa, node, segment, transaction, x12 } from './trees.js';

const leaves = ({ name, text, children }) => children?.flatMap(leaves) ?? [[name, text]];
const values = (characters: string) => fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 12 });

test.each([
  ['X12', x12, { escapeCharacter: '\\' }, 'aé *~:^\\'],
  ['EDIFACT', edifact, {}, "aé +:'?*"],
  ['HL7', hl7, {}, 'é天 |^~\\&\r\n\x0b\x1cFEHX0D.br'],
])('%s carries any text', (_, wrap, options, characters) => {
  const value = values(characters);
  fc.assert(
    fc.property(
      fc.array(fc.oneof(value, fc.array(value, { minLength: 2, maxLength: 3 })), { maxLength: 4 }),
      (elements) => {
        const note = segment('ZNT', ...elements);
        const onWarning = ({ code }) => expect(code).toBe('EDI_BLANK_ENVELOPE_FIELD');
        const written = writeEdi(wrap(note), { ...options, onWarning });
        const read = readEdi(written, { ...options, onWarning: () => undefined });
        expect(leaves(read).filter(([name]) => name.startsWith('ZNT'))).toEqual(leaves(note));
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

test.each([
  'ISA|00|          |00|          |ZZ|A              |ZZ|B              |260105|0930|U|00501|000000001|0|T|\x1f\nGS|PO|A|B|20260105|0930|1|X|005010\nST|850|0001\nN3|A^B\x1fC\nSE|3|0001\nGE|1|1\nIEA|1|000000001\n',
  'UNA=*,\\!~UNB*UNOC=4*A*B*20260105=0930*1~UNH*1*ORDERS=D=96A=UN~COM*!a=1,5!b\\*~UNT*3*1~UNZ*1*1~',
  'MSH@~&#\\%@A@@@@@@@7\rNTE@a~b\\c&&#P##.br#@""\r',
  'ISA*00*          *00*          *ZZ*A              *ZZ*B              *260105*0930*^*00501*000000001*0*T*:~GS*PO*A*B*20260105*0930*1*X*005010~ST*850*0001~MSG*AT 10:30^NOTE:~SE*3*0001~GE*1*1~IEA*1*000000001~',
])('a document with its own delimiters comes back byte for byte: %#', (text) => {
  const quiet = { onWarning: () => undefined };
  expect(writeEdi(readEdi(text, quiet), quiet).toString()).toBe(text);
});

test.each(['', '\n'])('node-x12 in strict mode reads the same values, with the suffix %j', (segmentSuffix) => {
  const lines = [segment('BEG', '00', 'SA', 'PO 17', '', '20260105'), segment('PO1', '1', '2.50', ['EA', '', '3'])];
  const tree = node('X12', isa('00401'), gs, transaction(...lines), transaction(lines[0]), gs, transaction());
  const { header, functionalGroups } = new X12Parser(true).parse(writeEdi(tree, { segmentSuffix }).toString());
  const bodies = functionalGroups.map(({ transactions }) =>
    transactions.map(({ segments }) =>
      segments.map(({ tag, elements }) => [tag, ...elements.map(({ value }) => value)]),
    ),
  );
  const beg = ['BEG', '00', 'SA', 'PO 17', '', '20260105'];
  expect(bodies).toEqual([[[beg, ['PO1', '1', '2.50', 'EA::3']], [beg]], [[]]]);
  expect(header.valueOf(6).trim()).toBe('MILL');
});
