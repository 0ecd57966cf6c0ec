import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  IDOC_BAD_TREE: ['data', 'A node is not a segment or field of its IDoc, or stands in the wrong place.'],
  IDOC_BAD_DEFINITION: ['usage', "A segment's definition is longer than a record, or its fields overlap."],
  IDOC_BAD_VALUE: ['data', 'A value is too long for its field, or holds a line end.'],
  IDOC_STATUS_LEFT_OUT: ['data', 'Warning: a status record (EDI_DS40) has no place in a flat file, and was left out.'],
});
