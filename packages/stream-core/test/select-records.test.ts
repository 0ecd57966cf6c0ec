import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { selectRecords, toPlainObject } from '../src/index.js';
import { treeToEvents } from '../src/testing.js';

const leaf = (name, text) => ({ name, text });
const claim = (id) => ({
  name: 'Claim',
  children: [leaf('Id', id), { name: 'Line', repeats: true, children: [leaf('Fee', '01.50')] }],
});
const payer = (name, ...claims) => ({
  name: 'Payer',
  children: [{ name: 'Head', repeats: false, children: [leaf('Name', name)] }, ...claims],
});
const file = {
  name: 'File',
  attributes: [{ name: 'v', value: '1' }],
  children: [payer('Ash', claim('1'), claim('2')), payer('Elm', claim('3'))],
};
const select = (pattern, tree, depth) =>
  Readable.from([treeToEvents(tree, depth)])
    .compose(selectRecords(pattern))
    .toArray();

test.each([0, 1, 2, 9])(
  'records are plain objects with their ancestors, with events opened to depth %i',
  async (depth) => {
    const records = await select('**/Claim', file, depth);
    expect(records).toEqual(['1', '2', '3'].map((Id) => ({ Id, Line: [{ Fee: '01.50' }] })));
    expect(records[1].$ancestors).toEqual({ File: { '@v': '1' }, Payer: { Head: { Name: 'Ash' } } });
    expect(records[2].$ancestors.Payer.Head.Name).toBe('Elm');
  },
);

test.each([
  ['File/*/Claim', 3],
  ['File/Claim', 0],
  ['File/**/Payer', 2],
  ['**', 1],
])('%s matches %i', async (pattern, count) => {
  expect(await select(pattern, file, 1)).toHaveLength(count);
});

test('an ancestor keeps the first and the last of very many other children', async () => {
  const notes = Array.from({ length: 5000 }, (_, n) => leaf('Note', String(n)));
  const [{ $ancestors }] = await select('File/Claim', { name: 'File', children: [...notes, claim('1')] }, 1);
  expect($ancestors.File.Note.length).toBeLessThanOrEqual(1000);
  expect([$ancestors.File.Note[0], $ancestors.File.Note.at(-1)]).toEqual(['0', '4999']);
});

test('odd names are ordinary data, and a name that repeats loses nothing', () => {
  const object = toPlainObject({
    name: 'R',
    children: [leaf('__proto__', 'a'), leaf('constructor', 'b'), leaf('constructor', 'c')],
  });
  expect(JSON.stringify(object)).toBe('{"__proto__":"a","constructor":["b","c"]}');
});

test('events that end inside a record are an error', async () => {
  const cut = Readable.from([treeToEvents(claim('1')).slice(0, -1)]).compose(selectRecords('Claim'));
  await expect(cut.toArray()).rejects.toMatchObject({ code: 'BAD_EVENTS' });
});

test.each([
  ['Claim', ['NO_RECORDS']],
  ['**/Claim', []],
])('the pattern %s warns of %j', async (pattern, expected) => {
  const codes = [];
  const selector = selectRecords(pattern, { onWarning: ({ code }) => codes.push(code) });
  await Readable.from([treeToEvents(file)])
    .compose(selector)
    .toArray();
  expect(codes).toEqual(expected);
});

test.each([undefined, "**/Claim[Id == '1']", '**/Claim[1]'])('the pattern %s is refused', (pattern) => {
  expect(() => selectRecords(pattern)).toThrow(expect.objectContaining({ code: 'BAD_OPTION' }));
});

const foreignId = (text, prefix, namespace) => ({ name: 'Id', text, prefix, namespace });

test('siblings that differ only in namespace get keys of their own', () => {
  const children = [
    foreignId('1', 'x', 'urn:x'),
    leaf('Id', '2'),
    foreignId('3', 'other', 'urn:x'),
    foreignId('4', 'x', 'urn:y'),
    { ...foreignId('5', 'x', 'urn:x'), name: 'Fee' },
  ];
  expect(toPlainObject({ name: 'Claim', children })).toEqual({
    Id: '2',
    'x:Id': ['1', '3'],
    '{urn:y}Id': '4',
    Fee: '5',
  });
});

test('a key that stands for another namespace in a later record gives one warning', async () => {
  const both = [leaf('Id', '1'), foreignId('2', 'x', 'urn:x')];
  const warningsOf = async (...claims) => {
    const warnings = [];
    const tree = { name: 'File', children: claims.map((children) => ({ name: 'Claim', children })) };
    const selector = selectRecords('File/Claim', { onWarning: ({ code }) => warnings.push(code) });
    await Readable.from([treeToEvents(tree)])
      .compose(selector)
      .toArray();
    return warnings;
  };
  expect(await warningsOf(both, both, [both[0]])).toEqual([]);
  expect(await warningsOf(both, [both[1]], [both[1]])).toEqual(['RECORD_NAMESPACES_MIXED']);
});
