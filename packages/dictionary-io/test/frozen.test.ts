import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadDictionary, parseDictionary } from '../src/index.js';

// These files are as the first release writes and reads them. Never change one: add a file for a new version.
const frozen = (name) => join(import.meta.dirname, 'fixtures/frozen', `${name}-1.xml`);
const segment = (id, more = {}) => ({ kind: 'segment', id, ...more });

test('EDI', async () => {
  const party = {
    kind: 'segment',
    id: 'N1',
    ref: 'party',
    usage: 'required',
    qualifiers: [{ element: 1, values: ['ST', 'A,B'] }],
  };
  const unit = { position: 1, type: 'ID', codes: [{ value: 'EA', description: 'Each' }] };
  expect(await loadDictionary(frozen('edi'))).toStrictEqual({
    format: 'edi',
    name: 'Orders',
    comments: [' Agreed with Quillfeather Supply '],
    headers: [{ standard: 'x12', version: '00401', segments: [{ kind: 'segment', id: 'GS', open: true }] }],
    transactionSets: [
      {
        id: '850',
        standard: 'x12',
        version: '004010',
        aliases: ['875', '876'],
        children: [
          { kind: 'segment', id: 'ST', usage: 'required' },
          { kind: 'loop', id: 'N1', min: 2, max: 'unbounded', usage: 'required', sequence: 1, children: [party] },
          {
            kind: 'segment',
            id: 'AMT',
            max: 5,
            elements: [
              { position: 2, type: 'N', decimals: 2, minLength: 1, maxLength: 9 },
              { position: 3, id: 'C001', usage: 'conditional', components: [unit] },
            ],
            rules: [{ kind: 'paired', positions: [2, 3] }],
          },
        ],
      },
    ],
    definitions: {
      segments: [{ kind: 'segment', key: 'party', id: 'N1', elements: [{ position: 1, ref: 'role' }] }],
      elements: [{ key: 'role', codeList: 'roles', pattern: '^[A-Z]' }],
      codeLists: [{ key: 'roles', codes: [{ value: 'ST' }] }],
    },
  });
});

test('EDI, with the rest of its attributes', async () => {
  const level = [
    segment('HL', { usage: 'required', qualifiers: [{ element: 3, component: 1, values: ['S', ''] }] }),
    segment('LS', { usage: 'optional', sequence: 2, elements: [] }),
    { kind: 'loop', id: 'Marks', ref: 'marks', bounded: true },
    segment('LE', { usage: 'forbidden' }),
  ];
  const moment = {
    ...{ position: 1, min: 2, max: 3, usage: 'required', open: true },
    components: [
      { position: 1, type: 'DT' },
      { position: 2, type: 'TM' },
    ],
    rules: [{ kind: 'firstOnly', positions: [1, 2] }],
  };
  const dates = segment('DTM', {
    elements: [moment, { position: 2, type: 'A' }, { position: 3, type: 'R', decimals: 3 }, { position: 4, type: 'B' }],
    rules: [
      { kind: 'required', positions: [2, 3] },
      { kind: 'exclusion', positions: [2, 4] },
      { kind: 'conditional', positions: [3, 4] },
      { kind: 'listConditional', positions: [1, 2, 3] },
      { kind: 'single', positions: [3, 4] },
    ],
  });
  const nested = { position: 1, components: [{ position: 1, components: [{ position: 1, type: 'DTM' }] }] };
  const levels = { kind: 'loop', id: 'HL', max: 'unbounded', hierarchical: true, recursive: true, children: level };
  expect(await loadDictionary(frozen('edi-every-attribute'))).toStrictEqual({
    format: 'edi',
    name: 'Shipments',
    description: 'What the other file leaves out',
    transactionSets: [
      { id: '856', standard: 'x12', version: '005010*', name: 'Notice', children: [levels] },
      { id: 'DESADV', standard: 'edifact', children: [dates] },
      { id: '*', standard: 'hl7', children: [segment('PID', { elements: [nested] })] },
    ],
    definitions: { loops: [{ kind: 'loop', key: 'marks', id: 'MAN', children: [segment('MAN')] }] },
  });
});

test('an overlay', async () => {
  expect(await parseDictionary(frozen('overlay'))).toStrictEqual({
    format: 'overlay',
    base: 'edi-1.xml',
    changes: [
      { transactionSet: '850', version: '4010', path: 'AMT', set: { usage: 'required' } },
      { path: 'Loop_N1', remove: true, insert: { where: 'after', nodes: [segment('ZZZ')] } },
    ],
  });
  const { children } = (await loadDictionary(frozen('overlay'))).transactionSets[0];
  expect(children).toMatchObject([{ id: 'ST' }, { id: 'ZZZ' }, { id: 'AMT', usage: 'required' }]);
});

test('SWIFT', async () => {
  const field = { kind: 'field', id: '20', qualifiers: ['SEME'], options: [{ letter: 'C', format: ':4!c//16x' }] };
  const children = [{ kind: 'sequence', id: 'A', block: 'GENL', usage: 'required', children: [field] }];
  expect(await loadDictionary(frozen('swift'))).toStrictEqual({
    format: 'swift',
    messages: [{ id: '202', variant: 'COV', children }],
  });
});

test('IDoc', async () => {
  const crate = {
    ...{ type: 'Z1CRATE', definition: 'Z2CRATE000', level: 2, qualified: true, max: 9_999_999_999 },
    fields: [{ name: 'CRATEID', offset: 0, length: 10 }],
    children: [{ type: 'Z1TAG', fields: [] }],
  };
  expect(await loadDictionary(frozen('idoc'))).toStrictEqual({
    format: 'idoc',
    controlRecord: [{ name: 'TABNAM', offset: 0, length: 10 }],
    types: [{ basicType: 'ZCRATE01', extension: 'ZCRATEX', segments: [crate] }],
  });
});

test('XML', async () => {
  const children = [{ name: 'Weight', dataType: 'decimal', valueType: 'number' }];
  expect(await loadDictionary(frozen('xml'))).toStrictEqual({
    format: 'xml',
    roots: [{ name: 'Part', namespace: 'urn:parts', ref: 'part' }],
    types: [{ key: 'part', ordered: true, attributes: [{ name: 'id', required: true }], children }],
  });
});

test('a newer file is refused before anything else in it', async () => {
  const newer = Buffer.from('<Dictionary FileVersion="2" Format="tomorrow"/>');
  await expect(loadDictionary(newer)).rejects.toMatchObject({ code: 'DICTIONARY_NEWER_VERSION' });
});
