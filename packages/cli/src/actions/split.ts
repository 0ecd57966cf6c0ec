import { Input, Sides } from '@transloom/runner';
import { defaultLimits, type Diagnostic, parseOptions } from '@transloom/stream-core';
import { saveFiles } from '@transloom/stream-core/files';
import { counted } from '@transloom/stream-core/internal';
import { createSplitter, type SplitFile, type SplitOptions } from '@transloom/units';
import { splitOptionTable } from '@transloom/units/internal';
import { errors } from '../errors.js';
import { type InputFlags, type RunFlags, runOptionsOf } from '../flags.js';
import { interruptibly } from '../io/interrupt.js';
import { describe, EXIT_FAILED, printMessage } from '../io/messages.js';
import { describeReading, withProgress } from '../io/progress.js';
import { Warnings } from '../io/warnings.js';

type SplitFlags = RunFlags & InputFlags & Pick<SplitOptions, 'count' | 'by'> & { outDir: string; overwrite?: boolean };

const UNIT_NAMES = { x12: 'transaction', edifact: 'message', hl7: 'message', swift: 'message', idoc: 'IDoc' };

const canBeSplit = (name: string): name is keyof typeof UNIT_NAMES => Object.hasOwn(UNIT_NAMES, name);

/** What `transloom split` does. */
export async function split(path: string, flags: SplitFlags): Promise<void> {
  const { outDir, overwrite } = flags;
  if (outDir === '') throw errors.error('BAD_COMMAND', 'The name of the output is empty.');
  const warnings = new Warnings(flags);
  const sides = await Sides.load(flags, warnings.onLoadWarning);
  const input = Input.open(path);
  let [units, faults] = [0, 0];
  const onFault = (fault: Diagnostic): void => {
    if (++faults <= (flags.limit?.faults ?? defaultLimits.faults)) printMessage(describe('error', fault));
  };
  async function* tallied(files: AsyncIterable<SplitFile>): AsyncGenerator<SplitFile> {
    for await (const file of files) {
      units += file.count;
      yield file;
    }
  }
  try {
    const { name: format } = await sides.formatOf(input);
    if (!canBeSplit(format)) {
      const reason = `split is for X12, EDIFACT, HL7, SWIFT and IDoc, and the input is ${format}. A template can write any input to several files.`;
      throw errors.error('BAD_COMMAND', reason);
    }
    const options: SplitOptions = parseOptions(splitOptionTable, flags.in ?? [], 'splitter');
    const work = interruptibly((signal) => {
      const reporting = { file: input.name, onWarning: warnings.onWarning, onFault, signal };
      const sharing = { format, count: flags.count ?? options.count, by: flags.by ?? options.by };
      const splitter = createSplitter({ ...options, ...sharing, ...runOptionsOf(flags), ...reporting });
      return saveFiles(outDir, tallied(input.through(splitter)), { overwrite, signal });
    });
    const files = await withProgress((seconds) => describeReading(input.bytesRead, input.size, seconds), work);
    warnings.finish();
    const trouble = faults > 0 ? ` The input has ${counted(faults, 'fault')}, so some of it may be missing.` : '';
    printMessage(`Wrote ${counted(units, UNIT_NAMES[format])} to ${counted(files, 'file')} in ${outDir}.${trouble}`);
    if (faults > 0) process.exitCode = EXIT_FAILED;
  } finally {
    input.close();
  }
}
