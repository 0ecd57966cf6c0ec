import { existsSync } from 'node:fs';
import { readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formats } from '@transloom/gxp-loader';
import { describe, expect, it } from 'vitest';
import { gxp, shop } from './support/project.js';
import { serveProject } from './support/server.js';

const RULE = '<MapRule output="Item" input="shop/order[1]/item"/>';
const schema = (inner: string) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${inner}</xs:schema>`;

describe('renaming and deleting', () => {
  it('changes the name wherever it is used, and nothing else', async () => {
    const latin = (sample: string) =>
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!-- é <HeaderFile>../in.xml</HeaderFile> -->${gxp(RULE, { sample })}`,
        'latin1',
      );
    const files = {
      'in.xml': shop,
      'a.gxp': gxp(RULE),
      'sub/b.gxp': latin('..\\in.xml'),
      'sub/c.gxp': gxp(RULE),
      'sub/in.xml': shop,
    };
    const { call, folder, openTemplate } = await serveProject(files);
    const { content } = await openTemplate('a.gxp');
    expect(await call('usersOf', { path: 'in.xml', drafts: [] })).toEqual(['a.gxp', 'sub/b.gxp']);

    const { drafts } = await call('renameFile', { path: 'in.xml', to: 'data/Q&Ä.xml', drafts: [['a.gxp', content]] });
    expect(drafts).toMatchObject([['a.gxp', { document: { sample: { path: 'data/Q&Ä.xml' } } }]]);
    expect(await readFile(join(folder, 'sub/b.gxp'))).toEqual(latin('../data/Q&#38;&#196;.xml'));
    expect(await readFile(join(folder, 'sub/c.gxp'), 'utf8')).toBe(files['sub/c.gxp']);
    expect((await openTemplate('a.gxp')).document.sample?.path).toBe('data/Q&Ä.xml');
  });

  it('moves a template with its saved tests, and keeps its own references right', async () => {
    const extensions = (up: string) =>
      `<Functions><Function module="${up || './'}f.mjs"/><Function module="a-package"/></Functions><Library file="${up}a.b.gxp"/>`;
    const { call, folder } = await serveProject({
      'in.xml': shop,
      'f.mjs': '',
      'a.gxp': gxp(RULE, { extensions: extensions('') }),
      'a.rush.input.xml': shop,
      'a.b.gxp': '<Project/>',
      'a.b.expected.xml': '',
      'main.xsd': schema('<xs:include schemaLocation="part.xsd"/>'),
      'part.xsd': schema(''),
    });
    const { moves } = await call('renameFile', { path: 'a.gxp', to: 'old/z.gxp', drafts: [] });
    expect(moves.map(([, to]) => to)).toEqual(['old/z.gxp', 'old/z.rush.input.xml']);
    expect(await readFile(join(folder, 'old/z.gxp'), 'utf8')).toBe(
      gxp(RULE, { extensions: extensions('../'), sample: '../in.xml' }),
    );
    await call('renameFile', { path: 'part.xsd', to: 'types.xsd', drafts: [] });
    expect(await readFile(join(folder, 'main.xsd'), 'utf8')).toBe(schema('<xs:include schemaLocation="types.xsd"/>'));
  });

  it('changes every option that names a file, however it is spelt', async () => {
    const names = new Set(['validation-file']);
    for (const { reader, writer } of formats.list())
      for (const stage of await Promise.all([reader?.(), writer?.()]))
        for (const [name, { type, aliases = [] }] of Object.entries(stage?.options ?? {}))
          if (type === 'path') for (const each of [name, ...aliases]) names.add(each);
    const template = (file: string) =>
      gxp(RULE).replace(
        '<Input format="XML"/>',
        `<Input format="XML">${[...names].map((name) => `<Parameter value="${file}" name='${name}'/>`).join('')}
          <Parameter name="other" value="in.xsd"/></Input>`,
      );
    const { call, folder, openTemplate } = await serveProject({ 'in.xsd': schema(''), 'a.gxp': template('in.xsd') });
    const { content } = await openTemplate('a.gxp');
    const { drafts } = await call('renameFile', { path: 'in.xsd', to: 'xsd/shop.xsd', drafts: [['a.gxp', content]] });
    expect(await readFile(join(folder, 'a.gxp'), 'utf8')).toBe(template('xsd/shop.xsd'));
    const parameters = [...[...names].map((name) => ({ name, value: 'xsd/shop.xsd' })), { value: 'in.xsd' }];
    expect(drafts).toMatchObject([['a.gxp', { document: { input: { parameters } } }]]);
  });

  it('replaces no file, stays in the folder, and deletes only a link', async () => {
    const { call, folder, outside } = await serveProject({ 'in.xml': shop, 'a.gxp': gxp(RULE), 'sub/x.txt': '' });
    await writeFile(join(outside, 'kept.txt'), '');
    await symlink('in.xml', join(folder, 'link.xml'));
    const codeOf = (done: Promise<unknown>) => done.catch(({ code }) => code);
    const rename = (path: string, to: string) => codeOf(call('renameFile', { path, to, drafts: [] }));
    expect([
      await rename('in.xml', 'stock.txt'),
      await rename('in.xml', 'sub'),
      await rename('a.gxp', 'a.txt'),
    ]).toEqual(['DESIGNER_CONFLICT', 'DESIGNER_CONFLICT', 'DESIGNER_BAD_REQUEST']);
    for (const refused of [
      rename('in.xml', '../out.xml'),
      rename('in.xml', '.in.xml'),
      rename('../kept.txt', 'k.txt'),
      codeOf(call('deleteFile', { path: '../kept.txt' })),
    ])
      expect(await refused).toBe('DESIGNER_OUTSIDE_FOLDER');
    expect(await codeOf(call('deleteFile', { path: 'sub' }))).toBe('DESIGNER_NO_FILE');
    await call('deleteFile', { path: 'link.xml' });
    expect(['link.xml', 'in.xml', '../kept.txt'].map((name) => existsSync(join(folder, name)))).toEqual([
      false,
      true,
      true,
    ]);
    expect(await readFile(join(folder, 'a.gxp'), 'utf8')).toBe(gxp(RULE));
  });
});

it('saves typed text as it is, in the encoding that it names, and only when it is sound', async () => {
  const { call, folder, openTemplate } = await serveProject({ 'a.gxp': gxp(RULE) });
  const { content, version } = await openTemplate('a.gxp');
  const save = (text: string) =>
    call('save', { path: 'a.gxp', version, content: { ...content, typed: { text, state: 'unread' } } });
  const text = `<?xml version="1.0" encoding="ISO-8859-1"?>\n<!-- é -->${gxp(RULE)}`;
  await expect(save(text.replace('</Rules>', ''))).rejects.toMatchObject({ code: 'TEMPLATE_SYNTAX' });
  await expect(save(text.replace('é', '€'))).rejects.toMatchObject({ code: 'DESIGNER_CANNOT_EDIT' });
  await save(text);
  expect(await readFile(join(folder, 'a.gxp'), 'latin1')).toBe(text);
});
