import { expect, test } from 'vitest';
import { checkMapping, element, group, mapTree } from '../src/index.js';

const row = (invoice: string, sku: string) => ({
  name: 'Row',
  children: [
    { name: 'invoice', text: invoice },
    { name: 'sku', text: sku },
  ],
});
const input = { name: 'CSV', children: [row('7', 'A'), row('8', 'B'), row('7', 'C')] };

test('a key merges without being written, and a single child says that it is one', async () => {
  const invoice = group('Invoice', { context: 'CSV/Row', loop: 'Agg', key: './invoice' }, [
    group('Head', { loop: 'Agg', repeat: false }, [element('number', './invoice')]),
    element('sku', './sku'),
  ]);
  const { children = [] } = await mapTree({ root: group('Out', [invoice]) }, input);
  expect(children.map(({ attributes }) => attributes)).toEqual([undefined, undefined]);
  expect(children).toMatchObject([
    { children: [{ repeats: false, children: [{ text: '7' }] }, { text: 'A' }, { text: 'C' }] },
    { children: [{ repeats: false, children: [{ text: '8' }] }, { text: 'B' }] },
  ]);
});

test.each([
  [{ key: 'CSV/Row/invoice' }, 'key'],
  [{ repeat: false }, 'repeat'],
  [{ loop: 'Agg', repeat: true }, 'repeat'],
  [{ loop: 'Agg', repeat: false, key: 'CSV/Row/invoice' }, 'repeat'],
] as const)('%j is refused', (options, property) => {
  expect(checkMapping({ root: group('Out', [group('G', options, [])]) })).toMatchObject([{ property }]);
});
