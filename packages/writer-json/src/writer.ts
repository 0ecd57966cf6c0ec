import { type EventStage, isText, type Output, type RunContext, type TreeNode } from '@transloom/stream-core';
import { hasParts, readShapeNote, type Sharing } from '@transloom/stream-core/internal';
import type { JsonWriterOptions } from './options.js';
import { Style } from './style.js';
import { startsBareArray, ValueWriter } from './value-writer.js';

/** One run. It decides what the outermost values are, the root or its children, and what stands between them. */
export class JsonWriter implements EventStage {
  private readonly style: Style;
  private readonly values: ValueWriter;
  private readonly inArray: boolean;
  /** The root, while its children are the values. */
  private root: TreeNode | undefined;
  private rootText = '';
  private rootHasContent = false;
  private count = 0;
  private named = false;
  private isShared = false;

  constructor(
    private readonly output: Output,
    context: RunContext,
    private readonly options: JsonWriterOptions,
  ) {
    this.style = new Style(options.lines ? 0 : (options.indent ?? 2), context);
    this.values = new ValueWriter(this.style, context);
    this.inArray = !options.lines && options.root === 'array';
  }

  open(node: TreeNode): void {
    if (this.isOutermost(node)) {
      if (!this.root && (this.options.lines || this.inArray)) {
        this.root = node;
        this.values.outerStructure = node.structure;
        return;
      }
      this.startValue(node, false);
    }
    this.values.open(node);
  }

  node(node: TreeNode): void {
    if (!this.isOutermost(node)) this.values.node(node);
    else if (node.kind) {
      if (isText(node)) this.rootText += node.text ?? '';
    } else if (!this.root && (this.options.lines || this.inArray)) {
      this.open(node);
      this.rootText = node.text ?? '';
      for (const child of node.children ?? []) this.node(child);
      this.close();
    } else {
      this.startValue(node, !hasParts(node));
      this.values.node(node);
      this.endValue();
    }
  }

  close(): void {
    if (this.values.depth > 0) {
      this.values.close();
      if (this.values.depth === 0) this.endValue();
      return;
    }
    const { root, rootText, rootHasContent } = this;
    if (!root) return;
    // A root that holds values of its own gets a line for them.
    if (root.attributes?.length || rootText.trim() !== '' || (!rootHasContent && isJsonValue(root))) {
      const own = { ...root, text: rootText, children: undefined, repeats: true };
      this.startValue(own, false);
      this.values.node(rootHasContent ? { ...own, structure: undefined } : own);
      this.endValue();
    }
    this.root = undefined;
    this.rootText = '';
  }

  end(): void {
    if (this.inArray) this.values.ready.text += this.count > 0 ? `${this.style.newLine(0)}]\n` : '[]\n';
  }

  pump(): boolean {
    if (this.isShared) this.values.catchUp();
    return this.style.store.drain(this.values.ready, this.output);
  }

  share(): Sharing {
    this.isShared = true;
    return {
      state: () => {
        const values = this.values.state();
        return values === undefined ? undefined : [values, this.count > 0, this.rootHasContent, this.rootText].join();
      },
    };
  }

  /** Whether a node starts a value. The first child of a root that was a JSON object makes that object the value. */
  private isOutermost(node: TreeNode): boolean {
    const { root } = this;
    if (this.values.depth > 0) return false;
    const note = readShapeNote(node);
    if (!root || this.rootHasContent || (node.kind && !note)) return true;
    this.rootHasContent = true;
    const first = typeof note === 'object' ? { name: note.empty } : node;
    if (root.name !== 'JSON' || root.rule !== undefined || startsBareArray(root, first)) return true;
    this.root = undefined;
    this.startValue(root, false);
    this.values.open(root);
    return false;
  }

  private startValue(node: TreeNode, isPlain: boolean): void {
    const { values, style, inArray } = this;
    if (inArray) values.ready.text += (this.count > 0 ? ',' : '[') + style.newLine(1);
    this.count++;
    // A plain value among the lines would mean nothing without its name.
    const needsName = isPlain && this.root !== undefined && this.root.name !== 'JSON' && node.repeats !== true;
    this.named = this.options.root === 'keep' || needsName;
    values.level = Number(inArray) + Number(this.named);
    if (this.named) values.ready.text += style.lead(node.name, values.level, true);
  }

  private endValue(): void {
    const { values } = this;
    if (this.named) values.ready.text += `${this.style.newLine(values.level - 1)}}`;
    if (!this.inArray) values.ready.text += '\n';
  }
}

/** Whether an empty root stands for a JSON value, such as `""`, `null` or `{}`, not for no records. */
function isJsonValue({ type, structure }: TreeNode): boolean {
  return type !== undefined || (structure?.open === true && structure.children?.length === 0);
}
