import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createFileResolver, loadDictionary, parseDictionary, saveDictionary } from '../src/index.js';
import { loadFrom } from './memory-files.js';

const frozen = (name) => join(import.meta.dirname, 'fixtures/frozen', `${name}-1.xml`);
const again = (dictionary) => parseDictionary(Buffer.from(saveDictionary(dictionary)));
const file = (body) =>
  `<Dictionary FileVersion="1" Format="edi">\n<TransactionSet ID="850" Standard="x12">\n  ${body}</TransactionSet></Dictionary>`;

describe('saving', () => {
  it.each(['edi', 'edi-every-attribute', 'overlay', 'swift', 'idoc', 'xml'])('loses nothing of %s', async (name) => {
    const dictionary = await parseDictionary(frozen(name));
    expect(await again(dictionary)).toStrictEqual(dictionary);
  });

  it('loses nothing of any text, or of an empty list', async () => {
    const pieces = ['AT&T;', '&amp;', '&#10;', '<', '"', '\n', '\r', '\t', ' ', ',', '\\', '0', 'é', '😀', '__proto__'];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
    const some = (item) => fc.array(item, { maxLength: 2 });
    const record = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
    const code = record({ value: text, description: text }, 'value');
    const component = record({ position: fc.nat(), name: text, codes: some(code) }, 'position');
    const element = record({ position: fc.nat(), pattern: text, components: some(component) }, 'position');
    const qualifiers = some(record({ element: fc.nat(), values: some(text) }, 'element', 'values'));
    const segment = record(
      { kind: fc.constant('segment'), id: text, qualifiers, elements: some(element) },
      'kind',
      'id',
    );
    await fc.assert(
      fc.asyncProperty(some(segment), async (children) => {
        const dictionary = { format: 'edi', transactionSets: [{ standard: 'x12', id: '850', children }] };
        expect(await again(dictionary)).toStrictEqual(dictionary);
      }),
      { seed: 4, numRuns: 200 },
    );
  });

  it.each([
    [{ name: 'a\u0001' }, 'cannot carry'],
    [{ colour: 'red' }, 'no property "colour"'],
    [{ transactionSets: [{ standard: 'x13', id: '1', children: [] }] }, 'found "x13"'],
  ])('refuses what would not come back: %j', (more, message) => {
    expect(() => saveDictionary({ format: 'edi', transactionSets: [], ...more })).toThrow(message);
  });
});

describe('mistakes', () => {
  it.each([
    ['<Segmnt ID="A"/>', 'Did you mean "Segment"?'],
    ['<Segment ID="A" Maxuse="2"/>', 'Did you mean "MaxUse"?'],
    ['<Segment ID="A" constructor="2"/>', 'no attribute "constructor"'],
    ['<Segment ID="A" MaxUse="many"/>', 'found "many"'],
    ['<Segment ID="A" MaxUse="1" Max="2"/>', 'repeats another'],
    ['<Segment/>', 'Expected the attribute ID'],
    ['<Segment ID="A">M</Segment>', 'Expected no text'],
    ['<Segment ID="A" Ref="b"/>', '"b" is not defined'],
    ['<Loop ID="A"/>', 'empty loop'],
  ])('locates %s', async (body, message) => {
    await expect(loadFrom({ 'a.xml': file(body) })).rejects.toMatchObject({
      kind: 'usage',
      reason: expect.stringContaining(message),
      location: { file: 'a.xml', line: 3, column: 3 },
    });
  });

  it("locates an overlay's change, and stops at an overlay that is its own base", async () => {
    const overlay = (base) =>
      `<Dictionary FileVersion="1" Format="overlay" Base="${base}">\n<Change Path="X" Remove="true"/></Dictionary>`;
    await expect(loadFrom({ 'a.xml': overlay('builtin') })).rejects.toMatchObject({
      location: { file: 'a.xml', line: 2 },
    });
    await expect(loadFrom({ 'a.xml': overlay('a.xml') })).rejects.toThrow('its own base');
  });

  it('fails only with its own errors on damaged files', async () => {
    const text = readFileSync(frozen('edi'), 'utf8');
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom('', '<', '"', '0', '&x;', '<Loop/>', ' Ref="party"'),
    );
    await fc.assert(
      fc.asyncProperty(edit, async ([at, cut, put]) => {
        const loading = loadDictionary(Buffer.from(text.slice(0, at) + put + text.slice(at + cut)));
        expect(await loading.then(({ format }) => format).catch(({ name }) => name)).toMatch(/^(edi|TransloomError)$/);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

describe('files as people save them', () => {
  const text = file('<Segment ID="A" Name="é"/>');
  it.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a declared encoding', Buffer.from(`\r\n<?xml version="1.0" encoding="ISO-8859-1"?>${text}\x1a`, 'latin1')],
  ])('reads %s', async (_, bytes) => {
    expect((await loadDictionary(bytes)).transactionSets[0].children[0].name).toBe('é');
  });

  it('does not guess an undeclared encoding', async () => {
    await expect(loadDictionary(Buffer.from(text, 'latin1'))).rejects.toThrow('Save it as UTF-8');
  });
});

it('reads only inside the folders that it is given', async () => {
  const top = mkdtempSync(join(tmpdir(), 'dictionary-'));
  onTestFinished(() => rmSync(top, { recursive: true }));
  const inside = join(top, 'inside');
  mkdirSync(inside);
  for (const folder of [top, inside]) writeFileSync(join(folder, 'base.xml'), file(''));
  symlinkSync(join(top, 'base.xml'), join(inside, 'link.xml'));
  const load = (base) =>
    loadDictionary(Buffer.from(`<Dictionary FileVersion="1" Format="overlay" Base="${base}"/>`), {
      file: join(inside, 'overlay.xml'),
      resolver: createFileResolver([inside]),
    });
  expect((await load('base.xml')).transactionSets).toHaveLength(1);
  for (const base of ['../base.xml', '../missing.xml', 'link.xml', join(top, 'base.xml'), 'scheme://base.xml']) {
    await expect(load(base)).rejects.toMatchObject({ code: 'DICTIONARY_OUTSIDE' });
  }
});
