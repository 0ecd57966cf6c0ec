import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  CSV_BAD_WRITER_OPTION: ['usage', 'The options of the CSV writer contradict each other.'],
  CSV_NOT_A_TABLE: ['data', 'The tree holds two lists side by side, or a row holds a column twice.'],
  CSV_UNKNOWN_COLUMN: ['data', 'A value belongs to none of the columns.'],
  CSV_NAMESPACE_CLASH: ['data', 'One column would hold names of two namespaces.'],
  CSV_FORMULA_ESCAPED: ['data', 'Warning: text that a spreadsheet would run as a formula got an apostrophe before it.'],
});
