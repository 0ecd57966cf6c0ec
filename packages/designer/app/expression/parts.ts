// Takes an expression's text apart into functions, operators and values. Unlike the engine's parser, it accepts gaps
// that are still to be filled, and does not look into paths.

/** A stretch of an expression that has a value of its own. */
export interface Part {
  kind: 'call' | 'OR' | 'AND' | 'compare' | 'join' | 'text' | 'number' | 'path' | 'sql' | 'gap';
  /** The stretch takes in any brackets around it. */
  start: number;
  end: number;
  /** Its text without those brackets. */
  source: string;
  /** A function's name, a comparison's sign, or a constant without its quotes. */
  word: string;
  /** Its arguments or operands. */
  parts: Part[];
}

/** From the loosest to the tightest. */
const OPERATORS = [
  ['OR', /(?<![\p{L}\p{N}_/@$:.-])OR(?![\p{L}\p{N}_/@:.[-])/giu],
  ['AND', /(?<![\p{L}\p{N}_/@$:.-])AND(?![\p{L}\p{N}_/@:.[-])/giu],
  ['compare', /[=!<>]=|[<>]/g],
  ['join', /\+/g],
] as const;

export const NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+)$/;
const LONE_OPERATOR = /^(?:[=!<>]=|[<>]|AND|OR)$/;
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const HIDDEN = '~';

/** How tightly a part holds together. */
export function tightnessOf({ kind }: Part): number {
  const level = OPERATORS.findIndex(([operator]) => operator === kind);
  return level < 0 ? OPERATORS.length : level;
}

export const isOperation = (part: Part): boolean => tightnessOf(part) < OPERATORS.length;

/** The text with all that stands in quotes or brackets hidden, or `undefined` if one of those is not closed. */
function outline(text: string, withEscapes: boolean): string | undefined {
  const pieces = withEscapes ? /'(?:\\[^]|''|[^'\\])*'|"(?:""|[^"])*"|[^]/g : /'(?:''|[^'])*'|"(?:""|[^"])*"|[^]/g;
  const open: string[] = [];
  let shown = '';
  for (const [piece] of text.matchAll(pieces)) {
    if (piece === "'" || piece === '"' || (')]}'.includes(piece) && open.pop() !== piece)) return undefined;
    if (open.length > 0) shown += HIDDEN.repeat(piece.length);
    else shown += piece.length > 1 ? piece.charAt(0) + HIDDEN.repeat(piece.length - 2) + piece.charAt(0) : piece;
    const closer = CLOSERS[piece];
    if (closer) open.push(closer);
  }
  return open.length === 0 ? shown : undefined;
}

class Splitter {
  isSound = true;

  constructor(
    private readonly text: string,
    private readonly withEscapes: boolean,
  ) {}

  part(from: number, to: number): Part {
    const padded = this.text.slice(from, to);
    const source = padded.trim();
    const start = to - padded.trimStart().length;
    const end = start + source.length;
    const made = (kind: Part['kind'], word = '', parts: Part[] = []): Part => ({
      kind,
      start,
      end,
      source,
      word,
      parts,
    });
    const shown = outline(source, this.withEscapes) ?? '?';
    if (source === '') return made('gap');
    if (LONE_OPERATOR.test(source)) return made('text', source);
    for (const [kind, pattern] of OPERATORS) {
      const [sign] = shown.match(pattern) ?? [];
      if (sign !== undefined) return made(kind, sign, this.between(start, shown, pattern));
    }
    if (/^\(~*\)$/.test(shown)) return { ...this.part(start + 1, end - 1), start, end };
    if (/^\{~*\}$/.test(shown)) return made('sql', '', [this.part(start + 1, end - 1)]);
    if (/^'~*'$/.test(shown)) return made('text', source.slice(1, -1).replaceAll("''", "'"));
    if (NUMBER.test(source)) return made('number', source);
    const [call, name = '', brackets = ''] = /^@([A-Za-z_]\w*)\s*(\(~*\))?$/.exec(shown) ?? [];
    if (call) return made('call', name.toUpperCase(), this.argumentsIn(end - brackets.length + 1, end - 1));
    if (/['(){},=!?]|[^\s/]\s+[^\s/[]/.test(shown)) this.isSound = false;
    return made('path');
  }

  private argumentsIn(from: number, to: number): Part[] {
    const list = this.text.slice(from, Math.max(from, to));
    return list.trim() === '' ? [] : this.between(from, outline(list, this.withEscapes) ?? '', /,/g);
  }

  private between(start: number, shown: string, separator: RegExp): Part[] {
    let from = start;
    const parts = [...shown.matchAll(separator)].map(({ 0: sign, index }) => {
      const part = this.part(from, start + index);
      from = start + index + sign.length;
      return part;
    });
    return [...parts, this.part(from, start + shown.length)];
  }
}

/** Taking apart recurses, so a text with more brackets than this stays text. */
const MOST_BRACKETS = 500;

/** An expression as a tree, or `undefined` while its text is too unfinished for that. */
export function takeApart(text: string, withEscapes = false): Part | undefined {
  if (text.split(/[({]/).length > MOST_BRACKETS) return undefined;
  const splitter = new Splitter(text, withEscapes);
  const whole = splitter.part(0, text.length);
  return splitter.isSound ? whole : undefined;
}

/** A part, with the one that holds it. */
export interface Place {
  part: Part;
  parent?: Part;
}

/** The innermost part that takes in a stretch of the text. */
export function placeAround(whole: Part, from: number, to: number, parent?: Part): Place {
  const inner = whole.parts.find(({ start, end }) => start <= from && to <= end);
  return inner ? placeAround(inner, from, to, whole) : { part: whole, parent };
}

/** A stretch of a text that cannot be taken apart, as if it were one value. */
export function placeOfText(text: string, start: number, end: number): Place {
  return {
    part: { kind: start < end ? 'path' : 'gap', start, end, source: text.slice(start, end), word: '', parts: [] },
  };
}
