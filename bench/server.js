// The server on loopback: small requests beside a bare Fastify echo, and the peak memory of one large request (Linux).
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inputFile, scratch } from './inputs.js';
import { example, median, printHeader, printRow, script, transloom } from './measure.js';

const CONNECTIONS = 64;
// Counts, not seconds, so that a busy machine warms up as far as an idle one.
const [WARM_UP_REQUESTS, REQUESTS, ROUNDS] = [40_000, 20_000, 5];
const LARGE_MEGABYTES = 500;
const LOG_MILLISECONDS = 200;

const order = readFileSync(new URL('../examples/850-to-xml/order.edi', import.meta.url));
const expected = readFileSync(new URL('../examples/850-to-xml/expected.xml', import.meta.url));
const large = inputFile('orders.x12', { megabytes: LARGE_MEGABYTES });
const folder = mkdtempSync(join(scratch, 'server-'));
const running = new Set();

/** Starts a server that prints its address. Its log goes to a file. */
async function start([program, ...args]) {
  const log = openSync(join(folder, 'log'), 'a');
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', log] });
  closeSync(log);
  running.add(child);
  const [line] = await once(child.stdout, 'data');
  return { pid: child.pid, url: String(line).trim() };
}

async function startTransloom() {
  const { pid, url } = await start(transloom('serve', folder, '--port', '0', '--timeout', '3600'));
  const [program, ...args] = transloom('publish', example('850-to-xml'), '--to', url);
  return { pid, url: String(execFileSync(program, args, { stdio: 'pipe' })).trim() };
}

/** The processor time of all of a process's threads. The kernel counts it in hundredths of a second. */
function cpuMicroseconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10_000;
}

/** Each connection posts again once it has the right answer. Raw sockets keep the client cheap. */
async function load({ pid, url }, answer, requests) {
  const { host, hostname, port, pathname } = new URL(url);
  const head = `POST ${pathname} HTTP/1.1\r\nHost: ${host}\r\nContent-Type: application/edi-x12\r\nContent-Length: ${order.length}\r\n\r\n`;
  const message = Buffer.concat([Buffer.from(head), order]);
  const started = performance.now();
  const cpuAtStart = cpuMicroseconds(pid);
  let count = 0;
  const drive = (resolve, reject) => {
    const socket = connect({ host: hostname, port, noDelay: true }).on('error', reject).on('close', resolve);
    let received;
    socket.on('data', (bytes) => {
      received = received ? Buffer.concat([received, bytes]) : bytes;
      if (received.toString('latin1', 9, 12) !== '200') socket.destroy(new Error(`${url} answered ${received}`));
      if (!received.subarray(-answer.length).equals(answer)) return;
      received = undefined;
      count++;
      if (count < requests) socket.write(message);
      else socket.end();
    });
    socket.setTimeout(30_000, () => socket.destroy(new Error(`${url} did not give the right answer.`)));
    socket.write(message);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(drive)));
  return { rate: count / ((performance.now() - started) / 1000), cpu: (cpuMicroseconds(pid) - cpuAtStart) / count };
}

async function measureSmall() {
  const sides = [
    { server: await start(script('fastify-echo')), answer: order, rounds: [] },
    { server: await startTransloom(), answer: expected, rounds: [] },
  ];
  for (const { server, answer } of sides) await load(server, answer, WARM_UP_REQUESTS);
  for (let round = 0; round < ROUNDS; round++)
    for (const { server, answer, rounds } of sides) rounds.push(await load(server, answer, REQUESTS));
  const medians = (figure) => sides.map(({ rounds }) => median(rounds.map((round) => round[figure])));
  const [[echoRate, ourRate], [echoCpu, ourCpu]] = [medians('rate'), medians('cpu')];
  printHeader(`An 850 of ${order.length} bytes, ${CONNECTIONS} connections`, 'Fastify echo', 'Transloom', 'Share');
  printRow('Requests a second', Math.round(echoRate), Math.round(ourRate), (ourRate / echoRate).toFixed(2));
  printRow('CPU microseconds for each', Math.round(echoCpu), Math.round(ourCpu), (echoCpu / ourCpu).toFixed(2));
}

async function measureLarge(name, { readsLast }) {
  const { pid, url } = await startTransloom();
  const started = performance.now();
  const posting = createReadStream(large).pipe(request(url, { method: 'POST' }));
  const [[response]] = await Promise.all([once(posting, 'response'), readsLast && once(posting, 'finish')]);
  let [bytes, tail] = [0, Buffer.alloc(0)];
  for await (const chunk of response) {
    bytes += chunk.length;
    tail = Buffer.concat([tail, chunk.subarray(-20)]).subarray(-20);
  }
  if (!String(tail).includes('</Orders>')) throw new Error(`The large request failed with ${response.statusCode}.`);
  const seconds = (performance.now() - started) / 1000;
  const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  printRow(name, Math.round(bytes / 1e6), seconds.toFixed(1), Math.round(kibibytes / 1024));
}

try {
  await measureSmall();
  printHeader(`One request of ${LARGE_MEGABYTES} MB`, 'MB of result', 'Seconds', 'Peak MiB');
  await measureLarge('The client reads while it sends', { readsLast: false });
  await measureLarge('The client reads after it has sent', { readsLast: true });
} catch (error) {
  await sleep(LOG_MILLISECONDS);
  console.error(
    readFileSync(join(folder, 'log'), 'utf8').match(/^.*"level":"error".*$/m)?.[0] ?? 'No error was logged.',
  );
  throw error;
} finally {
  await Promise.all([...running].map((child) => child.kill() && once(child, 'exit')));
  rmSync(folder, { recursive: true });
}
