import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { element, group, type Mapping } from '@transloom/mapping-core';
import { expect, it } from 'vitest';
import { InputStructure } from '../app/editing/input-structure.js';
import {
  addressIn,
  extractFragment,
  FIRST_PASS,
  rootOf,
  structureMadeBy,
  surroundingsOf,
  withRoot,
} from '../app/editing/parts.js';
import { removeUnmapped } from '../app/editing/rules.js';
import { gxp } from './support/project.js';
import { serveProject } from './support/server.js';

const fragment = { kind: 'fragment', index: 0 } as const;
const line = group('Line', { context: './line' }, [element('id', './id'), element('tag', './tag', { repeat: true })]);
const mapping: Mapping = { root: group('Out', [group('Order', { context: 's/order' }, [line])]) };

it('moves rules into a fragment, which is read where it is used and can be renamed', () => {
  const shared = extractFragment(mapping, FIRST_PASS, [0, 0]);
  expect(surroundingsOf(shared, fragment)).toEqual({ pass: 0, contexts: ['s/order', './line'] });
  expect(removeUnmapped(shared.root).root).toBe(shared.root);
  const renamed = withRoot(shared, fragment, { ...rootOf(shared, fragment)!, name: 'Item' });
  expect(renamed).toMatchObject({
    root: { rules: [{ rules: [{ use: 'Item', rules: [] }] }] },
    fragments: [{ name: 'Item', rules: line.rules }],
  });
});

it("finds a fragment's faulty rule in the fragment, and elsewhere at the group that uses it", () => {
  const shared = extractFragment(mapping, FIRST_PASS, [0, 0]);
  const parts = [fragment, FIRST_PASS, { kind: 'pass', index: 1 } as const];
  expect(parts.map((part) => addressIn(shared, part, 0, [0, 0, 1]))).toEqual([[1], [0, 0], undefined]);
});

it('offers a later pass what the one before it makes', () => {
  const shared = extractFragment(mapping, FIRST_PASS, [0, 0]);
  const places = new InputStructure(structureMadeBy(shared.root, shared)).all();
  expect(places.map(({ path, node }) => path + (node.repeats ? '*' : ''))).toEqual([
    'Out',
    'Out/Order*',
    'Out/Order/Line*',
    'Out/Order/Line/id',
    'Out/Order/Line/tag*',
  ]);
});

it('saves all that a template holds, after an edit of each of its parts', async () => {
  const extensions = `<Lookups><Lookup name="units" format="CSV" file="units.csv"><Parameter name="delimiter" value=";"/></Lookup></Lookups>
    <Library file="common.gxp"/>
    <Library><!-- shared --><Fragment name="F"><MapRule output="before" input="./n" repeat="true"/></Fragment></Library>`;
  const rules = `<MapRule output="G" input="@PARENT()" context="s/g" use="F" file="./n" sort="a,b" sortType="Asc,Des"/>
    <MapRule output="G" input="@ENDPARENT()"/><MapRule output="before" input="'x'" dataType="StringOrNull"/>`;
  const pass = `<Rules><MapRule output="Two" input="@PARENT()"/><MapRule output="before" input="Out/G"/>
    <MapRule output="One" input="@PARENT()" loop="Agg" repeat="false"/><MapRule output="One" input="@ENDPARENT()"/>
    <MapRule output="Two" input="@ENDPARENT()"/></Rules>`;
  const text = gxp(rules, { extensions }).replace('</Table>', `${pass}</Table>`);
  const { call, openTemplate, folder } = await serveProject({ 't.gxp': text });
  const { path, version, document } = await openTemplate('t.gxp');
  const edited = [FIRST_PASS, { kind: 'pass', index: 1 } as const, fragment].reduce((before, part) => {
    const root = rootOf(before, part)!;
    const renamed = root.rules.map((rule) => (rule.name === 'before' ? { ...rule, name: 'after' } : rule));
    return withRoot(before, part, { ...root, rules: renamed });
  }, document.mapping);
  await call('save', { path, version, content: { kind: 'template', document: { ...document, mapping: edited } } });
  const words = (xml: string) =>
    xml
      .replace(/<\?.*?\?>/, '')
      .match(/\w+="[^"]*"|<!--.*?-->|<\w+/g)
      ?.sort();
  const saved = words(await readFile(join(folder, path), 'utf8'));
  const without = (all: string[] = []) => all.filter((word) => word !== '<Library');
  expect(without(saved)).toEqual(without(words(text.replaceAll('"before"', '"after"'))));
});
