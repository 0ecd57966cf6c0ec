import { wordsFor } from './words.js';

/** An expression whose value is exactly this text, in a mapping without `escapeCharSupport`. */
export function textLiteral(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** A name as one step of a path, double-quoted if it has to be. */
export function pathStep(name: string): string {
  const isPlain = wordsFor(name).plainStep.test(name) && !/^(true|false)$/i.test(name);
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}
