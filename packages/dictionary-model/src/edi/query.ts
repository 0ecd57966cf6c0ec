import { childOf, type TreeNode } from '@transloom/stream-core';
import type { TransactionQuery } from './select.js';

/** An element's or component's text. A plain element stands for its first component. */
function valueOf(segment: TreeNode | undefined, name: string, component = 1): string {
  const element = segment && childOf(segment, name);
  if (!element?.children) return (component === 1 ? element?.text : undefined) ?? '';
  return childOf(element, `${name}_0${component}`)?.text ?? '';
}

/** The layout that the node of an ST, UNH or MSH asks for. `group` is the GS around an ST. */
export function transactionQueryOf(opening: TreeNode, group?: TreeNode): TransactionQuery {
  if (opening.name === 'ST') {
    // The reader takes ST03 for the version only where it is one.
    const guide = valueOf(opening, 'ST03').trim();
    const version = /^00\d{4}/.test(guide) ? guide : valueOf(group, 'GS08').trim();
    return { standard: 'x12', type: valueOf(opening, 'ST01'), version };
  }
  if (opening.name === 'UNH') {
    const version = valueOf(opening, 'UNH02', 2) + valueOf(opening, 'UNH02', 3);
    return { standard: 'edifact', type: valueOf(opening, 'UNH02'), version };
  }
  const [code, event, structure] = [1, 2, 3].map((component) => valueOf(opening, 'MSH09', component));
  const type = structure || [code, event].filter(Boolean).join('_');
  return { standard: 'hl7', type, version: valueOf(opening, 'MSH12') };
}
