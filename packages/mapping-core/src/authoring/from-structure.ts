import type { Structure } from '@transloom/stream-core';
import { pathStep } from '../expression/quoting.js';
import type { GroupRule, LeafRule, Mapping, Rule } from '../mapping.js';
import { attribute, content, element, group, type LeafOptions } from './builder.js';

const DATA_TYPES: Record<string, LeafRule['dataType']> = { number: 'Number', boolean: 'Boolean' };

function typeOf({ type }: Structure): LeafOptions | undefined {
  const dataType = type && DATA_TYPES[type];
  return dataType && { dataType };
}

function rulesOf(structure: Structure, ancestors: readonly Structure[]): Rule[] {
  const { attributes = [], children = [] } = structure;
  const lineage = [...ancestors, structure];
  // A recursive schema is followed until it comes round.
  const isRecursive = (child: Structure): boolean =>
    Boolean(child.children?.length) && lineage.some((ancestor) => ancestor.children === child.children);
  return [
    ...attributes.map((each) => attribute(each.name, `./@${pathStep(each.name)}`, typeOf(each))),
    ...(children.length === 0 && (attributes.length === 0 || !structure.open || structure.example !== undefined)
      ? [content('.', typeOf(structure))]
      : []),
    ...children.filter((child) => !isRecursive(child)).map((child) => ruleOf(child, lineage)),
  ];
}

function ruleOf(structure: Structure, ancestors: readonly Structure[]): Rule {
  const { name, repeats, attributes, children } = structure;
  const path = `./${pathStep(name)}`;
  if (!attributes?.length && !children?.length) {
    if (!repeats) return element(name, path, typeOf(structure));
    return group(name, { context: path, visible: false }, [element(name, '.', typeOf(structure))]);
  }
  // Only a dictionary or schema, not a sample, can promise that a second one never comes.
  const isSingle = !repeats && !structure.open;
  return group(name, { context: path, ...(isSingle && { loop: 'False' }) }, rulesOf(structure, ancestors));
}

/** A group that copies each node at `context`, whose structure is given, with an explicit context at every level. */
export function groupFromStructure(structure: Structure, context: string): GroupRule {
  return group(structure.name, { context }, rulesOf(structure, []));
}

/** A mapping that copies a whole document of the given structure: a start for editing. */
export function mappingFromStructure(structure: Structure): Mapping {
  return { root: groupFromStructure(structure, pathStep(structure.name)) };
}
