import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.js';

export const CLI = join(root, 'packages/cli/bin.js');

/** Runs a program to its end. */
export function run(command, args, options) {
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** A copy of examples/ for the present test, in which every package can be imported. */
export function copyExamples() {
  const folder = mkdtempSync(join(tmpdir(), 'transloom-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(root, 'examples'), folder, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  symlinkSync(join(root, 'examples/node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}
