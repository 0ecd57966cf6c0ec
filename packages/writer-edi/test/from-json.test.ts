import { describe, expect, test } from 'vitest';
import { gs, isa, message, msh, node, segment, transaction, unb, write, x12 } from './trees.js';

const number = (name: string, text: string) => ({ name, text, type: 'number' });

describe('a typed number', () => {
  test.each([
    ['1.5e-7', '0.00000015'],
    ['-1.25E+1', '-12.5'],
    ['1e21', '1000000000000000000000'],
    ['0.5e1', '5'],
    ['12e-2', '0.12'],
    ['1.10', '1.10'],
  ])('%s is written as %s', (text, written) => {
    expect(write(x12(node('AMT', number('AMT01', text))))).toContain(`~AMT*${written}~`);
  });

  test("takes its interchange's decimal mark, and text does not", () => {
    const amount = node('MOA', node('MOA01', node('MOA01_01', '1.5'), number('MOA01_02', '1.5')));
    const attributes = [{ name: 'decimalMark', value: ',' }];
    expect(write(node('JSON', { ...node('Interchange', unb(), message(amount)), attributes }))).toContain('+1.5:1,5');
  });

  test('gets its leading zeros back in the ISA', () => {
    const header = isa();
    header.children.splice(4, 2, number('ISA05', '1'), number('ISA06', '77'));
    header.children.splice(9, 1, number('ISA10', '5'));
    expect(write(node('JSON', header))).toContain('*01*77             *ZZ*SHOP           *260105*0005*');
  });
});

describe('keys that stand for attributes', () => {
  const delimiter = node('@elementDelimiter', '|');

  test('give delimiters, payloads and the leave to write separators', () => {
    const payload = node('BIN', node('BIN02', node('@encoding', 'base64'), node('#text', '/wA=')));
    const note = node('MSG', node('@separatorsInText', 'true'), node('MSG01', '10:30'));
    const tree = node('JSON', node('Interchange', delimiter, isa(), gs, transaction(payload, note)));
    expect(write(tree)).toContain('~BIN|2|\xff\0~MSG|10:30~');
  });

  test('must come before the segments that they are for', () => {
    expect(() => write(node('JSON', node('Interchange', isa(), delimiter)))).toThrow('must come before');
  });
});

describe('segments that JSON has grouped by tag', () => {
  const tags = (list: string) => list.split(' ').map((tag) => segment(tag, 'x'));
  const inX12 = (root: string, ...body) => node(root, isa(), gs, transaction(...body), transaction(...body));

  test.each([
    ['two parties with an address each', inX12('JSON', ...tags('N1 N1 N3 N3')), 1],
    ['two HL7 batches', node('JSON', segment('BHS'), segment('BHS'), node('Message', msh), segment('BTS')), 1],
    ['a repeat at the end', inX12('JSON', ...tags('BEG PO1 PO1'), segment('SE')), 0],
    ['repeats beside loops', inX12('JSON', ...tags('REF REF DTM'), node('Loop_N1', ...tags('N1 REF REF PER'))), 0],
    ['a tree that is not from JSON', inX12('X12', ...tags('N1 N1 N3 N3')), 0],
  ])('%s', (_, tree, count) => {
    const codes = [];
    write(tree, { onWarning: ({ code }) => codes.push(code) });
    expect(codes.filter((code) => code === 'EDI_ORDER_IN_DOUBT')).toHaveLength(count);
  });
});
