import { runStagesSync } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { Entries } from '../src/spill/entries.js';
import { KeyTable } from '../src/spill/key-table.js';
import { createRandom } from './support/random-case.js';

function withTable(memoryBudget, use) {
  const processor = (_, context) => ({ end: () => use(new KeyTable(context)) });
  runStagesSync({ processors: [processor] }, [], { memoryBudget });
}

// The filters are full with the first budget, the files are few with the second, and the last needs none.
test.each([4000, 400_000, 8_000_000])('a key table answers as a Map does, within %i bytes', (memoryBudget) => {
  const random = createRandom(memoryBudget);
  const model = new Map();
  const wrong = [];
  withTable(memoryBudget, (table) => {
    for (let step = 0; step < 40_000; step++) {
      const key = `k${random.below(30_000)}`;
      if (table.get(key) !== model.get(key)) wrong.push(key);
      const value = random.pick(['', `${step}`, `é€😀${step}`, `${step}`.repeat(random.below(500) === 0 ? 2000 : 3)]);
      table.set(key, value);
      model.set(key, value);
    }
    for (const [key, value] of model) if (table.get(key) !== value) wrong.push(key);
  });
  expect(wrong).toEqual([]);
  expect(model.size).toBeGreaterThan(20_000);
});

test('keys that are set again and again take no more room on disk', () => {
  const files = [];
  const sizes = [];
  const processor = (_, context) => ({
    end() {
      const createTempFile = () => files[files.push(context.createTempFile()) - 1];
      const table = new KeyTable({ memoryBudget: 4000, createTempFile });
      for (let step = 0; step < 2000; step++) table.set(`k${step % 20}`, `${step}`.padEnd(200));
      sizes.push(...files.map(({ size }) => size));
      expect(table.get('k0').trim()).toBe('1980');
    },
  });
  runStagesSync({ processors: [processor] }, []);
  // An entry is a header of 12 bytes, a key of 4 and the value.
  expect(Math.max(...sizes)).toBe(20 * 216);
});

/** Two keys with one hash. Among some 100,000 keys, there are two. */
function collidingKeys() {
  const entry = new Entries();
  const byHash = new Map();
  for (let number = 0; ; number++) {
    const key = `key ${number} of many`;
    entry.setKey(key);
    if (byHash.has(entry.hashAt(0))) return [byHash.get(entry.hashAt(0)), key];
    byHash.set(entry.hashAt(0), key);
  }
}

test.each([0, 2000])('keys that are nearly the same stay apart, within %i bytes', (memoryBudget) => {
  const long = '€'.repeat(200);
  const keys = ['', '\0', 'a', 'a\0', '\ud800', '\udc00', '\ufffd', long, `${long}a`, `${long}b`, ...collidingKeys()];
  const found = [];
  withTable(memoryBudget, (table) => {
    for (const [at, key] of keys.entries()) {
      found.push(table.get(key));
      table.set(key, `${at}`);
    }
    found.push(...keys.map((key) => table.get(key)));
    table.clear();
    found.push(...keys.map((key) => table.add(key)));
  });
  expect(found).toEqual([...keys.map(() => undefined), ...keys.map((_, at) => `${at}`), ...keys.map(() => true)]);
});
