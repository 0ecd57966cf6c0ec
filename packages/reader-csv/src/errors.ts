import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  CSV_BAD_READER_OPTION: ['usage', 'The options of the CSV reader contradict each other.'],
  CSV_OPEN_QUOTE: ['data', 'A quoted value is never closed.'],
  CSV_TEXT_AFTER_QUOTE: ['data', 'A closing quote is followed by something other than a delimiter or a line end.'],
  CSV_COLUMN_COUNT: ['data', 'A row has more or fewer values than the table has columns.'],
  CSV_AMBIGUOUS_DELIMITER: ['data', 'The first rows make a table with either of two delimiters.'],
  CSV_AMBIGUOUS_HEADER: ['data', 'Two header names differ from a wanted name only in letter case or spaces.'],
  CSV_NOT_TEXT: ['data', 'The input is a workbook or another binary file.'],
  CSV_TITLE_SKIPPED: ['data', 'Warning: lines above the header were taken for a title.'],
  CSV_COLUMN_RENAMED: ['data', 'Warning: a header name is empty or stands twice, so the column got another.'],
  CSV_TOTAL_ROW: ['data', 'Warning: the last row is labelled as a total.'],
  CSV_UNITS_ROW: ['data', 'Warning: the row below the header is read as data, but looks like units.'],
  CSV_EMPTY: ['data', 'Warning: the input has not even a header.'],
  CSV_HEADER_DOUBTFUL: ['data', 'Warning: the first row is read as the header, but looks like data.'],
  CSV_HEADER_REPEATED: ['data', 'Warning: a row equals the header, as when files are joined.'],
});
