import type { Code, CodeList, EdiDefinitions, EdiElement, EdiSegment } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { unlessEmpty } from '../importers/shared.js';
import { codesOf } from './code-lists.js';
import { repeatedIn, rowsOf } from './element-rows.js';
import { entriesOf, type Entry } from './entries.js';
import type { TextFile } from './unpack.js';

type Entries = Map<string, Entry>;
type Definition = Omit<EdiElement, 'position'> & { key: string };

/** The elements that name another code list, or its agency, for the code before them. */
const LIST_NAMERS = ['1131', '3055'];
const NAMERS_REACH = 8;

/** The segments, composites, elements and codes of a directory, each defined when a message first needs it. */
export class Definitions {
  /** Batch and interactive segments stand in files of their own, and may share a tag. The largest file comes first. */
  private readonly segmentFiles: Entries[] = [];
  private readonly composites: Entries = new Map();
  private readonly descriptions = new Map<string, string | undefined>();
  private readonly printedCodes = new Map<string, Code[]>();
  private readonly partialLists = new Set(LIST_NAMERS);

  private readonly segments = new Map<Entry, EdiSegment & { key: string }>();
  private readonly elements = new Map<string, Definition>();
  private readonly codeLists = new Map<string, CodeList>();

  constructor(
    files: readonly TextFile[],
    private readonly warn: (reason: string) => void,
  ) {
    const lists = files.filter(({ text }) => /(Function|Desc\w*) ?:/.test(text)).map(({ text }) => entriesOf(text));
    // The introductions quote a few entries as examples, which must not win over the real ones.
    for (const entries of lists.sort((a, b) => b.length - a.length)) this.add(entries);
  }

  /** The definitions of the segments of one message, by tag. Those that the directory lacks are not among them. */
  keysFor(tags: readonly string[]): Map<string, string> {
    const shareOf = (file: Entries): number => tags.filter((tag) => file.has(tag)).length;
    const files = this.segmentFiles.toSorted((a, b) => shareOf(b) - shareOf(a));
    const keys = new Map<string, string>();
    for (const tag of tags) {
      const entry = files.find((file) => file.has(tag))?.get(tag);
      if (entry) keys.set(tag, (this.segments.get(entry) ?? this.defineSegment(entry)).key);
    }
    return keys;
  }

  result(): Required<Omit<EdiDefinitions, 'loops'>> {
    const { segments, elements, codeLists } = this;
    return { segments: [...segments.values()], elements: [...elements.values()], codeLists: [...codeLists.values()] };
  }

  private add(entries: readonly Entry[]): void {
    const segments: Entries = new Map();
    for (const entry of entries) {
      const { id } = entry;
      if (id.length === 3) {
        if (!segments.has(id) && rowsOf(entry).elements.length > 0) segments.set(id, entry);
      } else if (/^\D/.test(id)) {
        if (!this.composites.has(id)) this.composites.set(id, entry);
      } else {
        this.descriptions.set(id, this.descriptions.get(id) ?? entry.description);
        const { codes, isPartial } = codesOf(entry);
        if (isPartial) this.partialLists.add(id);
        if (codes.length > 0 && !this.printedCodes.has(id)) this.printedCodes.set(id, codes);
      }
    }
    if (segments.size > 0) this.segmentFiles.push(segments);
  }

  private partsOf(entry: Entry): Pick<EdiSegment, 'open' | 'rules'> & { elements: EdiElement[] } {
    const { elements, rules, unread } = rowsOf(entry);
    if (unread !== undefined)
      this.warn(`The row "${unread}" is not understood, so ${entry.id} is checked only up to it.`);
    const repeated = repeatedIn(entry);
    const isOpen = unread !== undefined || elements.some(({ id = '' }) => repeated.includes(id));
    return { elements, rules: unlessEmpty(rules), open: isOpen || undefined };
  }

  private defineSegment(entry: Entry): EdiSegment & { key: string } {
    const { id, name, description } = entry;
    const namesakes = [...this.segments.keys()].filter((other) => other.id === id).length;
    const key = namesakes === 0 ? id : `${id}.${namesakes + 1}`;
    const parts = this.partsOf(entry);
    const elements = parts.elements.map((row) => (row.components ? this.composite(row) : this.simple(row, [])));
    const segment = compact({ kind: 'segment' as const, key, id, name, description, ...parts, elements });
    this.segments.set(entry, segment);
    return segment;
  }

  private composite({ position, usage, max, components: listed = [], ...row }: EdiElement): EdiElement {
    const key = row.id ?? '';
    if (!this.elements.has(key)) {
      const entry = this.composites.get(key);
      const { elements = [], ...parts } = entry ? this.partsOf(entry) : {};
      const rows = elements.length > listed.length ? elements : listed;
      if (rows.length === 0) this.warn(`The composite ${key} is not defined, so its components are not checked.`);
      const components = rows.map((component, at) => this.simple(component, rows.slice(at + 1, at + NAMERS_REACH)));
      const open = rows.length === 0 ? { open: true } : {};
      this.elements.set(key, compact({ key, ...row, description: entry?.description, ...parts, ...open, components }));
    }
    return compact({ position, ref: key, usage, max });
  }

  /** A list is binding unless the data can name another one beside the code, or the directory points to others. */
  private simple({ id = '', ...row }: EdiElement, following: readonly EdiElement[]): EdiElement {
    const codes = this.printedCodes.get(id);
    const isOpen = this.partialLists.has(id) || following.some((next) => LIST_NAMERS.includes(next.id ?? ''));
    const key = codes && isOpen ? `${id}.open` : id;
    if (!this.elements.has(key)) {
      const list = codes && (isOpen ? { meanings: codes } : { codeList: id });
      if (codes && !isOpen) this.codeLists.set(id, { key: id, codes });
      this.elements.set(key, compact({ key, id, description: this.descriptions.get(id), ...list }));
    }
    return compact({ ...row, ref: key, type: codes && row.type === 'AN' ? 'ID' : row.type });
  }
}
