import { attribute, content, element, group, type GroupRule, type Rule } from '@transloom/mapping-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copyName, labelsOf, relativePath, transformName } from '../app/editing/file-names.js';
import { record, redo, startHistory, undo } from '../app/editing/history.js';
import {
  addRule,
  canChangeType,
  changeType,
  clearValues,
  encapsulate,
  findByNames,
  removeUnmapped,
  renameRule,
  ruleTree,
} from '../app/editing/rules.js';
import { isWithin } from '../app/editing/tree.js';

function frozen<Value extends object>(value: Value): Value {
  for (const part of Object.values(value)) if (typeof part === 'object') frozen(part);
  return Object.freeze(value);
}

const root = frozen(
  group('R', [
    element('a', 'x/a'),
    group('G', { sort: ['b'], unique: ['c', 'b'] }, [element('b', 'x/b'), element('c', '')]),
    group('H', [element('d', '')]),
  ]),
);
const shape = (rule: Rule): string =>
  rule.kind === 'leaf' ? rule.name : `${rule.name}(${rule.rules.map(shape).join(' ')})`;

describe('moving', () => {
  it.each([
    [[0], 'down', 'R(G(b c) a H(d))', [1]],
    [[1, 1], 'up', 'R(a G(c b) H(d))', [1, 0]],
    [[1, 0], 'out', 'R(a G(c) b H(d))', [2]],
    [[2], 'in', 'R(a G(b c H(d)))', [1, 2]],
  ] as const)('steps %j %s', (from, direction, expected, selected) => {
    const edit = ruleTree.move(root, from, ruleTree.stepFrom(root, from, direction)!);
    expect([shape(edit.root), edit.selected]).toEqual([expected, selected]);
  });

  it.each([
    [[], 'down'],
    [[0], 'up'],
    [[2], 'down'],
    [[0], 'out'],
    [[1], 'in'],
  ] as const)('has no step %j %s', (from, direction) => {
    expect(ruleTree.stepFrom(root, from, direction)).toBeUndefined();
  });

  it('counts the target as the tree stood before the move', () => {
    expect(shape(ruleTree.move(root, [0], [2, 0]).root)).toBe('R(G(b c) H(a d))');
  });

  it('never loses or doubles a rule, and selects the one that moved', () => {
    const names = (tree: Rule) => [...ruleTree.walk(tree)].map(([{ name }]) => name).sort();
    const property = fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat())), (moves) => {
      let tree: Rule = root;
      for (const [source, target, index] of moves) {
        const all = [...ruleTree.walk(tree)];
        const groups = all.filter(([rule]) => rule.kind === 'group');
        const [[moved, from], [parent, at]] = [all[source % all.length], groups[target % groups.length]];
        const edit = ruleTree.move(tree, from, [...at, index % ((parent as GroupRule).rules.length + 1)]);
        expect(ruleTree.at(edit.root, edit.selected)).toBe(moved);
        if (isWithin(at, from)) expect(edit.root).toBe(tree);
        else expect(ruleTree.at(edit.root, edit.selected.slice(0, -1))?.name).toBe(parent.name);
        tree = edit.root;
      }
      expect(names(tree)).toEqual(names(root));
    });
    fc.assert(property, { seed: 8 });
  });
});

