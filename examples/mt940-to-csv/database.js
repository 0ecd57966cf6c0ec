// The database of the MT940 recipe: knex on SQLite in memory, through a driver that needs no compiler.
import knex from 'knex';
import SqliteClient from 'knex/lib/dialects/sqlite3/index.js';
import sqlite from 'node-sqlite3-wasm';

class WasmClient extends SqliteClient {
  _driver() {
    return sqlite;
  }

  async acquireRawConnection() {
    return new sqlite.Database();
  }

  async destroyRawConnection(connection) {
    connection.close();
  }

  async _query(connection, query) {
    return { ...query, response: connection.all(query.sql, query.bindings), context: {} };
  }
}

export const db = knex({ client: WasmClient, connection: { filename: ':memory:' }, useNullAsDefault: true });

// SQLite has no exact numbers, so the amount is kept as text.
await db.schema.createTable('entries', (table) => {
  for (const name of ['account', 'day', 'amount', 'text']) table.text(name);
});
