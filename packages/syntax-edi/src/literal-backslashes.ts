import { attributeOf, type RunContext, type TreeNode } from '@transloom/stream-core';
import { detached } from '@transloom/stream-core/internal';
import { HL7_FORMATTING } from './escapes.js';

/**
 * In the values of a segment, a backslash that is text although it might be taken for part of an HL7 formatting escape.
 * Decoded text never holds half a surrogate pair.
 */
export const LITERAL_BACKSLASH = '\uDBFF';

/** The attribute of an HL7 segment that says which of its backslashes are text: `NTE03:1,2` means that field's first two. */
export const LITERAL_BACKSLASHES = 'literalBackslashes';

const LITERAL = new RegExp(LITERAL_BACKSLASH, 'gu');
const ANY_BACKSLASH = new RegExp(String.raw`[\\${LITERAL_BACKSLASH}]`, 'gu');
const FORMATTED = new RegExp(String.raw`\\(?:${HL7_FORMATTING})\\`, 'g');
const REMEMBERED_CHARACTERS = 1024 * 1024;
const REMEMBERED_ESCAPES = 1000;

const unmarked = (value: string): string => value.replace(LITERAL, '\\');
const escapesIn = (text: string): string[] => (text.includes('\\') && text.match(FORMATTED)) || [];

/** Whether an HL7 writer would find a formatting escape in a text. */
export const looksFormatted = (text: string): boolean => text.includes('\\') && text.search(FORMATTED) >= 0;

/** Escapes, such as `\H\`. Once there are too many to keep, it may hold any. */
class Escapes {
  private readonly known = new Set<string>();

  add(escapes: readonly string[]): void {
    for (const escape of escapes) if (this.known.size < REMEMBERED_ESCAPES) this.known.add(detached(escape));
  }

  mayHold(escape: string): boolean {
    return this.known.size === REMEMBERED_ESCAPES || this.known.has(escape);
  }
}

/** A mapping passes on values and no attributes, so the reader of a run leaves here what its writer needs to know. */
export class LiteralsRead {
  /** A run's stages share its limits, even where one of them has a context of its own. */
  private static readonly byRun = new WeakMap<object, LiteralsRead>();
  /** What was text for any reader that is a stream of its own, whose writer belongs to another run. */
  private static readonly piped = new Escapes();
  private readonly live = new Escapes();
  private literal = LiteralsRead.piped;
  private readonly values = new Map<string, string>();
  private size = 0;
  /** The input is XML or JSON that says of some backslashes that they are text. A mapping cannot tell which. */
  hasUnknown = false;

  static of({ limits }: Pick<RunContext, 'limits'>): LiteralsRead {
    const known = LiteralsRead.byRun.get(limits) ?? new LiteralsRead();
    LiteralsRead.byRun.set(limits, known);
    return known;
  }

  /** Says that the run has both its reader and the stages after it. */
  keepApart(): this {
    this.literal = new Escapes();
    return this;
  }

  note(marked: string, plain: string): void {
    const live = escapesIn(marked);
    this.live.add(live);
    if (marked === plain) return;
    this.literal.add(escapesIn(marked.replace(FORMATTED, '').replace(LITERAL, '\\')));
    if (live.length > 0 || this.values.has(plain) || (this.size += plain.length) > REMEMBERED_CHARACTERS) return;
    this.values.set(detached(plain), detached(marked));
  }

  /** The marked form of a mapping's value, where it can only be a copy of one that was read. */
  markedCopy(text: string): string | undefined {
    return escapesIn(text).some((escape) => this.live.mayHold(escape)) ? undefined : this.values.get(text);
  }

  /** The first escape of a value that the input had as text. */
  doubtfulIn(text: string): string | undefined {
    return escapesIn(text).find((escape) => this.hasUnknown || this.literal.mayHold(escape));
  }
}

/** Gives a segment plain backslashes, as every other format wants them, and the attribute that says which are text. */
export function withPlainBackslashes(segment: TreeNode, read?: LiteralsRead): TreeNode {
  const fields = new Map<string, { count: number; literal: number[] }>();
  const visit = (node: TreeNode): void => {
    const { name, text = '', children } = node;
    children?.forEach(visit);
    if (!text.includes('\\') && !text.includes(LITERAL_BACKSLASH)) return;
    const field = fields.get(name) ?? { count: 0, literal: [] };
    fields.set(name, field);
    for (const [backslash] of text.matchAll(ANY_BACKSLASH)) {
      field.count++;
      if (backslash !== '\\') field.literal.push(field.count);
    }
    node.text = unmarked(text);
    read?.note(text, node.text);
  };
  visit(segment);
  const places = [...fields].flatMap(([name, { literal }]) => (literal.length > 0 ? `${name}:${literal.join()}` : []));
  if (places.length > 0) segment.attributes = [{ name: LITERAL_BACKSLASHES, value: places.join(' ') }];
  return segment;
}

/** Marks again the backslashes that a segment's attribute names, if it has one. Give it each of its values in turn. */
export function backslashMarker(segment: TreeNode): ((name: string, text: string) => string) | undefined {
  const places = attributeOf(segment, LITERAL_BACKSLASHES);
  if (!places) return undefined;
  const fields = new Map(
    places.split(' ').map((place) => {
      const [name, numbers = ''] = place.split(':');
      return [name, { count: 0, literal: new Set(numbers.split(',').map(Number)) }];
    }),
  );
  return (name, text) => {
    const field = fields.get(name);
    return field ? text.replaceAll('\\', () => (field.literal.has(++field.count) ? LITERAL_BACKSLASH : '\\')) : text;
  };
}
