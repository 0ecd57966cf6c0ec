import { remembered } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';

/** One file of the catalogue. An entry starts in the first column, and goes on in indented lines. */
export interface CatalogueFile {
  elements?: string;
  /** More meanings for elements that another file defines. */
  meanings?: string;
  composites?: string;
  segments?: string;
  /** Pieces of text that several entries share. */
  parts?: string;
  layouts?: string;
  envelopes?: string;
}

export type Section = keyof CatalogueFile;

/** An entry that has not been parsed: its first word, and the rest of its text. */
export interface Entry {
  id: string;
  text: string;
}

const COMMENT = /\/\/.*/g;
const PART = /&(\w+)(?:<([^>]*)>)?/g;
const INNERMOST_CHOICE = /\[(-?)([\w,]+):([^[\]]*)\]/g;

export function badEntry(reason: string): Error {
  return errors.error('STANDARD_BAD_ENTRY', reason);
}

/** Runs `parse`, and names the entry in its error. */
export function within<Result>(entry: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw badEntry(`${entry}: ${(error as Error).message}`);
  }
}

/** The first line of an entry's text, and its other lines. */
export function headAndBody(text: string): [head: string, body: string] {
  const end = text.indexOf('\n');
  return end < 0 ? [text, ''] : [text.slice(0, end), text.slice(end + 1)];
}

/** The entries of some files. A section is split when it is first asked for. */
export class Entries {
  private readonly sections = new Map<Section, Map<string, Entry[]>>();

  constructor(private readonly files: readonly CatalogueFile[]) {}

  /** The entries of a section under their ids, in the order of the files. */
  of(section: Section): ReadonlyMap<string, readonly Entry[]> {
    let byId = this.sections.get(section);
    if (byId) return byId;
    this.sections.set(section, (byId = new Map<string, Entry[]>()));
    const all = this.files.map((file) => file[section] ?? '').join('\n');
    for (const written of all.replace(COMMENT, '').split(/\n(?=\S)/)) {
      const id = /^\S+/.exec(written)?.[0];
      if (id !== undefined) remembered(byId, id, () => []).push({ id, text: written.slice(id.length) });
    }
    return byId;
  }

  /** The text of the one entry with this id. */
  find(section: Section, id: string): string | undefined {
    const [entry, second] = this.of(section).get(id) ?? [];
    if (second) throw badEntry(`${id} is defined twice among the ${section}.`);
    return entry?.text;
  }

  /** The text with its parts put in, and of its `[TAG: text]` choices only those that hold. */
  expand(text: string, tags: ReadonlySet<string>, edit?: (text: string, tags: string[]) => string): string {
    const choose = (_: string, not: string, list: string, inner: string): string => {
      const named = list.split(',');
      if (named.some((tag) => tags.has(tag)) === (not !== '')) return '';
      return edit && !not ? edit(inner.trim(), named) : inner.trim();
    };
    let result = this.withParts(text, []);
    for (let before = ''; before !== result;) result = (before = result).replace(INNERMOST_CHOICE, choose);
    return result;
  }

  private withParts(text: string, open: readonly string[]): string {
    return text.replace(PART, (_, name: string, list: string | undefined) => {
      const part = this.find('parts', name);
      if (part === undefined) throw badEntry(`The part ${name} is not defined.`);
      if (open.includes(name)) throw badEntry(`The part ${name} holds itself.`);
      const values = list?.split(',') ?? [];
      const filled = part.trim().replace(/\$(\d)/g, (__, place: string) => values[Number(place) - 1]?.trim() ?? '');
      return this.withParts(filled, [...open, name]);
    });
  }
}
