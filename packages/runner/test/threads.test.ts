import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { folderWith, gxp, rowsOf } from '../../gxp-loader/test/helpers.js';
import { Input, Pool, runOnThread, WarningLog } from '../src/index.js';

const pool = new Pool({ script: new URL('jobs.thread.js', import.meta.url), threads: 1, memory: 48 * 2 ** 20 });
afterAll(() => pool.close());

async function run(spec, chunks, more = {}) {
  const shown = [];
  const warnings = new WarningLog({ shownOfAKind: 2 }, (warning) => shown.push(warning));
  const input = new Input('in.csv', Readable.from(chunks.map((chunk) => Buffer.from(chunk))));
  let output;
  const write = async (pieces) => void (output = await text(pieces));
  await runOnThread(pool, { spec, key: JSON.stringify(spec), input, write, settings: {}, warnings, ...more });
  return { output, shown, total: warnings.total, bytesRead: input.bytesRead };
}

/** A template whose function does what the column `a` says. */
function misbehaving() {
  const folder = folderWith({
    't.gxp': gxp({ rules: rowsOf('@ACT(./a)'), extensions: '<Functions><Function module="act.mjs"/></Functions>' }),
    'act.mjs': `import { readFileSync } from 'node:fs';
let calls = 0;
export default { name: 'ACT', parameters: [{ name: 'a' }], evaluate([a], context) {
  if (a[0] === 'w') context.warn({ code: 'ODD', reason: a, location: {} });
  while (a === 'spin');
  if (a.endsWith('pipe')) readFileSync(a);
  for (const kept = []; a === 'grow'; ) kept.push(new Array(1e5).fill(a));
  return String(++calls);
} };`,
  });
  return { template: join(folder, 't.gxp'), options: {} };
}

test.each([1, 16_383, 16_384, 100_000])('a conversion of %i rows passes through a thread whole', async (count) => {
  const rows = Array.from({ length: count }, (_, index) => `é${index % 10}\n`);
  const bytes = Buffer.from(`é\n${rows.join('')}`);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 4099) }, (_, at) =>
    bytes.subarray(at * 4099, (at + 1) * 4099),
  );
  const { output, bytesRead } = await run({ to: 'jsonl', options: {} }, chunks);
  expect(output).toBe(rows.map((row) => `{"é":"${row.trim()}"}\n`).join(''));
  expect(bytesRead).toBe(bytes.length);
});

test('the first warnings come back, and all are counted', async () => {
  const { shown, total } = await run(misbehaving(), ['a\nw1\nw2\nw3\nw4\n']);
  expect([shown.length, shown[0].location.file, total]).toEqual([2, 'in.csv', 4]);
});

test('a thread that is stuck in a call to the system is replaced for the run that waits', async () => {
  const spec = misbehaving();
  const pipe = join(spec.template, '../pipe');
  execFileSync('mkfifo', [pipe]);
  await run(spec, ['a\nx\n']);
  await expect(run(spec, [`a\n${pipe}\n`], { timeout: 1 })).rejects.toThrow('longer than its limit');
  try {
    expect((await run(spec, ['a\nx\n'], { timeout: 30 })).output).toBe('{"v":"1"}\n');
  } finally {
    writeFileSync(pipe, '');
  }
});

test('a limit or an abort fails only its own run, and a job stays loaded', async () => {
  const spec = misbehaving();
  const code = (running) => running.catch((error) => error.code);
  expect(await code(run(spec, ['a\ngrow\n']))).toBe('RUN_OUT_OF_MEMORY');
  expect((await run(spec, ['a\nx\n'])).output).toBe('{"v":"1"}\n');
  expect((await run(spec, ['a\nx\n'])).output).toBe('{"v":"2"}\n');
  expect(await code(run(spec, ['a\nspin\n'], { timeout: 0.2 }))).toBe('RUN_TIMEOUT');
  expect((await run(spec, ['a\nx\n'])).output).toBe('{"v":"1"}\n');
  expect(await code(run(spec, ['a\nspin\n'], { signal: AbortSignal.timeout(200) }))).toBe('RUN_CANCELLED');
});