describe('editing rules', () => {
  it('adds inside a group and after a leaf, under a free name', () => {
    expect(shape(addRule(addRule(root, [1], 'Element').root, [1, 0], 'Element').root)).toBe(
      'R(a G(b Element2 c Element) H(d))',
    );
  });

  it('selects a neighbour of what is deleted, and keeps the root', () => {
    expect([[0], [2], [2, 0]].map((address) => ruleTree.remove(root, address).selected)).toEqual([[0], [1], [2]]);
    expect(ruleTree.remove(root, []).root).toBe(root);
  });

  it('lets keys follow a rename', () => {
    expect(ruleTree.at(renameRule(root, [1, 0], 'z').root, [1])).toMatchObject({ sort: ['z'], unique: ['c', 'z'] });
    const marked = group('R', { sort: ['@id'] }, [attribute('id', 'x/id')]);
    expect(renameRule(marked, [0], 'key').root).toMatchObject({ sort: ['@key'] });
  });

  it("keeps a rule's value, filter and comments through a change of type", () => {
    const source = { line: 3, markup: { comments: ['Why'] } };
    const tree = group('R', [{ ...element('a', 'x/a', { filter: 'x/f' }), source }]);
    const grouped = changeType(tree, [0], 'Group').root;
    expect(ruleTree.at(grouped, [0])).toMatchObject({
      filter: 'x/f',
      source,
      rules: [{ type: 'Content', value: 'x/a' }],
    });
    expect(ruleTree.at(changeType(grouped, [0], 'Attribute').root, [0])).toEqual({
      ...attribute('a', 'x/a', { filter: 'x/f' }),
      source,
    });
  });

  it('does not make a leaf of the root, or of a group with children or a context', () => {
    expect(canChangeType(group('G', { context: 'x/a' }, [content('.')]), [0], 'Element')).toBe(false);
    expect(changeType(root, [1], 'Element').root).toBe(root);
    expect(canChangeType(group('R', [content('x')]), [], 'Element')).toBe(false);
  });

  it('encapsulates in an invisible group, but leaves a document its root', () => {
    expect(ruleTree.at(encapsulate(root, [0]).root, [0])).toMatchObject({ visible: false, rules: [{ name: 'a' }] });
    expect(encapsulate(root, []).root).toEqual({ kind: 'group', name: 'Group', rules: [root] });
  });

  it('removes unmapped leaves, and the groups that this empties', () => {
    expect(shape(removeUnmapped(root).root)).toBe('R(a G(b))');
    expect(shape(removeUnmapped(clearValues(root, [1]).root).root)).toBe('R(a)');
  });

  it('finds a rule by the names that a message gives', () => {
    expect(['R', 'R/G/c', 'R/G/x'].map((names) => findByNames(root, names))).toEqual([[], [1, 1], undefined]);
  });
});

describe('history', () => {
  it('undoes changes with one topic together, and forgets redo after a new change', () => {
    const typed = record(record(record(startHistory('start'), 'a', 'name'), 'ab', 'name'), 'abc');
    expect(
      [undo(typed), undo(undo(typed)), undo(undo(undo(typed))), redo(undo(typed))].map(({ present }) => present),
    ).toEqual(['ab', 'start', 'start', 'abc']);
    const branched = record(undo(typed), 'abx', 'name');
    expect([redo(branched).present, undo(branched).present]).toEqual(['abx', 'ab']);
  });
});

it('names a file as a template elsewhere would', () => {
  expect([
    relativePath('t.gxp', 'a/s.xml'),
    relativePath('a/t.gxp', 'a/s.xml'),
    relativePath('a/b/t.gxp', 'a/c/s.xml'),
  ]).toEqual(['a/s.xml', 's.xml', '../c/s.xml']);
});

it('lists files of one name by their folders', () => {
  const paths = ['t.gxp', 'a/b/t.gxp', 'a/u.gxp'];
  expect(paths.map(labelsOf(paths))).toEqual([
    { name: 't.gxp', note: '' },
    { name: 'b/t.gxp', note: '' },
    { name: 'u.gxp', note: 'a' },
  ]);
});

it('names a copy of a file, an import and an entry', () => {
  expect([copyName('a/t.gxp', false), copyName('b.cpy', true), copyName('a/p.ebx#850', false)]).toEqual([
    't-copy.gxp',
    'b.dictionary.xml',
    '850.xml',
  ]);
});

it.each([
  ['maps/First Item.gxp', 'First-Item'],
  ['maps/850 v2.1/template.gxp', '850-v2-1'],
  ['template.gxp', 'orders'],
])('offers to publish %s of the project "orders" as %s', (path, name) => {
  expect(transformName(path, 'orders')).toBe(name);
});
