import { type Format, formats, loadInput, loadOutput } from '@transloom/gxp-loader';
import { type Diagnostic, type Stages, type Writer } from '@transloom/stream-core';
import { extensionOf, type Job, type JobOptions } from './job.js';
import { namedStages } from './named.js';
import { type PlainJob, plainStream } from './rejecting.js';
import { Sides } from './sides.js';

/** A conversion: each input's reader, straight into the writer. */
export async function loadConversion(
  to: string,
  flags: JobOptions,
  onWarning: (warning: Diagnostic) => void,
): Promise<Job> {
  const target = formats.get(to);
  const isStandard = flags.named === true && !flags.dictionary?.length;
  const sides = await Sides.load(isStandard ? { ...flags, dictionary: ['standard'] } : flags, onWarning);
  const output = await loadOutput(...(await sides.output(target)));
  const loaded = new Map<Format, PlainJob>();
  const jobOf = async (format: Format): Promise<PlainJob> => {
    const known = loaded.get(format);
    if (known) return known;
    if (!isStandard) sides.checkUsed(format, target);
    const [side, options] = await sides.input(format);
    if (format.name === 'xml' && target.name === 'xml') side.parameters = [{ name: 'comments', value: 'true' }];
    const input = await loadInput(side, options);
    const { reader } = input;
    const stagesOf = async (writer: Writer): Promise<Stages> =>
      flags.named ? namedStages({ reader, writer }, [format, target], sides, flags) : { reader, writer };
    const job = { input, stages: await stagesOf(output.writer), numbered: { output, stagesOf } };
    loaded.set(format, job);
    return job;
  };
  // A mistake in the flags is then reported once, not for each file.
  if (flags.from !== undefined) await jobOf(formats.get(flags.from));
  return {
    extension: extensionOf(target),
    stages: async (input) => (await jobOf(await sides.formatOf(input, target))).stages,
    createStream: async (input, options) => plainStream(await jobOf(await sides.formatOf(input, target)), options),
  };
}
