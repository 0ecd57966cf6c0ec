import { group, type GroupRule, type Mapping, mappingFromStructure } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import type { TemplateDocument } from '../document/document.js';
import { errors } from '../errors.js';
import { formats } from '../formats/registry.js';
import { withNamespaces } from './namespaces.js';
import { rowGroup } from './rows.js';
import { skeletonOf } from './skeletons.js';
import type { StarterOptions } from './starter.js';
import type { Findings } from './survey.js';

/** How a copy, which has one rule for each name, differs from the sample. */
function* flawsOfCopy({ scattered, withText, counts }: Findings, isEdi: boolean): Generator<string> {
  if (scattered !== undefined) {
    const remedy = isEdi ? ' Give the input a dictionary, such as builtin, so that each loop stays together.' : '';
    yield `The sample has other nodes between its ${scattered} nodes. The template writes them side by side, which changes their order.${remedy}`;
  }
  // In EDI, a plain value is read as the first component.
  if (isEdi) return;
  const parents = [...counts.keys()].map((path) => path.replace(/\/(?:"(?:[^"]|"")*"|[^/"]*)$/, '/'));
  const mixed = parents.find((path) => path.endsWith('/') && withText.has(path.slice(0, -1)));
  if (mixed !== undefined)
    yield `In the sample, ${mixed.slice(0, -1)} holds text as well as other nodes. The template leaves that text out.`;
}

/** The mapping of a first template. */
export async function startMapping(
  structure: Structure,
  findings: Findings | undefined,
  { input, output }: Pick<TemplateDocument, 'input' | 'output'>,
  options: StarterOptions,
): Promise<Mapping> {
  const registry = options.formats ?? formats;
  const format = registry.get(output.format);
  const rows = (): GroupRule => rowGroup(structure, findings?.counts, options.rows);
  const skeleton = await skeletonOf(format, structure, output, options);
  if (skeleton) return { root: skeleton(rows()) };
  if (format.name === 'csv' || options.rows !== undefined) return { root: group('Rows', [rows()]) };
  for (const flaw of findings ? flawsOfCopy(findings, registry.get(input.format).dictionary === 'edi') : [])
    options.onWarning?.(errors.diagnostic('TEMPLATE_INEXACT_COPY', flaw, { file: options.file }));
  const copy = mappingFromStructure(structure);
  return format.name === 'xml' ? withNamespaces(copy, structure, findings?.prefixes) : copy;
}
