import { attributeOf, isText, type NumberMarks, type TreeNode, type ValueType } from '@transloom/stream-core';
import { Marks } from '@transloom/stream-core/internal';

const EDIFACT_COMMA = { decimal: ',', grouping: '', allowsPoint: true } as const;

/** Follows how one input spells its numbers, as its nodes are entered and left. `undefined` is the point. */
export class InputMarks {
  /** Those of the node that was entered last. */
  current: Marks | undefined = undefined;
  private isEdifact: boolean | undefined = undefined;

  /** Returns the marks around the node, which hold again once it is left. */
  enter(node: TreeNode): Marks | undefined {
    const outer = this.current;
    // An interchange has the attribute only when its mark is not the point.
    if ((this.isEdifact ??= node.name === 'EDIFACT') && node.name === 'Interchange') {
      this.current = attributeOf(node, 'decimalMark') === ',' ? Marks.of(EDIFACT_COMMA) : undefined;
    } else this.current = this.of(node);
    return outer;
  }

  /** Those of a child or an attribute of the current node. */
  of(part: { numberMarks?: NumberMarks; type?: ValueType }): Marks | undefined {
    if (part.numberMarks) return Marks.of(part.numberMarks);
    return this.current && part.type !== 'number' ? this.current : undefined;
  }

  /** Those of the current node's text. A mapper may have copied that from elsewhere into a run of text. */
  ofText({ children }: TreeNode): Marks | undefined {
    const run = children?.find(isText);
    return run ? this.of(run) : this.current;
  }
}
