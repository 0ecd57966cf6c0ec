import { readCsv } from '@transloom/reader-csv';
import { csvLayout } from '@transloom/reader-csv/internal';
import { errors } from '../errors.js';
import { formOfExample } from './forms.js';
import type { Target } from './target.js';

/** The columns of a CSV file, which may be just a header, and what stands between them. */
export function csvTarget(text: string): { root: Target; delimiter: string } {
  const { delimiter, titles, hasSepLine } = csvLayout(text, {});
  const options = { delimiter, header: false, trim: true, skipLines: titles + Number(hasSepLine) };
  const [names = [], values = []] = (readCsv(text, { ...options, onWarning: () => undefined }).children ?? []).map(
    ({ children = [] }) => children.map(({ text: cell = '' }) => cell),
  );
  if (!names.some(Boolean))
    throw errors.error('DESIGNER_CANNOT_EDIT', 'The CSV file has no header to take names from.');
  const columns = names.map((name, index) => ({
    name: name || `Column${index + 1}`,
    repeats: false,
    form: formOfExample(values[index]),
  }));
  return {
    root: { name: 'CSV', repeats: false, children: [{ name: 'Row', repeats: true, children: columns }] },
    delimiter,
  };
}
