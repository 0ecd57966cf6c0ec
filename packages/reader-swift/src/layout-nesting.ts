import { mayRepeat, type SwiftMessage, type SwiftNode } from '@transloom/dictionary-model';
import type { EventSink } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { LayoutWalker, type Warnings } from '@transloom/syntax-swift/internal';
import { childStructures } from './structure.js';

const repeatsByParent = new WeakMap<readonly SwiftNode[], ReadonlyMap<string, boolean | undefined>>();

function repeatsAmong(nodes: readonly SwiftNode[]): ReadonlyMap<string, boolean | undefined> {
  return remembered(repeatsByParent, nodes, () => {
    const structures = childStructures(nodes, { detailed: true });
    return new Map(structures.map(({ name, repeats }) => [name, repeats]));
  });
}

/** Whether a layout shapes the tree. A statement's entries nest without one, whatever the bank's habits. */
export function shapesTree(layout: SwiftMessage): boolean {
  return !repeatsAmong(layout.children).has('Entry');
}

/** Nests one message's fields in the sequences that have no 16R, and knows which fields may repeat. */
export class LayoutNesting {
  private readonly walker: LayoutWalker;
  /** The tags so far in each open node. */
  private readonly seen: Set<string>[] = [];
  private line = 0;

  constructor(
    layout: SwiftMessage,
    sink: Pick<EventSink, 'open' | 'close'>,
    private readonly warnings: Warnings,
  ) {
    // A field that fits nowhere stays in the open sequence. Its order is for the validator to report.
    this.walker = new LayoutWalker(layout, () => undefined, {
      enter: (name, sequence) => {
        this.seen.push(new Set());
        sink.open({ name, repeats: mayRepeat(sequence), line: this.line, column: 1 });
      },
      leave: () => {
        this.seen.pop();
        sink.close();
      },
    });
  }

  /** Takes the next field, 16R and 16S among them, and returns whether its tag may repeat there, if that is known. */
  field(tag: string, raw: string, line: number): boolean | undefined {
    this.line = line;
    const place = this.walker.field(tag, raw);
    const seen = this.seen.at(-1);
    if (!place && seen?.has(tag) && !tag.startsWith('16')) {
      const reason = `This sequence already has a field ${tag}. If this one belongs to the next, that lacks its first field.`;
      this.warnings.add('SWIFT_FIELD_MISPLACED', reason, { line, column: 1, field: tag });
    }
    seen?.add(tag);
    const { siblings } = this.walker;
    return siblings && repeatsAmong(siblings).get(`F${tag}`);
  }

  end(): void {
    this.walker.end();
  }
}
