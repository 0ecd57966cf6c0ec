// Loads the SQLite driver so that it gives exact rows. Only the SQLite thread may import this.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Sqlite from 'node-sqlite3-wasm';
import type { Cell } from '../cell-text.js';

/** The parts of a statement that are private to the driver, which is why package.json pins its version. */
interface StatementInternals {
  _ptr: number;
  _getColumnNames(): unknown[];
  _getRow(columns: unknown[]): Record<number, Cell>;
}

/** The exports of the driver's WebAssembly module. */
interface Driver {
  Database: typeof Sqlite.Database;
  _sqlite3_column_text(statement: number, column: number): number;
  _sqlite3_column_bytes(statement: number, column: number): number;
}

interface Memory {
  buffer: ArrayBuffer;
}

interface WebAssemblyApi {
  Instance: new (...parts: unknown[]) => { exports: Record<string, unknown> };
  Memory: new () => Memory;
}

/** The driver keeps its memory to itself, so that is noted while the driver starts. */
function loadDriver(): { driver: Driver; memory: Memory } {
  const { WebAssembly: api } = globalThis as unknown as { WebAssembly: WebAssemblyApi };
  const { Instance } = api;
  let memory: Memory | undefined;
  api.Instance = class extends Instance {
    constructor(...parts: unknown[]) {
      super(...parts);
      memory = Object.values(this.exports).find((each) => each instanceof api.Memory);
    }
  };
  const driver = createRequire(import.meta.url)('node-sqlite3-wasm') as Driver;
  api.Instance = Instance;
  if (!memory) throw new Error('This version of node-sqlite3-wasm is not the one that package.json names.');
  return { driver, memory };
}

const { driver, memory } = loadDriver();

export const { Database } = driver;

/** The driver's own text ends at a NUL, and makes other characters of bytes that are not UTF-8. Those stay bytes here. */
function wholeText(statement: number, column: number): Cell {
  // Either call may grow the memory, which replaces its buffer.
  const start = driver._sqlite3_column_text(statement, column) >>> 0;
  const length = driver._sqlite3_column_bytes(statement, column);
  const bytes = Buffer.from(memory.buffer, start, length);
  return isUtf8(bytes) ? bytes.toString() : new Uint8Array(bytes);
}

/** A statement whose rows are lists. Keyed by name, they would lose the order of `SELECT name, 1` and equal names. */
export function prepareExact(database: Sqlite.Database, sql: string): Sqlite.Statement {
  const statement = database.prepare(sql);
  const internals = statement as unknown as StatementInternals;
  const positions = internals._getColumnNames().map((_, position) => position);
  const getRow = internals._getRow.bind(internals);
  internals._getRow = () =>
    Object.values(getRow(positions)).map((cell, column) =>
      typeof cell === 'string' ? wholeText(internals._ptr, column) : cell,
    );
  return statement;
}
