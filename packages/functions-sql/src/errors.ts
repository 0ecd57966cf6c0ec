import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  SQL_BAD_SOURCE: ['usage', 'A data source is not declared, its URL cannot be used, or its driver is not installed.'],
  SQL_BAD_STATEMENT: ['usage', 'A statement is not valid, or has a value in a place where none can be bound.'],
  SQL_BAD_VALUE: ['data', 'A value cannot be sent to a database, or what came back is not text.'],
  SQL_CONNECTION_FAILED: ['system', 'A database could not be opened.'],
  SQL_QUERY_FAILED: ['system', 'A query failed.'],
  SQL_TIMEOUT: ['system', "A query took longer than its data source's timeout."],
});
