import type { GroupRule, Mapping, Rule } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';

/** The root's namespace, if it can be the default one: that would take in unqualified elements, and no attributes. */
function defaultNamespaceOf(root: Structure): string | undefined {
  const all = new Set([root]);
  for (const { children = [] } of all) for (const child of children) all.add(child);
  const fits = ({ namespace, attributes = [] }: Structure): boolean =>
    Boolean(namespace) && attributes.every((attribute) => attribute.namespace !== root.namespace);
  return [...all].every(fits) ? root.namespace : undefined;
}

/** The part of a group's structure that one of its rules copies. */
function partOf(rule: Rule, parent: GroupRule, structure: Structure | undefined): Structure | undefined {
  // An invisible group loops over a repeating leaf, and holds just that.
  if (parent.visible === false) return structure;
  const type = rule.kind === 'leaf' ? rule.type : undefined;
  if (type === 'Content') return undefined;
  return structure?.[type === 'Attribute' ? 'attributes' : 'children']?.find(({ name }) => name === rule.name);
}

/** Puts each node of a copy into the namespace of its original. `wanted` holds the sample's prefixes, by URI. */
export function withNamespaces(
  { root }: Mapping,
  structure: Structure,
  wanted: ReadonlyMap<string, string> = new Map(),
): Mapping {
  const defaultUri = defaultNamespaceOf(structure);
  const prefixes = new Map<string, string>(defaultUri ? [[defaultUri, '']] : []);
  const taken = new Set<string>();
  const prefixOf = (uri: string): string => {
    const known = prefixes.get(uri);
    if (known !== undefined) return known;
    let prefix = uri === XML_NAMESPACE ? 'xml' : wanted.get(uri);
    for (let number = taken.size + 1; !prefix || taken.has(prefix); number++) prefix = `ns${number}`;
    prefixes.set(uri, prefix);
    taken.add(prefix);
    return prefix;
  };
  const place = <Placed extends Rule>(rule: Placed, part: Structure | undefined): Placed => {
    const namespace = part?.namespace && prefixOf(part.namespace);
    const rules = rule.kind === 'group' && rule.rules.map((child) => place(child, partOf(child, rule, part)));
    return { ...rule, ...(namespace && { namespace }), ...(rules && { rules }) };
  };
  const placed = place(root, structure);
  const namespaces = [...prefixes].map(([uri, prefix]) => ({ prefix, uri }));
  return { root: placed, ...(namespaces.length > 0 && { namespaces }) };
}
