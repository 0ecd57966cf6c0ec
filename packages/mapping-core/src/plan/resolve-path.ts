import { didYouMean, quote, type Structure } from '@transloom/stream-core';
import { Mistake, type PathSyntax, type StepSyntax, type Syntax } from '../expression/syntax.js';
import type { Setting } from './setting.js';
import type { Shape } from './shape.js';
import type { Path, Predicate, Step, Term } from './term.js';

type ResolveCondition = (syntax: Syntax, setting: Setting) => Term;

function startOf(syntax: PathSyntax, { context, step, document }: Setting): { start: Shape; fromStep: boolean } {
  if (syntax.from !== 'context') {
    const fromRoot = syntax.from === 'name' && syntax.steps[0]?.name === step?.lineage[0]?.name;
    return step && !fromRoot ? { start: step, fromStep: true } : { start: document, fromStep: false };
  }
  if (!context) {
    const reason = 'This path starts at the context, but no group around it has one. Start it at the root instead.';
    throw new Mistake('BAD_PATH', reason, syntax);
  }
  const start = context.lineage.at(-1 - syntax.up);
  if (!start) throw new Mistake('BAD_PATH', `This path climbs above the root from ${context.path}.`, syntax);
  return { start, fromStep: false };
}

function namespaceOf({ prefix, start, end }: StepSyntax, setting: Setting): string | undefined {
  if (prefix === undefined || !setting.matching) return undefined;
  const uri = setting.prefixes.get(prefix);
  if (uri === undefined) {
    const reason = `The prefix ${quote(prefix)} is not declared.${didYouMean(prefix, setting.prefixes.keys())}`;
    throw new Mistake('BAD_PATH', reason, { start, end });
  }
  return uri;
}

const NAMES_LISTED = 12;

/** What the structure says of a step. Throws if it rules the step out. */
function structureOf(step: StepSyntax, parent: Shape): Structure | undefined {
  const { structure } = parent;
  if (!structure) return undefined;
  const known = (step.isAttribute ? structure.attributes : structure.children) ?? [];
  const found = known.find(({ name }) => name === step.name);
  // A plain EDI element also reads as its own first component.
  if (found || structure.open || step.name === `${parent.name}_01`) return found;
  const names = known.map(({ name }) => name);
  const listed = names.length > 0 && names.length <= NAMES_LISTED ? ` It has: ${names.join(', ')}.` : '';
  const what = `${step.isAttribute ? 'attribute' : parent.parent ? 'child' : 'root'} ${quote(step.name)}`;
  const reason = `${parent.path || 'The input'} has no ${what}.${didYouMean(step.name, names) || listed}`;
  throw new Mistake('BAD_PATH', reason, step);
}

function resolvePredicate(syntax: Syntax, setting: Setting, resolveCondition: ResolveCondition): Predicate {
  if (syntax.kind !== 'number') return resolveCondition(syntax, setting);
  if (/^[1-9]\d*$/.test(syntax.value)) return Number(syntax.value);
  throw new Mistake('BAD_PATH', 'A position is a whole number, counted from 1.', syntax);
}

/** Looks a path's names up, adding them to the shapes that the mapping reads. */
export function resolvePath(syntax: PathSyntax, setting: Setting, resolveCondition: ResolveCondition): Path {
  const { start, fromStep } = startOf(syntax, setting);
  const steps: Step[] = fromStep ? [] : start.lineage.map((shape) => ({ shape, predicates: [] }));
  let target = start;
  let text = start.path;
  for (const step of syntax.steps) {
    const structure = structureOf(step, target);
    const uri = namespaceOf(step, setting);
    const isDefault = !step.isAttribute && uri === setting.matching?.defaultUri;
    const shape = target.child(step.name, isDefault ? undefined : uri, step.isAttribute);
    shape.structure = structure;
    const inner = { ...setting, step: shape };
    steps.push({ shape, predicates: step.predicates.map((each) => resolvePredicate(each, inner, resolveCondition)) });
    text += shape.path.slice(target.path.length);
    text += step.predicates.map((each) => `[${setting.text.slice(each.start, each.end)}]`).join('');
    target = shape;
  }
  return { fromStep, steps, target, text };
}
