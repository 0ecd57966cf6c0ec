import { Marks } from '@transloom/stream-core/internal';
import { packNumber, packText, Unpacker } from '../spill/packing.js';
import { InputNode, type Item, ItemList, type Overflow, type Slot } from './input-node.js';

const [NODE, LIST, SERIAL] = ['(', '[', '#'];
const SPELLING = '<';
const SPELLING_MARK = SPELLING.charCodeAt(0);
const [NODE_MARK, LIST_MARK, SERIAL_MARK] = [NODE.charCodeAt(0), LIST.charCodeAt(0), SERIAL.charCodeAt(0)];

export function unpackItem(packed: string, overflow: Overflow): Item {
  return unpack(new Unpacker(packed), overflow) as Item;
}

/** A closed item as well-formed text. What its lists have on disk stays there. */
export function packItem(slot: Slot): string {
  if (typeof slot !== 'object') return packText(slot);
  if (slot instanceof ItemList) {
    const { start, pagesStart, pages, items } = slot;
    const numbers = [start, pagesStart, pages.length, ...pages, items.length];
    return LIST + numbers.map(packNumber).join('') + items.map(packItem).join('');
  }
  let packed = NODE + packNumber(slot.line ?? 0) + packNumber(slot.column ?? 0) + packText(slot.text);
  if (slot.serial !== 0) packed += SERIAL + packNumber(slot.serial);
  if (slot.marks) packed += SPELLING + packNumber(slot.marks.id);
  const count = slot.slots.findLastIndex((child) => child !== undefined) + 1;
  packed += packNumber(count);
  for (let at = 0; at < count; at++) packed += packItem(slot.slots[at]);
  return packed;
}

function unpack(from: Unpacker, overflow: Overflow): Slot {
  if (from.take(NODE_MARK)) {
    const [line, column, text] = [from.number(), from.number(), from.text()];
    const serial = from.take(SERIAL_MARK) ? from.number() : 0;
    const marks = from.take(SPELLING_MARK) ? Marks.withId(from.number()) : undefined;
    const slots = new Array<Slot>(from.number());
    for (let at = 0; at < slots.length; at++) slots[at] = unpack(from, overflow);
    const node = new InputNode(slots, text, line || undefined, column || undefined, serial);
    node.marks = marks;
    return node;
  }
  if (!from.take(LIST_MARK)) return from.text();
  const [start, pagesStart] = [from.number(), from.number()];
  const pages = Array.from({ length: from.number() }, () => from.number());
  const items = Array.from({ length: from.number() }, () => unpack(from, overflow) as Item);
  return new ItemList(overflow, items, start, pages, pagesStart);
}
