import { attribute, content, element, group, type GroupRule, type LeafRule, type Rule } from '@transloom/mapping-core';
import { XML_NAMESPACE } from '@transloom/stream-core/internal';
import { allNodes, type Target } from './target.js';

const DATA_TYPES: Record<string, LeafRule['dataType']> = { number: 'Number', boolean: 'Boolean', null: 'StringOrNull' };
/** Past this many rules, as in most of HL7, a segment that is optional starts with few of its elements. */
const MOST_RULES = 6000;

/** Whether all elements are in one namespace, and no attribute is, so that a default namespace says it all. */
function hasOneNamespace(root: Target): boolean {
  const all = [...allNodes(root)];
  const attributes = new Set(all.flatMap((each) => each.attributes ?? []));
  return all.every((each) => (attributes.has(each) ? !each.namespace : each.namespace === root.namespace));
}

/** A recursive schema is followed until it comes round. */
function childrenOf({ children = [] }: Target, line: readonly Target[]): Target[] {
  return children.filter((child) => !child.children?.length || !line.some((each) => each.children === child.children));
}

function sizeOf(target: Target, above: readonly Target[] = []): number {
  const line = [...above, target];
  let size = 1;
  for (const child of childrenOf(target, line)) if (size <= MOST_RULES) size += sizeOf(child, line);
  return size;
}

/** A segment or composite with its required parts, or else its first. */
function essentials(whole: Target): Target {
  const { children = [] } = whole;
  const required = children.filter((child) => child.required);
  return { ...whole, children: (required.length > 0 ? required : children.slice(0, 1)).map(essentials) };
}

/**
 * The rules that write a target, in its namespaces, without values or contexts. What it does not require is left out
 * until it is mapped, unless `keepsAll`. Only what may repeat gets a group that loops.
 */
export function unmappedRules(root: Target, { keepsAll = false, isTyped = false } = {}): GroupRule {
  const prefixes = new Map<string, string>(root.namespace && hasOneNamespace(root) ? [[root.namespace, '']] : []);
  const prefixOf = (uri: string | undefined): string | undefined => {
    if (uri && !prefixes.has(uri)) prefixes.set(uri, uri === XML_NAMESPACE ? 'xml' : `ns${prefixes.size + 1}`);
    return prefixes.get(uri ?? '') || undefined;
  };
  const isHuge = sizeOf(root) > MOST_RULES;
  const typeOf = ({ type }: Target): Pick<LeafRule, 'dataType'> => ({
    dataType: isTyped ? DATA_TYPES[type ?? ''] : undefined,
  });
  const placeOf = ({ namespace, required }: Target): Pick<Rule, 'namespace' | 'optional'> => ({
    namespace: prefixOf(namespace),
    optional: keepsAll || required ? undefined : true,
  });

  const rulesIn = (target: Target, above: readonly Target[]): Rule[] => {
    const { attributes = [], children = [], open, example } = target;
    const line = [...above, target];
    const hasText = children.length === 0 && (attributes.length === 0 || !open || example !== undefined);
    return [
      ...attributes.map((each) => attribute(each.name, '', { ...placeOf(each), ...typeOf(each) })),
      ...(hasText ? [content('', typeOf(target))] : []),
      ...childrenOf(target, line).map((child) => ruleOf(child, line)),
    ];
  };
  const ruleOf = (target: Target, above: readonly Target[]): Rule => {
    const { name, repeats, attributes, children, isSegment } = target;
    const place = placeOf(target);
    if (attributes?.length || children?.length || isSegment) {
      const isRare = isHuge && isSegment && [...above.slice(1), target].some(({ required }) => !required);
      const rules = children?.length || !isSegment ? rulesIn(isRare ? essentials(target) : target, above) : [];
      return group(name, { ...place, loop: repeats ? undefined : 'False' }, rules);
    }
    const value = element(name, '', { ...place, ...typeOf(target) });
    // A value that repeats stands in an invisible group of its own name, which is what loops.
    return repeats ? group(name, { visible: false, optional: place.optional }, [value]) : value;
  };
  const rules = group(root.name, { namespace: prefixOf(root.namespace) }, rulesIn(root, []));
  const namespaces = [...prefixes].map(([uri, prefix]) => ({ prefix, uri }));
  return namespaces.length > 0 ? { ...rules, namespaces } : rules;
}
