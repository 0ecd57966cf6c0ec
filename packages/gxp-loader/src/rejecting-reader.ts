import { Duplex, pipeline } from 'node:stream';
import { formats } from '@transloom/format-registry';
import { rejectingStages, type RejectOptions, takeRejectOptions } from '@transloom/rejects';
import { createStageStream, type Output, type Reader, type RunOptions, type Stages } from '@transloom/stream-core';

const ignore = (): undefined => undefined;

/** Stages that read their input, and give it back as their output. */
function echoing(reader: Reader): Stages {
  let output: Output | undefined;
  return {
    reader,
    onInput: (bytes) => output?.write(Buffer.from(bytes)),
    writer(given) {
      output = given;
      return { open: ignore, node: ignore, close: ignore, end: ignore };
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
): Duplex {
  const [rejects, rest] = takeRejectOptions(given);
  const { file, signal, limits, memoryBudget, tempDirectory, onWarning, onFault, ...own } = rest as RunOptions;
  const run = { file, signal, limits, memoryBudget, tempDirectory, onWarning, onFault };
  const found = formats.get(format);
  const options = { ...found.preset, ...own };
  const reader = async (): Promise<Reader> => (await formats.reader(format)).stage(options as never);
  const job = { input: { format: found, options }, stages: async () => echoing(await reader()) };
  return Duplex.from(async function* (input: AsyncIterable<Buffer>) {
    // The warnings have been given by then, with their places in the whole input.
    const events = createStageStream({ reader: await reader() }, { ...run, onWarning: ignore });
    const good = createStageStream(rejectingStages(job, { ...run, ...rejects }), run);
    const chunks = pipeline(input, good, ignore)[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
    const first = await chunks.next();
    // Where the only unit is set aside, no document is left.
    if (first.done) return void events.destroy();
    events.write(first.value);
    yield* pipeline({ [Symbol.asyncIterator]: () => chunks }, events, ignore);
  });
}
