import type { EdiHeader, EdiNode, EdiSegment } from '@transloom/dictionary-model';
import { lazily } from '@transloom/dictionary-model/internal';
import { compact, remembered } from '@transloom/stream-core/internal';
import { wordsOf } from '../words.js';
import { Definitions } from './definitions.js';
import { badEntry, type CatalogueFile, Entries, type Entry, headAndBody, within } from './entries.js';
import { type Item, parseItems } from './items.js';
import { nodesOf, numberGroups, segmentOf } from './layout.js';

/** A layout whose first line has been read. */
export interface Layout {
  id: string;
  key: string;
  title: string;
  /** The versions that `standard` has it for. */
  versions: string[];
  /** Other names that pick it, such as `837P`. */
  labels: string[];
  /** Its own tags for choices. */
  tags: string[];
  /** The values of BHT02 that it is for. */
  purposes?: string[];
  /** The version that `builtin` has it for: empty for any, and left out if `builtin` does not have it. */
  builtin?: string;
  body: string;
}

function layoutOf({ id, text }: Entry): Layout {
  const [head, body] = headAndBody(text);
  const [, key, title, rest = ''] = /^\s*([a-z]\w*)\s*(?:"([^"]*)")?(.*)$/.exec(head) ?? [];
  if (key === undefined) throw badEntry(`${id}: Expected a key in camelCase after the type.`);
  const options = new Map<string, string[]>();
  for (const word of rest.match(/\S+/g) ?? []) {
    const [name = '', list] = word.split('=');
    if (!['for', 'as', 'with', 'purposes', 'builtin'].includes(name))
      throw badEntry(`${id}: There is no option '${name}'.`);
    options.set(name, list?.split(',') ?? ['']);
  }
  const [versions = [], labels = [], tags = []] = ['for', 'as', 'with'].map((name) => options.get(name));
  return {
    id,
    key,
    title: title ?? wordsOf(key),
    versions,
    labels,
    tags,
    purposes: options.get('purposes'),
    builtin: options.get('builtin')?.[0],
    body,
  };
}

/** The items of `standard` or of `builtin`, which leave out those that are marked as only the other's. */
export function without(mark: '+' | '-', items: readonly Item[]): Item[] {
  const kept = items.filter(({ builtin }) => builtin !== mark);
  return kept.map((item) => (item.children ? { ...item, children: without(mark, item.children) } : item));
}

/** The catalogue of one standard. It has an older and a newer edition of each definition. */
export class Catalogue {
  readonly entries: Entries;
  private readonly definitions = new Map<string, Definitions>();

  constructor(
    readonly standard: 'x12' | 'edifact',
    readonly editions: readonly [older: string, newer: string],
    files: readonly CatalogueFile[],
    /** The versions whose definitions differ a little from their edition's. They are tags there too. */
    private readonly variants: readonly string[] = [],
  ) {
    this.entries = new Entries(files);
  }

  layouts(): Layout[] {
    return [...this.entries.of('layouts').values()].flat().map(layoutOf);
  }

  definitionsOf(edition: string, version = ''): Definitions {
    const variant = this.variants.includes(version) ? version : edition;
    return remembered(this.definitions, variant, () => new Definitions(this.entries, [edition, variant]));
  }

  /** A layout's items in one version of `standard`, with those that only `builtin` has still among them. */
  items(layout: Layout, version: string): Item[] {
    const guide = /X\d{3}/.exec(version) ?? [];
    const tags = new Set(['standard', this.editionOf(version), layout.id, version, ...layout.tags, ...guide]);
    return parseItems(this.entries.expand(layout.body, tags));
  }

  nodes(layout: Layout, version: string): EdiNode[] {
    return within(`${layout.id} ${version}`, () => {
      const items = this.items(layout, version);
      if (this.standard === 'edifact') numberGroups(items, '+');
      const [first, ...rest] = items;
      const definitions = this.definitionsOf(this.editionOf(version), version);
      return nodesOf(first ? [{ ...first, usage: 'required' }, ...rest] : [], definitions);
    });
  }

  /** An envelope's entry is the first version that it holds for (or `any`), its edition, and its segments. */
  headers(): EdiHeader[] {
    return [...this.entries.of('envelopes').values()].flat().map((entry) => {
      const header = compact({ standard: this.standard, version: entry.id === 'any' ? undefined : entry.id });
      return lazily(header, 'segments', () => within(`Envelope ${entry.id}`, () => this.envelope(entry)));
    });
  }

  private envelope({ id, text }: Entry): EdiSegment[] {
    const [, edition = '', body = ''] = /^\s*(\S+)(.*)$/s.exec(text) ?? [];
    if (!this.editions.includes(edition)) throw badEntry(`Expected an edition, found '${edition}'.`);
    const items = parseItems(this.entries.expand(body, new Set([edition, id])));
    return items.map((item) => ({ ...segmentOf(item, this.definitionsOf(edition)) }));
  }

  private editionOf(version: string): string {
    const [older, newer] = this.editions;
    const isOlder = this.standard === 'x12' ? version < `00${newer}` : /^D9/.test(version);
    return isOlder ? older : newer;
  }
}
