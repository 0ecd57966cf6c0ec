import type { Socket } from 'node:net';
import type { Address } from '../address.js';
import { type Cell, shortestFloat } from '../cell-text.js';
import { knexConfig, knexDialect, optionalDriver, type Query, type RowClient } from './client.js';

interface Column {
  columnType: number;
}

interface Connection {
  promise(): { execute(options: object, values: unknown[]): Promise<[Cell[][], Column[] | undefined]> };
  end(): void;
  stream: Socket;
}

const [FLOAT, BIT] = [4, 16];
const EXACT_VALUES = { dateStrings: true, supportBigNumbers: true, bigNumberStrings: true, jsonStrings: true };

function exact(cell: Cell, column: Column | undefined): Cell {
  if (column?.columnType === FLOAT && typeof cell === 'number') return shortestFloat(cell);
  return column?.columnType === BIT && Buffer.isBuffer(cell) ? BigInt(`0x0${cell.toString('hex')}`) : cell;
}

/** A client for MySQL and MariaDB. */
export function mysqlClient(address: Address, connectMilliseconds: number): RowClient<Connection> {
  const driver = optionalDriver('mysql2');
  class PreparingClient extends knexDialect<Connection>('mysql2') {
    override _driver(): unknown {
      return driver;
    }

    /** knex waits for the server's goodbye, which one that hangs never says. */
    override destroyRawConnection(connection: Connection): Promise<void> {
      connection.end();
      connection.stream.unref();
      return Promise.resolve();
    }

    /** knex calls the driver's `query`, which escapes values into the text. Only `execute` binds them. */
    async rows(connection: Connection, { sql, bindings }: Query): Promise<Cell[][]> {
      const [rows, columns] = await connection.promise().execute({ sql, rowsAsArray: true }, bindings);
      return columns ? rows.map((row) => row.map((cell, index) => exact(cell, columns[index]))) : [];
    }
  }
  const { host, port, database, user, password, tls } = address;
  const ssl = tls ? { rejectUnauthorized: true, verifyIdentity: true } : undefined;
  const connection = { host, port, database, user, password, ssl, connectTimeout: connectMilliseconds };
  return new PreparingClient(knexConfig('mysql2', { ...connection, ...EXACT_VALUES }, connectMilliseconds));
}
