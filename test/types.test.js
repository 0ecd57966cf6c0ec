// Compiles what a user would write against the built umbrella package: the typed examples, the `ts` samples of the
// docs, and support/named-types.ts, whose `@ts-expect-error` lines are the mistakes that must not compile.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.js';
import { blocksOf, pages } from './docs/pages.js';
import { CLI, copyExamples, run } from './support/processes.js';

const GENERATED = {
  'generated.ts': ['standard:ORU_R01@2.5.1', 'ebcdic-to-jsonl/accounts.cpy'],
  'mt940.ts': ['standard:MT940'],
};

/** A block is a whole program if it is saved as a file, or if what it prints follows it. */
const programsOf = ({ text }) =>
  blocksOf(text).filter(
    ({ language, settings, touchesNext }, index, all) =>
      language === 'ts' && (settings.file || (touchesNext && all[index + 1].language === 'text')),
  );

test('typed programs compile, and typos do not', async () => {
  const cwd = copyExamples();
  for (const [index, { body, settings }] of pages.flatMap(programsOf).entries())
    writeFileSync(join(cwd, settings.file ?? `sample-${index}.ts`), body);
  copyFileSync(join(root, 'test/support/named-types.ts'), join(cwd, 'named-types.ts'));
  for (const [file, dictionaries] of Object.entries(GENERATED))
    expect((await run(process.execPath, [CLI, 'types', ...dictionaries, '-o', file], { cwd })).stderr).toBe('');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const result = await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], { cwd });
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
}, 180_000);
