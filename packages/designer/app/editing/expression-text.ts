// Finds the words of an expression, to colour it, complete it and draw its lines while it is still being typed.
// What an expression means, and whether it is valid, is for the engine alone to say.

export const NAME = String.raw`(?:"(?:[^"]|"")*"|[\p{L}_][\p{L}\p{N}_.:-]*)`;

/** Tried in this order. */
export const TOKENS = {
  string: /^'(?:[^']|'')*'?/,
  number: /^\d+(?:\.\d+)?/,
  function: /^@(?:\w+(?=\s*\()|[A-Z][A-Z\d_]*\b)/,
  keyword: /^(?:AND|OR)\b/,
  path: new RegExp(String.raw`^(?:\.\.?|[/@]{0,2}${NAME})(?:\/\.\.|(?:\/@?|@)${NAME})*`, 'u'),
  operator: /^[=!<>+]+/,
};

/** The word that a text starts with, or its first character if that starts none. */
export function firstToken(rest: string): { kind?: string; text: string } {
  const [kind, pattern] = Object.entries(TOKENS).find(([, each]) => each.test(rest)) ?? [];
  return { kind, text: pattern?.exec(rest)?.[0] ?? rest.charAt(0) };
}

/** A node's place in the input: its steps from the root, with `@` before an attribute's. */
export type Steps = readonly string[];

/** A step without the quotes and prefix that it may or may not be written with. */
export function plainStep(step: string): string {
  const [, mark = '', name = ''] = /^(@?)(.*)$/su.exec(step) ?? [];
  return mark + (name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name.replace(/^[^:]*:/, ''));
}

/** Tells input nodes apart. Names can hold any character that a document can, so a control character parts them. */
export const STEP_SEPARATOR = '\u001f';
export const keyOfSteps = (steps: Steps): string => steps.join(STEP_SEPARATOR);

/** An expression whose value is exactly this text. */
export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
