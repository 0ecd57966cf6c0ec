import { readXml } from '@transloom/reader-xml';
import { sendEvents, toPlainObject } from '@transloom/stream-core';
import { treeToEvents } from '@transloom/stream-core/testing';
import { expect, test } from 'vitest';
import { groupFromStructure, inferStructure, mapTree } from '../src/index.js';
import { DEPOT } from './support/run.js';

function infer(xml, depth) {
  const inference = inferStructure();
  sendEvents(treeToEvents(readXml(xml), depth), inference);
  return inference.structure();
}

test('a sample gives the same structure however its events are cut', () => {
  const structure = infer(DEPOT, 0);
  expect(infer(DEPOT, 9)).toEqual(structure);
  expect(structure.children[1]).toMatchObject({
    name: 'article',
    repeats: true,
    attributes: [{ name: 'code', example: 'J' }],
    children: [{ name: 'title', repeats: false, example: 'Jars' }],
  });
});

test('the mapping made from a sample copies a document that holds more of everything', async () => {
  const mapping = { root: groupFromStructure(infer('<r><o id="1"><sum cur="A">2</sum><t>x</t></o></r>', 1), 'r') };
  const input = readXml('<r><o id="7"><sum cur="B">8</sum><sum cur="C">9</sum><t>y</t></o><o id="3"><t>z</t></o></r>');
  expect(toPlainObject(await mapTree(mapping, input))).toEqual(toPlainObject(input));
});

test('a recursive structure gives a finite mapping', () => {
  const part = { name: 'part', repeats: true, children: [{ name: 'id', repeats: false }] };
  part.children.push(part);
  expect(groupFromStructure(part, 'part').rules.map(({ name }) => name)).toEqual(['id']);
});
