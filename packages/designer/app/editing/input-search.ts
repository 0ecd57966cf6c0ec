import type { InputNode, InputStructure } from './input-structure.js';
import { nounOf, ownerOf } from './wording.js';

/** The places that `wanted` holds for. What the repeats by qualifier show is not found again in all of them together. */
export function findPlaces(structure: InputStructure, wanted: (place: InputNode) => boolean): InputNode[] {
  const inner = (place: InputNode): InputNode[] => (place.node.variants?.length ? [] : structure.kindsIn(place));
  return structure.root ? structure.below(structure.root, inner).filter(wanted) : [];
}

/** Each word of a search has to be in a node's own texts or in its owner's name, as in `patient last name`. */
export function matchesWords(search: string, place: InputNode): boolean {
  const { name, description, example, meaning, key } = place.node;
  const own = [name, description, example, meaning, key].join(' ').toLowerCase();
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  const missing = words.filter((word) => !own.includes(word));
  if (missing.length === 0 || missing.length === words.length) return missing.length === 0;
  const owner = ownerOf(place);
  const above = [place.parent, owner]
    .map((each) => each && `${each.node.name} ${nounOf(each)}`)
    .join(' ')
    .toLowerCase();
  return missing.every((word) => above.includes(word));
}
