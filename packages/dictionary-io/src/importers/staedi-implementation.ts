import { type EdiElement, type EdiNode, type EdiSegment, maxOf, minOf } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { badFile } from '../file-form/read.js';
import type { XmlNode } from '../xml/parse.js';
import { countAt, needed } from './shared.js';
import { codesOf, occurrenceOf, sequenceOf, wordsOf } from './staedi-types.js';

function narrowed<Item extends EdiNode | EdiElement>(standard: Item, node: XmlNode): Item {
  return compact({ ...standard, ...occurrenceOf(node, minOf(standard), maxOf(standard)), ...wordsOf(node) });
}

/** An implementation that lists elements leaves all others unused. */
function narrowElements(standard: EdiElement[] | undefined, parent: XmlNode): EdiElement[] | undefined {
  const listed = sequenceOf(parent);
  if (!listed) return standard;
  const byPosition = new Map(listed.map((node) => [countAt(node, 'position'), node]));
  for (const [position, node] of byPosition) {
    if (standard?.some((element) => element.position === position)) continue;
    throw badFile(node, `The standard has no element at position ${position ?? '?'} here.`);
  }
  return standard?.map((element) => {
    const node = byPosition.get(element.position);
    if (!node) return { ...element, usage: 'forbidden' };
    const components = narrowElements(element.components, node);
    return compact({ ...narrowed(element, node), codes: codesOf(node) ?? element.codes, components });
  });
}

/** A discriminator such as `3` or `01.02` names the element whose codes tell this segment from its like. */
function discriminated(segment: EdiSegment, node: XmlNode): EdiSegment {
  const written = node.attributes.get('discriminator');
  if (written === undefined) return segment;
  const [element = 0, component = 0] = written.split('.').map(Number);
  const outer = segment.elements?.find(({ position }) => position === element);
  const codes = (outer?.components?.find(({ position }) => position === (component || 1)) ?? outer)?.codes;
  if (!codes) throw badFile(node, `Expected an enumeration at the discriminator ${quote(written)}, found none.`);
  const values = codes.map(({ value }) => value);
  return { ...segment, qualifiers: [compact({ element, component: component || undefined, values })] };
}

function narrowNode(standard: EdiNode, node: XmlNode): EdiNode {
  if (standard.kind === 'segment') {
    const elements = narrowElements(standard.elements, node);
    return discriminated(compact({ ...narrowed(standard, node), elements }), node);
  }
  const [trigger, ...rest] = narrowLayout(standard.children ?? [], node);
  const children = trigger ? [trigger.kind === 'segment' ? discriminated(trigger, node) : trigger, ...rest] : [];
  return { ...narrowed(standard, node), id: needed(node, 'code'), children };
}

/** The layout that an `<implementation>`, or a loop in it, makes of the standard's resolved nodes. */
export function narrowLayout(standard: readonly EdiNode[], parent: XmlNode): EdiNode[] {
  const listed = sequenceOf(parent);
  if (!listed) return [...standard];
  let at = 0;
  const uses = listed.map((node) => {
    const type = needed(node, 'type');
    const isMeant = ({ kind, id }: EdiNode): boolean => kind === node.name && id === type;
    const ahead = standard.findIndex((candidate, index) => index >= at && isMeant(candidate));
    at = ahead < 0 ? standard.findIndex(isMeant) : ahead;
    const found = standard[at];
    if (!found) throw badFile(node, `The standard has no ${node.name} ${quote(type)} here.`);
    return { at, node: narrowNode(found, node) };
  });
  // Several uses of one standard node may come in any order.
  return uses.map(({ at: sequence, node }, index) =>
    uses[index - 1]?.at === sequence || uses[index + 1]?.at === sequence ? { ...node, sequence } : node,
  );
}
