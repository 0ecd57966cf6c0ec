import type { FunctionDefinition } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import type { FunctionModule, TemplateDocument } from '../document/document.js';
import { errors } from '../errors.js';
import { Loading, placeOf } from './loading.js';
import type { LoadOptions } from './template.js';

function isDefinition(value: unknown): value is FunctionDefinition {
  return typeof value === 'object' && value !== null && 'name' in value && ('evaluate' in value || 'prepare' in value);
}

async function loadModule(
  { module }: FunctionModule,
  { files, options: { policy, directory } }: Loading,
): Promise<FunctionDefinition[]> {
  if (policy && !policy.allowCode) {
    throw errors.error('TEMPLATE_FORBIDDEN', `This template may not load code, but names the module ${quote(module)}.`);
  }
  const [{ importModule }, { defineFunction }] = await Promise.all([
    import('../files/modules.js'),
    import('@transloom/mapping-core'),
  ]);
  const exported = Object.values(await importModule(module, files, directory ?? '.')).flat();
  // `module.exports = { a, b }` arrives as one default export.
  const found = exported.flatMap((value) =>
    isDefinition(value) ? value : Object.values(Object(value) as object).flat(),
  );
  const definitions = [...new Set(found.filter(isDefinition))];
  if (definitions.length > 0) return definitions.map(defineFunction);
  const reason = `The module ${quote(module)} exports no functions. Export objects like { name, parameters, evaluate }, alone or in a list.`;
  throw errors.error('TEMPLATE_MODULE', reason);
}

/** Every function that a template may call. Later ones replace earlier ones of the same name. */
export async function gatherFunctions(
  { mapping, functionModules = [] }: TemplateDocument,
  loading: Loading,
): Promise<FunctionDefinition[]> {
  const { policy, functions: given = [] } = loading.options;
  const { dataSources = [] } = mapping;
  for (const { name, source } of policy && !policy.allowDatabases ? dataSources : []) {
    const reason = `This template may not reach a database, but declares the data source ${quote(name)}.`;
    loading.problems.push(errors.diagnostic('TEMPLATE_FORBIDDEN', reason, placeOf(source)));
  }
  const functions = [...(await import('@transloom/functions-std')).standardFunctions];
  const needsSql = dataSources.length > 0 || /@JDBC|"database":/i.test(JSON.stringify(mapping));
  if (needsSql) functions.push(...(await import('@transloom/functions-sql')).sqlFunctions);
  for (const module of functionModules) {
    functions.push(
      ...((await loading.attempt(placeOf(module.source, 'module'), () => loadModule(module, loading))) ?? []),
    );
  }
  return [...functions, ...given];
}

/** The functions that a template can call: the standard ones, the SQL ones if it uses them, and those of its modules. */
export async function loadFunctions(
  document: TemplateDocument,
  options: LoadOptions = {},
): Promise<FunctionDefinition[]> {
  const loading = new Loading(options);
  return loading.finish(await gatherFunctions(document, loading));
}
