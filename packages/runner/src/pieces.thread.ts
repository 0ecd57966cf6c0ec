import { loadUnitCounter } from '@transloom/rejects';
import { PieceRunner, type PieceTask } from '@transloom/stream-core/internal';
import { loadJob } from './jobs/load-job.js';
import { runOptionsOf } from './jobs/settings.js';
import type { PieceSetup } from './pieces/thread-helpers.js';
import { serveTasks, threadData } from './threads/serve.js';

const { spec, settings, file, head, units } = threadData() as PieceSetup;
const options = { ...runOptionsOf(settings), file };
const input = { name: file, head: () => Promise.resolve(Buffer.from(head)) };
const loading = loadJob(spec);
// Each task then fails with it.
loading.catch(() => undefined);
const runner = new PieceRunner(async () => {
  const stages = (await (await loading).stages?.(input, options)) ?? {};
  if (!units || !stages.reader) return stages;
  return { ...stages, reader: new (await loadUnitCounter())(units).around(stages.reader) };
}, options);

serveTasks({ answer: async (task: PieceTask) => ({ response: await runner.run(task) }) });
