import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { csv, hasRedis, rig, until, useRedis } from './rig.js';

const redis = useRedis();
const listed = async (start) => JSON.parse((await start('jobs list --json').ended).log);

describe.skipIf(!hasRedis)('managing jobs', () => {
  test('one that never returns runs out of time once, frees its worker, and can be retried', async (context) => {
    const files = { 'stuck.csv': csv(1, 'hold'), 'b.csv': csv(2) };
    const { worker, submit, start, read, write, outputs } = rig(context, redis.url, files);
    const running = await worker();
    const { exit, log } = await submit('stuck.csv --wait --timeout 1');
    expect([exit, log]).toEqual([1, expect.stringContaining('longer than its limit of 1 s')]);
    expect(running.log).not.toContain('Will retry');
    expect((await submit('b.csv --wait')).exit).toBe(0);
    expect(outputs()).toEqual(['b.csv']);
    expect(await listed(start)).toMatchObject([{ state: 'failed', error: { code: 'RUN_TIMEOUT' } }]);

    write('go');
    expect(await start('jobs retry --all --timeout 0').ended).toEqual({ exit: 0, log: 'Queued 1 job again.\n' });
    await until(() => /Wrote .*stuck/.test(running.log));
    expect([read('out/stuck.csv'), await listed(start)]).toEqual(['n\n2\n', []]);
  });

  test('one that is stuck in a call to the system holds up neither the next job nor the end of its worker', async (context) => {
    const files = { 'stuck.csv': csv(1, 'pipe'), 'b.csv': csv(2) };
    const { worker, submit, path, read } = rig(context, redis.url, files);
    execFileSync('mkfifo', [path('pipe')]);
    const running = await worker();
    await submit('stuck.csv --timeout 1');
    expect((await submit('b.csv --wait')).exit).toBe(0);
    expect(read('out/b.csv')).toBe('n\n4\n');
    running.child.kill('SIGTERM');
    expect([0, 'SIGTERM']).toContain((await running.ended).exit);
  });

  test('a running and a waiting one are cancelled, and their outputs are free again', async (context) => {
    const files = { 'stuck.csv': csv(1, 'hold'), 'b.csv': csv(2) };
    const { worker, submit, start, outputs, calls } = rig(context, redis.url, files);
    await worker();
    const waiting = submit('stuck.csv b.csv --wait');
    await until(() => calls().length > 0);
    const jobs = await listed(start);
    expect(jobs.map(({ state }) => state)).toEqual(['waiting', 'running']);
    const cancelled = await start(`jobs cancel ${jobs.map(({ id }) => id).join(' ')} wait`).ended;
    expect(cancelled).toEqual({ exit: 1, log: expect.stringMatching(/no job "wait".*\nCancelled 2 jobs/) });
    expect((await waiting).log.match(/was cancelled/g)).toHaveLength(2);
    expect(outputs()).toEqual([]);

    await submit('stuck.csv');
    const [{ id }] = (await listed(start)).filter(({ state }) => state === 'failed');
    expect((await start(`jobs retry ${id}`).ended).log).toContain('a job which has not finished');
  });
});
