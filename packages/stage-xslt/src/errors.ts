import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  XSLT_NO_ENGINE: ['usage', 'XSLT needs the optional package saxon-js.'],
  XSLT_BAD_STYLESHEET: ['usage', 'A style sheet cannot be read or compiled.'],
  XSLT_FAILED: ['data', 'A style sheet failed on this input, or reached for a file that it may not read.'],
  XSLT_TOO_LARGE: ['data', 'The input of a style sheet is larger than the option "inputLimit" allows.'],
});
