import type { Transform } from 'node:stream';
import { formats } from '@transloom/format-registry';
import {
  type ByteStage,
  createStageStream,
  type Output,
  type Reader,
  type RunOptions,
  type Stages,
} from '@transloom/stream-core';
import { contextWith, idleSink, ignore } from '@transloom/stream-core/internal';
import { type RejectOptions, takeRejectOptions } from './options.js';
import { rejectingStages } from './stage.js';

/** Stages that read their input, and give it back as their output. */
function echoing(reader: Reader): Stages {
  let output: Output | undefined;
  return {
    reader,
    onInput: (bytes) => output?.write(Buffer.from(bytes)),
    writer(given) {
      output = given;
      return idleSink;
    },
  };
}

/**
 * A format's reader that sets bad units aside: a stream from bytes to the events of the units that are good. It takes the
 * options of that reader, and starts to give events once its input has ended.
 */
export function createRejectingReader(
  format: string,
  given: RejectOptions & Required<Pick<RejectOptions, 'onReject'>> & RunOptions & Record<string, unknown>,
): Transform {
  const [rejects, rest] = takeRejectOptions(given);
  const { file, signal, limits, memoryBudget, tempDirectory, onWarning, onFault, ...own } = rest as RunOptions;
  const run = { file, signal, limits, memoryBudget, tempDirectory, onWarning, onFault };
  const found = formats.get(format);
  const options = { ...found.preset, ...own };
  let loaded: Reader | undefined;
  const job = {
    input: { format: found, options },
    stages: async () => echoing((loaded ??= (await formats.reader(format)).stage(options as never))),
  };
  const sifting = rejectingStages(job, { ...run, ...rejects });
  const reader: Reader = (sink, context) => {
    let good: ByteStage | undefined;
    let state: 'taking' | 'giving' | 'done' = 'taking';
    // The warnings have been given by then, with their places in the whole input.
    const quiet = contextWith(context, { warn: ignore });
    sifting.writer({ write: (bytes) => (good ??= loaded?.(sink, quiet))?.write(bytes as Buffer) }, context);
    const sifter = sifting.reader(sink, context);
    return {
      write: ignore,
      end() {
        state = 'giving';
        sifter.end();
      },
      pump() {
        const more = (good?.pump?.() ?? false) || (sifter.pump?.() ?? false);
        if (more !== false || state !== 'giving') return more;
        state = 'done';
        good?.end();
        return true;
      },
      async dispose() {
        await sifter.dispose?.();
        await good?.dispose?.();
      },
    };
  };
  return createStageStream({ reader, onInput: sifting.onInput }, run);
}
