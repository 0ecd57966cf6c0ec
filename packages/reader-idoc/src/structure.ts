import { type IdocDictionary, type IdocField, type IdocSegment, mayRepeat, minOf } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';
import { groupBy } from '@transloom/stream-core/internal';
import { nodeNameOf, recordLayouts } from '@transloom/syntax-idoc';
import { UNTYPED_ROOT } from './idoc-events.js';
import type { IdocReaderOptions } from './options.js';

const marked = (name: string): Structure[] => [{ name, repeats: false, example: '1' }];

const fieldStructure = ({ name, description }: IdocField): Structure => ({
  name: nodeNameOf(name),
  description,
  repeats: false,
});

/** Joins the structures that share a name, as the types of one dictionary share segments. */
function merged(structures: readonly Structure[]): Structure[] {
  return [...groupBy(structures, ({ name }) => name)].map(([name, group]) => ({
    ...group[0],
    name,
    repeats: group.some(({ repeats }) => repeats),
    children: group[0]?.children && merged(group.flatMap(({ children = [] }) => children)),
  }));
}

function segmentStructure(segment: IdocSegment): Structure {
  return {
    name: nodeNameOf(segment.type),
    description: segment.name ?? segment.description,
    repeats: mayRepeat(segment),
    required: minOf(segment) > 0,
    attributes: marked('SEGMENT'),
    children: [...segment.fields.map(fieldStructure), ...(segment.children ?? []).map(segmentStructure)],
  };
}

/** The tree that the reader gives for a dictionary's IDocs. Its root is named after `basicType`, or the first type. */
export function idocStructure(
  { types, controlRecord }: IdocDictionary,
  { basicType }: Pick<IdocReaderOptions, 'basicType'> = {},
): Structure {
  const control: Structure = {
    name: 'EDI_DC40',
    description: 'Control record',
    repeats: false,
    required: true,
    attributes: marked('SEGMENT'),
    children: [...(controlRecord ?? []), ...recordLayouts(4).control].map(fieldStructure),
  };
  const children = merged([control, ...types.flatMap(({ segments }) => segments.map(segmentStructure))]);
  return {
    name: nodeNameOf(basicType || (types[0]?.basicType ?? UNTYPED_ROOT)),
    repeats: false,
    children: [{ name: 'IDOC', repeats: true, required: true, attributes: marked('BEGIN'), children }],
  };
}
