import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Ebix } from '@transloom/ebix-archive';
import { onTestFinished, vi } from 'vitest';
import { publishTemplate, startServer } from '../src/index.js';

const BIN = join(import.meta.dirname, '../../cli/bin.js');

export const PUBLISH_TOKEN = 'publish-0123456789abcdef';
export const RUN_TOKEN = 'run-0123456789abcdef';
export const tokens = { publishTokens: [PUBLISH_TOKEN], runTokens: [RUN_TOKEN] };
export const bearer = (token) => ({ authorization: `Bearer ${token}` });

export const until = (check) => vi.waitUntil(check, { timeout: 40_000, interval: 10 });

/** A folder with these files, which lasts as long as the test. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'transloom-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** CSV to CSV, with one rule for the column `n`. */
export const template = (rule, { declarations = '', input = '<Input format="CSV"/>', context = 'CSV/Row' } = {}) =>
  `<Project><Template><TransformTemplate><CustomerExtensions>${declarations}</CustomerExtensions>
<Mapping>${input}<Output format="CSV"/><MapStructure><Table><Rules>
<MapRule output="Out" input="@PARENT()"/>
<MapRule output="Row" input="@PARENT()" context="${context}"/>
<MapRule output="n" input="${rule}"/>
<MapRule output="Row" input="@ENDPARENT()"/>
<MapRule output="Out" input="@ENDPARENT()"/>
</Rules></Table></MapStructure></Mapping></TransformTemplate></Template></Project>`;

export const times = (factor) => template(`@MULTIPLY(./n, '${factor}')`);

/** An archive that nothing has checked. */
export function archiveOf(text, others = {}) {
  const files = Object.entries({ 't.gxp': text, ...others }).map(([path, content]) => ({
    path,
    role: path === 't.gxp' ? 'template' : 'other',
    bytes: Buffer.from(content),
  }));
  return new Ebix().put({ name: 't', files }).toBytes();
}

/** Copies `n`, and misbehaves as `n` tells it to. `hold` blocks its thread, as a heavy run does, until `release`. */
export async function unruly() {
  const folder = scratch();
  const [held, go] = ['held', 'go'].map((name) => join(folder, name));
  const module = `import { existsSync, writeFileSync } from 'node:fs';
export const step = { name: 'STEP', parameters: [{ name: 'n' }], evaluate([n]) {
  if (n === 'hold') writeFileSync(${JSON.stringify(held)}, '');
  while (n === 'hold' && !existsSync(${JSON.stringify(go)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  if (n === 'crash') process.exit(3);
  if (n === 'hoard') for (const kept = []; ; ) kept.push(new Array(10_000).fill(n));
  if (n === 'env') return Object.keys(process.env).filter((name) => name.startsWith('TRANSLOOM_')).join() || 'none';
  if (n.startsWith('print')) console.log(n), console.error(n);
  if (n.startsWith('throw')) throw new Error(n);
  return n;
} };`;
  const declarations = '<Functions><Function module="step.js"/></Functions>';
  return {
    archive: await archiveOf(template('@STEP(./n)', { declarations }), { 'step.js': module }),
    isHeld: () => existsSync(held),
    release: () => writeFileSync(go, ''),
  };
}

/** Rows of 100 bytes, numbered from 1. */
export const rows = (count) => Array.from({ length: count }, (_, n) => `${String(n + 1).padStart(99, '0')}\n`).join('');

/** Reads a response. `isWhole` is false if its connection broke. */
export async function readAnswer(response) {
  const chunks = [];
  let isWhole = true;
  try {
    for await (const chunk of response) chunks.push(chunk);
  } catch {
    isWhole = false;
  }
  const { statusCode: status, headers, trailers } = response;
  const bytes = Buffer.concat(chunks);
  const json = isWhole && /[/+]json\b/.test(headers['content-type']) ? JSON.parse(bytes.toString()) : undefined;
  return { status, headers, trailers, bytes, text: bytes.toString(), json, isWhole };
}

/** The calls of a user of the server at `url`. */
export function clientOf(url) {
  /** Starts a request, whose body is still to be written. */
  function begin(method, path, headers = {}) {
    const sending = request(url + path, { method, headers: { connection: 'keep-alive', ...headers }, agent: false });
    onTestFinished(() => void sending.destroy());
    const response = new Promise((resolve, reject) => sending.on('response', resolve).on('error', reject));
    response.catch(() => undefined);
    return { sending, response, answer: () => response.then(readAnswer) };
  }
  async function call(method, path, body?, headers?) {
    const { sending, answer } = begin(method, path, headers);
    sending.end(body);
    return answer().finally(() => sending.destroy());
  }
  return {
    url,
    begin,
    call,
    get: (path, headers?) => call('GET', path, undefined, headers),
    run: (name, body, headers?) => call('POST', `/transforms/${name}`, body, headers),
    publish: async (name, what, token?) =>
      publishTemplate(typeof what === 'string' ? await archiveOf(what) : what, { to: url, name, token }),
    /** Sends bytes as they are. */
    raw(text) {
      const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => undefined);
      onTestFinished(() => void socket.destroy());
      const raw = { socket, received: '', closed: new Promise((resolve) => socket.on('close', resolve)) };
      socket.on('data', (bytes) => (raw.received += bytes)).write(text);
      return raw;
    },
    async metric(name) {
      const lines = (await call('GET', '/metrics')).text.split('\n');
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
    },
  };
}

/** A server in this process, on a free loopback port. Its threads run the built package. */
export async function serve(options = {}) {
  const log = [];
  const { folder = scratch() } = options;
  const server = await startServer({ port: 0, grace: 0, onLog: (entry) => log.push(entry), ...options, folder });
  onTestFinished(() => server.close());
  return { ...clientOf(server.url), folder, log, close: server.close };
}

/** Starts the built command. */
export function command(args, { cwd, env = {}, nodeFlags = [] }) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRANSLOOM_'));
  const child = spawn(process.execPath, [...nodeFlags, BIN, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const run = { child, stdout: '', stderr: '', exit: undefined, ended: undefined };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (run[name] += chunk));
  run.ended = once(child, 'close').then(([code, signal]) => Object.assign(run, { exit: signal ?? code }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await run.ended;
  });
  return run;
}

/** `transloom serve`, on a free loopback port. */
export async function serveCommand(flags, options) {
  const running = command(['serve', '--port', '0', ...flags], options);
  await until(() => running.stdout.endsWith('\n') || running.exit !== undefined);
  if (running.exit !== undefined) throw new Error(running.stderr);
  return { ...clientOf(running.stdout.trim()), running };
}
