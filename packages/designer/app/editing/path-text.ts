// Finds the whole paths of an expression, with their predicates, so that they can be followed and rewritten.
import { firstToken, plainStep } from './expression-text.js';

/** A path as it is written. */
export interface WrittenPath {
  /** `name` is the root's name, or in a predicate a child of its step. */
  from: 'name' | 'context' | 'document' | 'side input';
  /** How many `..` it starts with. */
  up: number;
  /** With their predicates. `**` is a step, and an attribute's starts with `@`. */
  steps: string[];
  text: string;
}

const NAME = String.raw`(?:"(?:[^"]|"")*"|[\p{L}_][\p{L}\p{M}\p{N}_.-]*)`;
const STEP = new RegExp(String.raw`^(?:\*\*|\.\.|@?${NAME}(?::${NAME})?)`, 'u');
const DOTS = /^(?:(?:\.\/)?\.\.(?:\/\.\.)*|\.)/;

/** The length of the predicate that a text starts with. One that is not closed takes all. */
function predicateLength(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/'[^']*'?|"[^"]*"?|[[\]]/g)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth === 0) return index + 1;
  }
  return text.length;
}

function pathAtStart(text: string): WrittenPath | undefined {
  const dots = DOTS.exec(text)?.[0];
  const mark = dots ?? /^[/$]/.exec(text)?.[0] ?? '';
  const steps: string[] = [];
  let end = mark.length;
  for (let needsSlash = dots !== undefined; ; needsSlash = true) {
    const start = needsSlash && text[end] === '/' ? end + 1 : end;
    const name = needsSlash && start === end && text[end] !== '@' ? undefined : STEP.exec(text.slice(start))?.[0];
    if (name === undefined) break;
    end = start + name.length;
    while (text[end] === '[') end += predicateLength(text.slice(end));
    steps.push(text.slice(start, end));
  }
  if (dots === undefined && steps.length === 0) return undefined;
  const from = dots !== undefined ? 'context' : mark === '/' ? 'document' : mark ? 'side input' : 'name';
  return { from, up: (dots ?? '').split('..').length - 1, steps, text: text.slice(0, end) };
}

/** Gives each outermost path of an expression a new text. */
export function replacePaths(expression: string, replace: (path: WrittenPath) => string): string {
  let result = '';
  for (let rest = expression; rest;) {
    const token = firstToken(rest);
    const path = ['string', 'number', 'function', 'keyword'].includes(token.kind ?? '') ? undefined : pathAtStart(rest);
    result += path ? replace(path) : token.text;
    rest = rest.slice((path ?? token).text.length);
  }
  return result;
}

/** The outermost paths of an expression. */
export function writtenPaths(expression: string): WrittenPath[] {
  const paths: WrittenPath[] = [];
  replacePaths(expression, (path) => (paths.push(path), path.text));
  return paths;
}

/** The path that an expression is, if it is nothing more. */
export function onlyPath(expression: string): WrittenPath | undefined {
  return writtenPaths(expression).find(({ text }) => text === expression.trim());
}

/** A step's name, without quotes or prefix, and the text between each pair of its brackets. */
export function partsOfStep(step: string): { written: string; name: string; predicates: string[] } {
  const written = STEP.exec(step)?.[0] ?? step;
  const predicates: string[] = [];
  for (let rest = step.slice(written.length); rest; rest = rest.slice(predicateLength(rest)))
    predicates.push(rest.slice(1, predicateLength(rest) - 1));
  return { written, name: plainStep(written), predicates };
}

/** `.`, `..`, `../..` and so on. */
export const dots = (up: number): string => (up === 0 ? '.' : Array<string>(up).fill('..').join('/'));
