import type { Dictionary } from '@transloom/dictionary-model';
import { type Address, after, type Edit, freeName, parentOf, TreeEditor } from '../editing/tree.js';
import { ediDictionary } from './edi-types.js';
import { fixedWidthDictionary } from './fixed-width-types.js';
import { idocDictionary } from './idoc-types.js';
import { type Data, type ItemType, number, type Slot, text } from './item-type.js';
import { swiftDictionary } from './swift-types.js';

/** A node of the builder's tree: an object of the model, and how to treat it. */
export interface Item {
  type: ItemType;
  data: Data;
}

const ROOTS: Partial<Record<string, ItemType>> = {
  edi: ediDictionary,
  swift: swiftDictionary,
  idoc: idocDictionary,
  fixedwidth: fixedWidthDictionary,
};

export function rootItem(dictionary: Dictionary): Item | undefined {
  const type = ROOTS[dictionary.format];
  return type && { type, data: dictionary as unknown as Data };
}

const slotsOf = ({ type }: Item): readonly Slot[] => type.slots?.() ?? [];
const listIn = (data: Data, { key }: Slot): Data[] => [data[key] ?? []].flat() as Data[];

function childrenOf(item: Item): Item[] | undefined {
  if (!item.type.slots) return undefined;
  return slotsOf(item).flatMap((slot) =>
    listIn(item.data, slot).flatMap((data) => {
      const type = slot.types.find(({ kind }) => kind === undefined || kind === data.kind);
      return type ? [{ type, data }] : [];
    }),
  );
}

function withChildren(item: Item, children: Item[]): Item {
  const data = { ...item.data };
  for (const slot of slotsOf(item)) {
    const list = children.filter(({ type }) => slot.types.includes(type)).map((child) => child.data);
    // Beside a `ref`, even an empty list says something: that it replaces the definition's.
    const staysEmpty = slot.required === true || (data.ref !== undefined && data[slot.key] !== undefined);
    data[slot.key] = slot.single ? list[0] : list.length > 0 || staysEmpty ? list : undefined;
  }
  return { ...item, data };
}

const known = new WeakMap<Data, Item[] | undefined>();

export const itemTree = new TreeEditor<Item>((item) => {
  if (!known.has(item.data)) known.set(item.data, childrenOf(item));
  return known.get(item.data);
}, withChildren);

/** The slot in which a parent can take one more of a type. Children beside a `ref` would hide the definition's. */
function slotFor(parent: Item | undefined, type: ItemType): Slot | undefined {
  const slot = parent && slotsOf(parent).find(({ types }) => types.includes(type));
  if (!parent || !slot) return undefined;
  const isFilled = parent.data[slot.key] !== undefined;
  return (slot.single ? isFilled : !isFilled && parent.data.ref !== undefined) ? undefined : slot;
}

/** Where an item of a type can go: inside the selected item, or else after it or after one of its ancestors. */
export function placeFor(root: Item, selected: Address, type: ItemType): Address | undefined {
  if (slotFor(itemTree.at(root, selected), type)) return itemTree.placeAt(root, selected);
  for (let address = selected; address.length > 0; address = parentOf(address)) {
    if (slotFor(itemTree.at(root, parentOf(address)), type)) return after(address);
  }
  return undefined;
}

/** The types that can be added at the selection, the nearest first, each title once. */
export function addableTypes(root: Item, selected: Address): ItemType[] {
  const items = [itemTree.at(root, selected), selected.length > 0 ? itemTree.at(root, parentOf(selected)) : undefined];
  const types = items.flatMap((item) =>
    item ? slotsOf(item).flatMap((slot) => slot.types.filter((type) => slotFor(item, type))) : [],
  );
  const distinct = types.filter((type, index) => types.findIndex(({ title }) => title === type.title) === index);
  return distinct.sort((a, b) => Number(a.isRare ?? false) - Number(b.isRare ?? false));
}

/** Children are listed slot by slot, so an item may end up elsewhere among its siblings than where it was put. */
function settle({ root, selected }: Edit<Item>, { data }: Item): Edit<Item> {
  const parent = itemTree.at(root, parentOf(selected));
  const index = (parent && itemTree.childrenOf(parent))?.findIndex((sibling) => sibling.data === data) ?? -1;
  return { root, selected: index < 0 ? parentOf(selected) : selected.with(-1, index) };
}

/** Puts a copy of an item in, or without `data` a new one. */
export function insertItem(root: Item, address: Address, type: ItemType, data?: Data): Edit<Item> {
  const parent = itemTree.at(root, parentOf(address));
  const siblings = (parent && itemTree.childrenOf(parent)) ?? [];
  const previous = siblings.slice(0, address.at(-1)).findLast((sibling) => sibling.type === type);
  const made = { ...(data ?? type.create(previous?.data)) };
  const taken = (key: string): string[] => siblings.map((sibling) => text(sibling.data[key]));
  made.key = slotFor(parent, type)?.keyed ? freeName(text(made.key) || 'new', taken('key')) : undefined;
  if (!data && typeof made.name === 'string') made.name = freeName(made.name, taken('name'));
  return settle(itemTree.insert(root, address, { type, data: made }), { type, data: made });
}

/** Whether the model has room for an item at that address. Definitions stay among the definitions. */
export function canMove(root: Item, from: Address, to: Address): boolean {
  const item = itemTree.at(root, from);
  const slot = item && slotFor(itemTree.at(root, parentOf(to)), item.type);
  return slot !== undefined && Boolean(slot.keyed) === (item?.data.key !== undefined);
}

/** Moves an item, or gives `undefined` where the model has no room for it. */
export function moveItem(root: Item, from: Address, to: Address): Edit<Item> | undefined {
  const item = itemTree.at(root, from);
  return item && canMove(root, from, to) ? settle(itemTree.move(root, from, to), item) : undefined;
}

/** The definition that an item's `ref` names. */
export function definitionOf(root: Item, { type, data }: Item): Data | undefined {
  if (data.ref === undefined || type.definedIn === undefined) return undefined;
  const list = (root.data.definitions as Record<string, Data[] | undefined> | undefined)?.[type.definedIn];
  return list?.find(({ key }) => key === data.ref);
}

/** The item with all that its definition gives it, so that it can be changed at this place alone. */
export function localCopy(root: Item, item: Item): Item {
  const defined = { ...definitionOf(root, item), key: undefined };
  const own = Object.entries(item.data).filter(([name, value]) => name !== 'ref' && value !== undefined);
  return { ...item, data: { ...defined, ...Object.fromEntries(own) } };
}

/** Gives a record's columns starts that follow one another, from where the first one starts. */
export function closeUpColumns(item: Item): Item {
  const columns = item.data.columns as Data[];
  let next = Math.min(...columns.map(({ start }) => number(start, 1)));
  const place = (column: Data): Data => ({ ...column, start: (next += number(column.length)) - number(column.length) });
  return { ...item, data: { ...item.data, columns: columns.map(place) } };
}

export function addressOfData(root: Item, wanted: unknown): Address | undefined {
  for (const [{ data }, address] of itemTree.walk(root)) if (data === wanted) return address;
  return undefined;
}
