import type { GroupRule, LeafRule, Mapping, MappingProblem, Rule } from '@transloom/mapping-core';

// A preview goes on without the rules that are at fault. These functions change their mapping, so they get a copy.

/** A group's own rules, and then those of its fragment, as the engine counts them. */
function rulesOf({ rules, use }: GroupRule, { fragments }: Mapping): Rule[] {
  return [...rules, ...(fragments?.find(({ name }) => name === use)?.rules ?? [])];
}

function ruleOf(mapping: Mapping, { ruleIndexes, pass }: MappingProblem): Rule | undefined {
  if (!ruleIndexes?.length) return undefined;
  return ruleIndexes.reduce<Rule | undefined>(
    (at, index) => (at?.kind === 'group' ? rulesOf(at, mapping)[index] : undefined),
    pass === undefined ? mapping.root : mapping.passes?.[pass],
  );
}

/**
 * Gives the problems that it got rid of. A wrong value is left empty. A rule whose context, filter or keys are wrong is
 * left out, since it could write anything.
 */
export function setAside(mapping: Mapping, problems: MappingProblem[]): MappingProblem[] {
  const rules = problems.map((problem) => ruleOf(mapping, problem));
  return problems.filter(({ property }, index) => {
    const rule = rules[index];
    if (!rule) return false;
    if (rule.kind === 'leaf' && property === 'value') rule.value = '';
    else {
      const nothing = rule.kind === 'leaf' ? { value: '', type: undefined } : { rules: [], use: undefined };
      Object.assign(rule, nothing, { optional: true });
    }
    return true;
  });
}

/** The leaves with a value that a message may mean by a path of output names. */
export function leavesNamed(mapping: Mapping, label: string): LeafRule[] {
  const search = (rule: Rule, rest: string): LeafRule[] => {
    if (rule.kind === 'leaf') return rest === rule.name && rule.value.trim() ? [rule] : [];
    if (!rest.startsWith(`${rule.name}/`)) return [];
    return rulesOf(rule, mapping).flatMap((child) => search(child, rest.slice(rule.name.length + 1)));
  };
  return [mapping.root, ...(mapping.passes ?? [])].flatMap((root) => search(root, label));
}
