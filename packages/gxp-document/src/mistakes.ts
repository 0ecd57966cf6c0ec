import type { Source } from '@transloom/mapping-core';
import { type Diagnostic, type Location, TransloomError } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { Place } from './xml-element.js';

const SHOWN_AROUND = 70;
const MOST_LISTED = 200;

/** Notes a mistake in a template's layout. Reading goes on, so that all are reported at once. */
export type Report = (reason: string, place: Place) => void;

/** Where a part of a template stands, or one of its values. */
export function placeOf(source: Source | undefined, property?: string): Location {
  if (!source) return {};
  const { line, column } = source.properties?.[property ?? ''] ?? source;
  return { file: source.file, line, column };
}

function excerptAt(line: string, column: number): string {
  const start = Math.max(column - 1 - SHOWN_AROUND, Math.min(line.length - line.trimStart().length, column - 1));
  const shown = line.slice(start, column + SHOWN_AROUND).replace(/\p{Cc}/gu, ' ');
  return `  ${shown.trimEnd()}\n  ${' '.repeat(column - 1 - start)}^`;
}

/** A mistake's column, where entities such as `&lt;` make the file's text longer than the expression before it. */
function columnInFile(line: string, column: number, offset: number): number {
  const characters = /&#?\w+;|./gs;
  characters.lastIndex = column - offset - 1;
  for (let passed = 0; passed < offset; passed++) if (!characters.test(line)) return column;
  return characters.lastIndex + 1;
}

/** Puts problems in the order of the file, and shows the line of each that has no excerpt yet. */
export function presentProblems<Problem extends Diagnostic & { start?: number }>(
  problems: readonly Problem[],
  file: string | undefined,
  text = '',
): Problem[] {
  const lines = problems.length > 0 ? text.split(/\r\n?|\n/) : [];
  const lineInFile = (location: Location): number => (location.file === file ? (location.line ?? 0) : 0);
  return problems
    .toSorted((a, b) => lineInFile(a.location) - lineInFile(b.location))
    .map((problem) => {
      const { location, excerpt } = problem;
      const line = lines[lineInFile(location) - 1];
      if (!line || location.column === undefined) return problem;
      if (problem.start)
        return { ...problem, location: { ...location, column: columnInFile(line, location.column, problem.start) } };
      // The line of a data source may hold a password.
      if (excerpt !== undefined || /password|url\s*=/i.test(line)) return problem;
      return { ...problem, excerpt: excerptAt(line, location.column) };
    });
}

/** The problems that an error stands for, as plain data. Anything but our own error is thrown on. */
export function problemsOf(error: unknown, fallback: Location = {}): Diagnostic[] {
  if (!(error instanceof TransloomError)) throw error;
  return (error.problems.length > 0 ? error.problems : [error]).map(({ code, reason, location, excerpt }) => ({
    code,
    reason,
    location: location.file === undefined && location.line === undefined ? { ...fallback, ...location } : location,
    ...(excerpt !== undefined && { excerpt }),
  }));
}

/** One error for a template's problems: the only one, or a list of them. */
export function mistakesError(problems: readonly Diagnostic[], file: string | undefined): TransloomError {
  const [first] = problems;
  if (first && problems.length === 1) return new TransloomError({ ...first, kind: 'usage' });
  const listed = problems.length > MOST_LISTED ? ` These are the first ${MOST_LISTED}.` : '';
  const reason = `Found ${problems.length} mistakes.${listed}`;
  return errors.error('TEMPLATE_MISTAKES', reason, { file }, { problems: problems.slice(0, MOST_LISTED) });
}
