import type { Format } from '@transloom/format-registry';
import { errors, type FunctionModule, placeOf, type TemplateDocument } from '@transloom/gxp-document';
import { type Loading, Modules } from '@transloom/gxp-sides';
import type { FunctionDefinition } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';

function isNamedWith(value: unknown, ...members: string[]): boolean {
  return typeof value === 'object' && value !== null && 'name' in value && members.some((member) => member in value);
}

const isFunction = (value: unknown): value is FunctionDefinition => isNamedWith(value, 'evaluate', 'prepare');
const isFormat = (value: unknown): value is Format => isNamedWith(value, 'reader', 'writer');

/** The modules that a load can reach. */
export const modulesOf = ({ files, options }: Loading): Modules =>
  new Modules(files, options.directory ?? '.', (name) => import.meta.resolve(name));

async function loadModule({ module }: FunctionModule, loading: Loading): Promise<FunctionDefinition[]> {
  const { policy } = loading.options;
  if (policy && !policy.allowCode) {
    throw errors.error('TEMPLATE_FORBIDDEN', `This template may not load code, but names the module ${quote(module)}.`);
  }
  const { defineFunction } = await import('@transloom/mapping-core');
  const exported = Object.values(await modulesOf(loading).import(module)).flat();
  // `module.exports = { a, b }` arrives as one default export.
  const found = exported.flatMap((value) =>
    isFunction(value) || isFormat(value) ? value : Object.values(Object(value) as object).flat(),
  );
  const [functions, formats] = [[...new Set(found.filter(isFunction))], found.filter(isFormat)];
  if (functions.length + formats.length === 0) {
    const reason = `The module ${quote(module)} exports no functions or formats. Export objects like { name, parameters, evaluate } or { name, reader }, alone or in a list.`;
    throw errors.error('TEMPLATE_MODULE', reason);
  }
  loading.addFormats(formats);
  return functions.map((each) => defineFunction(each));
}

/** Loads a template's modules. It gives their functions, and adds their formats to this load alone. */
export async function loadModules(
  { functionModules = [] }: TemplateDocument,
  loading: Loading,
): Promise<FunctionDefinition[]> {
  const functions: FunctionDefinition[] = [];
  for (const module of functionModules) {
    functions.push(
      ...((await loading.attempt(placeOf(module.source, 'module'), () => loadModule(module, loading))) ?? []),
    );
  }
  return functions;
}
