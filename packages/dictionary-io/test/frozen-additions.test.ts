// The attributes that came after the first release. Never change one of these files: add another.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadDictionary } from '../src/index.js';

const load = (name) => loadDictionary(join(import.meta.dirname, 'fixtures/frozen', `${name}-1.xml`));

test('EDI with keys, meanings and checks', async () => {
  const meanings = [{ value: '0', description: 'Not known', property: 'unknown' }];
  const elements = [
    { position: 1, type: 'ID', property: 'role', codes: [{ value: 'ST', property: 'shipTo' }] },
    { position: 2, type: 'AN', numeric: true, list: true, property: 'sizes', meanings },
    { position: 3, property: 'place', components: [{ position: 1, property: 'town' }] },
  ];
  const party = { kind: 'segment', id: 'N1', list: true, property: 'identities', elements };
  expect((await load('edi-keys')).transactionSets).toStrictEqual([
    {
      ...{ id: '278', standard: 'x12', version: '005010', purposes: ['13', '36'], label: '278Q' },
      ...{ checks: ['balances', 'counts', 'hierarchy', 'repertoire'], nearby: true, open: true, property: 'request' },
      children: [{ kind: 'loop', id: 'N1', list: true, property: 'parties', children: [party] }],
    },
  ]);
});

test('an overlay that sets them on `standard`', async () => {
  const [set] = (await load('overlay-keys')).transactionSets;
  const start = set.children.find(({ id }) => id === 'BEG');
  expect(set).toMatchObject({ id: '850', checks: ['hierarchy'], nearby: false });
  expect(start).toMatchObject({ list: true, property: 'starts' });
  expect(start.elements[2]).toMatchObject({ numeric: true, meanings: [{ value: '0', description: 'A test order' }] });
});

test('detailed SWIFT', async () => {
  const sequence = { kind: 'sequence', id: 'B', node: 'Sequence_B', children: [{ kind: 'field', id: '21' }] };
  expect(await load('swift-detailed')).toStrictEqual({
    format: 'swift',
    detailed: true,
    messages: [{ id: '101', children: [sequence] }],
  });
});

test('fixed width with views, tables and constants', async () => {
  const column = (name, start, length, more) => ({ name, start, length, ...more });
  const values = ['1', 'A THRU F'];
  const view = { redefines: 'RATE', recordLength: 21, field: 'KIND', values, columns: [column('INITIALS', 2, 4)] };
  const record = {
    kind: 'record',
    type: 'NA',
    columns: [
      column('KIND', 1, 1, { conditions: [{ name: 'IS_PERSON', values }] }),
      column('RATE', 2, 4, { type: 'float' }),
      column('STOCK', 6, 2, { type: 'zoned', scale: 3 }),
      column('PRICE', 8, 6, { type: 'number', picture: 'ZZ9,99', decimalComma: true }),
      column('COUNT', 14, 1, { type: 'zoned' }),
      column('FEE_1', 18, 2, { path: 'FEE[1]' }),
      column('FEE_2', 20, 2, { path: 'FEE[2]' }),
    ],
    constants: [column('FILLER', 15, 1, { default: '\x1f' }), column('FILLER', 16, 2, { bytes: 'ff' })],
    tables: [{ start: 18, length: 2, min: 1, max: 2, dependingOn: 'COUNT', keepsRoom: true }],
    views: [column('PERSON', 2, 4, view)],
  };
  expect(await load('fixed-width-views')).toStrictEqual({
    ...{ format: 'fixedwidth', root: 'FIXED_WIDTH', hasBinary: true, views: 'all', nested: true },
    children: [record],
  });
  expect(await load('fixed-width-totals')).toMatchObject({ recordLength: 94, controlTotals: 'nacha' });
});
