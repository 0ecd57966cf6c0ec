import { quote, type RunContext } from '@transloom/stream-core';
import { errors } from './errors.js';

/** A name without what people vary when they type it: letter case and spaces. */
export function looseName(name: string): string {
  return name.normalize().toLowerCase().replace(/\s+/g, '');
}

/** The name of a column that has none. */
export function numberedName(index: number): string {
  return `Column${index + 1}`;
}

/** Gives each header name the spelling that a mapping reads it by, unless the header has that spelling too. */
export function respell(names: readonly string[], wanted: readonly string[], line: number): string[] {
  const exact = new Set(names);
  const read = new Set(wanted);
  const missing = new Map(wanted.filter((name) => !exact.has(name)).map((name) => [looseName(name), name]));
  const taken = new Map<string, string>();
  return names.map((name) => {
    const spelling = read.has(name) ? undefined : missing.get(looseName(name));
    if (spelling === undefined) return name;
    const rival = taken.get(spelling) ?? name;
    if (rival !== name) {
      const reason =
        `The columns ${quote(rival)} and ${quote(name)} could both be ${quote(spelling)}. ` +
        'Spell the path as the header does, or name the columns with the option "columns".';
      throw errors.error('CSV_AMBIGUOUS_HEADER', reason, { line, column: 1 });
    }
    taken.set(spelling, name);
    return spelling;
  });
}

/** Numbers empty and repeated names, and warns once if that concerns any of the first `usedWidth` columns. */
export function uniqueNames(names: readonly string[], usedWidth: number, line: number, context: RunContext): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  const renamed: string[] = [];
  const unique = names.map((name, index) => {
    let count = (counts.get(name) ?? 0) + 1;
    let result = name;
    if (name === '' || count > 1) {
      result = name === '' ? numberedName(index) : `${name}_${count}`;
      while (taken.has(result)) result = `${name || numberedName(index)}_${++count}`;
      taken.add(result);
      if (index < usedWidth) renamed.push(`column ${index + 1} is read as ${quote(result)}`);
    }
    counts.set(name, count);
    return result;
  });
  if (renamed.length > 0) {
    const listed = renamed.slice(0, 5).join(', ') + (renamed.length > 5 ? ', and so on' : '');
    const reason =
      `The header has empty or repeated names, so ${listed}. ` +
      'The option "columns" gives other names, and "skipLines" passes over a row above the real header.';
    context.warn(errors.diagnostic('CSV_COLUMN_RENAMED', reason, { line, column: 1 }));
  }
  return unique;
}
