import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packTemplate } from '@transloom/gxp-loader';
import { expect, test } from 'vitest';
import {
  archiveOf,
  bearer,
  command,
  PUBLISH_TOKEN,
  RUN_TOKEN,
  scratch,
  serve,
  serveCommand,
  times,
  unruly,
  until,
} from './rig.js';

const example = (name) => join(import.meta.dirname, '../../../examples', name);

test('publish, run, restart and run again', async () => {
  const cwd = scratch();
  const [order, expected] = ['order.edi', 'expected.xml'].map((name) =>
    readFileSync(example(`850-to-xml/${name}`), 'utf8'),
  );
  const first = await serveCommand([], { cwd });
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(
    await command(['publish', example('850-to-xml/template.gxp'), '--to', first.url], { cwd }).ended,
  ).toMatchObject({
    exit: 0,
    stdout: `${first.url}/transforms/850-to-xml\n`,
    stderr: 'Version 1 of 850-to-xml is now live.\n',
  });
  const result = {
    status: 200,
    text: expected,
    headers: { 'content-type': 'application/xml', 'transloom-version': '1' },
  };
  expect(await first.run('850-to-xml', order)).toMatchObject(result);
  first.running.child.kill('SIGTERM');
  expect((await first.running.ended).exit).toBe(0);

  const second = await serveCommand(['published'], { cwd });
  expect(await second.run('850-to-xml', order)).toMatchObject(result);
});

test('a template travels with its dictionaries', async () => {
  const { url, run } = await serve();
  const published = command(['publish', example('ebcdic-to-jsonl'), '--to', url, '--name', 'Ledger'], {
    cwd: scratch(),
  });
  expect(await published.ended).toMatchObject({ exit: 0, stdout: `${url}/transforms/ledger\n` });
  const { text } = await run('ledger', readFileSync(example('ebcdic-to-jsonl/accounts.dat')));
  expect(text).toBe(readFileSync(example('ebcdic-to-jsonl/expected.jsonl'), 'utf8'));
});

test('an archive, or one of its entries, is published under its name', async () => {
  const { url, run } = await serve();
  const cwd = scratch({
    'triple.ebx': await archiveOf(times(3)),
    'orders.ebx': await packTemplate(example('850-to-xml')),
  });
  for (const [reference, name] of [
    ['triple.ebx', 'triple'],
    ['triple.ebx#t', 't'],
    ['orders.ebx#template', 'orders'],
  ])
    expect((await command(['publish', reference, '--to', url], { cwd }).ended).stdout).toBe(
      `${url}/transforms/${name}\n`,
    );
  expect((await run('t', 'n\n7\n')).text).toBe('n\n21\n');
});

test('a kill at any step of publishing loses no earlier version', async () => {
  const cwd = scratch({
    // Each step of storing ends with a rename.
    'kill.mjs': `import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
const { rename } = files;
let left = Number(process.env.RENAMES);
files.rename = (...names) => (left-- > 0 ? rename(...names) : new Promise(() => process.kill(process.pid, 'SIGKILL')));
syncBuiltinESMExports();`,
  });
  const folder = join(cwd, 'published');
  const archives = await Promise.all([2, 3].map((factor) => archiveOf(times(factor))));
  const before = await serve({ folder });
  for (const archive of archives) await before.publish('t', archive);
  await before.close();

  let kills = 0;
  for (; ; kills++) {
    const doomed = await serveCommand([], { cwd, env: { RENAMES: kills }, nodeFlags: ['--import=./kill.mjs'] });
    const outcome = await doomed.publish('t', times(5)).catch((error) => error);
    if (outcome.created) break;
    expect([outcome.code, (await doomed.running.ended).exit]).toEqual(['SERVER_UNREACHABLE', 'SIGKILL']);

    const after = await serve({ folder });
    expect((await after.run('t', 'n\n7\n')).text).toBe('n\n21\n');
    for (const [index, archive] of archives.entries())
      expect((await after.get(`/transforms/t/versions/${index + 1}`)).bytes).toEqual(archive);
    // The new version is there in full, or not at all.
    for (const { version } of (await after.get('/transforms/t')).json.versions.slice(2))
      expect((await after.run(`t?version=${version}`, 'n\n7\n')).text).toBe('n\n35\n');
    await after.close();
  }
  expect(kills).toBeGreaterThanOrEqual(4);
  expect((await (await serve({ folder })).run('t', 'n\n7\n')).text).toBe('n\n35\n');
}, 180_000);

test('a signal lets the runs under way end, and refuses new ones', async () => {
  const { archive, isHeld, release } = await unruly();
  const { publish, run, get, running } = await serveCommand(['--allow-code', '--grace', '600'], { cwd: scratch() });
  await publish('t', archive);
  const held = run('t', 'n\nhold\n');
  await until(isHeld);
  running.child.kill('SIGTERM');
  await until(() => running.stderr.includes('"closing"'));
  expect((await get('/health')).status).toBe(503);
  expect(await run('t', 'n\n1\n')).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
  release();
  expect(await held).toMatchObject({ status: 200, text: 'n\nhold\n' });
  expect(await running.ended).toMatchObject({ exit: 0, stderr: expect.stringContaining('"closed"') });
});

test('logs and metrics hold no content, register or token', async () => {
  const cwd = scratch({ tokens: `${RUN_TOKEN}\nanother-0123456789abcdef\n` });
  const env = { TRANSLOOM_PUBLISH_TOKEN: PUBLISH_TOKEN };
  const { url, publish, run, get, running } = await serveCommand(['--allow-code', '--run-token-file', 'tokens'], {
    cwd,
    env,
  });
  writeFileSync(join(cwd, 'double.gxp'), times(2));
  expect(await command(['publish', 'double.gxp', '--to', url], { cwd }).ended).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('needs a token'),
  });
  expect((await command(['publish', 'double.gxp', '--to', url], { cwd, env }).ended).exit).toBe(0);
  await publish('t', (await unruly()).archive, PUBLISH_TOKEN);

  const post = (path, body) => run(path, body, { ...bearer(RUN_TOKEN), 'transloom-registers': 'b=PRIVATE' });
  expect((await post('t?register.a=PRIVATE', 'n\nprint PRIVATE\n')).text).toBe('n\nprint PRIVATE\n');
  expect((await post('t', 'n\nenv\n')).text).toBe('n\nnone\n');
  expect((await post('t', 'n\nthrow PRIVATE\n')).status).toBe(422);
  expect((await post('double', 'n,PRIVATE,PRIVATE\n1,2,3\n')).headers['transloom-warning-count']).toBe('1');
  expect((await post('private', 'n\n')).status).toBe(404);
  const { json: problem } = await post('double', 'n\n1\nPRIVATE\n');
  expect(problem.detail).toContain('PRIVATE');
  const metrics = (await get('/metrics', bearer(RUN_TOKEN))).text;
  running.child.kill('SIGINT');
  const { stdout, stderr } = await running.ended;

  expect(stdout + stderr + metrics).not.toMatch(/private|0123456789abcdef/i);
  const entries = stderr
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries.find(({ id }) => id === problem.id)).toMatchObject({
    level: 'warn',
    route: 'run',
    transform: 'double',
    version: 1,
    status: 422,
    outcome: problem.code,
    line: 3,
    bytesIn: 12,
  });
});

test('an empty token does not leave a server open', async () => {
  const env = { TRANSLOOM_PUBLISH_TOKEN: '', TRANSLOOM_RUN_TOKEN: '' };
  expect(await command(['serve', '--port', '0'], { cwd: scratch(), env }).ended).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('TRANSLOOM_PUBLISH_TOKEN is empty'),
  });
});
