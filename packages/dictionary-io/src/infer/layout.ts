import type { EdiLoop, EdiNode, EdiSegment } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import type { SampleNode } from './loops.js';

/** One place in the layout, with the content of every loop that stood there. */
interface Slot {
  id: string;
  isLoop: boolean;
  repeats: boolean;
  contents: SampleNode[][];
}

const MOST_SLOTS = 500;

/** The places that let every list be read from left to right. A tag that comes back later gets a second place. */
function slotsOf(lists: readonly SampleNode[][], known: readonly EdiNode[]): Slot[] {
  const slots = known.map(({ id, kind }): Slot => ({ id, isLoop: kind === 'loop', repeats: false, contents: [] }));
  const used = new Set<Slot | undefined>();
  for (const list of lists) {
    let at = -1;
    for (const { id, children } of list) {
      const fits = (slot: Slot): boolean => slot.id === id && slot.isLoop === (children !== undefined);
      let found = slots.findIndex((slot, index) => index >= at && fits(slot));
      if (found < 0 && slots.length >= MOST_SLOTS) found = slots.findIndex(fits);
      if (found < 0) slots.splice((found = at + 1), 0, { id, isLoop: !!children, repeats: false, contents: [] });
      const slot = slots[found];
      if (slot && found === at) slot.repeats = true;
      if (children) slot?.contents.push(children);
      used.add(slot);
      at = found;
    }
  }
  return slots.filter((slot) => used.has(slot));
}

/** Lifts the levels that nest in a level of their own name up beside it, where a recursive layout has them. */
function liftLevels({ id, children }: SampleNode): SampleNode[] {
  if (id !== 'HL' || !children) return [{ id, children }];
  const isLevel = (child: SampleNode): boolean => child.id === id && child.children !== undefined;
  return [
    { id, children: children.filter((child) => !isLevel(child)) },
    ...children.filter(isLevel).flatMap(liftLevels),
  ];
}

/**
 * The layout that holds these lists. `known` is the same place in a starter layout, whose order, words, qualifiers and counts
 * carry over. Nothing becomes required just because every sample has it.
 */
export function layoutOf(lists: readonly SampleNode[][], known: readonly EdiNode[] = []): EdiNode[] {
  return slotsOf(
    lists.map((list) => list.flatMap(liftLevels)),
    known,
  ).map(({ id, isLoop, repeats, contents }, index) => {
    const like = known.find((node) => node.id === id && (node.kind === 'loop') === isLoop);
    if (like?.kind === 'segment' || !isLoop) {
      const usage = index === 0 || id === 'SE' || id === 'UNT' ? 'required' : like?.usage;
      return compact({
        ...(like as EdiSegment),
        kind: 'segment',
        id,
        ref: id,
        usage,
        max: repeats ? 'unbounded' : like?.max,
      });
    }
    const levels = id === 'HL' && { hierarchical: true, recursive: true };
    const max = like && !repeats ? like.max : 'unbounded';
    return compact<EdiLoop>({
      ...levels,
      ...like,
      kind: 'loop',
      id,
      max,
      children: layoutOf(contents, like?.children),
    });
  });
}
