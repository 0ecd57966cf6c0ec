import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** One named value of a field. */
export interface Component {
  name: string;
  /** Its own piece of the notation, such as `15d`. */
  notation: string;
  kind: 'date' | 'monthDay' | 'decimal' | 'digits' | 'code' | 'text';
  /** The most characters on a line. */
  width: number;
  /** The most lines. */
  lines: number;
  /** An `N` somewhere before it makes it negative. */
  signed: boolean;
}

/** A piece of one line of a field. The `index` is that of a component. */
export type Part =
  { kind: 'literal'; text: string } | { kind: 'value' | 'sign'; index: number } | { kind: 'optional'; parts: Part[] };

/** A field format, taken apart. */
export interface Notation {
  lines: Part[][];
  components: Component[];
}

// The standard spells these as several pieces, but people use each as one value.
const COMPOUNDS = /4!a2!a2!c\[3!c\]|1!a3!c|1!x4!n|2!n\[2!n\]/;
const TOKEN = new RegExp(String.raw`\[N\]|${COMPOUNDS.source}|(?:\d+\*)?\d+!?[nachdexyz]|[^]`, 'g');
const ATOM = /^(?:(\d+)\*)?(\d+)!?([a-z])/;

function kindOf(notation: string, letter: string, name: string): Component['kind'] {
  if (name.endsWith('Date')) return notation === '4!n' ? 'monthDay' : 'date';
  if (letter === 'd') return 'decimal';
  if (letter === 'n') return 'digits';
  return 'xyz'.includes(letter) ? 'text' : 'code';
}

/** Parses SWIFT's notation, such as `6!n3!a15d`, where `$` or a line end starts a line. Values take `names` in turn. */
export function parseNotation(text: string, names: readonly string[]): Notation {
  let parts: Part[] = [];
  const lines = [parts];
  const outer: Part[][] = [];
  const components: Component[] = [];
  let sign: { kind: 'sign'; index: number } | undefined;
  const refuse = (): Error =>
    errors.error('SWIFT_BAD_NOTATION', `Expected a field format such as "6!n3!a15d", found ${quote(text)}.`);

  for (const token of text.match(TOKEN) ?? []) {
    const [, lineCount = '1', width = '', letter] = ATOM.exec(token) ?? [];
    if (letter === 'e') parts.push({ kind: 'literal', text: ' ' });
    else if (letter) {
      if (Number(width) < (letter === 'd' ? 2 : 1) || Number(lineCount) < 1) throw refuse();
      const name = names[components.length] ?? `Component${components.length + 1}`;
      const signed = sign !== undefined && 'dn'.includes(letter);
      if (sign && signed) [sign.index, sign] = [components.length, undefined];
      parts.push({ kind: 'value', index: components.length });
      const kind = kindOf(token, letter, name);
      components.push({ name, notation: token, kind, width: Number(width), lines: Number(lineCount), signed });
    } else if (token === '[N]') parts.push((sign = { kind: 'sign', index: 0 }));
    else if (token === '[') {
      const inner: Part[] = [];
      parts.push({ kind: 'optional', parts: inner });
      outer.push(parts);
      parts = inner;
    } else if (token === ']') {
      const enclosing = outer.pop();
      if (!enclosing) throw refuse();
      parts = enclosing;
    } else if (/[$\n]/.test(token) && outer.length === 0) lines.push((parts = []));
    else if (/[A-Z/:,]/.test(token)) parts.push({ kind: 'literal', text: token });
    else throw refuse();
  }
  if (outer.length > 0 || sign) throw refuse();
  return { lines, components };
}
