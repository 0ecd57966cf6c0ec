// Opens the SQLite file that `workerData` names, for reading only, and answers queries one at a time.
import fs from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import sqlite from 'node-sqlite3-wasm';
import type { Cell } from './cell-text.js';
import type { Query } from './clients/client.js';
import type { Reply } from './clients/sqlite.js';

// Even to read, the driver locks a file by making a folder beside it, which native SQLite does not heed. That would
// fail in a read-only folder, make parallel runs refuse each other, and stay behind after a timeout or a kill.
// This thread has its own `fs`, and nothing else in it makes folders.
Object.assign(fs, { mkdirSync: () => undefined, rmdirSync: () => undefined });

/**
 * The driver keys a row by column name, which loses the order of `SELECT name, 1` and one of two equal names.
 * This method is private to it, so package.json pins its version.
 */
interface NamesColumns {
  _getColumnNames(): unknown[];
}

function prepare(database: sqlite.Database, sql: string): sqlite.Statement {
  const statement = database.prepare(sql);
  const named = statement as unknown as NamesColumns;
  const positions = named._getColumnNames().map((_, position) => position);
  named._getColumnNames = () => positions;
  return statement;
}

function reply(work: () => Cell[][]): void {
  let message: Reply;
  try {
    message = { rows: work() };
  } catch (error) {
    message = { problem: (error as Error).message };
  }
  parentPort?.postMessage(message);
}

function serve(file: string): void {
  const database = new sqlite.Database(file, { readOnly: true });
  // The driver has no shared memory, and only this mode reads a write-ahead log without it.
  database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA query_only = ON');
  const statements = new Map<string, sqlite.Statement>();
  parentPort?.on('message', ({ sql, bindings }: Query) => {
    reply(() => {
      const statement = statements.get(sql) ?? prepare(database, sql);
      statements.set(sql, statement);
      return statement.all(bindings).map((row) => Object.values(row) as Cell[]);
    });
  });
}

reply(() => {
  serve(workerData as string);
  return [];
});
