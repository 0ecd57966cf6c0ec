import type { EdiCheck } from '@transloom/dictionary-model';
import type { TreeNode } from '@transloom/stream-core';
import type { DocumentTarget, Fault, Place, Segment } from '@transloom/syntax-edi';
import type { MessageKind } from '@transloom/syntax-edi/internal';

/** Something that validation could not check, because the dictionary has nothing for it. */
export interface Unchecked {
  /**
   * `layout`: all but the envelope. `version`: what the layout of a nearby version cannot say. `elements`: those of one
   * segment. Otherwise a check that the layout does not ask for.
   */
  what: 'layout' | 'version' | 'elements' | EdiCheck;
  /** Of the transaction or message. */
  type: string;
  version: string;
  /** With `elements`, the segment's tag. */
  segment?: string;
}

/** The option of the readers that always validate. */
export interface UncheckedOptions {
  /** Is told once of each thing that was not checked. */
  onUnchecked?: (unchecked: Unchecked) => void;
}

/** How that option is checked. */
export const uncheckedOptionTable = {
  onUnchecked: { type: 'object', description: 'A function that is told of what was not checked.' },
} as const;

// Types and versions come from the input, which may invent any number of them.
const MOST_KINDS = 100;
/** These are checked as part of the envelope. */
const BOUNDARY = /^(?:ST|SE|UNH|UNT|MSH)$/;

/** Stands before a target that needs no exact tree, and tells what validation passes over. */
export class UncheckedWatch implements DocumentTarget<Segment> {
  readonly mended = this;
  /** For each type and version, the tags that have been looked at. */
  private readonly kinds = new Map<string, Set<string>>();
  private message: { type: string; version: string; tags: Set<string> } | undefined;
  private depth = 0;
  private messageDepth = 0;

  constructor(
    private readonly target: DocumentTarget<Segment> | undefined,
    private readonly onUnchecked: UncheckedOptions['onUnchecked'],
  ) {}

  announce(kind: MessageKind): void {
    this.target?.announce?.(kind);
    const { kinds, onUnchecked } = this;
    const { type, version, set } = kind;
    const key = `${type} ${version}`;
    if (onUnchecked && !kinds.has(key) && kinds.size < MOST_KINDS) {
      kinds.set(key, new Set());
      if (set?.open && set.version !== undefined && set.version !== version)
        onUnchecked({ what: 'version', type, version });
      for (const what of set ? kind.checksLeftOut() : ['layout' as const]) onUnchecked({ what, type, version });
    }
    const tags = set && kinds.get(key);
    this.message = tags && { type, version, tags };
    this.messageDepth = this.depth + 1;
  }

  open(container: TreeNode, title?: string): void {
    this.depth++;
    this.target?.open(container, title);
  }

  segment(segment: Segment, place: Place): void {
    this.target?.segment(segment, place);
    if (place.layout?.elements || !this.message || this.message.tags.has(segment.tag)) return;
    const { type, version, tags } = this.message;
    tags.add(segment.tag);
    if (!BOUNDARY.test(segment.tag)) this.onUnchecked?.({ what: 'elements', type, version, segment: segment.tag });
  }

  fault(fault: Fault): void {
    this.target?.fault?.(fault);
  }

  close(): void {
    if (this.depth-- === this.messageDepth) this.message = undefined;
    this.target?.close();
  }
}
