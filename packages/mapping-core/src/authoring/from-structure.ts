import type { Structure } from '@transloom/stream-core';
import { pathStep } from '../expression/quoting.js';
import type { GroupRule, LeafRule, Rule } from '../mapping.js';
import { attribute, content, element, group, type LeafOptions } from './builder.js';

/** What a copy keeps of its input's shape. */
export interface CopyOptions {
  /** An optional value that is missing is left out, instead of written as empty. */
  omitMissing?: boolean;
  /** A node that the sample says cannot repeat gets a group that does not loop, which JSON writes as an object. */
  keepObjects?: boolean;
}

/** Where a group's rules stand. */
interface Place extends CopyOptions {
  /** The path from the nearest context to the group's node. */
  base: string;
  ancestors: readonly Structure[];
}

const DATA_TYPES: Record<string, LeafRule['dataType']> = { number: 'Number', boolean: 'Boolean', null: 'StringOrNull' };

function typeOf({ type }: Structure): LeafOptions | undefined {
  const dataType = type && DATA_TYPES[type];
  return dataType && { dataType };
}

/** A sample names what is optional, and a dictionary what is required. */
function filterOf({ required, open }: Structure, path: string, { omitMissing }: Place): { filter: string } | undefined {
  return omitMissing && !(required ?? open) ? { filter: `@EXISTS(${path})` } : undefined;
}

function rulesOf(structure: Structure, place: Place): Rule[] {
  const { attributes = [], children = [] } = structure;
  const ancestors = [...place.ancestors, structure];
  // A recursive schema is followed until it comes round.
  const isRecursive = (child: Structure): boolean =>
    Boolean(child.children?.length) && ancestors.some((ancestor) => ancestor.children === child.children);
  const attributeOf = (each: Structure): Rule => {
    const path = `${place.base}/@${pathStep(each.name)}`;
    return attribute(each.name, path, { ...typeOf(each), ...filterOf(each, path, place) });
  };
  return [
    ...attributes.map(attributeOf),
    ...(children.length === 0 && (attributes.length === 0 || !structure.open || structure.example !== undefined)
      ? [content(place.base, typeOf(structure))]
      : []),
    ...children.filter((child) => !isRecursive(child)).map((child) => ruleOf(child, { ...place, ancestors })),
  ];
}

function ruleOf(structure: Structure, place: Place): Rule {
  const { name, repeats, attributes, children, open } = structure;
  const path = `${place.base}/${pathStep(name)}`;
  const filter = filterOf(structure, path, place);
  if (!attributes?.length && !children?.length) {
    if (!repeats) return element(name, path, { ...typeOf(structure), ...filter });
    return group(name, { context: path, visible: false }, [element(name, '.', typeOf(structure))]);
  }
  // Only a dictionary or schema, not a sample, can promise that a second one never comes. A context would drop that
  // without a word, where longer paths read it or warn of it.
  if (!repeats && open && place.keepObjects)
    return group(name, { loop: 'False', ...filter }, rulesOf(structure, { ...place, base: path }));
  const isSingle = !repeats && !open;
  const rules = rulesOf(structure, { ...place, base: '.' });
  return group(name, { context: path, ...(isSingle && { loop: 'False' }) }, rules);
}

/** A group that copies each node at `context`, whose structure is given, with explicit contexts: a start for editing. */
export function groupFromStructure(structure: Structure, context: string, options: CopyOptions = {}): GroupRule {
  return group(structure.name, { context }, rulesOf(structure, { ...options, base: '.', ancestors: [] }));
}
