import type { FunctionContext, ReplaceEntry, ReplaceTable } from '@transloom/mapping-core';
import { quote } from '@transloom/stream-core';
import { cellText } from './cell-text.js';
import { databaseNamed } from './data-sources.js';
import { errors } from './errors.js';
import { bindStatement } from './statement.js';

const PLAIN_NAME = /^[A-Za-z_][\w.]*$/;

/** Reads the pairs of a replace table from two columns of a table or of a query. */
export async function loadReplaceTable(replaceTable: ReplaceTable, context: FunctionContext): Promise<ReplaceEntry[]> {
  if (!replaceTable.database) return [];
  const { dataSource, table, matchColumn, replaceColumn, query } = replaceTable.database;
  const database = databaseNamed(dataSource, context);
  const subject = `The replace table ${quote(replaceTable.name)}`;
  // PostgreSQL reads a name without quotes in lower case, so CODES finds the table "codes" there as it does elsewhere.
  const name = (text: string): string => {
    const exact = /^"(.+)"$/.exec(text)?.[1];
    const folds = database.address.dialect === 'postgresql' && PLAIN_NAME.test(text);
    return database.identifier(exact ?? (folds ? text.toLowerCase() : text));
  };
  let sql =
    query === undefined ? undefined : bindStatement({ texts: [query], values: [] }, database.address.dialect).sql;
  if (matchColumn !== undefined && replaceColumn !== undefined) {
    const from = sql === undefined ? table && name(table) : `(${sql.replace(/;\s*$/, '')}\n)`;
    // With its table before it, SQLite cannot take a misspelt column for a string.
    sql = from && `SELECT pairs.${name(matchColumn)}, pairs.${name(replaceColumn)} FROM ${from} AS pairs`;
  }
  if (!sql) throw errors.error('SQL_BAD_STATEMENT', `${subject} needs a query, or a table and two of its columns.`);
  const rows = await database.rows({ sql, bindings: [] });
  if (rows.some((row) => row.length < 2)) {
    throw errors.error(
      'SQL_BAD_STATEMENT',
      `${subject} needs a query with two columns: the match and its replacement.`,
    );
  }
  return rows
    .filter(([match]) => match !== null)
    .map(([match, replace]) => ({ match: cellText(match), replace: cellText(replace) }));
}
