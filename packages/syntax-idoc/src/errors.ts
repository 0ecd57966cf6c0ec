import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  IDOC_NO_DEFINITION: ['data', "The dictionary has no definition for an IDoc's type."],
  IDOC_OTHER_DEFINITION: ['data', "Warning: the dictionary lacks an IDoc's exact type, so a related one is used."],
  IDOC_SEGMENT_MISSING: ['data', 'A mandatory segment is missing.'],
  IDOC_SEGMENT_UNEXPECTED: ['data', 'A segment is out of order, or repeats too often.'],
});
