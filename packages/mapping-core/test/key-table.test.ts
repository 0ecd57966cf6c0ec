import { runStagesSync } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { KeyTable } from '../src/spill/key-table.js';

// With the smaller budget, only some of the slots have a bit that says whether they are in use.
test.each([20_000, 400_000])('a key table on disk answers as a Map does, within %i bytes', (memoryBudget) => {
  const model = new Map();
  const wrong = [];
  const processor = (_, context) => ({
    end() {
      const table = new KeyTable(context);
      for (let step = 0; step < 60_000; step++) {
        const key = `k${(step * 7919) % 40_009}`;
        if (table.get(key)?.[0] !== model.get(key)) wrong.push(key);
        table.set(key, [step]);
        model.set(key, step);
      }
    },
  });
  runStagesSync({ processors: [processor] }, [], { memoryBudget });
  expect([model.size, wrong]).toEqual([40_009, []]);
});
