import { defineFunction, type FunctionContext, type FunctionDefinition, type Statement } from '@transloom/mapping-core';
import { remembered } from '@transloom/stream-core/internal';
import { dialectOf } from './address.js';
import { AnswerCache } from './answer-cache.js';
import { cellText } from './cell-text.js';
import { databaseNamed, type OwnDatabases, sourceNamed } from './data-sources.js';
import { loadReplaceTable } from './replace-table.js';
import { bindStatement, type BoundStatement } from './statement.js';

const NO_STATEMENT: Statement = { texts: [''], values: [] };

/** What the lookups of one run share, so that equal statements agree wherever they stand. */
interface Lookups {
  answers: AnswerCache;
  /** A short number for each statement's text, to keep the cache's keys short. */
  numbers: Map<string, number>;
}

const lookupsOfRuns = new WeakMap<FunctionContext, Lookups>();

const newLookups = (): Lookups => ({ answers: new AnswerCache(), numbers: new Map() });

const HARMLESS_CALL =
  /\b(?:and|or|not|in|exists|from|where|on|select|upper|lower|trim|coalesce|cast|count|sum|min|max)\s*\(/gi;

/** Whether a statement is a query that calls nothing which could draw a number or change a row. */
function onlyReads(sql: string): boolean {
  return /^\s*select\b/i.test(sql) && !/;|\binto\b|\bnext|[\w"`\]]\s*\(/i.test(sql.replace(HARMLESS_CALL, ' ,('));
}

/** `@JDBCLOOKUP`, which reaches the data sources in `own` through those instances. */
export const lookupFunction = (own: OwnDatabases): FunctionDefinition =>
  defineFunction({
    name: 'JDBCLOOKUP',
    keywords: ['database', 'sql', 'query', 'lookup'],
    category: 'Processing',
    description:
      'The first column of the last row that a statement gives, or empty text when there is none. ' +
      'Every computed value in the statement is bound as a parameter. See [Databases](databases.md).',
    parameters: [{ name: 'dataSource' }, { name: 'statement', sql: true }],
    returns: 'text',
    repeatable: ({ statement }) => onlyReads(statement?.texts.join('?') ?? ''),
    examples: [
      {
        expression: "@JDBCLOOKUP('scratch', {'SELECT upper(' + @QUOTE(Order/Buyer) + ')'})",
        input: "<Order><Buyer>D'Arcy</Buyer></Order>",
        mapping: { dataSources: [{ name: 'scratch', url: 'sqlite::memory:' }] },
        result: "D'ARCY",
      },
    ],
    check({ constants: [name], statement = NO_STATEMENT, mapping }) {
      const url = name === undefined ? undefined : sourceNamed(mapping, name).url;
      if (own.has(name ?? '')) return;
      // A URL that is computed or encrypted tells its kind of database only when the mapping runs.
      if (url !== undefined && !url.trimStart().startsWith('@')) bindStatement(statement, dialectOf(url));
    },
    prepare({ statement = NO_STATEMENT }, context) {
      const { answers, numbers } = remembered(lookupsOfRuns, context, newLookups);
      const number = remembered(numbers, JSON.stringify(statement), () => numbers.size);
      const boundBySource = new Map<string, BoundStatement>();
      const ask = async ([name = '', ...values]: string[], key: string): Promise<string> => {
        const database = databaseNamed(name, context, own);
        const bound = remembered(boundBySource, name, () => bindStatement(statement, database.dialect));
        const rows = await database.rows(bound(values));
        return remembered(answers, key, () => cellText(rows.at(-1)?.[0]));
      };
      return (args) => {
        const key = JSON.stringify([number, args]);
        return answers.get(key) ?? ask(args, key);
      };
    },
    loadReplaceTable: (table, context) => loadReplaceTable(table, context, own),
  });
