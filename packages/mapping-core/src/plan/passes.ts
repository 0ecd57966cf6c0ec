import { quote, type Structure } from '@transloom/stream-core';
import type { FunctionTable } from '../functions/function-table.js';
import { constantFunction, variableFunction } from '../functions/variables.js';
import type { Mapping } from '../mapping.js';
import type { CompileOptions } from '../compile-options.js';
import { checkDeclarations } from './check-declarations.js';
import { allTermsOf, groupsWithFiles, type Plan, type RulePlan } from './plan.js';
import { planMapping } from './planner.js';
import type { Problems } from './problems.js';
import { readsVariable } from './term.js';

/** The names that a pass writes, with no promise of how often or in what order. */
function namesOf({ name, open, attributes, children }: Structure): Structure {
  return { name, repeats: true, open, attributes, children: children?.map(namesOf) };
}

/** The variables that a pass reads or changes, each with a rule that does. */
function variablesOf({ rules }: Plan, how: 'read' | 'changed'): Map<string, RulePlan> {
  const uses = rules.flatMap((rule) =>
    allTermsOf(rule).flatMap((term) => {
      if (term.kind !== 'call' || ![variableFunction, constantFunction].includes(term.definition)) return [];
      const [name] = term.site.constants;
      return name !== undefined && readsVariable(term) === (how === 'read') ? [[name, rule] as const] : [];
    }),
  );
  return new Map(uses);
}

/** Passes run side by side, so each has its own variables. One that expects another's would read the starting value. */
function checkVariables(plan: Plan, earlier: readonly Plan[], problems: Problems): void {
  const own = variablesOf(plan, 'changed');
  for (const [name, rule] of variablesOf(plan, 'read')) {
    if (own.has(name) || !earlier.some((each) => variablesOf(each, 'changed').has(name))) continue;
    const reason = `An earlier pass changes ${quote(name)}, but each pass has its own variables. Write the value into that pass's output, and read it from there.`;
    problems.add(rule, 'value', reason);
  }
}

/** Plans each pass of a mapping. The plans may be run only if `problems` stays empty. */
export function planPasses(
  mapping: Mapping,
  functions: FunctionTable,
  options: CompileOptions,
  problems: Problems,
): [Plan, ...Plan[]] {
  checkDeclarations(mapping, problems);
  const { passes = [] } = mapping;
  const formatOf = (count: number): string | undefined => (count === passes.length ? options.outputFormat : undefined);
  let latest = planMapping(mapping, functions, { ...options, outputFormat: formatOf(0) }, problems);
  const plans: [Plan, ...Plan[]] = [latest];
  for (const [index, root] of passes.entries()) {
    for (const group of groupsWithFiles(latest)) problems.add(group, 'file', 'Only the last pass can name files.');
    problems.pass = index;
    const own = { ...options, structure: namesOf(latest.root.structure), outputFormat: formatOf(index + 1) };
    latest = planMapping({ ...mapping, root }, functions, own, problems);
    checkVariables(latest, plans, problems);
    plans.push(latest);
  }
  return plans;
}
