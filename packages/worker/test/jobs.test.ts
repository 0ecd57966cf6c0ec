import { chmodSync, readFileSync, rmSync, statSync } from 'node:fs';
import { Queue } from 'bullmq';
import { describe, expect, test } from 'vitest';
import { csv, hasRedis, rig, stepModule, template, until, useRedis } from './rig.js';

const redis = useRedis();
const frozen = (file) => readFileSync(new URL(`fixtures/frozen/${file}`, import.meta.url));

describe.skipIf(!hasRedis)('jobs', () => {
  test('bad data fails once with its place, and the summary counts warnings', async (context) => {
    const files = { 'a.csv': csv(4), 'bad.csv': csv('x', 'count'), 'odd.csv': 'n,step,x,x\n5,,1,2\n' };
    const { worker, submit, read, write, path, outputs, calls } = rig(context, redis.url, files);
    write('out/bad.csv', 'old');
    write('out/a.csv', 'old');
    chmodSync(path('out/a.csv'), 0o600);
    await worker();
    const { exit, log } = await submit('a.csv bad.csv odd.csv --wait --register sign=+ --out lineEnd=lf');
    expect(log).toMatch(/bad\.csv:2:1: error: .*"x"/);
    expect(log).toMatch(/odd\.csv:1.*: warning: /);
    expect(log).toContain('Wrote 2 of 3 files to out, 1 with warnings. 1 failed: bad.csv');
    expect([exit, calls().length]).toEqual([1, 1]);
    expect(outputs().map((name) => read(`out/${name}`))).toEqual(['n\n+8\n', 'old', 'n\n+10\n']);
    expect(statSync(path('out/a.csv')).mode & 0o777).toBe(0o600);
    expect(await submit('odd.csv --wait --strict')).toMatchObject({ exit: 1, log: expect.stringContaining('strict') });
  });

  test('a job with rejects sets bad rows aside', async (context) => {
    const { worker, submit, read, path } = rig(context, redis.url, { 'a.csv': `${csv(4)}5,,surplus\n` });
    await worker();
    const { exit, log } = await submit('a.csv --wait --rejects bad --out lineEnd=lf');
    expect(log).toContain(`1 unit written, 1 rejected. See ${path('bad/a.csv')}.`);
    expect([exit, read('out/a.csv'), read('bad/a.csv')]).toEqual([3, 'n\n8\n', 'n,step\n5,,surplus\n']);
  });

  test('a job with rejects saves its acknowledgement', async (context) => {
    const example = (name) => new URL(`../../../examples/inbound-job/${name}`, import.meta.url);
    const { worker, submit, read, write } = rig(context, redis.url, { 'a.edi': readFileSync(example('orders.edi')) });
    write('t.gxp', readFileSync(example('orders.gxp')));
    await worker();
    expect((await submit('a.edi --wait --rejects bad --ack 997 --ack-output acks')).exit).toBe(3);
    expect(read('acks/a.ack')).toContain('AK9*P*5*5*2');
  });

  test('a passing fault is retried, and a lasting one runs out of attempts', async (context) => {
    const files = { 'a.csv': csv(4), 'crash.csv': csv(1, 'crash') };
    const { worker, submit, read, write, path, outputs, calls } = rig(context, redis.url, files);
    await submit('a.csv');
    rmSync(path('a.csv'));
    const running = await worker();
    await until(() => running.log.includes('Will retry'));
    write('a.csv', csv(4));
    expect((await submit('crash.csv --wait --attempts 2')).exit).toBe(1);
    await until(() => running.log.includes('Wrote'));
    expect([calls().length, outputs(), read('out/a.csv')]).toEqual([2, ['a.csv'], 'n\n8\n']);
  });

  test('each job runs the template and modules that it was submitted with', async (context) => {
    const { worker, submit, read, write, queue } = rig(context, redis.url, { 'a.csv': csv(4), 'b.csv': csv(4) });
    expect(await submit('a.csv')).toEqual({ exit: 0, log: 'Queued 1 file. No worker is connected yet.\n' });
    write('t.gxp', template(3));
    write('step.js', stepModule('new '));
    await worker();
    await submit('b.csv --wait');
    expect([read('out/a.csv'), read('out/b.csv')]).toEqual(['n\n8\n', 'n\nnew 12\n']);
    await submit('b.csv --wait');
    expect(await redis.client.keys(`transloom:${queue}:template:*`)).toHaveLength(2);
    expect(await redis.client.keys(`bull:${queue}:*-*-*`)).toEqual([]);
  });

  test('a job takes along the limits that its template needs', async (context) => {
    const { worker, submit, read, write } = rig(context, redis.url, { 'a.csv': csv(4) });
    write('t.gxp', read('t.gxp').replace(/@MULTIPLY\([^)]*\)/, `${'('.repeat(120)}$&${')'.repeat(120)}`));
    expect(await submit('a.csv')).toMatchObject({ exit: 2, log: expect.stringContaining('--limit expressionDepth=') });
    await worker();
    await submit('a.csv --wait --limit expressionDepth=150');
    expect(read('out/a.csv')).toBe('n\n8\n');
  });

  test('what cannot work is refused before anything is queued', async (context) => {
    const { submit, queue } = rig(context, redis.url, { 'a.csv': csv(1), 'b.csv': csv(2), 'x/a.csv': csv(3) });
    await submit('a.csv');
    for (const [line, message] of [
      ['a.csv x/a.csv', 'would both be written'],
      ['b.csv x/a.csv', 'a job which has not finished'],
      ['b.csv gone.csv', 'no such file'],
      ['b.csv --var nobody=1', 'nobody'],
    ]) {
      expect(await submit(line)).toMatchObject({ exit: 2, log: expect.stringContaining(message) });
    }
    expect(await redis.client.llen(`bull:${queue}:wait`)).toBe(1);
  });

  test('stored jobs with rejects, a lookup, a time limit and an acknowledgement run', async (context) => {
    const files = {
      'in.xml': '<list><all><item n="2"/><item n="x"/><item n="5"/></all></list>',
      'rates.csv': 'rate\n3\n',
      'edi/in.edi': readFileSync(new URL('../../../examples/850-to-xml/order.edi', import.meta.url)),
      'edi/numbers.txt': '# Transloom control numbers, version 1\ninterchange 41\n',
    };
    const { worker, path, read, queue: name } = rig(context, redis.url, files);
    const queue = new Queue(name, { connection: redis.client });
    for (const [job, folder] of Object.entries({ 'job-rejects-1': '.', 'job-ack-1': 'edi' })) {
      const data = JSON.parse(frozen(`${job}.json`).toString().replaceAll('/FOLDER', path(folder)));
      await redis.client.set(`transloom:${name}:template:${data.template.digest}`, frozen(`${job}.ebx`));
      await queue.add(job, data);
    }
    await queue.close();
    const running = await worker();
    await until(() => running.log.match(/Wrote/g)?.length === 2);
    expect([read('out.csv'), read('edi/out.csv')]).toEqual(['n\n6\n15\n', 'n\nPO-00731\n']);
    expect(read('bad/in.xml').match(/<item .*?>/g)).toEqual(['<item n="x"/>']);
    expect(read('edi/in.ack')).toMatch(/AK9\*A\*1\*1\*1~.*IEA\*1\*000000042~/s);
  });

  test('a job of the first format runs, and one of a newer format is refused', async (context) => {
    const { worker, path, read, queue: name } = rig(context, redis.url, { 'in.csv': 'n\n21\n' });
    const data = JSON.parse(frozen('job-1.json').toString().replaceAll('/FOLDER', path('.')));
    await redis.client.set(`transloom:${name}:template:${data.template.digest}`, frozen('job-1.ebx'));
    const queue = new Queue(name, { connection: redis.client });
    await queue.addBulk([data, { ...data, format: 2 }].map((each) => ({ name: 'in.csv', data: each })));
    await queue.close();
    const running = await worker();
    await until(() => running.log.includes('Upgrade the worker'));
    expect(read('out.csv')).toBe('n\n+42\n');
  });
});
