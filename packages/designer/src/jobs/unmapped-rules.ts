import { group, groupFromStructure, type GroupRule, type Rule } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';

/** Whether all elements are in one namespace, and no attribute is, so that a default namespace says it all. */
function hasOneNamespace(root: Structure): boolean {
  const all = new Set([root]);
  for (const { children = [] } of all) for (const child of children) all.add(child);
  return [...all].every(
    ({ namespace, attributes = [] }) => namespace === root.namespace && !attributes.some((each) => each.namespace),
  );
}

/** The rules that write a structure, in its namespaces, without values or contexts. */
export function unmappedRules(root: Structure): GroupRule {
  const prefixes = new Map<string, string>(root.namespace && hasOneNamespace(root) ? [[root.namespace, '']] : []);
  const prefixOf = (uri: string | undefined): string | undefined => {
    if (uri && !prefixes.has(uri)) prefixes.set(uri, uri === XML_NAMESPACE ? 'xml' : `ns${prefixes.size + 1}`);
    return prefixes.get(uri ?? '') || undefined;
  };
  const strip = (rule: Rule, structure: Structure | undefined): Rule => {
    const namespace = prefixOf(structure?.namespace);
    if (rule.kind === 'leaf') return { ...rule, namespace, value: '' };
    // A value that repeats stands in an invisible group of its own name, which is what loops.
    if (rule.visible === false)
      return group(
        rule.name,
        { visible: false },
        rule.rules.map((child) => strip(child, structure)),
      );
    const [only, other] = rule.rules;
    const isValue = structure !== root && !other && only?.kind === 'leaf' && only.type === 'Content';
    if (isValue) return { ...only, name: rule.name, namespace, type: undefined, value: '' };
    const partOf = (child: Rule): Structure | undefined => {
      const type = child.kind === 'leaf' ? child.type : undefined;
      return type === 'Content'
        ? undefined
        : structure?.[type === 'Attribute' ? 'attributes' : 'children']?.find(({ name }) => name === child.name);
    };
    return group(
      rule.name,
      { namespace },
      rule.rules.map((child) => strip(child, partOf(child))),
    );
  };
  const rules = strip(groupFromStructure(root, '.'), root) as GroupRule;
  const namespaces = [...prefixes].map(([uri, prefix]) => ({ prefix, uri }));
  return namespaces.length > 0 ? { ...rules, namespaces } : rules;
}
