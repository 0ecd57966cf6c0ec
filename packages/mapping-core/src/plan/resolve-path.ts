import { didYouMean, quote } from '@transloom/stream-core';
import { notDeclared } from '../errors.js';
import { Mistake, type PathSyntax, type StepSyntax, type Syntax } from '../expression/syntax.js';
import type { Setting } from './setting.js';
import type { Shape } from './shape.js';
import { structureAbove, structureOf } from './step-structure.js';
import { type Path, plainSteps, type Predicate, type Term } from './term.js';

type ResolveCondition = (syntax: Syntax, setting: Setting) => Term;

/** Whether a path in a predicate starts with the name of the input's root, and so reads the current instance. */
function startsAtRoot({ from, steps: [first] }: PathSyntax, step: Shape, document: Shape): boolean {
  if (from !== 'name' || !first || first.isDeep) return false;
  const [top, sideRoot] = step.lineage;
  if (top?.axis === 'child') return first.name === top.name;
  // The step's own path does not name that root, so the structure and the other paths have to.
  const named = [...document.children.values(), ...(top?.axis === 'lookup' && sideRoot ? [sideRoot] : [])];
  const roots = [...named.filter(({ axis }) => axis === 'child'), ...(document.structure?.children ?? [])];
  return roots.some(({ name }) => name === first.name);
}

function lookupOf(syntax: PathSyntax, name: string, { mapping, document }: Setting): Shape {
  if (mapping.lookups?.some((each) => each.name === name)) return document.child(name, 'lookup');
  const span = { start: syntax.start, end: syntax.start + name.length + 1 };
  throw new Mistake('BAD_PATH', notDeclared('lookup', name, mapping.lookups), span);
}

function climb(syntax: PathSyntax, context: Shape): Shape {
  let shape = context;
  for (let level = 0; level < syntax.up; level++) {
    if (shape.isRoot) throw new Mistake('BAD_PATH', `This path climbs above the root from ${context.path}.`, syntax);
    if (shape.axis === 'deep' || shape.axis === 'up') {
      const above = shape.child('', 'up');
      above.structure ??= shape.structure && structureAbove(shape);
      shape = above;
    } else shape = shape.parent ?? shape;
  }
  if (syntax.up > 0) shape.isClimbedTo = true;
  return shape;
}

function startOf(syntax: PathSyntax, setting: Setting): { start: Shape; fromStep: boolean } {
  const { context, step, document } = setting;
  if (syntax.lookup !== undefined) return { start: lookupOf(syntax, syntax.lookup, setting), fromStep: false };
  if (syntax.from !== 'context') {
    const fromStep = step && syntax.from !== 'document' && !startsAtRoot(syntax, step, document);
    return fromStep ? { start: step, fromStep } : { start: document, fromStep: false };
  }
  if (context) return { start: climb(syntax, context), fromStep: false };
  const reason = 'This path starts at the context, but no group around it has one. Start it at the root instead.';
  throw new Mistake('BAD_PATH', reason, syntax);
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

function resolvePredicate(syntax: Syntax, setting: Setting, resolveCondition: ResolveCondition): Predicate {
  if (syntax.kind !== 'number') return resolveCondition(syntax, setting);
  if (/^[1-9]\d*$/.test(syntax.value)) return Number(syntax.value);
  throw new Mistake('BAD_PATH', 'A position is a whole number, counted from 1.', syntax);
}

/** Looks a path's names up, adding them to the shapes that the mapping reads. */
export function resolvePath(syntax: PathSyntax, setting: Setting, resolveCondition: ResolveCondition): Path {
  const { start, fromStep } = startOf(syntax, setting);
  const steps = plainSteps(fromStep ? [] : start.lineage);
  const isAbsolute = syntax.from === 'document';
  // Above a fragment's context lies something else in each use.
  const isLenient = setting.isLenient || (setting.uses.length > 0 && syntax.up > 0);
  let target = start;
  let text = (isAbsolute ? '/' : '') + start.path;
  for (const step of syntax.steps) {
    const structure = structureOf(step, target, isLenient);
    const uri = namespaceOf(step, setting);
    const isDefault = !step.isAttribute && uri === setting.matching?.defaultUri;
    const axis = step.isAttribute ? 'attribute' : step.isDeep ? 'deep' : 'child';
    const shape = target.child(step.name, axis, isDefault ? undefined : uri);
    shape.structure = structure;
    const inner = { ...setting, step: shape };
    steps.push({ shape, predicates: step.predicates.map((each) => resolvePredicate(each, inner, resolveCondition)) });
    text += shape.path.slice(target.path.length);
    text += step.predicates.map((each) => `[${setting.text.slice(each.start, each.end)}]`).join('');
    target = shape;
  }
  const fragment = setting.uses.at(-1)?.fragment.name;
  const fragmentPlace = fragment && `${fragment} ${setting.text.slice(syntax.start, syntax.end)}`;
  return { fromStep, isAbsolute, steps, target, text, fragmentPlace };
}
