import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { resolveTransactionSet } from '@transloom/dictionary-model';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { dictionaryEntries, Ebix, loadDictionaryReference } from '../src/index.js';

const frozen = join(import.meta.dirname, 'fixtures/frozen/version-1.ebx');
const entry = (name, path = 'a.txt', text = 'hello') => ({
  name,
  files: [{ path, role: 'other', bytes: Buffer.from(text) }],
});
const zip = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])), { level }),
  );
const index = (path = 'a.txt', version = 1) =>
  `<TransloomEbix FileVersion="${version}"><Entry Name="e"><File Path="${path}" Role="other"/></Entry></TransloomEbix>`;

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'ebix-'))));
afterEach(() => rmSync(folder, { recursive: true }));

describe('reading', () => {
  it.each([frozen, `${frozen}#x12_4010.4010.850`])(
    'loads a dictionary from an archive of version 1',
    async (reference) => {
      expect((await loadDictionaryReference(reference)).transactionSets).toEqual([
        {
          id: '850',
          standard: 'x12',
          version: '004010',
          children: [{ kind: 'segment', id: 'BEG', usage: 'required' }],
        },
      ]);
    },
  );

  it('loads both layouts of an entry that shares its definitions', async () => {
    const file = join(import.meta.dirname, 'fixtures/frozen/two-layouts-1.ebx');
    const dictionary = await loadDictionaryReference(`${file}#X12_5010.5010.278`);
    const outline = dictionary.transactionSets.map((set) => {
      const { children } = resolveTransactionSet(dictionary, set);
      return [set.label, set.purposes, children.map(({ id }) => id), children[1].elements.map((each) => each.property)];
    });
    expect(outline).toEqual([
      ['278Q', ['13'], ['ST', 'BHT', 'UM', 'SE'], ['structure', 'purpose']],
      ['278R', ['11'], ['ST', 'BHT', 'HCR', 'SE'], ['structure', 'purpose']],
    ]);
  });

  it('opens an archive of version 1 whole, with every role', async () => {
    const { entries } = await Ebix.open(join(import.meta.dirname, 'fixtures/frozen/every-role-1.ebx'));
    const file = (path, role, content) => ({ path, role, bytes: Buffer.from(content) });
    expect(entries).toStrictEqual([
      {
        name: 'X12_4010.4010.850',
        description: 'Orders & changes',
        files: [
          file('dictionary.xml', 'dictionary', '<Dictionary FileVersion="1" Format="edi"/>'),
          file('schema.xsd', 'schema', '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>'),
        ],
      },
      {
        name: 'Aufträge',
        files: [file('template.gxp', 'template', '<Project/>'), file('samples/größe.dat', 'other', [0, 255, 13, 10])],
      },
    ]);
  });

  it('says what is missing', async () => {
    await expect(loadDictionaryReference(`${frozen}#X12_4010.4010.85`)).rejects.toThrow(
      'Did you mean "X12_4010.4010.850"?',
    );
    await expect(loadDictionaryReference(frozen, { format: 'swift' })).rejects.toThrow('holds no swift dictionary');
  });

  it('keeps names and bytes, and gives the same archive each time', async () => {
    const entries = [{ ...entry('__proto__', 'é/__proto__', ''), description: 'AT&T; "<\n' }, entry('2')];
    const bytes = await entries.reduce((ebix, each) => ebix.put(each), new Ebix()).toBytes();
    const read = await Ebix.fromBytes(bytes);
    expect(read.entries).toEqual(entries);
    expect(await read.toBytes()).toEqual(bytes);
  });

  it("confines an entry's resolver to that entry", () => {
    const resolver = new Ebix({ file: 'p.ebx' }).put(entry('one', 'x/a.txt')).put(entry('two')).resolver('one');
    expect(resolver.read('../x/a.txt', 'p.ebx#one/y/b.txt').file).toBe('p.ebx#one/x/a.txt');
    expect(resolver.read('../two/a.txt')).toBeUndefined();
  });

  const flipped = zip({ 'ebix.xml': index(), 'e/a.txt': 'amount 100' }, 0);
  flipped.write('9', flipped.indexOf('100', flipped.indexOf('amount')));
  const understated = zip({ 'e/a.txt': 'x'.repeat(100_000), 'ebix.xml': index() });
  understated.writeUInt32LE(10, understated.indexOf('PK\x01\x02') + 24);

  it.each([
    ["iWay's own", zip({ 'other/index.xml': '<a/>' }), 'EBIX_FOREIGN'],
    ['a newer one', zip({ 'ebix.xml': index('a.txt', 2) }), 'EBIX_NEWER_VERSION'],
    ['no zip', Buffer.from('text'), 'EBIX_DAMAGED'],
    ['a changed byte', flipped, 'EBIX_DAMAGED'],
    ['a file larger than it says', understated, 'EBIX_DAMAGED'],
    ['a missing file', zip({ 'ebix.xml': index() }), 'EBIX_DAMAGED'],
    ['an unlisted file', zip({ 'ebix.xml': index(), 'e/a.txt': '', 'e/b.txt': '' }), 'EBIX_DAMAGED'],
    ['a path that climbs', zip({ 'ebix.xml': index('../../a'), 'e/../../a': '' }), 'EBIX_BAD_NAME'],
    ['too much', zip({ 'ebix.xml': index(), 'e/a.txt': 'x'.repeat(300_000) }), 'EBIX_TOO_LARGE'],
  ])('refuses %s', async (_, bytes, code) => {
    await expect(Ebix.fromBytes(bytes, { file: 'p.ebx', maxSize: 200_000 })).rejects.toMatchObject({
      code,
      location: { file: 'p.ebx' },
    });
  });

  it('gives its own error or the right content, whichever byte is damaged', async () => {
    const bytes = readFileSync(frozen);
    const { entries } = await Ebix.fromBytes(bytes);
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, value) => {
        const read = await Ebix.fromBytes(bytes.with(at, value)).catch((error) => error);
        if (read instanceof Error) expect(read.name).toBe('TransloomError');
        else expect(read.entries).toEqual(entries);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('writing', () => {
  it.each(['../a', '/a', 'a/../b', 'C:/a', 'a\\b', 'a//b', '', 'nul.txt', 'a\0'])('refuses the path %j', (path) => {
    expect(() => new Ebix().put(entry('e', path))).toThrow('plain relative path');
  });

  it.each(['..', 'a/b', 'a#b', 'EBIX.xml'])('refuses the entry name %j', (name) => {
    expect(() => new Ebix().put(entry(name))).toThrow('Expected an entry name');
  });

  it.each(['A.TXT', 'a.txt/b'])('refuses %s beside a.txt', (path) => {
    expect(() => new Ebix().put({ name: 'e', files: [...entry('e').files, ...entry('e', path).files] })).toThrow(
      'clashes',
    );
  });

  it('names entries by format, version and type', async () => {
    const transactionSets = [
      ['x12', '004010', '850'],
      ['x12', '005010X222A1', '837'],
      ['edifact', 'D96A', 'ORDERS'],
      ['x12', undefined, '810'],
    ].map(([standard, version, id]) => ({ standard, version, id, children: [] }));
    const entries = await dictionaryEntries({ format: 'edi', transactionSets }, 'unused');
    expect(entries.map(({ name }) => name)).toEqual([
      'X12_4010.4010.850',
      'HIPAA_5010.5010X222A1.837',
      'EDIFACT_D96A.D96A.ORDERS',
      'X12_ANY.ANY.810',
    ]);
    expect(entries[0].files.map(({ role }) => role)).toEqual(['dictionary', 'schema']);
  });

  it('loses no update that runs beside another, and nothing to one that fails', async () => {
    const file = join(folder, 'p.ebx');
    await Promise.all(['a', 'b', 'c'].map((name) => Ebix.update(file, (ebix) => ebix.put(entry(name)))));
    await expect(Ebix.update(file, (ebix) => ebix.remove('a').remove('z'))).rejects.toThrow('no entry "z"');
    expect((await Ebix.open(file)).entries.map(({ name }) => name).sort()).toEqual(['a', 'b', 'c']);
    expect(readdirSync(folder)).toEqual(['p.ebx']);
  });

  it('takes over the lock of a process that has ended', async () => {
    const file = join(folder, 'p.ebx');
    writeFileSync(`${file}.lock`, `${hostname()}\n${spawnSync(process.execPath, ['--version']).pid}`);
    expect((await Ebix.update(file, (ebix) => ebix.put(entry('a')))).has('a')).toBe(true);
  });
});

describe('extracting', () => {
  const ebix = new Ebix().put(entry('one', 'x/a.txt')).put(entry('two'));

  it('gives a folder that opens again', async () => {
    expect(await ebix.extract(folder, { entries: ['one'] })).toEqual(['ebix.xml', 'one/x/a.txt']);
    expect((await Ebix.open(folder)).entries).toEqual([entry('one', 'x/a.txt')]);
  });

  it('replaces a file only when told to', async () => {
    await ebix.extract(folder);
    writeFileSync(join(folder, 'two/a.txt'), 'edited');
    await expect(ebix.extract(folder)).rejects.toThrow('This file exists');
    await ebix.extract(folder, { overwrite: true });
    expect(readFileSync(join(folder, 'two/a.txt'), 'utf8')).toBe('hello');
  });

  it('writes nothing when a link would lead out of the folder', async () => {
    for (const name of ['target', 'outside']) mkdirSync(join(folder, name));
    symlinkSync(join(folder, 'outside'), join(folder, 'target/two'));
    await expect(ebix.extract(join(folder, 'target'), { overwrite: true })).rejects.toThrow('link');
    expect([readdirSync(join(folder, 'outside')), existsSync(join(folder, 'target/ebix.xml'))]).toEqual([[], false]);
  });
});
