import { type DataSource, decryptSecret, type FunctionContext, type Mapping } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { parseAddress } from './address.js';
import { Database } from './database.js';
import { errors } from './errors.js';

const ENCRYPTED = '@ENCR(';

/** Whether a setting of a data source is computed when the mapping runs. */
function isExpression(setting: string): boolean {
  return /^\s*@\w+\s*\(/.test(setting) && !setting.startsWith(ENCRYPTED);
}

/** The declaration of a data source. An unknown name is an error. */
export function sourceNamed({ dataSources = [] }: Mapping, name: string): DataSource {
  const source = dataSources.find((candidate) => candidate.name === name);
  if (source) return source;
  const suggestion = didYouMean(
    name,
    dataSources.map((candidate) => candidate.name),
  );
  throw errors.error('SQL_BAD_SOURCE', `No data source is named ${quote(name)}.${suggestion}`);
}

function resolveSetting(source: DataSource, key: 'url' | 'user' | 'password', context: FunctionContext): string {
  let value = source[key] ?? '';
  try {
    if (isExpression(value)) value = context.evaluate(value);
  } catch (error) {
    // Other messages quote the expression or its values, and those may hold a password.
    if ((error as { code?: string }).code === 'FUNCTION_NO_REGISTER') throw error;
    const reason = `The ${key} of the data source ${quote(source.name)} is an expression that fails. Try it with "transloom eval".`;
    throw errors.error('SQL_BAD_SOURCE', reason);
  }
  return value.startsWith(ENCRYPTED) ? decryptSecret(value, context.options.secretKey) : value;
}

function open(source: DataSource, context: FunctionContext): Database {
  const address = parseAddress(resolveSetting(source, 'url', context), context.options.baseDirectory);
  address.user = resolveSetting(source, 'user', context) || address.user;
  address.password = resolveSetting(source, 'password', context) || address.password;
  const database = new Database(source.name, address, source.timeout ?? 0);
  context.onDispose(() => database.close());
  return database;
}

const databasesOfRuns = new WeakMap<FunctionContext, Map<string, Database>>();

/** A run's connection to a data source. It is made on first use, and closed when the run ends. */
export function databaseNamed(name: string, context: FunctionContext): Database {
  context.signal.throwIfAborted();
  const databases = databasesOfRuns.get(context) ?? new Map<string, Database>();
  const database = databases.get(name) ?? open(sourceNamed(context.mapping, name), context);
  databasesOfRuns.set(context, databases.set(name, database));
  return database;
}
