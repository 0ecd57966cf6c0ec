import type { EdiLoop, EdiNode, EdiSegment } from '@transloom/dictionary-model';
import { compact } from '../importers/shared.js';

const TOKEN = /(\w+)(?:=([\w/]+))?([!?]?)(\(?)|\)/g;

/** Marks what a loop's place and first segment imply. */
function completeLoop(loop: EdiLoop, siblings: readonly EdiNode[]): void {
  const [trigger] = loop.children ?? [];
  const before = siblings.at(-2);
  if (trigger?.kind !== 'segment') return;
  if (trigger.id === 'HL') Object.assign(loop, { hierarchical: true }, !trigger.qualifiers && { recursive: true });
  if (before?.id === 'LS' && before.kind === 'segment' && before.qualifiers) loop.bounded = true;
  // Loops that differ only in their qualifier may come in any order.
  if (before?.kind === 'loop' && before.children?.[0]?.id === trigger.id) {
    loop.sequence = before.sequence ??= siblings.length;
  }
}

/**
 * Reads the short form that the starter layouts are written in, such as `BEG! CUR? REF N1(N1=ST/BT N3 N4?)`.
 * A tag may repeat, unless `!` (exactly once) or `?` (at most once) follows it. `ID(...)` is a loop, which its first
 * segment opens. `=A/B` is a qualifier: on element 3 of HL, and on element 1 of any other segment.
 */
export function parseLayout(text: string, titles: ReadonlyMap<string, string>): EdiNode[] {
  const top: EdiNode[] = [];
  const open: EdiLoop[] = [];
  for (const { 1: id, 2: values, 3: mark, 4: opensLoop } of text.matchAll(TOKEN)) {
    if (id === undefined) {
      const loop = open.pop();
      if (loop) completeLoop(loop, open.at(-1)?.children ?? top);
      continue;
    }
    const siblings = open.at(-1)?.children ?? top;
    const isRequired = mark === '!' || siblings.length === 0;
    const usage = isRequired ? 'required' : undefined;
    const max = isRequired || mark === '?' ? undefined : 'unbounded';
    if (opensLoop) {
      const loop = compact<EdiLoop>({ kind: 'loop', id, name: titles.get(id), usage, max, children: [] });
      siblings.push(loop);
      open.push(loop);
      continue;
    }
    const qualifiers = values === undefined ? undefined : [{ element: id === 'HL' ? 3 : 1, values: values.split('/') }];
    const segment = compact<EdiSegment>({ kind: 'segment', id, name: titles.get(id), usage, max, qualifiers });
    const loop = open.at(-1);
    if (loop && siblings.length === 0) {
      const title = titles.get(`${id}=${qualifiers?.[0]?.values[0] ?? ''}`) ?? segment.name;
      if (title !== undefined) loop.name ??= title;
    }
    siblings.push(segment);
  }
  return top;
}
