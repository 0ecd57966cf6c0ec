import { group, type Mapping, mappingFromStructure } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import type { TemplateSide } from '../document/document.js';
import { formats } from '../formats/registry.js';
import { type Counts, rowGroup } from './rows.js';
import { skeletonOf } from './skeletons.js';
import type { StarterOptions } from './starter.js';

/** The mapping of a first template. */
export async function startMapping(
  structure: Structure,
  counts: Counts | undefined,
  output: TemplateSide,
  options: StarterOptions,
): Promise<Mapping> {
  const format = (options.formats ?? formats).get(output.format);
  const skeleton = await skeletonOf(format, structure, output, options);
  if (skeleton) return { root: skeleton(rowGroup(structure, counts, options.rows)) };
  if (format.name === 'csv' || options.rows !== undefined)
    return { root: group('Rows', [rowGroup(structure, counts, options.rows)]) };
  const uri = format.name === 'xml' ? structure.namespace : undefined;
  return { ...mappingFromStructure(structure), ...(uri !== undefined && { namespaces: [{ prefix: '', uri }] }) };
}
