import type { Segment } from '@transloom/syntax-edi';

/** What a 999 names to say which claim, member or inquiry a fault lies in. */
export interface BusinessUnit {
  /** The words for it in CTX01, such as `CLM01`. */
  name: string;
  identifier: string;
}

interface Source {
  name: string;
  tag: string;
  element: number;
  qualifier?: string;
}

const TRACE: Source = { name: 'TRN02', tag: 'TRN', element: 2 };
const SOURCES: ReadonlyMap<string, Source> = new Map([
  ...['269', '270', '271', '276', '277', '835'].map((type) => [type, TRACE] as const),
  ['820', { name: 'ENT01', tag: 'ENT', element: 1 }],
  ['834', { name: 'SUBSCRIBER NUMBER REF02', tag: 'REF', element: 2, qualifier: '0F' }],
  ['837', { name: 'CLM01', tag: 'CLM', element: 1 }],
]);

/** The unit that a segment identifies in a transaction of this type, if it identifies one. */
export function businessUnitOf(type: string, segment: Segment): BusinessUnit | undefined {
  const source = SOURCES.get(type);
  if (source?.tag !== segment.tag || (source.qualifier ?? segment.value(1)) !== segment.value(1)) return undefined;
  const [value = '', second] = segment.fields()[source.element - 1] ?? [];
  // A part of an identifier would point to the wrong unit.
  return { name: source.name, identifier: typeof value === 'string' && second === undefined ? value : '' };
}
