import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { settingsOf } from '../src/options.js';
import { archiveOf, bearer, PUBLISH_TOKEN, RUN_TOKEN, scratch, serve, template, times, tokens } from './rig.js';

describe('callers', () => {
  test('each route needs its own token', async () => {
    const { publish, call } = await serve(tokens);
    const archive = await archiveOf(times(2));
    await publish('t', archive, PUBLISH_TOKEN);
    const callers = [
      {},
      bearer(`${RUN_TOKEN}x`),
      { authorization: RUN_TOKEN },
      bearer(RUN_TOKEN),
      bearer(PUBLISH_TOKEN),
    ];
    for (const [method, path, body, ...expected] of [
      ['GET', '/health', undefined, 200, 200, 200, 200, 200],
      ['GET', '/openapi.json', undefined, 200, 200, 200, 200, 200],
      ['GET', '/metrics', undefined, 401, 401, 401, 200, 200],
      ['GET', '/transforms', undefined, 401, 401, 401, 200, 200],
      ['GET', '/transforms/t', undefined, 401, 401, 401, 200, 200],
      ['POST', '/transforms/t', 'n\n1\n', 401, 401, 401, 200, 403],
      ['POST', '/transforms/missing', 'n\n1\n', 401, 401, 401, 404, 403],
      ['POST', '/transforms/u/versions', archive, 401, 401, 401, 403, 201],
      ['GET', '/transforms/t/versions/1', undefined, 401, 401, 401, 403, 200],
      ['PUT', '/transforms/t/live', '{"version":1}', 401, 401, 401, 403, 200],
      ['DELETE', '/transforms/t/live', undefined, 401, 401, 401, 403, 200],
    ]) {
      const found = [];
      for (const headers of callers) found.push((await call(method, path, body, headers)).status);
      expect(found, `${method} ${path}`).toEqual(expected);
    }
  });

  test('a server without tokens refuses web pages', async () => {
    const { get } = await serve();
    for (const headers of [
      { origin: 'https://page.example' },
      { host: 'page.example' },
      { 'sec-fetch-site': 'cross-site' },
    ])
      expect((await get('/transforms', headers)).status).toBe(403);
    expect((await get('/transforms', { host: 'localhost:1', 'sec-fetch-site': 'none' })).status).toBe(200);
  });

  test.for([
    [{ host: '0.0.0.0' }, 'needs a token'],
    [{ host: '' }, 'needs a token'],
    [{ host: '::', runTokens: [RUN_TOKEN] }, 'both kinds'],
    [{ ...tokens, runTokens: [PUBLISH_TOKEN] }, 'must differ'],
    [{ ...tokens, runTokens: ['short'] }, 'at least 16'],
    [{ threads: 0 }, 'at least 1'],
    [{ threadMemory: 1024 }, 'at least 32 MiB'],
    [{ tempDirectory: import.meta.filename }, 'Temporary files'],
  ])('the options %j are refused', ([options, message]) => {
    expect(() => settingsOf({ folder: '.', ...options })).toThrow(message);
  });

  test('a port that is in use is an error', async () => {
    await expect(serve({ port: Number(new URL((await serve()).url).port) })).rejects.toThrow('in use');
  });
});

