import type { TreeNode } from '@transloom/stream-core';
import type { Column } from '@transloom/syntax-fixedwidth';
import { type Step, stepsOf } from '@transloom/syntax-fixedwidth/internal';

/** Puts the values of a record into the groups and table elements that their columns name. */
export class Nesting {
  private readonly steps = new Map<string, Step[]>();
  /** The children of each group of the current record, by its path. */
  private readonly groups = new Map<string, TreeNode[]>();
  private top: TreeNode[] = [];

  start(children: TreeNode[]): void {
    this.top = children;
    this.groups.clear();
  }

  add(column: Column, value: TreeNode): void {
    const { path = column.name } = column;
    const steps = this.steps.get(path) ?? stepsOf(column);
    this.steps.set(path, steps);
    let siblings = this.top;
    let place = '';
    for (const [index, { name, key, repeats }] of steps.entries()) {
      if (index === steps.length - 1) siblings.push({ ...value, name, repeats });
      else {
        let children = this.groups.get((place += `/${key}`));
        if (!children) {
          this.groups.set(place, (children = []));
          siblings.push({ name, children, repeats });
        }
        siblings = children;
      }
    }
  }
}
