import { parentPort, workerData } from 'node:worker_threads';
import { createRandom, mutate } from './mutate.js';
import { targets } from './targets.js';

const { seed, only, from, rounds, deadline } = workerData;
const names = Object.keys(targets).filter((name) => new RegExp(only).test(name));

// Round 0 runs a seed as it is.
for (let round = from; round < from + rounds && Date.now() < deadline; round++) {
  for (const name of names) {
    const { seeds, run } = targets[name];
    const random = createRandom(`${seed} ${name} ${round}`);
    const index = round % seeds.length;
    const input = round === 0 ? Buffer.from(seeds[0]) : mutate(seeds[index], random);
    parentPort.postMessage({ started: { name, round, input: new Uint8Array(input) } });
    try {
      parentPort.postMessage({ accepted: await run(input, random, index) });
    } catch (error) {
      parentPort.postMessage({ fault: error.stack });
    }
  }
}
