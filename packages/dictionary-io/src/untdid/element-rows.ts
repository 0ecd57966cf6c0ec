import type { EdiElement, EdiType, SyntaxRule } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { type Entry, isBlank, joined, sentenceCase } from './entries.js';

/** What the entry of a segment or composite lists. */
export interface Rows {
  elements: EdiElement[];
  rules: SyntaxRule[];
  /** A row that was not understood, so that the positions after it are unknown. */
  unread?: string;
}

//             020 *  C082 PARTY IDENTIFICATION DETAILS      C    1
const ROW = /^ ?(\d{3})?[ +*#|X-]{0,12}?(?<![^ +*#|-])([CES\d]\d{3}) +([A-Za-z].*)/;
const FACTS = / ([MC])(?: (\d+))?(?: (an|a|n) ?(\.\.)? ?(\d+))?$/;
const NOTE = /^[ +*#|X-]*(Dependency )?notes? ?:/i;
const TYPES: Partial<Record<string, EdiType>> = { an: 'AN', a: 'A', n: 'R' };
/** The dependency notes D1 to D7 of ISO 9735. */
const RULES = ['single', 'paired', 'required', 'exclusion', 'conditional', 'listConditional', 'firstOnly'] as const;
const WRAPPED_LINES = 3;

const isInCapitals = (row: string): boolean => /^[^a-z]{4}/.test(row);
const isQuieter = (row: string, composite: string): boolean => isInCapitals(composite) && !isInCapitals(row);

function elementOf(id: string, text: string): EdiElement | undefined {
  const facts = FACTS.exec(text);
  if (!facts) return undefined;
  const [, status, max = '1', type = '', upTo, length] = facts;
  if (length === undefined && /^\d/.test(id)) return undefined;
  return compact<EdiElement>({
    position: 0,
    id,
    name: sentenceCase(text.slice(0, facts.index)),
    usage: status === 'M' ? 'required' : undefined,
    max: Number(max) > 1 ? Number(max) : undefined,
    type: TYPES[type],
    minLength: length !== undefined && upTo === undefined ? Number(length) : undefined,
    maxLength: length === undefined ? undefined : Number(length),
  });
}

function rulesOf(notes: string, positions: ReadonlyMap<string, number>): SyntaxRule[] {
  return [...notes.matchAll(/\bD([1-7]) ?\(([\d, ]+)\)/g)].flatMap(([, number, list = '']) => {
    const kind = RULES[Number(number) - 1];
    const found = list.split(',').map((place) => positions.get(place.trim()) ?? 0);
    return kind && !found.includes(0) ? [{ kind, positions: found }] : [];
  });
}

/**
 * Reads the rows of an entry. In a segment, a composite's components follow it. They have no position number, and in
 * the oldest directories, where nothing has one, their names stand further in, or in small letters.
 */
export function rowsOf({ id: owner, lines }: Entry): Rows {
  const elements: EdiElement[] = [];
  const positions = new Map<string, number>();
  const noteAt = lines.findIndex((line) => NOTE.test(line));
  let composite: { components: EdiElement[]; column: number; text: string } | undefined;
  for (const [at, line] of lines.entries()) {
    const [, place, id, rest = ''] = ROW.exec(line) ?? [];
    if (id === undefined) continue;
    const wrapped = [rest];
    let element = elementOf(id, joined(wrapped));
    for (const next of element ? [] : lines.slice(at + 1, at + WRAPPED_LINES)) {
      if (element || isBlank(next) || ROW.test(next)) break;
      element = elementOf(id, joined([...wrapped, next]));
      wrapped.push(next);
    }
    // A line of a note may start with an element's number.
    if (!element && noteAt >= 0 && at > noteAt && place === undefined) continue;
    if (!element) return { elements, rules: [], unread: line.trim() };
    const column = line.length - rest.length;
    const looksInner =
      positions.size > 0 || (composite && (column > composite.column || isQuieter(rest, composite.text)));
    const isInner = place === undefined && /^\d/.test(id) && looksInner;
    const siblings = composite && isInner ? composite.components : elements;
    element.position = siblings.push(element);
    if (siblings !== elements) continue;
    if (place !== undefined) positions.set(place, element.position);
    composite =
      /^\d/.test(id) || owner.length > 3 ? undefined : { components: (element.components = []), column, text: rest };
  }
  return { elements, rules: rulesOf(noteAt < 0 ? '' : joined(lines.slice(noteAt)), positions) };
}

/** The composites and components that a note lets stand many times in a row, although one row lists them. */
export function repeatedIn({ lines }: Entry): string[] {
  return [...joined(lines).matchAll(/(?:composite|component) ([CE\d]\d{3})\b[^.]{0,80} occurs/g)].map(
    ([, id = '']) => id,
  );
}
