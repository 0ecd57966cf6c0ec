import { createRequire } from 'node:module';
import { ignore } from '@transloom/stream-core/internal';
import type { Query } from '../binding.js';
import type { Cell } from '../cell-text.js';
import { errors } from '../errors.js';

/** The part of a knex dialect that we use or override. It has no public types, so package.json pins the minor version. */
export interface Client<Connection = unknown> {
  acquireConnection(): Promise<Connection>;
  releaseConnection(connection: Connection): Promise<void>;
  acquireRawConnection(): Promise<Connection>;
  destroyRawConnection(connection: Connection): Promise<void>;
  validateConnection(connection: Connection): boolean;
  cancelQuery(connection: Connection): Promise<unknown>;
  wrapIdentifier(name: string): string;
  destroy(): Promise<void>;
}

/** A knex client that gives rows as lists of exact cells. */
export interface RowClient<Connection = unknown> extends Omit<
  Client<Connection>,
  'acquireRawConnection' | 'destroyRawConnection' | 'validateConnection'
> {
  /** Not `knex.raw`, which takes a "?" inside a string for a placeholder. */
  rows(connection: Connection, query: Query): Promise<Cell[][]>;
}

// A CommonJS bundle has no `import.meta`, and may hold this module without using it.
const load = (name: string): unknown => createRequire(import.meta.url)(name);

/** Loads one of knex's dialects. That takes longer than a small run, so it waits for the first query. */
export function knexDialect<Connection>(name: string, driver?: unknown): new (config: object) => Client<Connection> {
  const Dialect = load(`knex/lib/dialects/${name}/index.js`) as new (config: object) => Client<Connection>;
  return class extends Dialect {
    /** knex would look for the driver beside itself. */
    _driver(): unknown {
      return driver;
    }
  };
}

/** Loads a driver that is an optional peer. */
export function optionalDriver(name: string): unknown {
  try {
    return load(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    throw errors.error('SQL_BAD_SOURCE', `This database needs the package "${name}". Run: npm install ${name}`);
  }
}

/** The knex settings for one connection, made when it is needed. knex would log to standard output, where data goes. */
export function knexConfig(client: string, connection: object, connectMilliseconds: number): object {
  return {
    client,
    connection,
    useNullAsDefault: true,
    // The driver's own timeout comes first, and says more.
    acquireConnectionTimeout: connectMilliseconds + 1000,
    pool: { min: 0, max: 1, createTimeoutMillis: connectMilliseconds + 1000 },
    log: { warn: ignore, error: ignore, debug: ignore, deprecate: ignore },
  };
}
