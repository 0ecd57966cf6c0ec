import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratch } from './inputs.js';

export const outputFile = join(scratch, 'output');

const here = (path) => join(import.meta.dirname, path);
export const script = (name, ...args) => [process.execPath, here(`contenders/${name}.js`), ...args];
export const transloom = (...args) => [process.execPath, here('../packages/cli/bin.js'), ...args];
export const template = (name) => here(`templates/${name}`);
export const example = (name) => here(`../examples/${name}/template.gxp`);

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would distort the ratios.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

const underTime = (command, report) => ['/usr/bin/time', ['-f', '%M', '-o', report, ...command]];
const peakIn = (report) => Math.round(Number(readFileSync(report, 'utf8')) / 1024);

/** Runs a whole process under GNU time, with its output going to a file. */
export function measure(command, destination = outputFile) {
  const report = join(scratch, 'time');
  const output = openSync(destination, 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync(...underTime(command, report), {
    stdio: ['ignore', output, 'pipe'],
    env,
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, mebibytes: peakIn(report) };
}

/**
 * Runs a long command in slices, and a short one while it is paused, so that a machine whose speed drifts treats both
 * alike. The output is dropped: gigabytes of it would time the disk.
 */
export async function measureInTurns(long, short) {
  const shortRuns = [measure(short, devNull)];
  const slice = 2000 * shortRuns[0].seconds;
  const report = join(scratch, 'long-time');
  let start = performance.now();
  const time = spawn(...underTime(long, report), { stdio: ['ignore', 'ignore', 'inherit'], env });
  const exit = once(time, 'exit');
  /** Returns false where the command has just ended. */
  const signal = (name) => {
    const { status, error } = spawnSync('pkill', [`-${name}`, '-P', time.pid]);
    if (error) throw error;
    return status === 0;
  };
  while (!(await Promise.race([exit, setTimeout(slice, false, { ref: false })]))) {
    if (!signal('STOP')) continue;
    const pause = performance.now();
    try {
      shortRuns.push(measure(short, devNull));
    } finally {
      signal('CONT');
    }
    start += performance.now() - pause;
  }
  const seconds = (performance.now() - start) / 1000;
  if (time.exitCode !== 0) throw new Error(`${long.join(' ')} failed.`);
  return { longRun: { seconds, mebibytes: peakIn(report) }, shortRuns };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
