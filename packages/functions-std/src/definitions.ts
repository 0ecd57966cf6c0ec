import type { CallSite, FunctionContext, FunctionDefinition, FunctionExample } from '@transloom/mapping-core';
import { defineFunction, type Parameter } from '@transloom/mapping-core';
import type { Diagnostic } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';

/** Defines functions that share some fields, such as their category. */
export function defineAll(shared: Partial<FunctionDefinition>, list: FunctionDefinition[]): FunctionDefinition[] {
  return list.map((definition) => defineFunction({ ...shared, ...definition }));
}

/** Parameters by name. A name that ends in `?` is optional. */
export function takes(...names: string[]): Parameter[] {
  return names.map((name) => (name.endsWith('?') ? { name: name.slice(0, -1), optional: true } : { name }));
}

/** Parameters that are numbers, and so follow the input's decimal mark. */
export function numbers(...names: string[]): Parameter[] {
  return takes(...names).map((parameter) => ({ ...parameter, number: true }));
}

/** Examples that need nothing but their expression. */
export function gives(results: Record<string, string>): FunctionExample[] {
  return Object.entries(results).map(([expression, result]) => ({ expression, result }));
}

/** A `check` that tries each listed argument at load, where the template gives it as a constant. */
export function checkConstants(readers: Record<number, (text: string) => unknown>): (site: CallSite) => void {
  return ({ constants }) => {
    for (const [index, constant] of constants.entries()) if (constant !== undefined) readers[index]?.(constant);
  };
}

const MOST_REMEMBERED = 64;

/** Compiles a picture once, and not again for each value. Pictures that come from the input may vary without end. */
export function remembering<Compiled>(compile: (text: string) => Compiled): (text: string) => Compiled {
  const known = new Map<string, Compiled>();
  let latest: { text: string; compiled: Compiled } | undefined;
  return (text) => {
    if (latest?.text === text) return latest.compiled;
    let compiled = known.get(text);
    if (compiled === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(text, (compiled = compile(text)));
    }
    latest = { text, compiled };
    return compiled;
  };
}

/** State that is made once for each run, and that all uses of a function share. */
export function perRun<State>(create: (context: FunctionContext) => State): (context: FunctionContext) => State {
  const states = new WeakMap<FunctionContext, State>();
  return (context) => remembered(states, context, () => create(context));
}

/** Passes on only the first warning of one use of a function. */
export function warningOnce(context: FunctionContext): (warning: Diagnostic) => void {
  let warned = false;
  return (warning) => {
    if (!warned) context.warn(warning);
    warned = true;
  };
}
