import { expect, test } from 'vitest';
import { ediDictionaryStructure } from '../src/index.js';

const dictionary = {
  format: 'edi',
  transactionSets: [
    { standard: 'x12', id: '850', children: [{ kind: 'segment', id: 'BEG', elements: [{ position: 1 }] }] },
  ],
};

test.each([
  ['a Proxy, as reactive libraries make', (node) => new Proxy(node, {})],
  ['an object that inherits from it', (node) => Object.create(node)],
])('a structure is whole when it is read through %s, and afterwards', (_, wrap) => {
  const namesIn = (node, see) => [node.name, ...(see(node).children ?? []).flatMap((child) => namesIn(child, see))];
  const structure = ediDictionaryStructure(dictionary, 'x12');
  expect(namesIn(structure, wrap)).toEqual(expect.arrayContaining(['Transaction', 'BEG', 'BEG01']));
  expect(namesIn(structure, (node) => node)).toEqual(expect.arrayContaining(['Transaction', 'BEG', 'BEG01']));
});
