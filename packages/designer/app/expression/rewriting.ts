// What the tree of an expression does to its text. All else in the text stays as it was typed.
import type { FunctionDescription, Parameter } from '@transloom/mapping-core';
import { quoted } from '../editing/expression-text.js';
import { isOperation, NUMBER, type Part, type Place, takeApart, tightnessOf } from './parts.js';

/** The part of an expression that an input node is put in. */
export interface Slot {
  /** It is all of the expression. */
  isWhole: boolean;
  /** It stands in a function such as `@SUM`, which goes through a list by itself. */
  takesList: boolean;
  /** The expression with a path in that place. Since a new context rewrites paths, it takes the text as it is then. */
  fill: (text: string, path: string) => string;
}

const EMPTY = "''";

export const isBlank = ({ kind, source }: Part): boolean => kind === 'gap' || source === EMPTY;

const spliced = (text: string, from: number, to: number, added: string): string =>
  text.slice(0, from) + added + text.slice(to);

/** Puts another expression in a part's place, in brackets where an operator beside it would tear it apart. */
export function replacePart(text: string, { part, parent }: Place, fresh: string): string {
  const made = takeApart(fresh);
  const mayTear = made && parent && isOperation(parent) && (made.kind !== parent.kind || made.kind === 'compare');
  return spliced(
    text,
    part.start,
    part.end,
    mayTear && tightnessOf(made) <= tightnessOf(parent) ? `(${fresh})` : fresh,
  );
}

/** What was typed into an argument's box, as an expression. */
export function constantOf(typed: string, isNumeric: boolean, withEscapes = false): string {
  if (isNumeric && NUMBER.test(typed)) return typed;
  // A backslash at the end, or before a quote, would take that quote for itself.
  const kept = withEscapes ? typed.replace(/\\[^']|\\/g, (found) => (found.length === 1 ? '\\\\' : found)) : typed;
  return quoted(kept);
}

export function findFunction(
  functions: readonly FunctionDescription[],
  wanted: string,
): FunctionDescription | undefined {
  return functions.find(({ name, aliases = [] }) => [name, ...aliases].includes(wanted.toUpperCase()));
}

/** The way to put a path in a part's place. */
export function slotAt(
  whole: Part | undefined,
  place: Place,
  functions: readonly FunctionDescription[],
  withEscapes = false,
): Slot {
  const route: number[] = [];
  let takesList = false;
  for (let part = whole; part && part !== place.part;) {
    const index = part.parts.findLastIndex(({ start }) => start <= place.part.start);
    const parameter = part.kind === 'call' ? findFunction(functions, part.word)?.parameters[index] : undefined;
    takesList ||= parameter?.name === 'values' || parameter?.name === 'path';
    route.push(index);
    part = part.parts[index];
  }
  const fill = (text: string, path: string): string => {
    const now = whole && takeApart(text, withEscapes);
    const follow = ({ part }: Place, index: number): Place => ({ part: part.parts[index] ?? part, parent: part });
    return replacePart(text, now ? route.reduce(follow, { part: now }) : place, path);
  };
  return { isWhole: place.part === whole, takesList, fill };
}

/** The parameter for each of so many arguments, if the function takes that many. */
export function parametersFor(described: FunctionDescription, count: number): Parameter[] | undefined {
  const fitting = [described.parameters, ...(described.overloads ?? [])].find(
    (list) =>
      count >= list.filter(({ optional }) => !optional).length && (count <= list.length || list.at(-1)?.repeats),
  );
  return fitting && Array.from({ length: count }, (_, index) => fitting[index] ?? fitting.at(-1) ?? []).flat();
}

/** The argument that a call with so many can be given next. A longer form may have it in the middle. */
export function nextArgument(described: FunctionDescription, count: number): { at: number; name: string } | undefined {
  const [now, then] = [parametersFor(described, count), parametersFor(described, count + 1)];
  const at = then?.findIndex(({ name }, index) => (now ? now[index]?.name !== name : index === count)) ?? -1;
  const name = then?.[at]?.name ?? (now ? undefined : described.parameters[count]?.name);
  return name === undefined ? undefined : { at: at < 0 ? count : at, name };
}

/** Adds an empty argument or operand, so that it has that index. */
export function addPart(text: string, holder: Part, at: number): string {
  const separator = holder.kind === 'call' ? ', ' : ` ${holder.word} `;
  const [before, next] = [holder.parts[at - 1], holder.parts[at]];
  if (before) return spliced(text, before.end, before.end, separator + EMPTY);
  if (next) return spliced(text, next.start, next.start, EMPTY + separator);
  return replacePart(text, { part: holder }, `@${holder.word}(${EMPTY})`);
}

/** Takes an operand out, or an argument that its function can do without. Any other is emptied. */
export function removePart(text: string, place: Place, described?: FunctionDescription): string {
  const { part, parent } = place;
  if (!parent) return '';
  const { parts } = parent;
  const index = parts.indexOf(part);
  const spare = described && parametersFor(described, parts.length - 1);
  const isSpare = spare && (spare.at(-1)?.repeats === true || nextArgument(described, parts.length - 1)?.at === index);
  const isExtra = described && !parametersFor(described, parts.length) && parts.length > described.parameters.length;
  if (!isSpare && !isExtra && (!isOperation(parent) || parent.kind === 'compare'))
    return replacePart(text, place, EMPTY);
  return spliced(text, parts[index - 1]?.end ?? part.start, index === 0 ? (parts[1]?.start ?? part.end) : part.end, '');
}

/** Changes the sign of a comparison, or `AND` into `OR`. */
export function changeOperator(text: string, place: Place, sign: string): string {
  const operands = place.part.parts.map((each) => {
    const written = text.slice(each.start, each.end);
    return each.kind === 'AND' || each.kind === 'OR' ? `(${each.source})` : written;
  });
  return replacePart(text, place, operands.join(` ${sign} `));
}

/** Makes a part the left side of an operator, with an empty right side. */
export function extendPart(text: string, place: Place, sign: '+' | '==' | 'AND'): string {
  const added = ` ${sign} ${sign === 'AND' ? `${EMPTY} == ${EMPTY}` : EMPTY}`;
  const { part } = place;
  const isLooser = { '+': ['OR', 'AND', 'compare'], '==': ['OR', 'AND', 'compare'], AND: ['OR'] }[sign].includes(
    part.kind,
  );
  return replacePart(text, place, (isLooser ? `(${part.source})` : part.source || EMPTY) + added);
}
