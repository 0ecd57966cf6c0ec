// What is being typed at the end of an unfinished expression.
import { NAME, type Steps } from './expression-text.js';
import { partsOfStep, type WrittenPath, writtenPaths } from './path-text.js';

const UNFINISHED_PATH = new RegExp(
  String.raw`((?:(?:\.\.?|${NAME})(?:\[[^\]]*\])?(?:\/|(?=@)))*)(@?(?:"[^"]*|[\p{L}\p{N}_.:-]*))$`,
  'u',
);

/** Where a path leads, by its names alone. `context` is where `./` starts, and `owner` where a name does. */
export function stepsOf(path: WrittenPath | undefined, context: Steps, owner: Steps = []): Steps {
  if (!path) return owner;
  return [...Array<string>(path.up).fill('..'), ...path.steps].reduce(
    (steps, step) => (step === '..' ? steps.slice(0, -1) : [...steps, partsOfStep(step).name]),
    path.from === 'context' ? context : owner,
  );
}

/** The path that is being typed at the end of a text: the node that it has reached, and the unfinished step. */
export function pathBeforeCursor(text: string, context: Steps): { parent: Steps; typed: string } {
  const [whole = '', done = '', typed = ''] = UNFINISHED_PATH.exec(text) ?? [];
  const before = text.slice(0, text.length - whole.length);
  const [, beforePredicate = ''] = /([^\s(,[]+)\[[^\]]*$/.exec(before) ?? [];
  const owner = stepsOf(writtenPaths(beforePredicate)[0], context);
  return { parent: stepsOf(writtenPaths(done)[0], context, owner), typed };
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
