import { createContext, Script } from 'node:vm';

/** How long one match may take. */
export const PATTERN_SECONDS = 2;

// Far less than a second's work.
const QUICK_STEPS = 1e8;
const LONGEST_QUICK = 4096;
// A quantifier, the start of a group, or any other one piece: an escape, a class or a character.
const PIECE = /([*+?]|\{(\d+)(,\d*)?\})\??|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|\\.|\[(?:\\.|[^\]\\])*\]|./gs;

/** The ways through a group: those of its finished alternatives, of the present one, and of that one's last piece. */
interface Ways {
  finished: number;
  present: number;
  last: number;
}

const newGroup = (): Ways => ({ finished: 0, present: 1, last: 1 });
const totalOf = ({ finished, present, last }: Ways): number => finished + present * last;

function countsOf([, quantifier, least = '0', rest]: RegExpExecArray): [min: number, max: number] {
  if (quantifier === '?') return [0, 1];
  if (quantifier === '*' || quantifier === '+') return [Number(quantifier === '+'), Infinity];
  return [Number(least), rest === ',' ? Infinity : Number(rest?.slice(1) ?? least)];
}

/** No fewer than the ways in which backtracking can try a pattern at one place of a text of this length. */
function waysOf(source: string, length: number): number {
  const outer: Ways[] = [];
  let group = newGroup();
  for (const match of source.matchAll(PIECE)) {
    const [piece, quantifier] = match;
    if (quantifier !== undefined) {
      const [min, max] = countsOf(match);
      // Past its least count, each round has to take a character.
      const rounds = Math.min(max, min + length);
      group.last = (rounds - min + 1) * group.last ** rounds;
    } else if (piece === '|') group = { ...newGroup(), finished: totalOf(group) };
    else if (piece.startsWith('(')) {
      outer.push(group);
      group = newGroup();
    } else {
      const last = piece === ')' ? totalOf(group) : 1;
      if (piece === ')') group = outer.pop() ?? group;
      group = { ...group, present: group.present * group.last, last };
    }
  }
  return totalOf(group);
}

/** A length up to which no text can make a pattern slow, or -1. */
export function quickLengthOf(source: string): number {
  const isAnchored = source.startsWith('^') && !source.includes('|');
  for (let length = LONGEST_QUICK; length >= 1; length /= 2) {
    // Each way may read to the end, from each place where a match can start.
    if (waysOf(source, length) * length * (isAnchored ? 1 : length) <= QUICK_STEPS) return length;
  }
  return -1;
}

let timed: { script: Script; context: object } | undefined;

/** A dictionary's regular expression. Backtracking can take for ever, so a match that may be slow is timed. */
export class BoundedPattern {
  private readonly pattern: RegExp;
  private readonly quickLength: number;

  constructor(source: string) {
    this.pattern = new RegExp(source);
    this.quickLength = quickLengthOf(source);
  }

  /** Whether the text matches, or `undefined` if the time ran out. */
  test(text: string): boolean | undefined {
    if (text.length <= this.quickLength) return this.pattern.test(text);
    // Only a script's timeout can interrupt a match.
    const { script, context } = (timed ??= { script: new Script('match()'), context: createContext() });
    try {
      Object.assign(context, { match: () => this.pattern.test(text) });
      return script.runInContext(context, { timeout: PATTERN_SECONDS * 1000 }) as boolean;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    } finally {
      Object.assign(context, { match: undefined });
    }
  }
}
