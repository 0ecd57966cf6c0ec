import {
  type Attribute,
  type EventSink,
  isText,
  textOf,
  type TreeNode,
  type Wanted,
  wantEverything,
} from '@transloom/stream-core';
import { detached } from '@transloom/stream-core/internal';
import { pathStep } from '../expression/quoting.js';
import type { UnreadPath } from '../options.js';
import { packNumber, Unpacker } from '../spill/packing.js';
import { ItemList, type Overflow } from './input-node.js';

/** Gives the nodes of a run their numbers. */
export interface Serials {
  latest: number;
}

/** A node or attribute that already has its number. */
export type Numbered<Part> = Part & { serial?: number };

const MOST_PATHS = 10_000;
const OTHER_PATHS = '(other paths)';
const LONGEST_EXAMPLE = 60;

/** A reader may skip nothing, but still learns how the mapping spells names. */
export function wantingAll(wanted: Wanted | undefined): Wanted {
  if (!wanted || wanted === wantEverything) return wantEverything;
  return { names: wanted.names, child: (name) => wantingAll(wanted.child(name)) };
}

/** One path of the input. */
class KnownPath {
  /** Its index in the list of paths, once it has held a value. */
  id: number | undefined = undefined;
  readonly children = new Map<string, KnownPath>();
  readonly attributes = new Map<string, KnownPath>();

  constructor(readonly text: string) {}
}

interface Container {
  path: KnownPath;
  serial: number;
  line: number | undefined;
}

/** Numbers every value on its way in and lists it, so that those which no rule has read can be told in the end. */
export class UnreadValues implements EventSink {
  private readonly values: ItemList;
  private readonly paths: string[] = [];
  private readonly otherPaths = new KnownPath(OTHER_PATHS);
  private pathCount = 0;
  private readonly outer: Container[] = [];
  private current: Container = { path: new KnownPath(''), serial: 0, line: undefined };
  /** One bit for each serial. */
  private read = new Uint8Array(1024);

  constructor(
    private readonly sink: EventSink,
    private readonly serials: Serials,
    overflow: Overflow,
  ) {
    this.values = new ItemList(overflow);
  }

  open(node: TreeNode): void {
    this.sink.open(this.enter(node));
  }

  node(node: TreeNode): void {
    this.sink.node(this.number(node, 0));
  }

  close(): void {
    this.leave();
    this.sink.close();
  }

  markRead(serial: number): void {
    const at = Math.floor(serial / 8);
    if (at >= this.read.length) {
      const longer = new Uint8Array(2 * at);
      longer.set(this.read);
      this.read = longer;
    }
    this.read[at] = (this.read[at] ?? 0) | (1 << (serial % 8));
  }

  /** In the order in which the paths first held an unread value. */
  report(): UnreadPath[] {
    const { paths } = this;
    const unread = new Map<number, UnreadPath>();
    for (let at = 0, packed; typeof (packed = this.values.at(at)) === 'string'; at++) {
      const value = new Unpacker(packed);
      if (this.isRead(value.number()) || this.isRead(value.number())) continue;
      const id = value.number();
      const known = unread.get(id);
      if (known) known.count++;
      else
        unread.set(id, { path: paths[id] ?? '', count: 1, line: value.number() || undefined, example: value.rest() });
    }
    return [...unread.values()];
  }

  private isRead(serial: number): boolean {
    return serial > 0 && ((this.read[Math.floor(serial / 8)] ?? 0) & (1 << (serial % 8))) !== 0;
  }

  private pathTo(name: string, part: 'children' | 'attributes'): KnownPath {
    const { path } = this.current;
    let known = path[part].get(name);
    if (known) return known;
    if (++this.pathCount > MOST_PATHS) return this.otherPaths;
    known = new KnownPath(path.text + (part === 'attributes' ? '@' : path.text && '/') + pathStep(name));
    path[part].set(name, known);
    return known;
  }

  private enter(node: TreeNode): Numbered<TreeNode> {
    const serial = ++this.serials.latest;
    const path = this.pathTo(node.name, 'children');
    this.outer.push(this.current);
    this.current = { path, serial, line: node.line ?? this.current.line };
    // With the new properties first, V8 copies a node many times faster. A spread alone would miss the marks.
    const numbered = { serial, numberMarks: node.numberMarks, ...node };
    numbered.attributes &&= numbered.attributes.map((attribute): Numbered<Attribute> => {
      const own = ++this.serials.latest;
      this.list(this.pathTo(attribute.name, 'attributes'), attribute.value, own, 0);
      return { serial: own, numberMarks: attribute.numberMarks, ...attribute };
    });
    return numbered;
  }

  private leave(): void {
    this.current = this.outer.pop() ?? this.current;
  }

  /** Reading `whole` reads this node too: it is the first component of a composite, or part of mixed content. */
  private number(node: TreeNode, whole: number): TreeNode {
    if (node.kind) {
      if (isText(node)) this.list(this.current.path, node.text ?? '', this.current.serial, whole);
      return node;
    }
    const numbered = this.enter(node);
    const { path, serial } = this.current;
    this.list(path, node.text ?? '', serial, whole);
    if (node.children) {
      const [isMixed, first] = [textOf(node).trim() !== '', `${node.name}_01`];
      numbered.children = node.children.map((child) =>
        this.number(child, isMixed || child.name === first ? whole || serial : 0),
      );
    }
    this.leave();
    return numbered;
  }

  private list(path: KnownPath, value: string, serial: number, whole: number): void {
    if (value.trim() === '') return;
    path.id ??= this.paths.push(path.text) - 1;
    const example = value.length > LONGEST_EXAMPLE ? `${value.slice(0, LONGEST_EXAMPLE)}…` : value;
    const numbers = packNumber(serial) + packNumber(whole) + packNumber(path.id) + packNumber(this.current.line ?? 0);
    this.values.push(detached(numbers + example.toWellFormed()));
  }
}
