import { packNumber, packText, Unpacker } from '../spill/packing.js';
import { InputNode, type Item, type Slot } from './input-node.js';
import { ItemList, type Overflow } from './item-list.js';

const [NODE, LIST] = ['(', '['];
const [NODE_MARK, LIST_MARK] = [NODE.charCodeAt(0), LIST.charCodeAt(0)];

/** A closed item as well-formed text. What its lists have on disk stays there. */
export function packItem(item: Item): string {
  return pack(item);
}

export function unpackItem(packed: string, overflow: Overflow): Item {
  return unpack(new Unpacker(packed), overflow) as Item;
}

function pack(slot: Slot): string {
  if (typeof slot !== 'object') return packText(slot);
  if (slot instanceof ItemList) {
    const { start, pagesStart, pages, items } = slot;
    const numbers = [start, pagesStart, pages.length, ...pages, items.length];
    return LIST + numbers.map(packNumber).join('') + items.map(pack).join('');
  }
  let packed = NODE + packNumber(slot.line ?? 0) + packNumber(slot.column ?? 0) + packText(slot.text);
  packed += packNumber(slot.slots.length);
  for (const child of slot.slots) packed += pack(child);
  return packed;
}

function unpack(from: Unpacker, overflow: Overflow): Slot {
  if (from.take(NODE_MARK)) {
    const [line, column, text] = [from.number(), from.number(), from.text()];
    const slots = new Array<Slot>(from.number());
    for (let at = 0; at < slots.length; at++) slots[at] = unpack(from, overflow);
    return new InputNode(slots, text, line || undefined, column || undefined);
  }
  if (!from.take(LIST_MARK)) return from.text();
  const [start, pagesStart] = [from.number(), from.number()];
  const pages = Array.from({ length: from.number() }, () => from.number());
  const items = Array.from({ length: from.number() }, () => unpack(from, overflow) as Item);
  return new ItemList(overflow, items, start, pages, pagesStart);
}
