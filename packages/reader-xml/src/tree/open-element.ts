import type { TreeNode, Wanted } from '@transloom/stream-core';
import type { NextGuess } from '@transloom/stream-core/internal';
import type { Path } from './path.js';

/** Whether a text is only XML's white space. */
export function isBlank(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) return false;
  }
  return true;
}

/** A text without XML's white space around it. A no-break space is data, so `trim` would take too much. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charAt(start))) start++;
  while (end > start && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** What is known of an element whose end has not come. One is kept for each depth, and used again. */
export class OpenElement {
  node: TreeNode = { name: '' };
  /** What the sink reads of it. Without it, the element is only checked. */
  wanted: Wanted | undefined;
  /** Whether the sink has had its `open`. Until then its children are held. */
  opened = false;
  /** Whether all its white space counts: it, or an element around it, has text beside its children. */
  mixed = false;
  hasElements = false;
  /** Whether white space stood before its first child, which marks all its white space as layout. */
  indented = false;
  droppedSpace = false;
  /** The text since its last child. */
  text = '';
  /** The held children that are wanted, and the runs of text before any child. */
  held: (TreeNode | string)[] | undefined;
  holdsText = false;
  /** How many children it holds or left out. */
  count = 0;
  heldLength = 0;
  /** The attributes, and about the characters, of its start tag and those around it. All are held while it is open. */
  attributeCount = 0;
  tagsLength = 0;
  /** Which child may come next. */
  guess: NextGuess<Path>;

  constructor(public path: Path) {
    this.guess = path.firstChild;
  }

  reset(node: TreeNode, path: Path, mixed: boolean): void {
    this.node = node;
    this.path = path;
    this.guess = path.firstChild;
    this.wanted = path.wanted;
    this.mixed = mixed;
    this.held = undefined;
    this.opened = this.holdsText = this.hasElements = this.indented = this.droppedSpace = false;
    this.text = '';
    this.count = this.heldLength = 0;
  }

  hold(item: TreeNode | string): void {
    const { held } = this;
    if (held) held[held.length] = item;
    else this.held = [item];
  }

  /** Whether a run of white space is part of the text. One between two children on a line parts words. */
  keepsSpace(gap: string, betweenChildren: boolean): boolean {
    return this.mixed || !this.hasElements || (betweenChildren && !this.indented && !gap.includes('\n'));
  }
}
