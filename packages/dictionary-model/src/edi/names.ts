import type { EdiElement, EdiLoop, EdiNode, EdiSegment, EdiStandard } from '../types/edi.js';

/** A loop, a segment, an element or a component. */
export type EdiPart = EdiNode | EdiElement;

/** The name of a loop's or segment's node in the tree. */
export function nodeName(node: EdiNode): string {
  return node.kind === 'loop' ? `Loop_${node.id}` : node.id;
}

/** `BEG03` in the segment `BEG`; `SV101_02` in the element `SV101`. */
export function elementName(parent: string, position: number, nested: boolean): string {
  return `${parent}${nested ? '_' : ''}${String(position).padStart(2, '0')}`;
}

/** What the part called `name` holds, each under the name of its node. */
export function namedParts(part: EdiPart, name: string): [name: string, part: EdiPart][] {
  if (!('kind' in part)) return (part.components ?? []).map((each) => [elementName(name, each.position, true), each]);
  if (part.kind === 'loop') return (part.children ?? []).map((node) => [nodeName(node), node]);
  return (part.elements ?? []).map((element) => [elementName(name, element.position, false), element]);
}

/** The segments that can open a resolved loop: its first, and in HL7 each one up to the first that is required. */
export function triggersOf(loop: EdiLoop, standard: EdiStandard): EdiSegment[] {
  const triggers: EdiSegment[] = [];
  for (const child of loop.children ?? []) {
    triggers.push(...(child.kind === 'loop' ? triggersOf(child, standard) : [child]));
    if (standard !== 'hl7' || child.usage === 'required') break;
  }
  return triggers;
}
