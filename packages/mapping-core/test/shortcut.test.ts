// A long loop over flat records runs as generated code. All its records in one batch never take that way.
import { standardFunctions } from '@transloom/functions-std';
import { formatDiagnostic, runStages } from '@transloom/stream-core';
import { expect, test } from 'vitest';
import { compileMapping, defineFunction, group } from '../src/index.js';
import { createRandom, times } from './support/random-case.js';

const ROUNDS = Number(process.env.TRANSLOOM_PROPERTY_ROUNDS ?? 1);
const TRICKY = "'); throw 1; /* ${x} \\ `";
const PATHS = ['./a', './b', './b', './c/a', './c/@x', './@x', './never', './d'];
const VALUES = ['1', '2.50', '-3', '10', '007'];

function randomValue(random, depth = 0) {
  const inner = () => randomValue(random, depth + 1);
  return random.pick([
    () => random.pick(PATHS),
    () => random.pick(PATHS),
    () => random.pick([`"${TRICKY}"`, '@NULL', '2']),
    ...(depth > 1
      ? []
      : [
          () => `(${inner()} + ${inner()})`,
          () => `@IF(${randomCondition(random, depth + 1)}, ${inner()}, ${inner()})`,
          () => `@MULTIPLY(./b, ${random.pick(['./b', '1.5'])})`,
          () => `@SEEN(${inner()})`,
        ]),
  ])();
}

function randomCondition(random, depth) {
  const compare = () =>
    `${randomValue(random, depth + 1)} ${random.pick(['==', '!=', '<', '>='])} ${random.pick([...PATHS, '2'])}`;
  const test = () => (random.chance(0.2) ? `@EXISTS(${random.pick(PATHS)})` : compare());
  return random.chance(0.3) ? `${test()} ${random.pick(['AND', 'OR'])} ${test()}` : test();
}

function randomRecord(random, line) {
  const odd = () => random.chance(0.004);
  const place = () => (random.chance(0.5) ? { line, column: 2 + random.below(50) } : {});
  const leaf = (name) => ({ name, text: odd() && name !== 'b' ? '1,5' : random.pick(VALUES), ...place() });
  const attributes = () => (random.chance(0.7) ? [{ name: 'x', value: random.pick(VALUES) }] : undefined);
  const children = [
    ...times(odd() ? 2 : random.below(2), () => leaf('a')),
    random.chance(0.0003) ? { name: 'b', text: 'many', ...place() } : leaf('b'),
    ...times(random.below(2), () => ({ name: 'c', attributes: attributes(), children: [leaf('a')], ...place() })),
    odd() ? { name: 'd', children: [leaf('a')] } : { name: 'd', kind: 'instruction', text: 'x' },
    ...(odd() ? [{ ...leaf('nevr'), numberMarks: { decimal: ',', grouping: '' } }] : []),
  ];
  return { name: 'row', attributes: attributes(), children, line, column: 1 };
}

test('generated code gives the events, places, warnings and errors of the engine', async () => {
  let callsFromGeneratedCode = 0;
  const evaluate = ([value]) => {
    if (callsFromGeneratedCode === 0 && /at eval /.test(new Error().stack)) callsFromGeneratedCode++;
    return value === '10' ? null : value;
  };
  const functions = [
    ...standardFunctions,
    defineFunction({ name: 'SEEN', pure: true, parameters: [{ name: 'value' }], evaluate }),
  ];
  for (let seed = 0; seed < 25 * ROUNDS; seed++) {
    const random = createRandom(seed);
    const filter = () => ({
      filter: random.chance(0.3) ? randomCondition(random, 0) : undefined,
      filterAction: random.pick(['Show', 'Hide']),
    });
    const leaves = times(1 + random.below(4), (at) => ({
      kind: 'leaf',
      name: `v${at}`,
      type: random.pick(['Element', 'Element', 'Attribute']),
      ...(random.chance(0.15) ? { value: './b', dataType: 'Number' } : { value: randomValue(random) }),
      ...filter(),
    }));
    const mapping = { root: group('Out', [group('Row', { context: 'r/row', ...filter() }, leaves)]) };
    const compiled = compileMapping(mapping, { functions, outputFormat: random.pick(['xml', 'csv']) });
    const records = times(1100, (at) => ({ type: 'node', node: randomRecord(random, at + 2) }));
    const run = async (size) => {
      const warnings = [];
      const batches = times(Math.ceil(records.length / size), (at) => records.slice(at * size, (at + 1) * size));
      const chunks = [[{ type: 'open', node: { name: 'r', line: 1, column: 1 } }], ...batches, [{ type: 'close' }]];
      const onWarning = (warning) => warnings.push(formatDiagnostic(warning));
      const result = await runStages({ processors: [compiled.processor()] }, chunks, { onWarning }).then(
        ({ events }) =>
          events.map((event) => JSON.stringify(event.node, (key, value) => (key === 'structure' ? 0 : value))),
        (error) => [error.message],
      );
      return [...warnings, ...result];
    };
    const [expected, found] = [await run(records.length), await run(7)];
    const at = expected.findIndex((each, index) => each !== found[index]);
    expect([found.length, found[at]], `seed ${seed} ${JSON.stringify(mapping)}`).toEqual([
      expected.length,
      expected[at],
    ]);
  }
  expect(callsFromGeneratedCode).toBe(1);
});
