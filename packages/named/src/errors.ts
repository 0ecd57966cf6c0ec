import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  NAMED_BAD_PATH: ['usage', 'The path of `readNamed` names a type or a key that the dictionary lacks.'],
  NAMED_FILE_NAME: ['usage', '`readNamed` was given the name of a file in the place of its content.'],
  NAMED_LIST_SHORTENED: ['data', 'Warning: a list in `$ancestors` was read that is too long to be kept whole.'],
  NAMED_NO_RECORDS: ['data', 'Warning: the path of `readNamed` matched nothing.'],
});
