import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PAUSE_MS, record, startHistory, undo } from '../app/editing/history.js';
import { moveAll, nudgeAll, outermost, removeAll } from '../app/editing/several.js';
import { TreeEditor } from '../app/editing/tree.js';

type Node = { name: string; children?: Node[] };
const tree = new TreeEditor<Node>(
  ({ children }) => children,
  (node, children) => ({ ...node, children }),
);
const move = tree.move.bind(tree);
const leaves = (names: string) => [...names].map((name) => ({ name }));
const root: Node = {
  name: 'R',
  children: [
    { name: 'G', children: [...leaves('ab'), { name: 'H', children: leaves('cd') }] },
    ...leaves('ef'),
    { name: 'K', children: [] },
  ],
};
const spell = ({ name, children }: Node): string => (children ? `${name}(${children.map(spell).join('')})` : name);
const all = [...tree.walk(root)];
const at = (names: string) => outermost([...names].map((name) => all.find(([node]) => node.name === name)![1]));

it('removes and nudges several nodes', () => {
  expect(spell(removeAll(tree, root, at('fcaH')).root)).toBe('R(G(b)eK())');
  expect(spell(nudgeAll(tree, root, at('eK'), 'up', move)!.root)).toBe('R(eG(abH(cd))K()f)');
  expect(spell(nudgeAll(tree, root, at('ab'), 'down', move)!.root)).toBe('R(G(H(cd)ab)efK())');
  expect(spell(nudgeAll(tree, root, at('ab'), 'out', move)!.root)).toBe('R(G(H(cd))abefK())');
  expect([nudgeAll(tree, root, at('Gf'), 'up', move), moveAll(root, at('eG'), [0, 2, 0], move)]).toEqual([
    undefined,
    undefined,
  ]);
});

it('gathers any nodes at any place, in their order', () => {
  const places = all.flatMap(([{ children }, address]) =>
    children ? [...children, 0].map((_, index) => [...address, index]) : [],
  );
  const property = fc.property(
    fc.subarray([...'GabHcdefK'], { minLength: 1 }),
    fc.constantFrom(...places),
    (names, to) => {
      const addresses = at(names.join(''));
      const nodes = addresses.map((address) => tree.at(root, address)!);
      const edit = moveAll(root, addresses, to, move);
      fc.pre(edit !== undefined);
      // The same by other means: mark the place, strike the nodes out, and write them at the mark.
      const marked = spell(tree.insert(root, to, { name: '*' }).root);
      const struck = nodes.reduce((text, node) => text.replace(spell(node), ''), marked);
      expect(spell(edit!.root)).toBe(struck.replace('*', nodes.map(spell).join('')));
      expect(edit!.several!.map((address) => tree.at(edit!.root, address))).toEqual(nodes);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('ends an undo step at a pause, however long the typing before it', () => {
  const times = [0, 600, 1200, 1800, 1800 + PAUSE_MS, 3000];
  const typed = times.reduce(
    (history, time, index) => record(history, 'abcdef'.slice(0, index + 1), 'name', time),
    startHistory(''),
  );
  expect([typed.present, undo(typed).present, undo(undo(typed)).present]).toEqual(['abcdef', 'abcd', '']);
});
