import { loadDictionary, parseDictionary, saveDictionary } from '@transloom/dictionary-io';
import type { Dictionary } from '@transloom/dictionary-model';
import { describe, expect, it } from 'vitest';
import {
  addableTypes,
  closeUpColumns,
  insertItem,
  type Item,
  itemTree,
  localCopy,
  moveItem,
  placeFor,
  rootItem,
} from '../app/dictionary/items.js';
import { carryComments } from '../src/project/xml-comments.js';

const edi = rootItem({
  format: 'edi',
  transactionSets: [
    {
      standard: 'x12',
      id: '850',
      children: [
        { kind: 'segment', id: 'BEG', elements: [{ position: 3 }] },
        { kind: 'segment', id: 'N1', ref: 'party', usage: 'required' },
      ],
    },
  ],
  definitions: { segments: [{ key: 'party', kind: 'segment', id: 'N1', name: 'Party', elements: [{ position: 1 }] }] },
})!;

function add(root: Item, selected: number[], title: string) {
  const type = addableTypes(root, selected).find((each) => each.title === title)!;
  return insertItem(root, placeFor(root, selected, type)!, type);
}

describe('dictionary items', () => {
  it('gives a new element the next position', () => {
    const { root, selected } = add(edi, [0, 0, 0], 'Element');
    expect([selected, itemTree.at(root, selected)?.data.position]).toEqual([[0, 0, 1], 4]);
  });

  it('selects a new item where its slot puts it', () => {
    const { root, selected } = add(edi, [], 'Envelope');
    expect([selected, itemTree.at(root, selected)?.type.title]).toEqual([[0], 'Envelope']);
  });

  it("offers no child that would hide a definition's, until there is a local copy", () => {
    expect(addableTypes(edi, [0, 1]).map(({ title }) => title)).toEqual(['Segment', 'Loop']);
    expect(localCopy(edi, itemTree.at(edi, [0, 1])!).data).toEqual({
      kind: 'segment',
      id: 'N1',
      name: 'Party',
      usage: 'required',
      elements: [{ position: 1 }],
    });
  });

  it('moves nothing to where the model has no room for it', () => {
    expect(moveItem(edi, [0, 0, 0], [0, 1])).toBeUndefined();
    expect(moveItem(edi, [0, 0], [1, 0])).toBeUndefined();
    expect(moveItem(edi, [0, 0], [0, 2])?.selected).toEqual([0, 1]);
  });

  it('closes up columns', () => {
    const record = {
      type: edi.type,
      data: {
        columns: [
          { start: 9, length: 2 },
          { start: 3, length: 4 },
        ],
      },
    };
    expect(closeUpColumns(record).data.columns).toEqual([
      { start: 3, length: 2 },
      { start: 5, length: 4 },
    ]);
  });

  it.each(['edi', 'swift'] as const)('leaves the rest of the built-in %s dictionary as it was', async (format) => {
    const dictionary = await loadDictionary('builtin', { format });
    let root = rootItem(dictionary)!;
    for (const [, address] of [...itemTree.walk(root)].slice(0, 300))
      root = itemTree.update(root, address, (item) => ({ ...item, data: { ...item.data } }));
    expect(root.data).toEqual(dictionary);
  });

  it.each<Dictionary>([
    { format: 'edi', transactionSets: [] },
    { format: 'swift', messages: [] },
    { format: 'idoc', types: [] },
    { format: 'fixedwidth', root: 'FIXED_WIDTH', children: [] },
  ])('can save every kind of new $format item', async (dictionary) => {
    let root = rootItem(dictionary)!;
    const grow = (address: readonly number[]) => {
      const types =
        itemTree
          .at(root, address)!
          .type.slots?.()
          .flatMap((slot) => slot.types) ?? [];
      for (const type of address.length < 3 ? types : types.filter(({ title }) => !/Loop|Sequence/.test(title))) {
        const edit = insertItem(root, itemTree.placeAt(root, address), type);
        root = edit.root;
        if (address.length < 3) grow(edit.selected);
      }
    };
    grow([]);
    const text = saveDictionary(root.data as unknown as Dictionary);
    expect(await parseDictionary(Buffer.from(text))).toMatchObject(JSON.parse(JSON.stringify(root.data)));
  });
});

it('carries comments to their elements, to the next one, or to the end', () => {
  const before = '<!--top--><a><!--x--><c Name="X" n="1"/><!--gone--><c Name="Y"/><c Name="Z"/><!--last--></a>';
  expect(carryComments(before, '<a>\n  <c Name="Z"/>\n  <c n="2" Name="X"/>\n</a>\n')).toBe(
    '<!--top-->\n<a>\n  <!--gone-->\n  <c Name="Z"/>\n  <!--x-->\n  <c n="2" Name="X"/>\n</a>\n<!--last-->\n',
  );
});
