import { PieceRunner, type PieceTask } from '@transloom/stream-core/internal';
import { loadJob } from './jobs/load-job.js';
import { runOptionsOf } from './jobs/settings.js';
import type { PieceSetup } from './pieces/thread-helpers.js';
import { serveTasks, threadData } from './threads/serve.js';

const { spec, settings, file, head } = threadData() as PieceSetup;
const options = { ...runOptionsOf(settings), file };
const input = { name: file, head: () => Promise.resolve(Buffer.from(head)) };
const loading = loadJob(spec);
// Each task then fails with it.
loading.catch(() => undefined);
const runner = new PieceRunner(async () => (await (await loading).stages?.(input, options)) ?? {}, options);

serveTasks({ answer: async (task: PieceTask) => ({ response: await runner.run(task) }) });
