import type { EdiStandard } from '@transloom/dictionary-model';
import { didYouMean, limitError, type Limits, quote, type TreeEvent, type TreeNode } from '@transloom/stream-core';
import { isTag } from '@transloom/syntax-edi';
import { isList, isNamedObject, type NamedObject, nameOfKey, parseTag, tagOf } from '../named-object.js';
import { type EdiForm, messageName } from '../shapes/edi-form.js';
import { type Shape, type Slot, UNKNOWN_SHAPE } from '../shapes/shape.js';
import { chooseLayout, completeHeader, type MessageChoice } from './message-layout.js';
import { countRuns, inOrder, type Queue } from './order.js';
import { type Demand, peek, segmentNode } from './parts.js';
import { isGiven, type Place } from './place.js';
import { sentOf, taggedNode, valueNode } from './values.js';

const NOTES = new Set(['$type', '$version', '$layout', '$standard', '$root', '$kind', '$order', '$sent', '$in']);
const CLOSE: TreeEvent = { type: 'close' };

interface Member extends Queue {
  slot: Slot | undefined;
}

/** What a container passes on to its first segment. */
interface Opening {
  demands?: readonly Demand[];
  message?: MessageChoice;
  /** The container is an X12 or EDIFACT loop, which nothing but that segment can start. */
  isLoop?: boolean;
}

function kindDemands({ kinds }: Slot, { $kind }: NamedObject, place: Place): Demand[] {
  if (!isGiven($kind)) return [];
  const kind = place.at('$kind').text($kind);
  const values = [...(kinds?.byCode ?? [])].flatMap(([code, word]) => (word === kind ? code : []));
  if (kinds && values.length > 0) return [{ element: kinds.element, values }];
  throw place
    .at('$kind')
    .error(`There is no kind ${quote(kind)} here.${didYouMean(kind, kinds?.byCode.values() ?? [])}`);
}

/** A segment that was left out, and that has nothing but what its place implies. */
const implied = (slot: Slot, rank = slot.index): Member => ({
  key: slot.key,
  rank,
  items: [{}].values(),
  taken: 0,
  slot,
});

/** The LS and LE that were left out around a loop, without which a receiver would take it for another. */
function lackingBounds(members: readonly Member[], object: NamedObject, { slots }: Shape): Member[] {
  return members.flatMap(({ key, slot }) => {
    const start = slot?.shape && slots[slot.index - 1];
    const value = object[key];
    if (start?.name !== 'LS' || isGiven(object[start.key]) || (Array.isArray(value) && value.length === 0)) return [];
    const end = slots.find(({ name, index }) => name === 'LE' && index > start.index);
    return end && !isGiven(object[end.key])
      ? [implied(start), implied({ ...end, triggers: start.triggers })]
      : [implied(start)];
  });
}

/** Turns named objects into the events of today's tree. */
export class NamedEvents {
  private groupVersion: string | undefined;

  constructor(
    private readonly edi: { form: EdiForm; standard: EdiStandard } | undefined,
    private readonly limits: Limits,
  ) {}

  *container(
    node: TreeNode,
    object: NamedObject,
    shape: Shape,
    place: Place,
    opening: Opening = {},
  ): Generator<TreeEvent> {
    if (place.depth > this.limits.depth) throw limitError(this.limits, 'depth', 'This object', place.location);
    const orderPlace = place.at('$order');
    const order = isGiven(object.$order) ? orderPlace.items(object.$order, true) : undefined;
    const members = this.membersOf(node, object, shape, place, order && countRuns(order, orderPlace));
    const [first] = shape.slots;
    if (first?.parts && !isGiven(object[first.key]) && (opening.message ?? opening.isLoop)) {
      if (!opening.message && first.name !== 'HL' && !opening.demands?.length && !first.triggers[0]?.qualifiers)
        throw place.error(`This loop needs ${quote(first.key)}, the ${first.name} that starts it.`);
      members.unshift(implied(first, -1));
    }
    if (this.edi) members.push(...lackingBounds(members, object, shape));
    yield { type: 'open', node };
    for (const { queue, index, value } of inOrder(members, order, orderPlace)) {
      const { key, slot } = queue;
      const inner = place.at(key, slot?.repeats === false ? undefined : index);
      if (!slot) yield* this.tagged(nameOfKey(key), value, inner);
      else if (slot.shape) yield* this.child(slot, value, inner, slot === first ? opening.demands : undefined);
      else
        yield {
          type: 'node',
          node: this.leaf(slot, value, sentOf(object, key, index), inner, slot === first ? opening : {}),
        };
    }
    yield CLOSE;
  }