describe('a published template', () => {
  const refusal = (text) => ({ message: expect.stringContaining(text) });
  const messagesOf = (publishing) =>
    publishing.then(
      () => 'It was published.',
      (error) => [error, ...error.problems].map(({ reason }) => reason).join('\n'),
    );

  test('loads code only while that is allowed', async () => {
    const mark = join(scratch(), 'ran');
    const archive = await archiveOf(
      template('@ONE()', { declarations: '<Functions><Function module="f.js"/></Functions>' }),
      {
        'f.js': `import { writeFileSync } from 'node:fs';
writeFileSync(${JSON.stringify(mark)}, '');
export const one = { name: 'ONE', parameters: [], evaluate: () => '1' };`,
      },
    );
    const closed = await serve();
    expect(await messagesOf(closed.publish('t', archive))).toContain('may not load code');
    const installed = template('./n', { declarations: '<Functions><Function module="node:os"/></Functions>' });
    expect(await messagesOf(closed.publish('t', installed))).toContain('may not load code');
    expect(existsSync(mark)).toBe(false);

    const open = await serve({ folder: closed.folder, allowCode: true });
    await open.publish('t', archive);
    expect((await open.run('t', 'n\n7\n')).text).toBe('n\n1\n');
    expect(await closed.run('t', 'n\n7\n')).toMatchObject({
      status: 422,
      text: expect.stringContaining('may not load code'),
    });
    expect((await closed.call('PUT', '/transforms/t/live', '{"version":1}')).status).toBe(422);
  });

  test('reaches a database only if that is allowed', async () => {
    const declarations = '<DataSources><DataSource name="d" url="sqlite::memory:"/></DataSources>';
    const lookup = template("@JDBCLOOKUP('d', 'SELECT 6 * 7')", { declarations });
    const closed = await serve({ allowCode: true });
    await expect(closed.publish('t', lookup)).rejects.toMatchObject(refusal('may not reach a database'));
    const undeclared = template("@JDBCLOOKUP('sqlite::memory:', 'SELECT 6 * 7')");
    await expect(closed.publish('t', undeclared)).rejects.toMatchObject(refusal('data source'));

    const open = await serve({ allowDatabases: true });
    await open.publish('t', lookup);
    expect((await open.run('t', 'n\n1\n')).text).toBe('n\n42\n');
  });

  test('reads the files of its archive and no others, nor does a document', async () => {
    const schema = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;
    const real = schema('<xs:element name="n" type="xs:integer"/>');
    const folder = scratch({ 'outside.xsd': real, 'outside.txt': 'PRIVATE' });
    const outside = join(folder, 'outside.xsd');
    const { publish, run } = await serve({ folder });
    const reading = (name, value) =>
      template('n', {
        input: `<Input format="XML"><Parameter name="${name}" value="${value}"/></Input>`,
        context: 'n',
      });

    await publish('t', await archiveOf(reading('schema', 'inside.xsd'), { 'inside.xsd': real }));
    expect([(await run('t', '<n>7</n>')).text, (await run('t', '<n>x</n>')).status]).toEqual(['n\n7\n', 422]);
    for (const path of [outside, 'outside.xsd', '../outside.xsd', `${'../'.repeat(20)}${outside}`]) {
      expect(await messagesOf(publish('u', reading('schema', path)))).toContain('no such file');
      const including = await archiveOf(reading('schema', 's.xsd'), {
        's.xsd': schema(`<xs:include schemaLocation="${path}"/>`),
      });
      const outcome = await publish('u', including).then(
        async () => (await run('u', '<n>7</n>')).json,
        (error) => error,
      );
      expect(outcome?.code).toMatch(/^(TEMPLATE|XML)_/);
    }

    await publish('v', reading('validate', 'true'));
    const naming = `<n xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${outside}">7</n>`;
    expect((await run('v', naming)).status).toBe(422);
    await publish('w', reading('trim', 'true'));
    const entity = await run('w', `<!DOCTYPE n [<!ENTITY e SYSTEM "${join(folder, 'outside.txt')}">]><n>&e;</n>`);
    expect(entity.status).toBe(422);
    expect(entity.text).not.toContain('PRIVATE');
    expect(entity.text).not.toContain(folder);
  });

  test('has the secret key only if it is given', async ({ onTestFinished }) => {
    vi.stubEnv('TRANSLOOM_SECRET_KEY', 'from the environment');
    onTestFinished(() => vi.unstubAllEnvs());
    const encrypt = template('@IWENCR(./n)');
    const [without, given] = [await serve({ allowDatabases: true }), await serve({ secretKey: 'a key' })];
    for (const { publish } of [without, given]) await publish('t', encrypt);
    expect((await without.run('t', 'n\n1\n')).json.detail).toContain('TRANSLOOM_SECRET_KEY');
    expect((await given.run('t', 'n\n1\n')).text).toContain('@ENCR(');
  });
});
