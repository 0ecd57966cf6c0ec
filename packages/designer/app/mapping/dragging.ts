import type { Rule } from '@transloom/mapping-core';
import { create } from 'zustand';
import type { InputNode } from '../editing/input-structure.js';
import { ruleTree } from '../editing/rules.js';
import { type Address, after, parentOf } from '../editing/tree.js';
import { dropOn } from '../output/drop.js';
import type { Session } from '../template/session.js';
import type { Row } from '../ui/rows.js';
import { addInput } from './mapper.js';

/** The input nodes that are being dragged, from top to bottom. */
export const useDraggedInputs = create<{ inputs: InputNode[] }>(() => ({ inputs: [] }));

/** The nodes of selected rows. A group that is selected along with nodes in it gives way to them. */
export function inputsOf(rows: Row<InputNode>[]): InputNode[] {
  const holders = new Set<Row<InputNode>>();
  for (const row of rows) for (let above = row.parent; above; above = above.parent) holders.add(above);
  return rows.filter((row) => !holders.has(row)).map(({ node }) => node);
}

const countIn = (root: Rule, address: Address): number =>
  ruleTree.childrenOf(ruleTree.at(root, address) ?? root)?.length ?? 0;

/**
 * Maps input nodes as if each were dropped in turn: into a group, joined in a leaf, or with `inGap` from that address
 * on. They are undone together.
 */
export async function mapSeveral(
  session: Session,
  inputs: InputNode[],
  address: Address,
  inGap = false,
): Promise<void> {
  const topic = `drop ${performance.now()}`;
  const joins = !inGap && ruleTree.at(session.root, address)?.kind === 'leaf';
  let [root, at] = [session.root, address];
  for (const [index, input] of inputs.entries()) {
    const step: Session = {
      ...session,
      root,
      apply(edit) {
        session.apply(edit, topic);
        root = edit.root;
      },
    };
    const before = root;
    await (inGap ? addInput(step, input, at) : dropOn(step, input, at, joins && index > 0));
    // A question was cancelled.
    if (root === before) return;
    if (inGap) at = after(at, countIn(root, parentOf(at)) - countIn(before, parentOf(at)));
  }
}
