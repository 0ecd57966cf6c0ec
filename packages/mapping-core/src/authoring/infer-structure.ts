import {
  belongsInArray,
  type EventSink,
  isText,
  type Structure,
  type TreeNode,
  type ValueType,
} from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';

/** A sink that learns a structure from a sample. */
export interface StructureInference extends EventSink {
  /**
   * What the sample held, from its root, with example values. It rules nothing out. A node that one of its parents
   * lacked has `required: false`, and text that was sometimes null has the type `null`.
   */
  structure(): Structure;
}

const EXAMPLE_LENGTH = 200;

/** The one type that all of a node's values fit. */
function commonType(types: ReadonlySet<ValueType>): ValueType | undefined {
  const [first, second] = [...types].filter((type) => type !== 'null');
  if (first && first !== 'string' && !second) return first;
  return types.has('null') ? 'null' : first && 'string';
}

/** Each after those that it was seen to follow. Where the sample leaves a choice or contradicts itself, the first met. */
function inSampleOrder(drafts: Iterable<Draft>): Draft[] {
  const pending = new Set(drafts);
  const ordered: Draft[] = [];
  const takeNext = (first: Draft): void => {
    let next = first;
    for (const draft of pending) {
      if ([...draft.follows].some((earlier) => pending.has(earlier))) continue;
      next = draft;
      break;
    }
    pending.delete(next);
    ordered.push(next);
  };
  for (const first of pending) while (pending.has(first)) takeNext(first);
  return ordered;
}

class Draft {
  /** The siblings that stood right before it. */
  readonly follows = new Set<Draft>();
  repeats = false;
  private readonly children = new Map<string, Draft>();
  private readonly attributes = new Map<string, Draft>();
  private readonly types = new Set<ValueType>();
  private example: string | undefined;
  /** How many nodes of this kind have been opened, in how many parents, and in which of those the last one was. */
  private visits = 0;
  private parents = 0;
  private parentVisit = -1;
  private lastChild: Draft | undefined;

  constructor(
    private readonly name: string,
    private readonly namespace?: string,
  ) {}

  enter(node: TreeNode): Draft {
    const draft = Draft.among(this.children, node);
    if (!draft.countIn(this)) draft.repeats = true;
    else {
      if (this.lastChild) draft.follows.add(this.lastChild);
      this.lastChild = draft;
    }
    draft.repeats ||= belongsInArray(node);
    draft.visits++;
    draft.lastChild = undefined;
    draft.note(node);
    for (const attribute of node.attributes ?? []) {
      const known = Draft.among(draft.attributes, attribute);
      known.countIn(draft);
      known.note({ text: attribute.value, type: attribute.type });
    }
    return draft;
  }

  note({ text, type }: Pick<TreeNode, 'text' | 'type'>): void {
    if (text?.trim()) this.example ??= text.slice(0, EXAMPLE_LENGTH);
    if (type) this.types.add(type);
  }

  toStructure(parent?: Draft): Structure {
    const { name, namespace, repeats, example } = this;
    const type = commonType(this.types);
    const attributes = [...this.attributes.values()].map((draft) => draft.toStructure(this));
    const children = inSampleOrder(this.children.values()).map((draft) => draft.toStructure(this));
    return {
      name,
      repeats,
      open: true,
      ...(namespace !== undefined && { namespace }),
      ...(parent && this.parents < parent.visits && { required: false }),
      ...(type && { type }),
      ...(example !== undefined && { example }),
      ...(attributes.length > 0 && { attributes }),
      ...(children.length > 0 && { children }),
    };
  }

  /** Returns whether it is the first of its name in the parent's present node. */
  private countIn(parent: Draft): boolean {
    if (this.parentVisit === parent.visits) return false;
    this.parentVisit = parent.visits;
    this.parents++;
    return true;
  }

  private static among(drafts: Map<string, Draft>, { name, namespace }: Pick<TreeNode, 'name' | 'namespace'>): Draft {
    return remembered(drafts, name, () => new Draft(name, namespace));
  }
}

/** Learns a structure from a sample's events. A container counts as repeating unless its reader says otherwise. */
export function inferStructure(): StructureInference {
  const document = new Draft('');
  const open: { draft: Draft; node?: TreeNode }[] = [{ draft: document }];
  const sink: StructureInference = {
    open(node) {
      const parent = open.at(-1);
      if (parent?.node && parent.node.repeats === undefined) parent.draft.repeats = true;
      open.push({ draft: (parent?.draft ?? document).enter(node), node });
    },
    node(node) {
      if (isText(node)) open.at(-1)?.draft.note(node);
      if (node.kind) return;
      sink.open(node);
      for (const child of node.children ?? []) sink.node(child);
      sink.close();
    },
    close: () => void open.pop(),
    structure() {
      const whole = document.toStructure();
      return { ...(whole.children?.[0] ?? whole), repeats: false };
    },
  };
  return sink;
}
