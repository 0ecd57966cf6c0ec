// Runs one sample or command after another in this process, since starting Node for each would take most of the suite's time.
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { main } from '../../packages/cli/dist/index.js';

// A command ends its process soon after its work, in case a custom function keeps it alive.
const exit = process.exit.bind(process);
process.exit = () => undefined;
process.on('disconnect', () => exit());

/** Gives the process new standard streams, since a pipeline ends the one that it writes to. */
function capture() {
  const chunks = { stdout: [], stderr: [], both: [] };
  for (const name of ['stdout', 'stderr']) {
    const write = (chunk, _, done) => {
      chunks[name].push(Buffer.from(chunk));
      chunks.both.push(chunks[name].at(-1));
      done();
    };
    Object.defineProperty(process, name, { value: new Writable({ write }), configurable: true });
  }
  globalThis.console = new Console(process.stdout, process.stderr);
  return () => Object.fromEntries(Object.entries(chunks).map(([name, list]) => [name, String(Buffer.concat(list))]));
}

process.on('message', async ({ cwd, script, args, stdin = '' }) => {
  const input = Readable.from([Buffer.from(stdin, 'base64')], { objectMode: false });
  Object.defineProperty(process, 'stdin', { value: input, configurable: true });
  const captured = capture();
  process.exitCode = 0;
  process.chdir(cwd);
  try {
    await (script ? import(pathToFileURL(script)) : main(args));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
  await new Promise(setImmediate);
  process.send({ status: process.exitCode, ...captured() });
});