  /** The events of one value of a slot that holds containers. */
  child(slot: Slot, value: unknown, place: Place, outer: readonly Demand[] = []): Generator<TreeEvent> {
    const { edi } = this;
    const { name, repeats, namespace, role } = slot;
    const object = place.object(value);
    let shape = slot.shape?.() ?? UNKNOWN_SHAPE;
    if (role === 'message') return this.message(object, undefined, place, this.groupVersion);
    if (edi && role !== undefined && edi.standard !== 'hl7') {
      const header = (element: number, component?: number): string | undefined =>
        peek(object.header, shape.slots[0]?.parts?.(), element, component);
      if (role === 'group') this.groupVersion = edi.standard === 'x12' ? header(8) : undefined;
      else shape = edi.form.interchange(edi.standard, edi.standard === 'x12' ? header(12) : header(1, 2));
    }
    const isLoop = role === undefined && edi !== undefined && edi.standard !== 'hl7';
    const demands = [...outer, ...kindDemands(slot, object, place)];
    return this.container({ name, repeats, ...(namespace && { namespace }) }, object, shape, place, {
      demands,
      isLoop,
    });
  }

  /** Without `chosen`, the message says what it is. `groupVersion` is the GS08 of the group that it stands in. */
  message(
    object: NamedObject,
    chosen: MessageChoice | undefined,
    place: Place,
    groupVersion?: string,
  ): Generator<TreeEvent> {
    const { edi } = this;
    if (!edi) throw place.error('Only an EDI message has a "$type".');
    const message = chosen ?? chooseLayout(edi.form, object, edi, place, groupVersion);
    const { standard, version, layout } = message;
    const shape = layout?.shape ?? edi.form.flatMessage(standard);
    const node: TreeNode = { name: messageName(standard), repeats: true };
    // An ST need not name its version, so the writer has to be told it for the GS that it makes.
    if (standard === 'x12' && version !== '' && !groupVersion && !isGiven(object['@version']))
      node.attributes = [{ name: 'version', value: version }];
    return this.container(node, object, shape, place, { message });
  }

  private leaf(slot: Slot, value: unknown, sent: string | undefined, place: Place, opening: Opening): TreeNode {
    const { name, repeats, namespace, parts, triggers } = slot;
    if (!parts) {
      const node = valueNode(name, value, slot.codec, sent, place);
      return name === '#text' ? { ...node, kind: 'text' } : { ...node, repeats, ...(namespace && { namespace }) };
    }
    const own = kindDemands(slot, place.object(value), place);
    const node = segmentNode(
      value,
      parts(),
      [...(opening.demands ?? []), ...own, ...(triggers[0]?.qualifiers ?? [])],
      place,
    );
    if (opening.message) completeHeader(node, opening.message, place);
    node.repeats = repeats;
    return node;
  }

  private *tagged(name: string, value: unknown, place: Place): Generator<TreeEvent> {
    if (name === '#text') yield { type: 'node', node: { name, kind: 'text', text: place.text(value) } };
    else if (this.edi ? isTag(name) : !isNamedObject(value))
      yield { type: 'node', node: taggedNode(name, value, place) };
    else yield* this.container({ ...parseTag(name), repeats: true }, place.object(value), UNKNOWN_SHAPE, place);
  }

  /** The keys of an object that become children. Those that become attributes are added to `node`. */
  private membersOf(
    node: TreeNode,
    object: NamedObject,
    shape: Shape,
    place: Place,
    listed: Map<string, number> | undefined,
  ): Member[] {
    const members: Member[] = [];
    let rank = 0;
    for (const key of Object.keys(object)) {
      const value = object[key];
      if (!isGiven(value) || NOTES.has(key)) continue;
      const slot = shape.byKey.get(key);
      const inner = place.at(key);
      if (slot?.isAttribute || (!slot && key.startsWith('@'))) {
        const { text = '' } = valueNode(key, value, slot?.codec, sentOf(object, key, 0), inner);
        (node.attributes ??= []).push({ ...parseTag(slot ? tagOf(slot) : key.slice(1)), value: text });
        continue;
      }
      const isTagged = this.edi ? isTag(key) || key.startsWith('Loop_') : shape === UNKNOWN_SHAPE;
      if (!slot && !isTagged && !listed?.has(key)) throw place.unknownKey(key, node.name, shape.byKey.keys());
      // What the dictionary does not know follows the key before it, and stays inside the trailer.
      rank = slot?.index ?? Math.min(Math.floor(rank) + 0.5, this.lastRank(shape));
      const items = slot ? inner.items(value, slot.repeats) : isList(value) ? value : [value];
      members.push({ key, rank, items: items[Symbol.iterator](), taken: 0, slot });
    }
    return members;
  }

  private lastRank({ slots }: Shape): number {
    const last = slots.at(-1);
    return last && this.edi && /^(?:SE|UNT)$/.test(last.name) ? last.index - 0.5 : Infinity;
  }
}
