import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './inputs.js';

export const outputFile = join(scratch, 'output');

const here = (path) => join(import.meta.dirname, path);
export const script = (name, ...args) => [process.execPath, here(`contenders/${name}.js`), ...args];
export const transloom = (...args) => [process.execPath, here('../packages/cli/bin.js'), ...args];
export const template = (name) => here(`templates/${name}`);
export const example = (name) => here(`../examples/${name}/template.gxp`);

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would distort the ratios.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** Runs a whole process under GNU time, with its output going to a file. */
export function measure(command, destination = outputFile) {
  const report = join(scratch, 'time');
  const output = openSync(destination, 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync('/usr/bin/time', ['-f', '%M', '-o', report, ...command], {
    stdio: ['ignore', output, 'pipe'],
    env,
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, mebibytes: Math.round(Number(readFileSync(report, 'utf8')) / 1024) };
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
