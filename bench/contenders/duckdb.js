// node duckdb.js FOLDER QUERY: writes a query's rows as CSV. FOLDER is where @duckdb/node-api is installed.
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [folder, query] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(join(folder, 'index.js'))('@duckdb/node-api');
const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`COPY (${query}) TO '/dev/stdout' (FORMAT csv)`);
