// Finds the words of an expression, to colour it, complete it and draw its lines while it is still being typed.
// What an expression means, and whether it is valid, is for the engine alone to say.

const NAME = String.raw`(?:"(?:[^"]|"")*"|[\p{L}_][\p{L}\p{N}_.:-]*)`;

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

const STEP = new RegExp(String.raw`\.\.?(?=\/|$)|@?${NAME}`, 'gu');
const UNFINISHED_PATH = new RegExp(
  String.raw`((?:(?:\.\.?|${NAME})(?:\[[^\]]*\])?(?:\/|(?=@)))*)(@?(?:"[^"]*|[\p{L}\p{N}_.:-]*))$`,
  'u',
);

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

function follow(start: Steps, path: string): Steps {
  return (path.match(STEP) ?? []).reduce<Steps>(
    (steps, step) => (step === '.' ? steps : step === '..' ? steps.slice(0, -1) : [...steps, plainStep(step)]),
    start,
  );
}

/** The input nodes that an expression names, outermost paths first. `context` is where `./` starts. */
export function pathsIn(expression: string, context: Steps): Steps[] {
  const paths: Steps[] = [];
  const inPredicates: Steps[] = [];
  const owners: number[] = [];
  let continued: number | undefined;
  for (let rest = expression; rest;) {
    const { kind, text } = firstToken(rest);
    const owner = paths[owners.at(-1) ?? -1];
    rest = rest.slice(text.length);
    if (continued !== undefined && /^[/@]./.test(text)) paths[continued] = follow(paths[continued] ?? [], text);
    else if (kind === 'path' && owner && !/^\.[./]/.test(text))
      inPredicates.push(follow(owner, text), follow([], text));
    else if (kind === 'path') continued = paths.push(follow(text.startsWith('.') ? context : [], text)) - 1;
    else if (text === '[') owners.push(continued ?? -1);
    else if (text === ']') continued = owners.pop();
    if (kind !== 'path' && text !== ']') continued = undefined;
  }
  return [...paths, ...inPredicates];
}

/** The path that is being typed at the end of a text: the node that it has reached, and the unfinished step. */
export function pathBeforeCursor(text: string, context: Steps): { parent: Steps; typed: string } {
  const [whole = '', done = '', typed = ''] = UNFINISHED_PATH.exec(text) ?? [];
  const before = text.slice(0, text.length - whole.length);
  const predicate = /([^\s(,[]+)\[[^\]]*$/.exec(before);
  const owner = (predicate && pathsIn(predicate[1] ?? '', context)[0]) ?? [];
  return { parent: follow(done.startsWith('.') ? context : owner, done.replace(/\[[^\]]*\]/g, '')), typed };
}

/** The function whose brackets are open at the end of a text, and which of its arguments is being typed. */
export function callBeforeCursor(text: string): { name: string; argument: number } | undefined {
  const open: { name: string; argument: number }[] = [];
  for (const [token, name] of text.matchAll(/'[^']*'?|"[^"]*"?|(?:@(\w+)\s*)?\(|[),]/g)) {
    const innermost = open.at(-1);
    if (token === ')') open.pop();
    else if (token === ',' && innermost) innermost.argument++;
    else if (/^[@(]/.test(token)) open.push({ name: name ?? '', argument: 0 });
  }
  return open.findLast(({ name }) => name);
}
