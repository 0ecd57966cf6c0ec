import { eventsToTree, runStages } from '@transloom/stream-core';
import { outline, treeToEvents } from '@transloom/stream-core/testing';
import { expect, test } from 'vitest';
import { compileMapping } from '../src/index.js';
import {
  createRandom,
  randomDocument,
  randomTemplate,
  structureAt,
  testFunctions,
  toMapping,
} from './support/random-case.js';
import { evaluateOnWholeTree } from './support/whole-tree.js';

const ROUNDS = Number(process.env.TRANSLOOM_PROPERTY_ROUNDS ?? 1);

function batches(events, random, largest) {
  const cut = [];
  while (events.length > 0) cut.push(events.splice(0, 1 + random.below(largest)));
  return cut;
}

async function check(seed, { ordered = false, width = 8, memoryBudget, forms }) {
  const random = createRandom(seed);
  const template = randomTemplate(random, forms);
  const document = randomDocument(random, { ordered, width });
  const side = randomDocument(random, { ordered, width: 5 });
  const mapping = toMapping(template);
  const compiled = compileMapping(mapping, {
    functions: testFunctions,
    outputFormat: template.writesXml ? 'xml' : undefined,
    structure: ordered ? structureAt() : undefined,
  });
  const run = async (chunks, onUnread) => {
    const warnings = [];
    const onWarning = ({ code, reason, location }) => warnings.push(`${code} ${location.rule} ${reason}`);
    const { events } = await runStages({ processors: [compiled.processor({ lookups: { side }, onUnread })] }, chunks, {
      memoryBudget,
      onWarning,
    });
    return { output: outline(eventsToTree(events)), warnings: warnings.sort() };
  };
  const whole = await run([treeToEvents(document, 0)]);
  const streamed = await run(
    batches(treeToEvents(document, 1 + random.below(4)), random, random.pick([1, 3, 20])),
    random.chance(0.2) ? () => {} : undefined,
  );
  const expected = outline(evaluateOnWholeTree(template, document, side));
  if (whole.output === expected && JSON.stringify(streamed) === JSON.stringify(whole)) return true;
  const story = `seed ${seed}\n${JSON.stringify(mapping)}\n${outline(document)}`;
  expect(whole.output, story).toBe(expected);
  expect(streamed, story).toEqual(whole);
  return false;
}

const FORMS = { deep: 0.25, absolute: 0.15, side: 0.1, fragments: 0.1, passes: 0.15 };

test.each([
  ['in memory', 800, {}],
  ['with everything that waits on disk', 400, { memoryBudget: 0 }],
  ['with a small memory budget', 300, { memoryBudget: 4000, width: 14 }],
  ['deciding early by a structure', 200, { ordered: true, width: 30 }],
  ['with absolute paths and side inputs', 250, { forms: { absolute: 0.3, side: 0.3 } }],
  ['with fragments that use themselves, and passes', 150, { forms: { fragments: 0.3, passes: 0.3 } }],
  ['with running totals', 300, { forms: { totals: 0.6 }, width: 14 }],
  ['with running totals on disk', 150, { forms: { totals: 0.6 }, width: 14, memoryBudget: 1500 }],
  ['with ** steps', 350, { forms: { deep: 0.3 } }],
  ['with all forms, on disk', 220, { forms: FORMS, memoryBudget: 0 }],
])(
  'random templates give the whole-tree result and the same warnings at any chunking, %s',
  async (_, count, setup) => {
    for (let seed = 0; seed < count * ROUNDS; seed++) expect(await check(seed + count * 1000, setup)).toBe(true);
  },
  600_000,
);
