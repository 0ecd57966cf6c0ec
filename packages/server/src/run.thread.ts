// A thread of the pool. It does one task at a time, so ending it harms no other.
import { parentPort, workerData } from 'node:worker_threads';
import { errors } from './errors.js';
import { failureOf } from './problem.js';
import { claim, type Offer, type Report, type Task, type ThreadData, type ToThread } from './threads/messages.js';
import { Run } from './threads/run.js';
import { Templates } from './threads/templates.js';

interface Current {
  ticket: number;
  run?: Run;
  isCancelled?: boolean;
}

const data = workerData as ThreadData;
const templates = new Templates(data);
const line: Offer[] = [];
let current: Current | undefined;

function report(message: Report, transfer?: ArrayBuffer[]): void {
  parentPort?.postMessage(message, transfer);
}

async function perform(task: Task, state: Current): Promise<Report> {
  if (task.type === 'check')
    return { type: 'checked', warnings: (await templates.load(task.name, task.archive)).warnings };
  let loaded = templates.recall(task);
  if (!loaded) {
    loaded = await templates.open(task);
    report({ type: 'loaded' });
  }
  if (state.isCancelled) throw errors.error('SERVER_CANCELLED', 'The run was cancelled.');
  state.run = new Run(task, loaded, data, report);
  return state.run.finish();
}

async function workThroughLine(): Promise<void> {
  for (let offer = line.shift(); offer; offer = line.shift()) {
    if (!claim(data.claims, offer)) continue;
    current = { ticket: offer.ticket };
    try {
      report(await perform(offer.task, current));
    } catch (error) {
      report({ type: 'failed', failure: failureOf(error) });
    }
  }
  current = undefined;
}

parentPort?.on('message', (message: ToThread) => {
  if (message.type === 'offer') {
    line.push(message);
    if (!current) void workThroughLine();
  } else if (message.ticket === current?.ticket) {
    current.isCancelled ||= message.type === 'cancel';
    current.run?.hear(message);
  }
});
