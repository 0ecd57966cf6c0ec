import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  JSON_SYNTAX: ['data', 'The input is not JSON.'],
  JSON_TRUNCATED: ['data', 'The input ends inside a JSON value, or holds none.'],
  JSON_DUPLICATE_KEY: ['data', 'An object has the same key twice.'],
  JSON_ARRAY_AS_LINE: ['data', 'Warning: a value in JSON Lines is an array of objects, as a whole JSON file would be.'],
});
