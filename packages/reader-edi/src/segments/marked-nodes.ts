import type { TreeNode } from '@transloom/stream-core';
import { cutText } from '@transloom/stream-core/internal';
import type { Marks } from './marks.js';
import type { Name } from './names.js';
import type { ElementFilter } from './nodes.js';

/** How many of the values that end at these marks are not empty. */
function countFilled(ends: Int32Array, first: number, last: number): number {
  let filled = 0;
  for (let index = first; index <= last; index++) {
    if ((ends[index] ?? 0) >> 1 > ((ends[index - 1] ?? 0) >> 1) + 1) filled++;
  }
  return filled;
}

function componentNodes(element: Name, { text, ends, bytes }: Marks, first: number, last: number): TreeNode[] {
  const nodes = new Array<TreeNode>(countFilled(ends, first, last));
  for (let index = first, made = 0; index <= last; index++) {
    const start = ((ends[index - 1] ?? 0) >> 1) + 1;
    const end = (ends[index] ?? 0) >> 1;
    if (end === start) continue;
    nodes[made++] = {
      name: element.part(index - first + 1).text,
      text: cutText(text, bytes, start, end),
      repeats: false,
    };
  }
  return nodes;
}

/**
 * The elements of a simple segment, straight from its text: the fast path. Arrays are made at their size, since one
 * that grows takes room for seventeen.
 */
export function markedNodes(segment: Name, marks: Marks, filter: ElementFilter | undefined): TreeNode[] {
  const { text, ends, count, bytes } = marks;
  const nodes = filter ? [] : new Array<TreeNode>(marks.elements);
  let made = 0;
  let start = ((ends[0] ?? 0) >> 1) + 1;
  for (let index = 1, position = 1; index < count; index++, position++) {
    const first = index;
    while ((ends[index] ?? 0) & 1) index++;
    const end = (ends[index] ?? 0) >> 1;
    const separators = index - first;
    if (end - start > separators && (!filter || filter.wants(position))) {
      const name = segment.part(position);
      const firstEnd = (ends[first] ?? 0) >> 1;
      nodes[made++] =
        end - firstEnd === separators
          ? { name: name.text, text: cutText(text, bytes, start, firstEnd), repeats: false }
          : { name: name.text, children: componentNodes(name, marks, first, index), repeats: false };
    }
    start = end + 1;
  }
  return nodes;
}

/** One value of a simple segment. */
export function markedValue({ text, ends, count }: Marks, element: number, component: number): string {
  let position = 1;
  let part = 1;
  for (let index = 1; index < count && position <= element; index++) {
    const mark = ends[index] ?? 0;
    if (position === element && part === component) return text.slice(((ends[index - 1] ?? 0) >> 1) + 1, mark >> 1);
    part = mark & 1 ? part + 1 : 1;
    if (part === 1) position++;
  }
  return '';
}
