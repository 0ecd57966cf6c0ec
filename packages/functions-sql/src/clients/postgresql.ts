import type { Address } from '../address.js';
import { type Cell, cellText } from '../cell-text.js';
import { knexConfig, knexDialect, optionalDriver, type Query, type RowClient } from './client.js';

interface Connection {
  query(config: object): Promise<{ rows: Cell[][] }>;
}

const [BOOLEAN, FLOAT4, FLOAT8] = [16, 700, 701];

/** Keeps the server's own text, where `pg` would make floats and local-time dates. */
function getTypeParser(type: number): (text: string) => string {
  if (type === BOOLEAN) return (text) => String(text === 't');
  return type === FLOAT4 || type === FLOAT8 ? (text) => cellText(Number(text)) : (text) => text;
}

/** A client for PostgreSQL. */
export function postgresqlClient(address: Address, connectMilliseconds: number): RowClient<Connection> {
  const driver = optionalDriver('pg');
  class TextClient extends knexDialect<Connection>('postgres') {
    override _driver(): unknown {
      return driver;
    }

    async rows(connection: Connection, { sql, bindings }: Query): Promise<Cell[][]> {
      return (await connection.query({ text: sql, values: bindings, rowMode: 'array', types: { getTypeParser } })).rows;
    }
  }
  const { host, port, database, user, password, tls = false, schemas } = address;
  const connection = { host, port, database, user, password, ssl: tls, connectionTimeoutMillis: connectMilliseconds };
  return new TextClient({ ...knexConfig('pg', connection, connectMilliseconds), searchPath: schemas });
}
