import type { EdiElement, EdiNode, EdiSegment, Qualifier } from '@transloom/dictionary-model';

/** Where the telling code stands, in the segments that do not have it first. */
const TELLING_POSITION = new Map([
  ['HL', 3],
  ['ENT', 2],
]);

function codesOf(element: EdiElement | undefined): string[] | undefined {
  if (!element?.codes?.length || element.usage !== 'required' || element.codeList !== undefined) return undefined;
  return element.codes.map(({ value }) => value);
}

function candidateOf({ id, elements }: EdiSegment): Qualifier | undefined {
  const element = TELLING_POSITION.get(id) ?? 1;
  const telling = elements?.find(({ position }) => position === element);
  const component = telling?.components?.find(({ position }) => position === 1);
  const values = codesOf(component ?? telling);
  return values && { element, ...(component && { component: 1 }), values };
}

function firstSegment(node: EdiNode | undefined): EdiSegment[] {
  if (node?.kind === 'loop') return firstSegment(node.children?.[0]);
  return node ? [node] : [];
}

/** The segments at every depth. */
export function allSegments(nodes: readonly EdiNode[]): EdiSegment[] {
  return nodes.flatMap((node) => (node.kind === 'loop' ? allSegments(node.children ?? []) : [node]));
}

/** The different qualifiers that these segments could have, by tag. */
function candidatesByTag(segments: readonly EdiSegment[]): Map<string, Set<string>> {
  const byTag = new Map<string, Set<string>>();
  for (const segment of segments) {
    byTag.set(segment.id, (byTag.get(segment.id) ?? new Set<string>()).add(JSON.stringify(candidateOf(segment) ?? '')));
  }
  return byTag;
}

/**
 * Makes a segment's first code list its qualifier, but only where another segment with its tag could be meant.
 * Elsewhere a wrong code should be reported as that, and not as a segment out of place.
 */
export function addQualifiers(layout: readonly EdiNode[]): void {
  const everywhere = candidatesByTag(allSegments(layout));
  function visit(nodes: readonly EdiNode[], outer: readonly Map<string, Set<string>>[]): void {
    const inReach = [...outer, candidatesByTag(nodes.flatMap(firstSegment))];
    for (const [index, node] of nodes.entries()) {
      if (node.kind === 'loop') {
        visit(node.children ?? [], inReach);
        continue;
      }
      const candidate = candidateOf(node);
      const scopes = index === 0 ? [everywhere] : inReach;
      const rivals = new Set(scopes.flatMap((scope) => [...(scope.get(node.id) ?? [])]));
      if (candidate && (rivals.size > 1 || node.id === 'HL')) node.qualifiers = [candidate];
    }
  }
  visit(layout, []);
}
