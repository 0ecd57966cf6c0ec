import { errors, placeOf, type TemplateDocument } from '@transloom/gxp-document';
import { Loading, type LoadOptions, withLibraries } from '@transloom/gxp-sides';
import type { FunctionDefinition, Mapping } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import { loadModules } from './extensions.js';

function mentionsSql(mapping: Mapping): boolean {
  // Each list of rules is read on its own, so deep groups need no call stack.
  const parts: unknown[] = [mapping];
  const defer = (key: string, value: unknown): unknown => (key === 'rules' ? void parts.push(value) : value);
  for (const part of parts) if (/@JDBC|"database":/i.test(JSON.stringify(part, defer))) return true;
  return false;
}

/** Every function that a template may call. Later ones replace earlier ones of the same name. */
export async function gatherFunctions(
  { mapping }: TemplateDocument,
  fromModules: readonly FunctionDefinition[],
  loading: Loading,
): Promise<FunctionDefinition[]> {
  const { policy, functions: given = [] } = loading.options;
  const { dataSources = [] } = mapping;
  for (const { name, source } of policy && !policy.allowDatabases ? dataSources : []) {
    const reason = `This template may not reach a database, but declares the data source ${quote(name)}.`;
    loading.problems.push(errors.diagnostic('TEMPLATE_FORBIDDEN', reason, placeOf(source)));
  }
  const functions = [...(await import('@transloom/functions-std')).standardFunctions];
  const needsSql = dataSources.length > 0 || mentionsSql(mapping);
  if (needsSql) functions.push(...(await import('@transloom/functions-sql')).sqlFunctions);
  return [...functions, ...fromModules, ...given];
}

/** The functions that a template can call: the standard ones, the SQL ones if it uses them, and those of its modules. */
export async function loadFunctions(own: TemplateDocument, options: LoadOptions = {}): Promise<FunctionDefinition[]> {
  const loading = new Loading(options);
  const document = await withLibraries(own, loading);
  return loading.finish(await gatherFunctions(document, await loadModules(document, loading), loading));
}
