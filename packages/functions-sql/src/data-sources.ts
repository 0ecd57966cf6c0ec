import { type DataSource, decryptSecret, type FunctionContext, type Mapping } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { type Address, parseAddress } from './address.js';
import { Database } from './database.js';
import { errors } from './errors.js';

/** A caller's knex instances, by the names of the data sources that they stand in for. */
export type OwnDatabases = ReadonlyMap<string, object>;

const ENCRYPTED = '@ENCR(';

/** Whether a setting of a data source is computed when the mapping runs. */
function isExpression(setting: string): boolean {
  return /^\s*@\w+\s*\(/.test(setting) && !setting.startsWith(ENCRYPTED);
}

/** The declaration of a data source. An unknown name is an error. */
export function sourceNamed({ dataSources = [] }: Mapping, name: string): DataSource {
  const source = dataSources.find((candidate) => candidate.name === name);
  if (source) return source;
  const names = dataSources.map((candidate) => candidate.name);
  throw errors.error('SQL_BAD_SOURCE', `No data source is named ${quote(name)}.${didYouMean(name, names)}`);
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

function addressOf(source: DataSource, context: FunctionContext): Address {
  const address = parseAddress(resolveSetting(source, 'url', context), context.options.baseDirectory);
  address.user = resolveSetting(source, 'user', context) || address.user;
  address.password = resolveSetting(source, 'password', context) || address.password;
  return address;
}

function open(source: DataSource, context: FunctionContext, knex?: object): Database {
  const target = knex ? { knex } : addressOf(source, context);
  const database = new Database(source.name, target, source.timeout);
  context.onDispose(() => database.close());
  return database;
}

const databasesOfRuns = new WeakMap<FunctionContext, Map<string, Database>>();

/** A run's connection to a data source. It is made on first use, and closed when the run ends. */
export function databaseNamed(name: string, context: FunctionContext, own: OwnDatabases): Database {
  context.signal.throwIfAborted();
  const databases = remembered(databasesOfRuns, context, () => new Map());
  return remembered(databases, name, () => open(sourceNamed(context.mapping, name), context, own.get(name)));
}
