import type { EdiLoop, EdiNode, EdiSegment } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { type Catalogue, type Layout, without } from '../notation/catalogue.js';
import { type Item, parseItems, repeats } from '../notation/items.js';
import { completeLoop, numberGroups, qualifiersOf } from '../notation/layout.js';
import { withLetteredLoops } from './lettered-loops.js';

type Titles = ReadonlyMap<string, string>;

/** Stands for the id of a group that only the newer edition has. Its first segment names it. */
const LATER_GROUP = 'LATER';

/** Neighbouring uses of one segment become one that repeats, unless one of them has a `~` mark. */
function merged(items: readonly Item[]): Item[] {
  const result: Item[] = [];
  for (const item of items) {
    const before = result.at(-1);
    if (before?.id !== item.id || before.children || item.children) result.push({ ...item });
    else Object.assign(before, { max: 'unbounded', builtin: item.builtin ?? before.builtin });
  }
  return result;
}

function occurrenceOf(item: Item, isFirst: boolean): Pick<EdiSegment, 'usage' | 'max'> {
  const implied = repeats(item) ? '*' : item.usage === 'required' ? '!' : '?';
  const mark = item.builtin === undefined || item.builtin === '+' ? implied : item.builtin;
  if (isFirst || mark === '!') return { usage: 'required' };
  return mark === '*' ? { max: 'unbounded' } : {};
}

function outline(items: readonly Item[], titles: Titles, inLoop: boolean): EdiNode[] {
  const nodes: EdiNode[] = [];
  for (const item of merged(items)) {
    const isFirst = nodes.length === 0;
    const occurrence = occurrenceOf(item, isFirst);
    if (item.children) {
      const children = outline(item.children, titles, true);
      const trigger = children[0] as EdiSegment;
      const id = item.id === LATER_GROUP ? trigger.id : item.id;
      const role = trigger.qualifiers?.[0]?.values[0] ?? '';
      const name = titles.get(id) ?? titles.get(`${trigger.id}=${role}`) ?? trigger.name;
      nodes.push(compact<EdiLoop>({ kind: 'loop', id, name, ...occurrence, children }));
      completeLoop(nodes);
    } else {
      const { id, values } = item;
      const qualifiers = (isFirst && inLoop) || id === 'LS' ? qualifiersOf({ id, values }) : undefined;
      nodes.push(compact<EdiSegment>({ kind: 'segment', id, name: titles.get(id), ...occurrence, qualifiers }));
    }
  }
  return nodes;
}

/** The items of the guide whose version is the layout's tag, if there is one. */
function guideOf(catalogue: Catalogue, { id, tags: [version] }: Layout): Item[] {
  if (version === undefined) return [];
  const guide = catalogue.layouts().find((layout) => layout.id === id && layout.versions.includes(version));
  return guide ? without('+', catalogue.items(guide, version)) : [];
}

/** A layout as `builtin` has it: the loops and segments of both editions, with no elements and no exact counts. */
export function outlineOf(catalogue: Catalogue, layout: Layout, titles: Titles): EdiNode[] {
  const { entries, editions } = catalogue;
  const tags = new Set(['builtin', ...editions, layout.id, ...layout.tags]);
  const nameLater = (text: string, named: string[]): string =>
    named.includes(editions[1]) ? text.replace(/\bSG\b/g, LATER_GROUP) : text;
  const items = without('-', parseItems(entries.expand(layout.body, tags, nameLater)));
  numberGroups(items);
  return outline(withLetteredLoops(items, guideOf(catalogue, layout)), titles, false);
}
