import type { Format } from '@transloom/gxp-loader';
import { elementName } from '@transloom/dictionary-model';
import { isTag } from '@transloom/stream-core/internal';
import type { Target } from './target.js';

/** The writer makes trailers itself, and a TA1 answers another interchange. */
const UNMAPPED_SEGMENTS = new Set(['SE', 'GE', 'IEA', 'UNT', 'UNE', 'UNZ', 'TA1']);
/** The positions that a sender gives in each header, with the number of components of a composite. */
const HEADER_ELEMENTS: Record<string, (number | [position: number, components: number])[]> = {
  ISA: [5, 6, 7, 8, 9, 10, 12, 15],
  GS: [1, 2, 3, 4, 5, 7, 8],
  UNB: [
    [1, 2],
    [2, 2],
    [3, 2],
    [4, 2],
  ],
  UNH: [[2, 4]],
};
/** What the network adds: trailers, and the fields of block 4 that only its acknowledgements have. */
const NETWORK_PARTS: Record<string, RegExp> = { Message: /^Block[5S]$/, Block4: /^F\d{3}$/ };

/** The elements of a segment whose layout lists none. Only those of the envelope are known. */
function firstElements(tag: string): Target[] {
  return (HEADER_ELEMENTS[tag] ?? [1]).map((each) => {
    const [position, length] = typeof each === 'number' ? [each, 0] : each;
    const name = elementName(tag, position, false);
    const children = Array.from({ length }, (_, index) => ({
      name: elementName(name, index + 1, true),
      repeats: false,
    }));
    return { name, repeats: false, children };
  });
}

/** Its attributes are delimiters, which the writer's options give. */
function ediOutline(structure: Target, ancestors: readonly Target[] = []): Target {
  const { name, children = [] } = structure;
  const above = [...ancestors, structure];
  const isWanted = (child: Target): boolean =>
    // An HL loop holds itself, and few partners use EDIFACT's groups.
    !above.includes(child) && !UNMAPPED_SEGMENTS.has(child.name) && (child.name !== 'UNG' || !!child.children?.length);
  const isBareSegment = children.length === 0 && isTag(name);
  const parts = isBareSegment ? firstElements(name) : children.filter(isWanted).map((each) => ediOutline(each, above));
  const isSegment = ancestors.length > 0 && isTag(name);
  // One interchange holds all that a run writes, and without its headers it would be no document.
  const envelope = /^(Interchange|Group|ISA|GS|UNB)$/.test(name) && { repeats: false, required: true };
  return { ...structure, ...envelope, isSegment, attributes: [], children: parts };
}

function swiftOutline(structure: Target): Target {
  const children = structure.children?.filter(({ name }) => !NETWORK_PARTS[structure.name]?.test(name));
  return { ...structure, children: children?.map(swiftOutline) };
}

/** What a user fills of all that a format's reader can yield. */
export function outlineOf(structure: Target, { dictionary }: Format): Target {
  if (dictionary === 'edi') return ediOutline(structure);
  return dictionary === 'swift' ? swiftOutline(structure) : structure;
}
