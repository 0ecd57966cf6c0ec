import { type Location, quote, type ValueType } from '@transloom/stream-core';
import { errors } from '../errors.js';

/** How a database reads quotes: `mysql` takes a backslash for an escape, `standard` does not. */
export type SqlDialect = 'standard' | 'mysql';

/** One value of a row. */
export interface Column {
  value: string;
  type: ValueType | undefined;
}

const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const RESERVED = new RegExp(
  '^(?:all|and|as|by|case|check|column|default|desc|end|from|group|in|index|into|key|limit|not|null|on|or|order|' +
    'references|row|select|set|table|to|transaction|union|unique|user|values|when|where)$',
  'i',
);
const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

// A quoted name is case-sensitive in many databases, so only names that need quotes get them.
function identifier(name: string, dialect: SqlDialect | undefined): string {
  if (PLAIN_NAME.test(name) && !RESERVED.test(name)) return name;
  const mark = dialect === 'mysql' ? '`' : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

function literal({ value, type }: Column, dialect: SqlDialect | undefined): string {
  if (type === 'null' || (value === '' && (type === 'number' || type === 'boolean'))) return 'NULL';
  if (type === 'number' && NUMBER.test(value)) return value;
  return `'${(dialect === 'mysql' ? value.replaceAll('\\', '\\\\') : value).replaceAll("'", "''")}'`;
}

/** An INSERT statement in which every name and value stays data. `table` has a part for each qualifier. */
export function insertStatement(
  table: readonly string[],
  columns: ReadonlyMap<string, Column>,
  dialect: SqlDialect | undefined,
  location: Location,
): string {
  const names = [...columns.keys()].map((name) => identifier(name, dialect)).join(', ');
  const values = [...columns.values()].map((column) => literal(column, dialect)).join(', ');
  const statement = `INSERT INTO ${table.map((part) => identifier(part, dialect)).join('.')} (${names}) VALUES (${values})`;
  if (dialect !== undefined || !statement.includes('\\')) return statement;
  const reason =
    `A row of ${quote(table.join('.'))} holds a backslash, which databases read in different ways. ` +
    'Set the output option "dialect" to standard or mysql.';
  throw errors.error('XML_BAD_REQUEST', reason, location);
}
