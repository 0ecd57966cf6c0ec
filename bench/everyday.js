// Everyday jobs, each written as the peer's own users would write it.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './inputs.js';
import { script, template, transloom } from './measure.js';

const DUCKDB = '@duckdb/node-api@1.5.6-r.1';

/** DuckDB is 70 MB, so it is installed when it is first needed, and not with the workspace. */
function duckdb(query) {
  const folder = join(scratch, 'duckdb');
  return (file) => {
    if (!existsSync(join(folder, 'node_modules', '@duckdb')))
      execFileSync('npm', ['install', '--prefix', folder, DUCKDB]);
    return script('duckdb', folder, query.replace('FILE', `'${file.replaceAll("'", "''")}'`));
  };
}

const miller =
  (...verbs) =>
  (file) => ['mlr', '--csv', ...verbs, file];

function job(name, gxp, input, peers) {
  const ours = (file) => transloom('run', template(`everyday/${gxp}.gxp`), file);
  return { name, input, ours, peers: { 'on one thread': (file) => [...ours(file), '--threads', '1'], ...peers } };
}

const AMOUNTS = 'qty * price AS amount';

export const EVERYDAY_JOBS = [
  job('XML: filter, multiply, sum', 'xml', 'short-orders.xml', {
    xsltproc: (file) => ['xsltproc', template('everyday/xml.xsl'), file],
  }),
  job('CSV: filter, compute', 'csv', 'short-sales.csv', {
    Miller: miller(
      'filter',
      '$qty > 2',
      'then',
      'put',
      '$amount = $qty * $price',
      'then',
      'cut',
      '-o',
      '-f',
      'id,name,amount',
    ),
    DuckDB: duckdb(`SELECT id, name, ${AMOUNTS} FROM read_csv(FILE) WHERE qty > 2`),
  }),
  job('JSON Lines to CSV', 'jsonl', 'short-sales.jsonl', {
    jq: (file) => [
      'jq',
      '-rn',
      '"id,buyer,amount", (inputs | select(.qty > 2) | "\\(.id),\\(.buyer.name),\\(.qty * .price)")',
      file,
    ],
    DuckDB: duckdb(`SELECT id, buyer.name AS buyer, ${AMOUNTS} FROM read_json(FILE) WHERE qty > 2`),
  }),
  // DuckDB's sort is not stable, and its groups come in any order, so the row's number settles both.
  job('CSV: sort', 'sort', 'short-sales.csv', {
    Miller: miller('sort', '-f', 'sku'),
    DuckDB: duckdb('SELECT * FROM read_csv(FILE) ORDER BY sku, row_number() OVER ()'),
  }),
  job('CSV: 20,000 sums', 'group', 'short-sales.csv', {
    Miller: miller('stats1', '-a', 'sum', '-f', 'qty', '-g', 'sku'),
    DuckDB: duckdb(
      'SELECT sku, sum(qty) AS qty_sum FROM (SELECT *, row_number() OVER () AS n FROM read_csv(FILE)) GROUP BY sku ORDER BY min(n)',
    ),
  }),
];
