import { loadUnitCounter } from '@transloom/rejects';
import { FilesRead, PieceRunner, type PieceTask } from '@transloom/stream-core/internal';
import { loadJob } from './jobs/load-job.js';
import { runOptionsOf } from './jobs/settings.js';
import type { PieceSetup } from './pieces/thread-helpers.js';
import { serveTasks, threadData } from './threads/serve.js';

const { spec, settings, file, head, units, stamps } = threadData() as PieceSetup;
// The main run reports what is wrong with a side input.
const options = { ...runOptionsOf(settings), file, onWarning: () => undefined, onFault: () => undefined };
const files = new FilesRead();
const input = { name: file, head: () => Promise.resolve(Buffer.from(head)) };
const loading = loadJob(spec);
// Each task then fails with it.
loading.catch(() => undefined);
const runner = new PieceRunner(
  async () => {
    const stages = (await (await loading).stages?.(input, options)) ?? {};
    if (!units || !stages.reader) return stages;
    return { ...stages, reader: new (await loadUnitCounter())(units).around(stages.reader) };
  },
  options,
  () => files.agreesWith(stamps),
);

serveTasks({
  async answer(task: PieceTask) {
    const response = await runner.run(task);
    return { response, transfer: response && [response.output.buffer as ArrayBuffer] };
  },
});
