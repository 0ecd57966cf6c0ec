import { packNumber, Unpacker } from '../spill/packing.js';
import { appendItem, type InputNode, ItemList, type Overflow } from './input-node.js';

/**
 * Slots keep the order within a name only. So for each name that `**` looks for, a node also lists, in input order,
 * its children that are or hold such a node. Neighbours of one name make one route.
 */
export interface Route {
  key: string;
  slot: number;
  first: number;
  last: number;
}

export function readRoute(packed: string): Route {
  const from = new Unpacker(packed);
  return { slot: from.number(), first: from.number(), last: from.number(), key: from.rest() };
}

const pack = ({ slot, first, last, key }: Route): string =>
  packNumber(slot) + packNumber(first) + packNumber(last) + key;

/** Notes a route to a node's latest child. Returns whether that is news. */
export function addRoute(node: InputNode, routeSlot: number, child: Route, overflow: Overflow): boolean {
  const routes = node.slots[routeSlot];
  const packed = routes instanceof ItemList ? routes.items.at(-1) : routes;
  const latest = typeof packed === 'string' ? readRoute(packed) : undefined;
  if (latest?.key !== child.key || latest.slot !== child.slot) {
    appendItem(node, routeSlot, pack(child), overflow);
    return true;
  }
  if (latest.last === child.last) return false;
  const longer = pack({ ...child, first: latest.first });
  if (routes instanceof ItemList) routes.items[routes.items.length - 1] = longer;
  else node.slots[routeSlot] = longer;
  return true;
}
