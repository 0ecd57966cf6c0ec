import { once } from 'node:events';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { describe, expect, test } from 'vitest';
import { startWorker } from '../src/index.js';
import { csv, hasRedis, listen, rig, until, useRedis } from './rig.js';

const redis = useRedis();

function expectRefusal({ exit, log }, code, message) {
  expect(log).toContain(message);
  expect(log).not.toContain('s3cret');
  expect(exit).toBe(code);
}

describe.concurrent('without Redis', () => {
  test('there is no default address, and a bad one is not shown', async (context) => {
    expectRefusal(await rig(context, undefined).start('worker').ended, 2, '--redis URL');
    expectRefusal(await rig(context, 'redis://:s3cret/x@').start('worker --debug').ended, 2, 'Percent-encode');
  });

  test.for([
    ['hangs up', (socket) => socket.destroy()],
    ['stays silent', (socket) => socket.on('error', () => undefined).resume()],
  ])('a server that %s is an error', async ([, onSocket], context) => {
    const { server, port } = await listen(onSocket);
    context.onTestFinished(() => void server.close());
    const { start, submit } = rig(context, `redis://:s3cret@127.0.0.1:${port}`, { 'a.csv': csv(1) });
    for (const ended of await Promise.all([start('worker --debug').ended, submit('a.csv --debug')]))
      expectRefusal(ended, 1, `Cannot use Redis at 127.0.0.1:${port}`);
  });

  test('over TLS, the server is asked for by its name', async ({ onTestFinished }) => {
    const names = [];
    const server = createServer({ SNICallback: (name, done) => done(new Error(String(names.push(name)))) });
    onTestFinished(() => void server.close());
    await once(server.listen(0, 'localhost'), 'listening');
    await expect(startWorker({ redis: `rediss://localhost:${server.address().port}` })).rejects.toThrow(
      'Cannot use Redis',
    );
    expect(names).toEqual(['localhost']);
  });

  test('missing peers are named', async (context) => {
    const { server, port } = await listen((socket) => socket.destroy());
    context.onTestFinished(() => void server.close());
    const { start } = rig(context, `redis://127.0.0.1:${port}`, {
      'hide.js': `export const resolve = (name, from, next) => next(name === 'bullmq' ? 'not-installed' : name, from);`,
      'register.js': `(await import('node:module')).register('./hide.js', import.meta.url);`,
    });
    expectRefusal(await start('worker', ['--import=./register.js']).ended, 2, 'npm install bullmq ioredis');
  });
});

describe.skipIf(!hasRedis).concurrent('with Redis', () => {
  test('a wrong password or database is an error', async (context) => {
    const wrong = Object.assign(new URL(redis.url), { password: 's3cret' }).href;
    expectRefusal(await rig(context, wrong).start('worker --debug').ended, 1, 'WRONGPASS');
    expectRefusal(await rig(context, `${redis.url}/99999`).start('worker').ended, 1, 'out of range');
  });

  test('a worker and a wait outlast an outage, and a worker can stop during one', async (context) => {
    const { hostname, port: redisPort } = new URL(redis.url);
    const sockets = [];
    const { server, port } = await listen((socket) => {
      sockets.push(socket);
      pipeline(socket, connect(Number(redisPort), hostname), socket, () => undefined);
    });
    function cut() {
      server.close();
      for (const socket of sockets) socket.destroy();
    }
    context.onTestFinished(cut);
    const url = Object.assign(new URL(redis.url), { port }).href;
    const { worker, submit, write, read, calls } = rig(context, url, { 'a.csv': csv(4, 'hold') });
    const running = await worker();
    const submitted = submit('a.csv --wait');
    await until(() => calls().length > 0);
    cut();
    write('go');
    await until(() => running.log.includes('Cannot use Redis'));
    server.listen(port, '127.0.0.1');
    expect([(await submitted).exit, read('out/a.csv')]).toEqual([0, 'n\n8\n']);
    cut();
    running.child.kill('SIGTERM');
    expect((await running.ended).exit).toBe(0);
  });
});
