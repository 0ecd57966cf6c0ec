import { type InputNode, type InputStructure, hasValue } from './input-structure.js';
import { listOf } from './reading.js';
import { binds, pathTo, type Scope } from './scope.js';
import { nounOf, ownerOf, titleOf } from './wording.js';

const MAX_CHOICES = 200;

/** A list that a group can be written for, or a field for whose distinct values. */
export interface PlaceChoice {
  place: InputNode;
  /** How the group's outer scope names it. */
  path: string;
  label: string;
}

/** What the sample has, or without one all that the dictionary allows, in the order of the tree. */
function placesOnOffer(structure: InputStructure): InputNode[] {
  const { root } = structure;
  if (!root?.node.inSample) return structure.all();
  const visit = (place: InputNode): InputNode[] => [
    place,
    // What is in a qualified repeat is offered there, and not again for all the repeats together.
    ...(place.node.variants?.some((index) => structure.nodes[index]?.inSample)
      ? []
      : structure
          .kindsIn(place)
          .filter(({ node }) => node.inSample)
          .flatMap(visit)),
  ];
  return visit(root);
}

function choicesOf(places: InputNode[], outer: Scope, labelOf: (place: InputNode) => string): PlaceChoice[] {
  const byPath = new Map(places.toReversed().map((place) => [pathTo(place, outer), place]));
  const choices = [...byPath].reverse().map(([path, place]) => ({ place, path, label: labelOf(place) }));
  return choices.map((choice) => {
    const owner = choices.some((other) => other !== choice && other.label === choice.label) && ownerOf(choice.place);
    return owner ? { ...choice, label: `${choice.label} (${nounOf(owner)})` } : choice;
  });
}

export function listChoices(outer: Scope): PlaceChoice[] {
  const lists = placesOnOffer(outer.structure)
    .filter(
      (place) =>
        place.parent && (place.node.isRecord ?? place.node.several ?? (place.node.repeats && !place.node.variants)),
    )
    .filter((place) => !binds(outer, place) || outer.places.some(({ key }) => key === place.key))
    .slice(0, MAX_CHOICES);
  const choices = choicesOf(lists, outer, nounOf).filter(({ path }) => !path.startsWith('@'));
  const nested = lists.filter(({ node, steps }) => !node.anyDepth && steps.slice(0, -1).includes(node.name));
  const anyDepth = [...new Map(nested.map((place) => [place.step, place])).values()].map((place) => ({
    place,
    path: `${outer.places.length > 0 ? './' : ''}**/${place.step}`,
    label: `${nounOf(place)}, at any depth`,
  }));
  return [...choices, ...anyDepth];
}

/** The values that belong to a member of the scope's list, or of any list where it has none. */
export function fieldChoices(scope: Scope): PlaceChoice[] {
  const fields = placesOnOffer(scope.structure).filter((place) => {
    const list = hasValue(place) && listOf(place);
    return list && (scope.places.length === 0 || binds(scope, list));
  });
  return choicesOf(fields.slice(-MAX_CHOICES), scope, titleOf);
}
