import { fork } from 'node:child_process';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/**
 * Gives a function that runs commands one after another in one process, which lives as long as the test file. A test of
 * signals, of the call stack or of how a process ends needs a process of its own.
 */
export function commandHost(...execArgv) {
  let child;
  let last = Promise.resolve();
  afterAll(() => void child?.kill('SIGKILL'));

  const send = (request) =>
    new Promise((resolve) => {
      child ??= fork(join(import.meta.dirname, '../docs/host.js'), { execArgv });
      const host = child;
      const onExit = (code, signal) => {
        child = undefined;
        resolve({ status: signal ?? code, stdout: '', stderr: 'The process ended during this command.' });
      };
      host.once('exit', onExit).once('message', ({ status, stdout, stderr }) => {
        host.off('exit', onExit);
        resolve({ status, stdout, stderr });
      });
      host.send(request);
    });
  return (args, cwd = process.cwd(), stdin = '') =>
    (last = last.then(() => send({ args, cwd, stdin: Buffer.from(stdin).toString('base64') })));
}
