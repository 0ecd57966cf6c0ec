import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.js';
import { CLI, copyExamples, run } from './support/processes.js';

const names = readdirSync(join(root, 'examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
  .map(({ name }) => name);

test.each(names)('the example %s prints what it promises, without a warning', async (name) => {
  const cwd = join(copyExamples(), name);
  const args = existsSync(join(cwd, 'main.js')) ? ['main.js'] : [CLI, 'run', 'template.gxp'];
  const expected = readdirSync(cwd).find((file) => file.startsWith('expected.'));
  const stdout = readFileSync(join(cwd, expected), 'utf8');
  expect(await run(process.execPath, args, { cwd })).toEqual({ status: 0, stdout, stderr: '' });
});

test('the index lists every example', () => {
  const index = readFileSync(join(root, 'examples/README.md'), 'utf8');
  expect(names.filter((name) => !index.includes(`(${name})`))).toEqual([]);
});
