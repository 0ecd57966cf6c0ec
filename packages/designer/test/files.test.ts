import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Ebix, loadDictionaryReference } from '@transloom/ebix-archive';
import { describe, expect, it } from 'vitest';
import { gxp, shop } from './support/project.js';
import { serveProject } from './support/server.js';

const conflict = { code: 'DESIGNER_CONFLICT' };
const text = (value: string) => ({ kind: 'text' as const, text: value });

describe('saving', () => {
  it('replaces only the version that was opened, and leaves nothing behind', async () => {
    const { call, folder } = await serveProject({ 'a.txt': 'one' });
    const names = await readdir(folder);
    const { version } = await call('open', { path: 'a.txt' });
    const saves = await Promise.allSettled(
      ['two', 'three'].map((value) => call('save', { path: 'a.txt', content: text(value), version })),
    );
    expect(saves.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

    const opened = await call('open', { path: 'a.txt' });
    await writeFile(join(folder, 'a.txt'), 'theirs');
    await expect(call('save', { ...opened, content: text('mine') })).rejects.toMatchObject(conflict);
    await expect(call('save', { path: 'a.txt', content: text('mine'), version: null })).rejects.toMatchObject(conflict);
    await expect(call('upload', { path: 'a.txt', base64: '' })).rejects.toMatchObject(conflict);
    expect([await readFile(join(folder, 'a.txt'), 'utf8'), await readdir(folder)]).toEqual(['theirs', names]);
  });

  it('keeps all that a template held', async () => {
    const extensions =
      '<Variables><!-- rate --><Variable name="__proto__" value="a&#10;b &amp; c" description="Odd"/></Variables>';
    const { call, openTemplate, folder } = await serveProject({
      't.gxp': gxp('<!-- why --><MapRule output="v" input="a/b" filter="a/c &lt; 2"/>', { extensions }),
    });
    await call('save', await openTemplate('t.gxp'));
    expect(await readFile(join(folder, 't.gxp'), 'utf8')).toMatch(
      /<!-- rate -->\s*<Variable[^]*<!-- why -->\s*<MapRule output="v"/,
    );
    expect((await openTemplate('t.gxp')).document.mapping).toMatchObject({
      variables: [{ name: '__proto__', value: 'a\nb & c', description: 'Odd' }],
      root: { rules: [{ value: 'a/b', filter: 'a/c < 2' }] },
    });
  });

  it('refuses what could not be opened again', async () => {
    const { call, openTemplate } = await serveProject({ 't.gxp': gxp('') });
    const draft = await openTemplate('t.gxp');
    draft.document.mapping.dataSources = [{ name: 'db', url: 'x', timeout: 'soon' as never }];
    await expect(call('save', draft)).rejects.toThrow(/soon/);
    const dictionary = {
      format: 'fixedwidth',
      root: 'FIXED_WIDTH',
      children: [{ kind: 'record', type: 'A', columns: [{ name: 'x', start: 0, length: 1 }] }],
    } as const;
    await expect(
      call('save', { path: 'd.xml', version: null, content: { kind: 'dictionary', dictionary: dictionary as never } }),
    ).rejects.toThrow(/Nothing was saved/);
    expect((await openTemplate('t.gxp')).version).toBe(draft.version);
  });
});

describe('opening', () => {
  it('gives a template with mistakes as text, with their places', async () => {
    const { call } = await serveProject({ 't.gxp': gxp('<MapRule output="v" input="a" colour="red"/>') });
    expect(await call('open', { path: 't.gxp' })).toMatchObject({
      content: { kind: 'text' },
      problems: [{ reason: expect.stringContaining('colour'), location: { line: 4 } }],
    });
  });

  it('marks what saving would damage', async () => {
    const copybook = '       01 ITEM.\n           05 SKU PIC X(8).\n           05 QTY PIC 9(4).\n';
    const { call } = await serveProject({
      'item.cpy': copybook,
      'latin.txt': Buffer.from('caf\xe9', 'latin1'),
      'marked.txt': '\uFEFFa\r\nb',
    });
    expect(await call('open', { path: 'item.cpy' })).toMatchObject({
      content: { kind: 'dictionary' },
      keepReason: expect.stringContaining('new dictionary'),
    });
    expect((await call('open', { path: 'latin.txt' })).keepReason).toContain('not UTF-8');
    expect(await call('open', { path: 'marked.txt' })).toEqual({
      path: 'marked.txt',
      version: expect.any(String),
      content: text('\uFEFFa\r\nb'),
    });
  });
});

it('adds, edits, extracts and removes the entries of an archive', async () => {
  const { call, folder } = await serveProject({ 't.gxp': gxp(''), 'in.xml': shop });
  const path = 'all.ebx';
  const change = async (changes: object) =>
    call('changeArchive', { path, version: (await call('open', { path })).version, ...changes });
  await call('changeArchive', { path, version: null, add: 'stock-layout.xml' });
  const merge = (await call('pack', { path: 't.gxp', trusted: false })).base64;
  await change({ merge });
  await expect(change({ merge })).rejects.toThrow(/already/);

  const opened = await call('open', { path: 'all.ebx#stock-layout' });
  await call('save', JSON.parse(JSON.stringify(opened).replace('"Sku"', '"Article"')));
  expect(await loadDictionaryReference(join(folder, 'all.ebx#stock-layout'))).toMatchObject({
    children: [{ columns: [{ name: 'Article' }, { name: 'Count' }] }],
  });
  await call('extractEntry', { path, entry: 'stock-layout' });
  expect(await readFile(join(folder, 'stock-layout/schema.xsd'), 'utf8')).toContain('"Article"');
  await expect(call('extractEntry', { path, entry: 'stock-layout' })).rejects.toMatchObject(conflict);

  await change({ remove: 'stock-layout' });
  expect((await Ebix.open(join(folder, path))).entries.map(({ name }) => name)).toEqual(['t']);
});

it('shows the text of a template that says UTF-16 and is in UTF-8, as the loader reads it', async () => {
  const text = `<?xml version="1.0" encoding="utf-16"?>\n${gxp(`<MapRule output="Straße" input="'é'"/>`)}`;
  const { call, openTemplate } = await serveProject({ 't.gxp': text });
  expect(await call('templateText', await openTemplate('t.gxp'))).toEqual({ text });
});
