import { type Completion, type CompletionContext, type CompletionResult, snippet } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';
import type { EditorView } from '@codemirror/view';
import type { FunctionDescription } from '@transloom/mapping-core';
import { pathBeforeCursor } from '../editing/cursor.js';
import { type Steps, TOKENS } from '../editing/expression-text.js';
import type { InputNode, InputStructure } from '../editing/input-structure.js';

/** What an expression can name. */
export interface Vocabulary {
  structure: InputStructure;
  /** Where `./` starts. */
  context: Steps;
  /** The node that a path names. */
  find: (path: string) => InputNode | undefined;
  functions: FunctionDescription[];
  /** A backslash in a text is an escape. */
  withEscapes?: boolean;
}

const STYLES: Record<string, string> = { function: 'macroName', path: 'propertyName' };

export const expressionLanguage = StreamLanguage.define({
  token(stream) {
    const kind = Object.entries(TOKENS).find(([, pattern]) => stream.match(pattern))?.[0];
    if (kind !== undefined) return STYLES[kind] ?? kind;
    stream.next();
    return null;
  },
});

export function parameterNames({ parameters }: FunctionDescription): string[] {
  return parameters.map(({ name, optional, repeats }) => `${name}${optional ? '?' : ''}${repeats ? '…' : ''}`);
}

/** Writes a call in place of a stretch of text. Tab then goes from one argument to the next. */
function insertCall(view: EditorView, { name, parameters }: FunctionDescription, from: number, to: number): void {
  const fields = parameters
    .filter(({ optional }) => !optional)
    .map((parameter, index) => `#{${index + 1}:${parameter.name}}`);
  snippet(`@${name}(${fields.join(', ')})#{0}`)(view, null, from, to);
}

function functionCompletion(described: FunctionDescription): Completion {
  const detail = `(${parameterNames(described).join(', ')})`;
  return {
    label: `@${described.name}`,
    detail,
    info: described.description?.replaceAll('`', ''),
    apply: (view, _, from, to) => insertCall(view, described, from, to),
  };
}

function nodeCompletion({ node }: InputNode, label: string, text = label): Completion {
  return { label, detail: node.description ?? node.example, apply: text, boost: 1 };
}

const MAX_FAR_NODES = 5000;

export function complete(
  { structure, context, functions }: Vocabulary,
  { state, pos, explicit }: CompletionContext,
): CompletionResult | null {
  const before = state.sliceDoc(0, pos);
  const isInText = before.split("'").length % 2 === 0;
  const { parent, typed } = pathBeforeCursor(before, context);
  const continues = /[\]/]$/.test(before.slice(0, before.length - typed.length));
  if (isInText || /^[\d.]/.test(typed) || !(explicit || typed || before.endsWith('/'))) return null;

  const holder = structure.at(parent);
  const options = (holder ? structure.childrenOf(holder) : []).map((child) =>
    nodeCompletion(child, child.node.attribute ? `@${child.node.step}` : child.node.step),
  );
  if (!continues && (typed.startsWith('@') || !typed)) options.push(...functions.map(functionCompletion));
  if (!continues && !holder && !typed.startsWith('@')) {
    // Any node can be found by its own name, and is then written with its whole path.
    const places = structure.all().slice(0, MAX_FAR_NODES);
    options.push(
      ...places.map((place) => ({
        ...nodeCompletion(place, place.node.step, place.path),
        detail: place.parent?.steps.slice(-2).join('/'),
        info: place.node.description,
      })),
    );
  }
  return { from: pos - typed.length, options };
}
