import { belongsInArray, type EventSink, isText, type Structure, type TreeNode } from '@transloom/stream-core';

/** A sink that learns a structure from a sample. */
export interface StructureInference extends EventSink {
  /** What the sample held, from its root, with example values. It rules nothing out. */
  structure(): Structure;
}

const EXAMPLE_LENGTH = 200;

class Draft {
  readonly structure: Structure;
  private readonly children = new Map<string, Draft>();
  private readonly attributes = new Map<string, Draft>();
  /** How many nodes of this kind have been opened, and in which of its parent's the last one was. */
  private visits = 0;
  private parentVisit = -1;
  private lastChild: Structure | undefined;

  constructor(name: string, namespace?: string) {
    this.structure = { name, repeats: false, open: true, ...(namespace !== undefined && { namespace }) };
  }

  enter(node: TreeNode): Draft {
    let draft = this.children.get(node.name);
    if (!draft) {
      this.children.set(node.name, (draft = new Draft(node.name, node.namespace)));
      // A name that an earlier sibling lacked goes where it was met.
      const siblings = (this.structure.children ??= []);
      const isAtEnd = this.lastChild === siblings.at(-1);
      siblings.splice(
        isAtEnd ? siblings.length : siblings.findIndex((each) => each === this.lastChild) + 1,
        0,
        draft.structure,
      );
    }
    this.lastChild = draft.structure;
    if (draft.parentVisit === this.visits || belongsInArray(node)) draft.structure.repeats = true;
    draft.parentVisit = this.visits;
    draft.visits++;
    draft.lastChild = undefined;
    draft.note(node);
    for (const { name, namespace, value, type } of node.attributes ?? [])
      draft.attribute(name, namespace).note({ text: value, type });
    return draft;
  }

  note({ text, type }: Pick<TreeNode, 'text' | 'type'>): void {
    if (text?.trim()) this.structure.example ??= text.slice(0, EXAMPLE_LENGTH);
    if (type && type !== 'null') this.structure.type = (this.structure.type ?? type) === type ? type : 'string';
  }

  private attribute(name: string, namespace: string | undefined): Draft {
    let draft = this.attributes.get(name);
    if (!draft) {
      this.attributes.set(name, (draft = new Draft(name, namespace)));
      (this.structure.attributes ??= []).push(draft.structure);
    }
    return draft;
  }
}

/** Learns a structure from a sample's events. A container counts as repeating unless its reader says otherwise. */
export function inferStructure(): StructureInference {
  const document = new Draft('');
  const open: { draft: Draft; node?: TreeNode }[] = [{ draft: document }];
  const sink: StructureInference = {
    open(node) {
      const parent = open.at(-1);
      if (parent?.node && parent.node.repeats === undefined) parent.draft.structure.repeats = true;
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
    structure: () => ({ ...(document.structure.children?.[0] ?? document.structure), repeats: false }),
  };
  return sink;
}
