import { remembered } from '@transloom/stream-core/internal';
import type { Comparison } from '../expression/syntax.js';
import type { CallSite, FunctionDefinition } from '../functions/definition.js';
import { isVariableRead } from '../functions/variables.js';
import type { Shape } from './shape.js';

/** `[2]`, or a condition. */
export type Predicate = number | Term;

export interface PathStep {
  shape: Shape;
  predicates: readonly Predicate[];
}

/** A path whose names are looked up. One that was written from the context is spelt out from the root. */
export interface Path {
  /** Inside a predicate: it starts at the predicate's step, not at the document. */
  fromStep: boolean;
  /** It starts with `/`, and so follows no bindings. */
  isAbsolute: boolean;
  steps: readonly PathStep[];
  target: Shape;
  /** From the root, with its predicates as written. */
  text: string;
  /** In a fragment: its name and the path as written, which all its uses share. */
  fragmentPlace: string | undefined;
}

export interface CallTerm {
  kind: 'call';
  definition: FunctionDefinition;
  site: CallSite;
  args: Term[];
  isNumeric: boolean;
}

export interface CompareTerm {
  kind: 'compare';
  operator: Comparison;
  left: Term;
  right: Term;
}

export const TOTALS = ['SUM', 'AVERAGE', 'MIN', 'MAX', 'COUNT_OF', 'JOIN'] as const;

export interface TotalTerm {
  kind: 'total';
  operation: (typeof TOTALS)[number];
  operand: Term;
  /** Where the operand is just a path. */
  matches: Path | undefined;
  /** The operand's paths were all written with a leading `/`. It runs over their cycles in the whole input. */
  isAbsolute: boolean;
  /** Of `@JOIN`. */
  separator: Term | undefined;
}

export interface PathTerm {
  /** `read` is the first match's value, and `holds` whether there is a match that is not `false`. */
  kind: 'read' | 'exists' | 'holds';
  path: Path;
}

/** An expression whose paths and functions are looked up and checked. */
export type Term =
  | { kind: 'constant'; value: string | null; isNumeric: boolean }
  | { kind: 'join' | 'AND' | 'OR'; operands: Term[] }
  | { kind: 'if'; condition: Term; whenTrue: Term; whenFalse: Term }
  | { kind: 'inputContent' }
  | PathTerm
  | CompareTerm
  | TotalTerm
  | CallTerm;

/** The terms directly inside one, apart from those in predicates. */
export function operandsOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case 'join':
    case 'AND':
    case 'OR':
      return term.operands;
    case 'if':
      return [term.condition, term.whenTrue, term.whenFalse];
    case 'compare':
      return [term.left, term.right];
    case 'total':
      return term.separator ? [term.operand, term.separator] : [term.operand];
    case 'call':
      return term.args;
    default:
      return [];
  }
}

/** Steps without predicates. */
export function plainSteps(shapes: readonly Shape[]): PathStep[] {
  return shapes.map((shape) => ({ shape, predicates: [] }));
}

/** A path that matches every node at its shapes. */
export function withoutPredicates(path: Path): Path {
  return { ...path, steps: plainSteps(path.steps.map(({ shape }) => shape)) };
}

export function conditionsOf(steps: readonly PathStep[]): Term[] {
  const conditions: Term[] = [];
  for (const { predicates } of steps)
    for (const each of predicates) if (typeof each !== 'number') conditions.push(each);
  return conditions;
}

/** A term and all inside it, predicates included. */
export function allTerms(term: Term): Term[] {
  const all: Term[] = [];
  const waiting = [term];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    all.push(next);
    for (const inner of ('path' in next ? conditionsOf(next.path.steps) : operandsOf(next)).toReversed())
      waiting.push(inner);
  }
  return all;
}

/** The paths outside predicates and totals. */
export function outerPaths(term: Term): Path[] {
  if (term.kind === 'total') return [];
  return 'path' in term ? [term.path] : operandsOf(term).flatMap(outerPaths);
}

/** The paths that make a group loop. */
export function ownPaths(term: Term): Path[] {
  return outerPaths(term).filter(({ isAbsolute }) => !isAbsolute);
}

/** Whether a path's predicates read the current instance. */
export function isJoin({ steps }: Path): boolean {
  const paths = conditionsOf(steps).flatMap(allTerms);
  return paths.some((term) => 'path' in term && !term.path.fromStep && !term.path.isAbsolute);
}

/** Whether it has a total outside predicates. */
export function hasTotal(term: Term): boolean {
  return term.kind === 'total' || operandsOf(term).some(hasTotal);
}

export function isPure(term: Term): boolean {
  return allTerms(term).every((each) => each.kind !== 'call' || each.definition.pure);
}

export function readsVariable(term: Term): boolean {
  return term.kind === 'call' && isVariableRead(term.definition, term.site);
}

/** Whether it has no effect, and stays the same for as long as bindings and variables do. */
export function isSteady(term: Term): boolean {
  return allTerms(term).every((each) => each.kind !== 'call' || each.definition.pure === true || readsVariable(each));
}

/** Whether a predicate's term reads the node that it is tried on. A predicate inside it has a node of its own. */
export function readsStep(term: Term): boolean {
  return 'path' in term ? term.path.fromStep : operandsOf(term).some(readsStep);
}

/** Every run asks again as it is set up. */
const localities = new WeakMap<Term, boolean>();

/** Whether a predicate's term depends on the node that it is tried on, and on nothing else. */
export function isLocal(term: Term): boolean {
  const isOwn = (each: Term): boolean => !('path' in each) || each.path.fromStep;
  return remembered(localities, term, () => isPure(term) && allTerms(term).every(isOwn));
}

/** Whether `==` compares it as a number. */
export function isNumeric(term: Term): boolean {
  if (term.kind === 'if') return isNumeric(term.whenTrue) && isNumeric(term.whenFalse);
  return term.kind === 'total' ? term.operation !== 'JOIN' : 'isNumeric' in term && term.isNumeric;
}
