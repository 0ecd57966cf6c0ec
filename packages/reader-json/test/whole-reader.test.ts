import { defaultLimits, TransloomError, TreeBuilder } from '@transloom/stream-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Parser } from '../src/parser.js';
import { TreeEvents } from '../src/tree-events.js';

const often = (usual, rare) =>
  fc.oneof({ weight: 40, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const space = often(['', '', '', ' ', '\n\t', '\r\n'], ['\r', ',', '\0', '\u00a0']);
const key = often(
  ['a', 'b', 'c', 'd', '', 'Item', 'abcdefghijk', 'abcdXfghijk', '名', '前', 'ÿ', '\\u0061', '\\"', '__proto__'],
  ['"', '\\x'],
);
const scalar = often(
  ['0', '-12', '1.50', '1e5', '-0.1E-2', 'true', 'false', 'null', '""', '"ab"', '"é€😀"', '"a long\\n\\u00e9\\\\"'],
  ['01', '1.', '-', '1e', '.5', '+1', 'truer', 'nul', '"\t"', '"\\u12"', '"', ']', '}', '1 2', ''],
);
const spaced = (inner) => fc.tuple(space, inner, space).map((parts) => parts.join(''));
const { value } = fc.letrec((tie) => ({
  value: spaced(fc.oneof({ maxDepth: 4 }, scalar, tie('object'), tie('array'))),
  array: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
  object: fc
    .array(fc.tuple(space, key, space, tie('value')), { maxLength: 3 })
    .map((members) => `{${members.map(([before, name, after, rest]) => `${before}"${name}"${after}:${rest}`).join()}}`),
}));

/** The events, the warnings and the error. A piece of one character never holds a whole object or array. */
function outcomeOf(pieces, { lines = false, wanted, limits: given }, makesTree = false) {
  const outcome = [];
  const note = (kind) => (node) => outcome.push(`${kind} ${JSON.stringify(node)}`);
  const limits = { ...defaultLimits, ...given };
  const sink = makesTree
    ? new TreeBuilder(note('tree'))
    : { open: note('open'), node: note('node'), close: note('close') };
  const events = new TreeEvents(Object.assign(sink, { wanted }), { limits, warn: note('warning') }, lines);
  const parser = new Parser(events, limits, lines);
  try {
    for (const piece of pieces) parser.tokenizer.write(piece);
    parser.end();
    events.end();
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    outcome.push(error.message);
  }
  return outcome;
}

const without = (unread, takesWhole) => {
  const wanted = { child: (name) => (name === unread ? undefined : wanted), takesWhole };
  return wanted;
};

it('gives the same events, places, warnings and errors on the fast path as from tokens', () => {
  const setups = fc.record({
    lines: fc.boolean(),
    wanted: fc.constantFrom(undefined, without('a', false), without('b', true), without('Item', true)),
    limits: fc.constantFrom({}, {}, {}, { depth: 3 }, { valueLength: 9 }, { fields: 2 }, { recordLength: 12 }),
  });
  const property = fc.property(value, value, setups, (first, second, setup) => {
    const values = [first, second, first, second];
    const text = setup.lines ? values.join('\n') : `{"k":[${values.join()}],"l":${first}}`;
    const makesTree = setup.wanted?.takesWhole;
    expect(outcomeOf([text], setup, makesTree)).toEqual(outcomeOf(text, setup, makesTree));
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});

it.each([
  ['more keys than are remembered', Array.from({ length: 1100 }, (_, at) => `{"k${at}":{"a":1}}`).join('\n')],
  ['keys that are data', `{${Array.from({ length: 1100 }, (_, at) => `"k${at}":{"a":[{"b":${at}}]}`).join()}}`],
  ['a long key twice', `{"K":1}\n{"K":1,"K":2}`.replaceAll('K', 'k'.repeat(300))],
  ['deep nesting', `${'{"a":['.repeat(40)}${']}'.repeat(40)}\n`.repeat(3)],
])('reads %s as from tokens', (_, text) => {
  expect(outcomeOf([text], { lines: true })).toEqual(outcomeOf(text, { lines: true }));
});

it('sends a small object as one node to a sink that asks for that', () => {
  const kinds = outcomeOf(['{}\n{"a":{"b":1}}\n'], { lines: true, wanted: without('', true) });
  expect(kinds.map((event) => event.split(' ')[0])).toEqual(['open', 'node', 'node', 'close']);
});
