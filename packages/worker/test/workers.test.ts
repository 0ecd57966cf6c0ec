import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { csv, hasRedis, rig, until, useRedis } from './rig.js';

const redis = useRedis();

// One after another, so that they do not starve each other's locks.
describe.skipIf(!hasRedis)('workers', () => {
  test('two finish 200 files while one is killed midway', async (context) => {
    const names = Array.from({ length: 200 }, (_, n) => `${String(n).padStart(3, '0')}.csv`);
    const files = Object.fromEntries(names.map((name, n) => [name, csv(n, n === 100 ? 'hold' : '')]));
    const { worker, submit, read, write, outputs, calls, queue } = rig(context, redis.url, files);
    const workers = await Promise.all([worker('--lock-seconds 5'), worker('--lock-seconds 5')]);
    const submitted = submit(`${names.join(' ')} --wait`);
    await until(() => calls().length > 0);
    const victim = workers.find(({ child }) => child.pid === calls()[0]);
    victim.child.kill('SIGKILL');
    await victim.ended;
    expect(outputs()).not.toContain('100.csv');
    expect(outputs().some((name) => name.endsWith('.tmp'))).toBe(true);
    write('go');

    expect(await submitted).toEqual({ exit: 0, log: 'Queued 200 files.\nWrote 200 of 200 files to out.\n' });
    expect(outputs()).toEqual(names);
    expect(names.map((name) => read(`out/${name}`))).toEqual(names.map((_, n) => `n\n${2 * n}\n`));
    expect(new Set(calls()).size).toBe(2);
    expect(await redis.client.keys(`bull:${queue}:*-*-*`)).toEqual([]);
  });

  test('a job that blocks keeps its lock, and a signal lets it finish', async (context) => {
    const files = { 'a.csv': csv(4, 'hold'), 'b.csv': csv(5) };
    const { worker, submit, read, write, outputs, calls } = rig(context, redis.url, files);
    const running = await worker('--lock-seconds 4');
    await submit('a.csv b.csv');
    await until(() => calls().length > 0);
    await sleep(4500);
    running.child.kill('SIGTERM');
    await until(() => running.log.includes('Finishing'));
    write('go');
    expect(await running.ended).toMatchObject({ exit: 0, log: expect.not.stringContaining('error') });
    expect([calls().length, outputs(), read('out/a.csv')]).toEqual([1, ['a.csv'], 'n\n8\n']);
  });

  test('a second signal gives the job back, at no cost of an attempt', async (context) => {
    const { worker, submit, write, outputs, calls } = rig(context, redis.url, { 'a.csv': csv(4, 'hold') });
    const running = await worker('--lock-seconds 600');
    const submitted = submit('a.csv --wait --attempts 1');
    await until(() => calls().length > 0);
    running.child.kill('SIGINT');
    await until(() => running.log.includes('Finishing'));
    running.child.kill('SIGINT');
    expect([(await running.ended).exit, outputs()]).toEqual([0, []]);
    write('go');
    await worker();
    expect([(await submitted).exit, outputs()]).toEqual([0, ['a.csv']]);
  });

  test('one that was frozen does not replace a later output', async (context) => {
    const { worker, submit, read, write, outputs, calls } = rig(context, redis.url, { 'a.csv': csv(4, 'hold') });
    const frozen = await worker('--lock-seconds 2');
    const submitted = submit('a.csv --wait');
    await until(() => calls().length > 0);
    frozen.child.kill('SIGSTOP');
    write('a.csv', csv(5));
    write('go');
    await worker('--lock-seconds 2');
    expect((await submitted).exit).toBe(0);
    frozen.child.kill('SIGCONT');
    await until(() => frozen.log.includes('silent for longer'));
    frozen.child.kill('SIGTERM');
    await frozen.ended;
    expect([outputs(), read('out/a.csv')]).toEqual([['a.csv'], 'n\n10\n']);
  });

  test('a job that keeps killing them fails, and leaves no draft', async (context) => {
    const { start, worker, submit, outputs } = rig(context, redis.url, { 'a.csv': csv(4, 'kill') });
    const submitted = submit('a.csv --wait');
    for (let death = 0; death < 4; death++) expect((await start('worker --lock-seconds 2').ended).exit).toBe('SIGKILL');
    await worker('--lock-seconds 2');
    expect(await submitted).toMatchObject({ exit: 1, log: expect.stringContaining('kept dying') });
    await until(() => outputs().length === 0);
  });
});
