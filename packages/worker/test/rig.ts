import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, vi } from 'vitest';

const BIN = join(import.meta.dirname, '../../cli/bin.js');
const given = process.env.TRANSLOOM_TEST_REDIS_URL;

export const hasRedis = Boolean(given) || !spawnSync('redis-server', ['--version']).error;
// Each test starts several processes, which is slow on a busy machine.
vi.setConfig({ testTimeout: 300_000 });
export const until = (check) => vi.waitUntil(check, { timeout: 120_000, interval: 20 });

/** A server of the test's own on a free loopback port. */
export async function listen(onSocket?) {
  const server = createServer(onSocket).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, port: server.address().port };
}

/** The Redis of .ci/redis.sh, or else one that lives as long as the test file. */
export function useRedis() {
  const redis = { url: given, client: undefined };
  if (!hasRedis) console.warn('Skipped the queue tests: there is no redis-server.');
  let child;
  beforeAll(async () => {
    if (!hasRedis) return;
    if (!given) {
      const { server, port } = await listen();
      await once(server.close(), 'close');
      const password = randomUUID();
      child = spawn('redis-server', ['-'], { cwd: tmpdir() });
      child.stdin.end(`bind 127.0.0.1\nport ${port}\nsave ""\ndbfilename ${randomUUID()}\nrequirepass ${password}\n`);
      let log = '';
      child.stdout.on('data', (chunk) => (log += chunk));
      await until(() => log.includes('Ready to accept'));
      redis.url = `redis://:${password}@127.0.0.1:${port}`;
    }
    redis.client = new Redis(redis.url);
  });
  afterAll(() => {
    redis.client?.disconnect();
    child?.kill();
  });
  return redis;
}

/** Multiplies the column `n`. The column `step` tells @STEP how to misbehave. */
export const template = (by = 2) => `<Project><Template><TransformTemplate>
<CustomerExtensions><Functions><Function module="step.js"/></Functions></CustomerExtensions>
<Mapping><Input format="CSV"/><Output format="CSV"/><MapStructure><Table><Rules>
<MapRule output="Out" input="@PARENT()"/>
<MapRule output="Row" input="@PARENT()" context="CSV/Row"/>
<MapRule output="n" input="@STEP(./step) + @SREG('sign', '') + @MULTIPLY(./n, '${by}')"/>
<MapRule output="Row" input="@ENDPARENT()"/>
<MapRule output="Out" input="@ENDPARENT()"/>
</Rules></Table></MapStructure></Mapping></TransformTemplate></Template></Project>`;

export const stepModule = (prefix = '') => `import { appendFileSync, existsSync, readFileSync } from 'node:fs';
export const step = { name: 'STEP', parameters: [{ name: 'step' }], evaluate([step]) {
  if (step) appendFileSync('calls', process.pid + '\\n');
  // It blocks its thread, as a heavy run does.
  while (step === 'hold' && !existsSync('go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  if (step === 'pipe') readFileSync('pipe');
  if (step === 'crash') process.exit(3);
  if (step === 'kill') process.kill(process.pid, 'SIGKILL');
  return '${prefix}';
} };`;

export const csv = (n, step = '') => `n,step\n${n},${step}\n`;

/** A scratch folder and a queue of its own, with the built command. */
export function rig({ onTestFinished }, url, files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'transloom-test-')));
  const queue = `test-${randomUUID()}`;
  const started = [];
  onTestFinished(async () => {
    for (const { child } of started) child.kill('SIGKILL');
    await Promise.all(started.map(({ ended }) => ended));
    rmSync(folder, { recursive: true, force: true });
  });
  const path = (name) => join(folder, name);
  function write(name, content = '') {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const all = {
    'package.json': '{"type":"module"}',
    't.gxp': template(),
    'step.js': stepModule(),
    calls: '',
    ...files,
  };
  for (const [name, content] of Object.entries(all)) write(name, content);

  function start(line, nodeFlags = []) {
    const env = { ...process.env, TRANSLOOM_REDIS_URL: url };
    const child = spawn(process.execPath, [...nodeFlags, BIN, ...line.split(' '), '--queue', queue], {
      cwd: folder,
      env,
    });
    const run = { child, log: '', ended: undefined };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (run.log += chunk));
    run.ended = once(child, 'close').then(([code, signal]) => ({ exit: signal ?? code, log: run.log }));
    started.push(run);
    return run;
  }
  const read = (name) => readFileSync(path(name), 'utf8');
  return {
    queue,
    path,
    write,
    read,
    start,
    submit: (line) => start(`submit t.gxp --out-dir out ${line}`).ended,
    async worker(flags = '') {
      const run = start(`worker ${flags}`.trim());
      await until(() => run.log.includes('Waiting for jobs'));
      return run;
    },
    outputs: () => readdirSync(path('out')).sort(),
    /** The process of each call of @STEP that had a step. */
    calls: () => read('calls').split('\n').filter(Boolean).map(Number),
  };
}
