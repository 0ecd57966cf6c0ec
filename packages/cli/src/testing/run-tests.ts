import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { readTemplate, type Template } from '@transloom/gxp-loader';
import { extensionOf, loadForTest, runOptionsOf, TEST_SETTINGS } from '@transloom/runner';
import { writeFileAtomically } from '@transloom/stream-core/files';
import { counted } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { type MappingFlags, type RunFlags, settingsOf } from '../flags.js';
import { describeError, EXIT_FAILED, exitCodeOf, logOf } from '../io/messages.js';
import { writeOutput } from '../io/output.js';
import { Warnings } from '../io/warnings.js';
import { findSuites, isLibrary, type SavedCase, type Suite } from './saved-cases.js';
import { showDifference } from './show-difference.js';

/** The flags of `test`. */
export type TestFlags = RunFlags & MappingFlags & { update?: boolean };

type FixedFlags = TestFlags & { now: number };

interface Outcome {
  verdict: 'pass' | 'FAIL' | 'saved' | 'skip';
  details?: string[];
  exitCode?: number;
}

const failure = (...details: string[]): Outcome => ({ verdict: 'FAIL', details, exitCode: EXIT_FAILED });

async function outputOf(
  template: Template,
  input: string | undefined,
  flags: FixedFlags,
  warnings: Warnings,
): Promise<Buffer> {
  const { file, stream } =
    input === undefined ? await template.openSample() : { file: input, stream: createReadStream(input) };
  const options = { ...runOptionsOf(settingsOf(flags), logOf(flags)), file, onWarning: warnings.onWarning };
  return pipeline(stream, template.createStream({ ...options, joinFiles: true }), buffer);
}

/** What keeps a case from being run. */
function flawOf({ stem, isMain, inputs, outputs }: SavedCase): string | undefined {
  const doubled = [inputs, outputs].find((files) => files.length > 1);
  if (doubled) return `One test has several files: ${doubled.join(', ')}. Keep one.`;
  return isMain || inputs.length > 0 ? undefined : `It has no input. Save one as ${stem}input.EXT.`;
}

async function runCase(template: Template, saved: SavedCase, flags: FixedFlags, warnings: Warnings): Promise<Outcome> {
  const actual = await outputOf(template, saved.inputs[0], flags, warnings);
  const [file = `${saved.stem}expected${extensionOf(template.output.format)}`] = saved.outputs;
  const expected = saved.outputs.length > 0 ? await readFile(file) : undefined;
  if (expected?.equals(actual)) return { verdict: 'pass' };
  if (flags.update) {
    await writeFileAtomically(file, actual);
    return { verdict: 'saved', details: [file] };
  }
  if (!expected) return failure(`There is no ${file} yet. --update saves it.`);
  return failure(...showDifference(file, expected, actual));
}

async function* runSuite({ template: path, cases }: Suite, flags: FixedFlags): AsyncGenerator<[string, Outcome]> {
  let template: Template | undefined;
  const test = async (saved: SavedCase, warnings: Warnings): Promise<Outcome | undefined> => {
    if (path === undefined) return failure("Its folder has several templates. Start its name with its template's.");
    const flaw = flawOf(saved);
    if (flaw !== undefined) return failure(flaw);
    const hasFiles = saved.inputs.length + saved.outputs.length > 0;
    // A template whose tests are all named may have a sample that is not kept with it.
    if (!hasFiles && cases.length > 1) return undefined;
    if (!hasFiles && isLibrary(path)) return { verdict: 'skip', details: ['It has no Mapping.'] };
    if (!hasFiles && !(await readTemplate(path, { limits: flags.limit })).document.sample) {
      return { verdict: 'skip', details: ['It has no sample and no saved input.'] };
    }
    template ??= await loadForTest(path, { limits: flags.limit, onWarning: warnings.onLoadWarning }, flags.now);
    return runCase(template, saved, flags, warnings);
  };
  for (const saved of cases) {
    const warnings = new Warnings(flags);
    const outcome = await test(saved, warnings).catch((error: unknown) => ({
      ...failure(...describeError(error, flags.debug).split('\n')),
      exitCode: exitCodeOf(error),
    }));
    warnings.finish();
    const file = saved.inputs[0] ?? (saved.isMain && path ? undefined : saved.outputs[0]);
    const name = path === undefined ? file : file === undefined ? path : `${path} on ${basename(file)}`;
    if (outcome) yield [name ?? '', outcome];
  }
}

/** What `transloom test` does. */
export async function runTests(path: string, given: TestFlags): Promise<void> {
  const flags = { ...TEST_SETTINGS, ...given };
  const tally = { pass: 0, FAIL: 0, saved: 0, skip: 0 };
  let exitCode = 0;
  for (const suite of findSuites(path)) {
    for await (const [name, outcome] of runSuite(suite, flags)) {
      const { verdict, details = [] } = outcome;
      tally[verdict]++;
      exitCode = Math.max(exitCode, outcome.exitCode ?? 0);
      await writeOutput(undefined, `${[`${verdict.padEnd(5)} ${name}`, ...details].join('\n      ')}\n`);
    }
  }
  const tests = tally.pass + tally.FAIL + tally.saved;
  if (tests === 0) {
    const reason = `There is no test in ${path}. A test is a .gxp template with a sample, or with a NAME.input.EXT beside it.`;
    throw errors.error('BAD_COMMAND', reason);
  }
  const saved = flags.update ? `, ${tally.saved} saved` : '';
  await writeOutput(undefined, `${counted(tests, 'test')}: ${tally.pass} passed, ${tally.FAIL} failed${saved}\n`);
  process.exitCode = exitCode;
}
