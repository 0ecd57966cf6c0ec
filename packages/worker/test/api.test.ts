import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { copyExamples, run } from '../../../test/support/processes.js';
import { snapshotTemplate, startWorker, submitFiles } from '../src/index.js';
import { hasRedis, rig, useRedis } from './rig.js';

const redis = useRedis();

test('what cannot work is refused before Redis is asked', async (context) => {
  const { path } = rig(context, undefined, { 'a.edi': '' });
  symlinkSync('a.edi', path('link.xml'));
  const snapshot = await snapshotTemplate(join(import.meta.dirname, '../../../examples/850-to-xml'));
  const submit = (output, options?) =>
    submitFiles(snapshot, [{ input: path('a.edi'), output: path(output) }], { redis: '', ...options });
  await expect(submit('a.edi')).rejects.toThrow('its own output');
  await expect(submit('link.xml')).rejects.toThrow('its own output');
  await expect(submit('a.xml', { maxRejects: 3 })).rejects.toThrow('need "rejectsFolder"');
  await expect(submit('a.xml', { attempts: 0 })).rejects.toThrow('"attempts" is a whole number');
  await expect(startWorker({ redis: '', concurrency: 0 })).rejects.toThrow('"concurrency" is a whole number');
  await expect(startWorker({ redis: '', lockDuration: 30 })).rejects.toThrow('"lockDuration" is a whole number');
});

describe.skipIf(!hasRedis)('with Redis', () => {
  test("a side input is the file that its name meant to the submitter, wherever the worker's folder is", async (context) => {
    const example = join(import.meta.dirname, '../../../examples/lookup-file');
    const { path, queue, read, worker } = rig(context, redis.url);
    const snapshot = await snapshotTemplate(example);
    const settings = { lookups: { products: relative('.', join(example, 'products.csv')) } };
    const results = [];
    await worker();
    await submitFiles(snapshot, [{ input: join(example, 'orders.csv'), output: path('out.csv') }], {
      redis: redis.url,
      queue,
      settings,
      attempts: 1,
      onResult: ({ error }) => results.push(error?.message ?? 'done'),
    });
    expect(results).toEqual(['done']);
    expect(read('out.csv')).toBe(readFileSync(join(example, 'expected.csv'), 'utf8'));
  });

  test("the README's sample writes its file, and ends by itself", async () => {
    const cwd = copyExamples();
    const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
    writeFileSync(join(cwd, 'totals.gxp'), /```xml.*?\n(.*?)```/s.exec(readme)[1]);
    writeFileSync(join(cwd, 'sample.js'), /```js\n(.*?)```/s.exec(readme)[1]);
    writeFileSync(join(cwd, 'orders.csv'), 'quantity,price\n3,1.25\n');
    const ended = await run(process.execPath, ['sample.js', redis.url], { cwd });
    expect(ended).toMatchObject({ status: 0, stdout: 'out/totals.jsonl done\n' });
    expect(readFileSync(join(cwd, 'out/totals.jsonl'), 'utf8')).toBe('{"total":"3.75"}\n');
  });
});
