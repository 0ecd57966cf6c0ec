import { element, group, type LeafRule, type Rule } from '@transloom/mapping-core';
import { expect, it, vi } from 'vitest';
import { InputStructure } from '../app/editing/input-structure.js';
import { FIRST_PASS } from '../app/editing/parts.js';
import { ruleTree } from '../app/editing/rules.js';
import { wholeInput } from '../app/editing/scope.js';
import { inputPutter } from '../app/expression/putting.js';
import { dropOn } from '../app/output/drop.js';
import { TargetStructure } from '../app/output/target-structure.js';
import { useNotices } from '../app/state/notices.js';
import type { Session } from '../app/template/session.js';
import type { ValueForm } from '../src/target-facts.js';

const structureOf = (facts: object, sideInput?: string) =>
  new InputStructure(
    [
      { name: 'in', step: 'in', repeats: false, children: [1] },
      { name: 'v', step: 'v', repeats: false, children: [], example: '12345', ...facts },
    ],
    sideInput,
  );

/** A template with one leaf, and the value that the first edit gives it. */
function start(format: string, value: string, form?: ValueForm) {
  const root = group('out', [element('total', value)]);
  const node = { repeats: false, required: true, attributes: [] };
  const nodes = [
    { ...node, name: 'out', children: [1] },
    { ...node, name: 'total', children: [], form },
  ];
  const top = wholeInput(structureOf({ valueType: 'number', decimals: 2 }));
  const apply = vi.fn<(edit: { root: Rule }) => void>();
  const document = { input: { format: 'X12' }, output: { format }, mapping: { root } };
  const target = new TargetStructure({ nodes, versions: [] }, root);
  const session = { document, root, top, target, apply, selected: [0], part: FIRST_PASS } as unknown as Session;
  const result = () => vi.waitFor(() => (ruleTree.at(apply.mock.calls[0][0].root, [0]) as LeafRule).value);
  return { session, input: top.structure.at(['in', 'v'])!, result };
}

it("joins a side input's value to the one that is there", async () => {
  const { session, result } = start('JSON', "'No. '");
  await dropOn(session, structureOf({}, 'codes').at(['in', 'v'])!, [0], true);
  expect(await result()).toBe("'No. ' + $codes/in/v");
});

it.each([
  ['JSON', true],
  ['EDIFACT', true],
  ['JSON', false],
])('gives implied decimals their point in the box of a number in %s (whole: %s)', async (format, isWhole) => {
  const { session, input, result } = start(format, '', { kind: 'number' });
  const fill = (_: string, path: string) => path;
  inputPutter(session, 'value', '', () => undefined)(input, { isWhole, takesList: false, fill });
  expect(await result()).toContain('@DIVIDE(in/v, 100)');
});

it('tells of implied decimals where a total or a filter reads the digits as they are', () => {
  const { session, input } = start('JSON', "@SUM('')");
  const onChange = vi.fn();
  const fill = (_: string, path: string) => `@SUM(${path})`;
  inputPutter(session, 'value', "@SUM('')", onChange)(input, { isWhole: false, takesList: true, fill });
  expect(onChange).toHaveBeenCalledWith('@SUM(in/v)');
  expect(useNotices.getState().notice?.text).toBe('v has implied decimals. Here 100 stands for 1.');
});
