import { defineErrors } from '@transloom/stream-core';

/** The codes of the designer's server. */
export const errors = defineErrors({
  DESIGNER_BAD_FOLDER: ['usage', 'The project folder does not exist.'],
  DESIGNER_CANNOT_START: ['usage', "The designer's port is taken, or its web application is not built."],
  DESIGNER_FORBIDDEN: ['usage', 'A request had the wrong host, origin or token.'],
  DESIGNER_BAD_REQUEST: ['usage', 'A request did not hold what its call needs.'],
  DESIGNER_OUTSIDE_FOLDER: ['usage', 'A file name leads out of the project folder, or to a hidden file.'],
  DESIGNER_NO_FILE: ['usage', 'The project has no such file.'],
  DESIGNER_CONFLICT: ['usage', 'The file exists already, or has changed on disk since it was opened.'],
  DESIGNER_TOO_LARGE: ['usage', 'A file is too large for the designer.'],
  DESIGNER_CANNOT_EDIT: [
    'usage',
    'A file could not be saved, or a template made, without losing or guessing something.',
  ],
  DESIGNER_NOTE: ['usage', 'Warning: a custom function logged a line, or a preview has more problems than are listed.'],
  DESIGNER_STOPPED: ['usage', 'A preview was cancelled, or ran out of memory.'],
  DESIGNER_FAILED: ['system', 'Something that the designer called failed without a code of its own.'],
});
