import { inferStructure, pathStep } from '@transloom/mapping-core';
import type { EventStage, Structure, TreeNode } from '@transloom/stream-core';
import type { Counts } from './rows.js';

/** A stage that learns a sample's structure, and counts the nodes at each path. */
export function survey(): EventStage & { structure(): Structure; counts: Counts } {
  const inference = inferStructure();
  const counts = new Map<string, number>();
  const open: string[] = [];
  const enter = ({ name }: TreeNode): void => {
    const path = open.length > 0 ? `${open.at(-1) ?? ''}/${pathStep(name)}` : pathStep(name);
    counts.set(path, (counts.get(path) ?? 0) + 1);
    open.push(path);
  };
  const visit = (node: TreeNode): void => {
    enter(node);
    node.children?.forEach(visit);
    open.pop();
  };
  return {
    counts,
    structure: () => inference.structure(),
    open(node) {
      inference.open(node);
      enter(node);
    },
    node(node) {
      inference.node(node);
      visit(node);
    },
    close() {
      inference.close();
      open.pop();
    },
    end: () => undefined,
  };
}
