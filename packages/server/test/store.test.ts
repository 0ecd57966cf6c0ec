import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { archiveOf, scratch, serve, template, times } from './rig.js';

test('versions are listed, fetched back, rolled back and withdrawn', async () => {
  const { url, publish, run, get, call } = await serve();
  const double = await archiveOf(times(2));
  const first = { name: 't', version: 1, url: `${url}/transforms/t`, warnings: [] };
  expect(await publish('T', double)).toEqual({ ...first, created: true });
  expect(await publish('t', double)).toEqual({ ...first, created: false });
  expect((await run('t', 'n\n7\n')).text).toBe('n\n14\n');
  expect((await publish('t', times(3))).version).toBe(2);
  expect((await run('t', 'n\n7\n')).text).toBe('n\n21\n');
  expect(await run('t?version=1', 'n\n7\n')).toMatchObject({ text: 'n\n14\n', headers: { 'transloom-version': '1' } });
  expect((await get('/transforms/t/versions/1')).bytes).toEqual(double);

  const sha256 = createHash('sha256').update(double).digest('hex');
  expect((await call('PUT', '/transforms/t/live', '{"version":1}')).json).toMatchObject({
    live: 1,
    versions: [{ version: 1, sha256, size: double.length }, { version: 2 }],
  });
  expect((await run('t', 'n\n7\n')).text).toBe('n\n14\n');
  expect((await call('PUT', '/transforms/t/live', '{"version":3}')).status).toBe(404);
  expect((await call('PUT', '/transforms/t/live', '{"version":"../1"}')).status).toBe(400);
  expect((await get('/transforms')).json).toEqual({ transforms: [{ name: 't', live: 1, latest: 2 }] });

  expect((await call('DELETE', '/transforms/t/live')).json.live).toBeNull();
  expect((await run('t', 'n\n7\n')).status).toBe(404);
  expect((await publish('t', times(4))).version).toBe(3);
});

test('a run ends with the version that it began with', async () => {
  const { publish, begin } = await serve({ threads: 2 });
  await publish('t', times(2));
  const { sending, response, answer } = begin('POST', '/transforms/t');
  sending.write(`n\n${'21\n'.repeat(50_000)}`);
  await response;
  await publish('t', times(3));
  sending.end('4\n');
  expect((await answer()).text).toBe(`n\n${'42\n'.repeat(50_000)}8\n`);
});

test('what does not load is not stored', async () => {
  const { publish, run, get } = await serve();
  await publish('t', times(2));
  await expect(publish('t', template('@NO_SUCH(./n)'))).rejects.toMatchObject({
    kind: 'usage',
    reason: expect.stringContaining('@NO_SUCH'),
    location: { line: 5 },
  });
  await expect(publish('t', Buffer.from(times(3)))).rejects.toThrow('Expected an Ebix archive');
  await expect(publish('t', (await archiveOf(times(3))).subarray(0, 200))).rejects.toMatchObject({
    code: expect.stringMatching(/^EBIX_/),
  });
  expect((await get('/transforms')).json.transforms).toEqual([{ name: 't', live: 1, latest: 1 }]);
  expect((await run('t', 'n\n7\n')).text).toBe('n\n14\n');
});

test('a name cannot leave the folder', async () => {
  const { call, folder } = await serve();
  const archive = await archiveOf(times(2));
  for (const name of ['..%2Fout', 'a%5Cb', '.draft-1', 'a%00', '%E2%84%AA', '%FF', 'a'.repeat(65), 'a'.repeat(200)])
    expect((await call('POST', `/transforms/${name}/versions`, archive)).json.code).toBe('SERVER_BAD_REQUEST');
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['transforms', 'transloom-store.json']);
});

test('two servers that publish into one folder never share a number', async () => {
  const folder = scratch();
  const servers = [await serve({ folder }), await serve({ folder })];
  const factors = [2, 3, 4, 5, 6, 7];
  const published = await Promise.all(factors.map((factor) => servers[factor % 2].publish('t', times(factor))));
  for (const [index, { version }] of published.entries())
    expect((await servers[0].run(`t?version=${version}`, 'n\n1\n')).text).toBe(`n\n${factors[index]}\n`);
  expect(statSync(join(folder, 'transforms/t/1')).mode).toBe(statSync(join(folder, 'transforms/t')).mode);
});

test('an archive that has changed on disk does not run, and can be published again', async () => {
  const { publish, run, folder } = await serve();
  const double = await archiveOf(times(2));
  await publish('t', double);
  writeFileSync(join(folder, 'transforms/t/1/template.ebx'), await archiveOf(times(3)));
  expect(await run('t', 'n\n7\n')).toMatchObject({ status: 500, json: { code: 'SERVER_STORE' } });
  expect(await publish('t', double)).toMatchObject({ version: 2, created: true });
  expect((await run('t', 'n\n7\n')).text).toBe('n\n14\n');
});

test('a start removes old drafts only', async () => {
  const folder = scratch();
  for (const name of ['.draft-old', '.draft-new']) mkdirSync(join(folder, 'transforms', name), { recursive: true });
  utimesSync(join(folder, 'transforms/.draft-old'), 0, 0);
  await serve({ folder });
  expect(readdirSync(join(folder, 'transforms'))).toEqual(['.draft-new']);
});

test('a folder of the first format opens, runs and takes new versions', async () => {
  const folder = scratch();
  cpSync(join(import.meta.dirname, 'fixtures/frozen/store-1'), folder, { recursive: true });
  const { get, run, publish } = await serve({ folder });
  expect((await get('/transforms')).json.transforms).toEqual([
    { name: 'scale', live: 1, latest: 2 },
    { name: 'withdrawn', live: null, latest: 1 },
  ]);
  expect((await run('scale', 'n\n7\n')).text).toBe('n\n14\n');
  expect((await run('scale?version=2', 'n\n7\n')).text).toBe('n\n21\n');
  expect((await publish('scale', times(4))).version).toBe(3);
});

test('a folder with published dictionaries opens, and its template follows their live version', async () => {
  const folder = scratch();
  cpSync(join(import.meta.dirname, 'fixtures/frozen/store-dictionaries-1'), folder, { recursive: true });
  const { run, call } = await serve({ folder });
  expect((await run('bins', '0712\n')).text).toBe('n\n12\n');
  await call('PUT', '/transforms/layouts/live', '{"version":1}');
  expect((await run('bins', '0712\n')).text).toBe('n\n07\n');
});

test.for([
  ['{"formatVersion":2}', 'newer release'],
  ['{"format', 'damaged'],
])('a folder marked %s is refused', async ([marker, message]) => {
  await expect(serve({ folder: scratch({ 'transloom-store.json': marker }) })).rejects.toThrow(message);
});
