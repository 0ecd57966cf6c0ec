import { existsSync } from 'node:fs';
import { readdir, symlink, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startDesigner } from '../src/index.js';
import { functionModule, gxp, shop, usesModule } from './support/project.js';
import { serveProject } from './support/server.js';

/** The status of a request to the test's own server. Unlike `fetch`, this lets a test set Host. */
function statusOf(url: URL, path: string, headers: Record<string, string>, body?: string) {
  return new Promise((resolve, reject) => {
    const options = {
      host: url.hostname,
      port: url.port,
      path,
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json', ...headers },
    };
    request(options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body);
  });
}

describe('the server', () => {
  it('listens on loopback, and needs its token, host and origin', async () => {
    const { url, authorization } = await serveProject();
    const list = (headers: Record<string, string>) => statusOf(url, '/api/project', headers, '{}');
    expect(url.hostname).toBe('127.0.0.1');
    expect(await list({ authorization, origin: url.origin })).toBe(200);
    expect(await list({ authorization, host: `localhost:${url.port}` })).toBe(200);
    expect(await list({})).toBe(403);
    expect(await list({ authorization: authorization.slice(0, -1) })).toBe(403);
    expect(await list({ authorization, origin: 'https://other.invalid' })).toBe(403);
    expect(await list({ authorization, origin: 'null' })).toBe(403);
    expect(await list({ authorization, host: `other.invalid:${url.port}` })).toBe(403);
    expect(await statusOf(url, '/', { host: `other.invalid:${url.port}` })).toBe(403);
    expect(await statusOf(url, '/%61pi/project', {}, '{}')).toBe(403);
    expect(await statusOf(url, '/api/preview', {}, '{}')).toBe(403);
    expect(await statusOf(url, '/api/open', { authorization }, '{"path": {}}')).toBe(400);
  });

  it('serves its page under a policy, and no file of the project', async () => {
    const { url } = await serveProject();
    expect((await fetch(url)).headers.get('content-security-policy')).toContain("default-src 'self'");
    expect([await statusOf(url, '/order.edi', {}), await statusOf(url, '/../index.js', {})]).toEqual([404, 404]);
  });

  it('says so when the folder is missing or the port is taken', async () => {
    const { url, folder } = await serveProject();
    await expect(startDesigner({ folder: join(folder, 'none') })).rejects.toMatchObject({
      code: 'DESIGNER_BAD_FOLDER',
    });
    await expect(startDesigner({ folder, port: Number(url.port) })).rejects.toMatchObject({
      code: 'DESIGNER_CANNOT_START',
    });
  });
});

describe('the folder', () => {
  it('is all that can be listed, read or written, links included', async () => {
    const { call, folder, outside } = await serveProject({ '.env': 'hidden' });
    await writeFile(join(outside, 'other.xml'), shop);
    await symlink(join(outside, 'other.xml'), join(folder, 'file-link.xml'));
    await symlink(outside, join(folder, 'folder-link'));
    await symlink(join(outside, 'new.xml'), join(folder, 'dangling.xml'));
    await symlink('order.edi', join(folder, 'inner-link.edi'));

    expect((await call('project', {})).files).toEqual([
      { path: 'inner-link.edi', kind: 'sample' },
      { path: 'order.edi', kind: 'sample' },
      { path: 'stock-layout.xml', kind: 'dictionary' },
      { path: 'stock.txt', kind: 'sample' },
    ]);
    const refused = { code: 'DESIGNER_OUTSIDE_FOLDER' };
    for (const path of [
      '../other.xml',
      '..\\other.xml',
      join(outside, 'other.xml'),
      'file-link.xml',
      'folder-link/other.xml',
      'folder-link/a/new.xml',
      'dangling.xml',
      '.env',
    ]) {
      await expect(call('open', { path })).rejects.toMatchObject(refused);
      await expect(call('download', { path })).rejects.toMatchObject(refused);
      await expect(call('upload', { path, base64: '' })).rejects.toMatchObject(refused);
    }
    expect(await readdir(outside)).toEqual(['other.xml', 'project']);
  });

  it('confines a template too', async () => {
    const { call, openTemplate, outside } = await serveProject({
      't.gxp': gxp('<MapRule output="v" input="shop/order/item"/>', { sample: '../other.xml' }),
      'in.xml': shop,
    });
    await writeFile(join(outside, 'other.xml'), shop);
    await writeFile(
      join(outside, 'other.xsd'),
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="shop"/></schema>',
    );
    const draft = await openTemplate('t.gxp');
    const { input, sample } = draft.document;
    expect(await call('preview', draft)).toEqual({
      groups: expect.anything(),
      problems: [expect.objectContaining({ code: 'DESIGNER_OUTSIDE_FOLDER' })],
    });
    expect(await call('structure', { path: 't.gxp', side: input, sample })).toMatchObject({
      nodes: [],
      problems: [{ code: 'DESIGNER_OUTSIDE_FOLDER' }],
    });
    await expect(call('pack', { path: 't.gxp', trusted: true, samples: true })).rejects.toThrow(/outside/);

    const validating = [
      { name: 'validate', value: 'true' },
      { name: 'schema', value: '../other.xsd' },
    ];
    for (const side of [
      { ...input, structureFile: { path: '../other.xsd' } },
      { ...input, parameters: validating },
    ]) {
      const { problems, run } = await call('preview', {
        ...draft,
        document: { ...draft.document, input: side, sample: { path: 'in.xml' } },
      });
      expect([problems[0].reason, run]).toEqual([expect.stringContaining('outside'), undefined]);
    }
  });
});

describe('a template that is not trusted', () => {
  it('runs no code, however it is opened, previewed or packed', async () => {
    const files = {
      't.gxp': gxp('<MapRule output="v" input="@SHOUT(shop/order[1]/item)"/>', usesModule),
      'in.xml': shop,
      'functions.mjs': functionModule,
    };
    const { call, openTemplate, folder } = await serveProject(files);
    const draft = await openTemplate('t.gxp');
    expect((await call('preview', draft)).problems[0].code).toBe('TEMPLATE_FORBIDDEN');
    await call('functions', { path: 't.gxp' });
    await expect(call('pack', { path: 't.gxp', trusted: false })).rejects.toMatchObject({ code: 'TEMPLATE_FORBIDDEN' });
    expect(existsSync(join(folder, 'ran'))).toBe(false);

    expect((await call('preview', { ...draft, trusted: true })).run?.output.text).toContain('<v>ANVIL</v>');
    await writeFile(join(folder, 'functions.mjs'), functionModule.replace('toUpperCase', 'toLowerCase'));
    expect((await call('preview', { ...draft, trusted: true })).run?.output.text).toContain('<v>anvil</v>');
  });

  it('reaches no database', async () => {
    const extensions = '<DataSources><DataSource name="db" url="sqlite:made.db"/></DataSources>';
    const { call, openTemplate, folder } = await serveProject({
      't.gxp': gxp(`<MapRule output="v" input="@JDBCLOOKUP('db', 'SELECT 1')"/>`, { extensions }),
      'in.xml': shop,
    });
    const { problems, run } = await call('preview', await openTemplate('t.gxp'));
    expect([problems[0].code, run, existsSync(join(folder, 'made.db'))]).toEqual([
      'TEMPLATE_FORBIDDEN',
      undefined,
      false,
    ]);
  });
});
