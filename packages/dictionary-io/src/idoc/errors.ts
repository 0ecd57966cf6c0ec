import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  WE60_MALFORMED: ['usage', 'A WE60 definition file is cut short, or breaks its grammar.'],
  WE60_LENGTH_DIFFERS: ['usage', "Warning: a field's LENGTH differs from its positions, which are used."],
});
