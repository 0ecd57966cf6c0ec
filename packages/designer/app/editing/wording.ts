import { type InputNode, lineOf } from './input-structure.js';

const ENVELOPES = /^(Interchange|Group|Transaction|Message)$/;

/** `Service lines` becomes `service line`. A name that the data gave stays as it is. */
export function nounOf({ node }: InputNode): string {
  if (ENVELOPES.test(node.name) && node.isRecord) return node.name.toLowerCase();
  const title = node.description?.split(/[,;(]/)[0]?.trim();
  // The description of a node with variants may only list theirs.
  if (!title || title.length > 40 || (node.variants?.length && node.description?.includes(';'))) return node.name;
  const words = title.replace(/\b\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());
  const isPlural = node.repeats && !node.qualifier && !/ (of|for|to|that) /.test(words);
  return isPlural ? words.replace(/ies$/, 'y').replace(/(?<![sui]|ia)s$/, '') : words;
}

/** What a value belongs to: the nearest qualified repeat, list or loop above it. */
export function ownerOf(place: InputNode): InputNode | undefined {
  return lineOf(place).findLast(
    ({ node, parent }) =>
      node !== place.node &&
      parent &&
      (node.qualifier ?? node.isRecord ?? node.several ?? node.name.startsWith('Loop_')),
  );
}

/** A value in words, such as `last name of the patient`. */
export function titleOf(place: InputNode): string {
  const owner = place.node.description === undefined ? undefined : ownerOf(place);
  const [own, above] = [nounOf(place), owner && nounOf(owner)];
  if (!above || own.includes(above)) return own;
  return above.endsWith(` ${own}`) ? above : `${own} of the ${above}`;
}

/** A name for the output of a value: `patientLastName` says more than `NM103`. */
export function outputNameOf(place: InputNode): string {
  const { key, name } = place.node;
  if (key === undefined) return name;
  const owner = ownerOf(place);
  const own = key.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
  const isClear = !owner || ENVELOPES.test(owner.node.name) || (owner.node.isRecord === true && own.length > 1);
  const above = isClear
    ? []
    : (
        nounOf(owner)
          .toLowerCase()
          .match(/[a-z]{2,}/g) ?? []
      ).slice(0, 3);
  const words = [...new Set([...above, ...own])];
  return words.map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join('');
}
